using System.Collections.Immutable;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>
/// What the changes of one commit are checked against. Each part is read once, and only if a check asks for it. A fact that a change
/// corrects is left out, so that a correction is checked just as a new record is.
/// </summary>
internal sealed class FactsOnRecord(Sql db, Company company, DateTimeOffset now, IReadOnlyList<FactChange> changes)
{
    /// <summary>Above the version of any stored event, so that what is not stored yet comes last.</summary>
    private const long Unstored = long.MaxValue / 2;

    /// <summary>One ticket is held against this many of its day, the latest, so that it costs no more on a busy day.</summary>
    private const int MostOfADay = 200;

    /// <summary>Appended in this commit, and so not in the read models yet.</summary>
    private readonly List<Fact> appended = [];

    private readonly Dictionary<(string Kind, DateOnly From, DateOnly To, int Most), List<FactHistory>> around = [];
    private readonly Dictionary<string, bool> dueSoon = [];
    private OrderBook? orders;
    private Ledger? ledger;
    private bool? anyClosesEarly;

    public Sql Db => db;

    public Company Company => company;

    public DateTimeOffset Now => now;

    private IEnumerable<Fact> Coming => changes.SelectMany(change => change.Edits, (_, edit) => edit.Fact).OfType<Fact>();

    private bool AreAllNewShipments =>
        changes.SelectMany(change => change.Edits).All(edit => edit.Event is FactRecorded { Fact: Shipment });

    public void Add(FactChange change) => appended.AddRange(change.Edits.Select(edit => edit.Fact).OfType<Fact>());

    /// <summary>Those that the arrivals could be meant for. Every commit of tickets reads them, so the book's head is left out.</summary>
    public async Task<OrderBook> LogOrders()
    {
        if (orders is null)
        {
            var keys = Coming.OfType<LogArrival>().SelectMany(arrival => UnmatchedArrivals.Candidates(arrival, company.Zone));
            string[] ids = [.. keys.Distinct().Select(key => key.ToString())];
            var found = await db.Bodies<LogOrder>("select body from orders where id = any ($1)", [ids]);
            orders = OrderBook.Empty with { Orders = found.ToImmutableDictionary(order => order.Key) };
        }

        return orders;
    }

    /// <summary>The other facts of a change's kind, on its days and some before and after them.</summary>
    public async Task<List<Fact>> Around(FactChange change, int daysBefore, int daysAfter)
    {
        var days = change.Edits.Select(edit => edit.Fact).OfType<TimedFact>().Select(fact => company.Zone.DayOf(fact.At)).ToList();
        var from = days.Min().AddDays(-daysBefore);
        var to = days.Max().AddDays(daysAfter);
        var key = (change.Kind.Name, from, to, Most: days.Count == 1 && from == to ? MostOfADay : int.MaxValue);
        if (!around.TryGetValue(key, out var stored))
        {
            around[key] = stored = await db.Bodies<FactHistory>(
                "select body from facts where latest >= $1 and latest < $2 and kind = $3 order by latest desc limit $4",
                company.Zone.StartOf(from),
                company.Zone.StartOf(to.AddDays(1)),
                change.Kind.Name,
                key.Most);
        }

        var isOther = IsOtherThan(change);
        var standing = stored.Select(history => history.Current).OfType<Fact>();
        return [.. standing.Concat(appended.Where(fact => fact.GetType() == change.Kind.Type)).Where(isOther)];
    }

    public bool IsCheckedAgainstStock(Fact fact) => StockChecks.AppliesTo(fact, company.Plausibility.Scale, now);

    /// <summary>Whether it is a shipment that names no order, and could close one before it is due.</summary>
    public async Task<bool> MayCloseAnOrder(Fact fact)
    {
        if (fact is not Shipment { Order: null, Board: var board })
        {
            return false;
        }

        if (!dueSoon.TryGetValue(board, out var isOrdered))
        {
            dueSoon[board] = isOrdered = await HasOrderDueSoon(board);
        }

        if (!isOrdered || changes.Count == 1 || !AreAllNewShipments)
        {
            return isOrdered;
        }

        ledger ??= await ReadLedger();
        return anyClosesEarly ??= EarlyClosings.AnyAmong([.. Histories([.. Coming], Unstored)], ledger);
    }

    public async Task<(Ledger Without, Ledger With)> Ledgers(FactChange change)
    {
        ledger ??= await ReadLedger();
        var isOther = IsOtherThan(change);
        List<FactHistory> others = [.. ledger.Facts.Where(history => isOther(history.Original)), .. Histories(appended, Unstored)];
        var corrected = ledger.Facts.Where(history => !isOther(history.Original)).ToDictionary(history => history.Original.Id);
        FactHistory After(FactEdit edit, int n)
        {
            var before = corrected.GetValueOrDefault(edit.Event.Subject().Id) ?? Recorded(edit.Fact, Unstored + appended.Count + n);
            return FactHistory.After(before, edit.Event, now, 0);
        }

        return (ledger with { Facts = others }, ledger with { Facts = [.. others, .. change.Edits.Select(After)] });
    }

    private static Func<Fact, bool> IsOtherThan(FactChange change)
    {
        var ids = change.Edits.Select(edit => edit.Event.Subject().Id).ToHashSet();
        return fact => fact.GetType() != change.Kind.Type || !ids.Contains(fact.Id);
    }

    /// <summary>Lines that have since been shipped or moved count too: this only spares the fold where it can find nothing.</summary>
    private async Task<bool> HasOrderDueSoon(string board)
    {
        var shipped = Coming.OfType<Shipment>().Where(each => each.Board == board).Select(each => company.Zone.DayOf(each.At)).ToList();
        var days = EarlyClosings.DueDays(shipped.Min(), Period.Later(shipped.Max(), company.Zone.DayOf(now)));
        return company.Master.Opening!.SalesOrders.Any(row => row.Board == board && days.Contains(row.Due))
            || await db.Value<bool>(
                """
                select exists (select from facts where kind = 'sales-order' and starts_with(sales_line, $1)
                    and (body -> 'current' ->> 'due')::date between $2 and $3)
                """,
                DemandBook.KeyOf("", board), days.From, days.To);
    }

    private FactHistory? Recorded(Fact? fact, long position) =>
        fact is null ? null : FactHistory.After(null, new FactRecorded(fact), now, position);

    private IEnumerable<FactHistory> Histories(List<Fact> facts, long firstPosition) =>
        facts.Select((fact, n) => Recorded(fact, firstPosition + n)!);

    /// <summary>Ordinary shipments need only the demand for their own boards, which is a small part of the facts.</summary>
    private async Task<Ledger> ReadLedger()
    {
        var isOrdinary = AreAllNewShipments && !Coming.Any(IsCheckedAgainstStock);
        string[]? boards = isOrdinary ? [.. Coming.Cast<Shipment>().Select(shipment => shipment.Board).Distinct()] : null;
        string[] salesOrders = [.. Coming.Select(DemandBook.KeyOf).OfType<string>().Distinct()];
        return await Closings.Ledger(db, company, await Earliest(), salesOrders, boards);
    }

    /// <summary>The ledger must start before the tickets whose stock is checked, and before every fact that is corrected.</summary>
    private async Task<DateTimeOffset> Earliest()
    {
        var mended = changes.SelectMany(change => change.Edits).Where(edit => edit.Event is not FactRecorded);
        var stored = await FactStore.Find(db, [.. mended.Select(edit => edit.Event.Subject())]);
        var checkedAt = Coming.Where(IsCheckedAgainstStock).Select(fact => ((TimedFact)fact).At);
        return stored.Values.Select(fact => fact.History.Earliest).Concat(checkedAt).Append(now).Min();
    }
}
