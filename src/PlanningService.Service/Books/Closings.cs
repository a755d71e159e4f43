using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>
/// Closed books, kept so that a reader folds days of facts and not years. They are only a cache: one is passed over
/// once a later event touches a time before it, and writers never wait for them.
/// </summary>
internal static class Closings
{
    /// <summary>Most late tickets come within this, and so spoil no closing.</summary>
    private const int DaysLeftOpen = 7;

    private static readonly ParsedLately<FactHistory> Facts = new(20_000);
    private static readonly ParsedLately<Books> ClosedBooks = new(4);

    /// <summary>
    /// Days depend on the zone, and a node of an earlier release may still be writing books by its own rules.
    /// </summary>
    public static string KeyOf(Company company) => $"{Editions.Latest}/{company.Settings.TimeZone}"
        + (company.Master is { Since: null, Renamed: [] } ? "" : $"/{company.Master.Since?.UtcTicks}/{company.Master.Renamed.Count}")
        + (company.Master.Reopenings == 0 ? "" : $"/opening {company.Master.Reopenings}");

    /// <summary>A ledger that answers for any instant from <paramref name="from"/> on.</summary>
    /// <param name="salesOrders">Keys of sales orders that it must hold, however long ago they were settled.</param>
    /// <param name="onlyDemandFor">Boards. The ledger then answers for their sales orders, and for nothing else.</param>
    public static async Task<Ledger> Ledger(
        Sql snapshot, Company company, DateTimeOffset from, string[]? salesOrders = null, string[]? onlyDemandFor = null)
    {
        var closed = await Latest(snapshot, company, from);
        var facts = onlyDemandFor is null
            ? await FactsSince(snapshot, closed)
            : await DemandFacts(snapshot, closed?.At ?? DateTimeOffset.MinValue, onlyDemandFor);
        var needed = facts.Select(fact => DemandBook.KeyOf(fact.Current)).OfType<string>().Concat(salesOrders ?? []);
        return closed is not null && await Forgotten(snapshot, company.Master.Opening!, closed, needed) is { } earlier
            ? await Ledger(snapshot, company, earlier, salesOrders, onlyDemandFor)
            : new Ledger(closed ?? company.Master.Opening!, facts, company.Zone) { Master = company.History };
    }

    /// <summary>The last that no later event has reached back past, if any.</summary>
    private static async Task<Books?> Latest(Sql snapshot, Company company, DateTimeOffset from)
    {
        var found = await snapshot.List(
            """
            select body from (select * from closings where zone = $1 and at <= $2 order by at desc) as c
            where not exists (
                select from heads h, lateral (select min(earliest) as touched from (
                    select earliest from facts where stream = h.stream
                    and version > coalesce((c.versions ->> h.stream)::bigint, 0) offset 0) as since) as f
                where h.is_input and f.touched < c.at)
            limit 1
            """,
            row => row.GetString(0),
            KeyOf(company),
            from);
        return ClosedBooks.Read(found).FirstOrDefault();
    }

    public static async Task<Dictionary<(string Board, Month Month), double>> Forecast(Sql snapshot, Company company, DateTimeOffset now) =>
        (await Ledger(snapshot, company, now)).AfterEveryFact(now).Forecast.ToDictionary(row => (row.Board, row.Month), row => row.Volume);

    /// <summary>Closes the books on a recent Monday, unless the ledger already starts there.</summary>
    public static async Task Advance(
        Database database, Company company, Ledger ledger, IReadOnlyDictionary<string, Mark> marks, DateOnly today)
    {
        var at = company.Zone.StartOf(Period.MondayOf(today.AddDays(-DaysLeftOpen)));
        if (at > ledger.Start.At)
        {
            await using var db = await database.Open();
            var closed = ledger.Close(at);
            var unmerged = closed.Arrived.Where(line => line.Days.Count > 2).Select(line => line.Order);
            closed = ArrivalBook.WithoutOldDays(closed, company.Zone.DayOf(at), await OrderStore.Of(db, unmerged));
            await db.Run(
                """
                insert into closings values ($1, $2, $3::jsonb, $4::json) on conflict (zone, at)
                do update set versions = excluded.versions, body = excluded.body
                """,
                KeyOf(company),
                at,
                Json.Write(marks.ToDictionary(mark => mark.Key, mark => mark.Value.Version)),
                Json.Write(closed));
        }
    }

    private static async Task<List<FactHistory>> FactsSince(Sql snapshot, Books? closed) => Facts.Read(closed is null
        ? await snapshot.List("select body from facts", row => row.GetString(0))
        : await snapshot.List("select body from facts where latest >= $1", row => row.GetString(0), closed.At));

    private static ValueTask<List<FactHistory>> DemandFacts(Sql snapshot, DateTimeOffset from, string[] boards) =>
        snapshot.Bodies<FactHistory>(
            """
            select body from facts where latest >= $1 and kind in ('sales-order', 'shipment', 'stock-movement')
                and body -> 'current' ->> 'board' = any ($2)
            """,
            from,
            boards);

    /// <summary>Where the closing has left out a sales order that is needed, an earlier instant to start from.</summary>
    private static async Task<DateTimeOffset?> Forgotten(Sql snapshot, Books opening, Books closed, IEnumerable<string> needed)
    {
        string[] unknown = [.. needed.Except(DemandBook.KeysIn(closed))];
        return DemandBook.KeysIn(opening).Intersect(unknown).Any()
            ? DateTimeOffset.MinValue
            : await snapshot.Value<DateTimeOffset?>(
                "select min((select max(latest) from facts where sales_line = line and latest < $2)) from unnest($1) as line",
                unknown,
                closed.At);
    }
}
