using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Storage;

namespace PlanningService.Planning;

internal sealed record Booking(
    [Column("The sales order's number.")] string Order,
    [Column("The product.", In = "boards")] string Board,
    [Column("m³ wanted.", Min = 0.001, Max = 1e9)] double Volume,
    [Column("The day by which it is to be shipped.")] DateOnly Due,
    [Column("yes if the forecast already counts on it. Blank: it comes on top.")] bool InForecast = false,
    [Column("yes books it even if it can no longer all be on time.")] bool Anyway = false,
    [Column("Who ordered it.")] string? Customer = null);

/// <summary>Answers enquiries from today's books, and books them.</summary>
internal sealed class Promises(
    Database database, Journal journal, MasterStore masters, KnowledgeReader knowledge, FactChecker checker, Solvers solvers,
    TimeProvider clock)
{
    private const int MostAttempts = 5;

    public async Task<PromiseReport> Ask(Enquiry enquiry, CancellationToken cancel)
    {
        var known = await knowledge.Now();
        return await Ask(known, enquiry with { Board = BoardNow(known, enquiry.Board) }, cancel);
    }

    /// <summary>
    /// The answer is worked out again, and the order is recorded only if no rival has come meanwhile. So of two sellers who were promised
    /// the same boards, the second is told.
    /// </summary>
    public async Task<FactReceipt> Book(Booking booking, Caller caller, CancellationToken cancel)
    {
        for (var attempt = 1; attempt <= MostAttempts; attempt++)
        {
            var known = await knowledge.Now();
            var board = BoardNow(known, booking.Board);
            var order = new SalesOrder(
                $"promise/{booking.Order}/{board}", booking.Order, board, booking.Due, booking.Volume,
                Customer: booking.Customer, OnTop: !booking.InForecast);
            var sameNumber = await LinesNumbered(order);
            if (sameNumber.Exists(line => line.Board == board))
            {
                return await Repeated(order, booking.Board, known.Master.Renames());
            }

            var onTime = (await Ask(known, new(board, order.Volume, order.Due, booking.InForecast), cancel)).VolumeOnTime;
            var doubts = Doubts(order, onTime, booking.Anyway, sameNumber).ToList();
            if (await Record(order, known, caller, isFirstAttempt: attempt == 1) is { } warnings)
            {
                return new(1, 0, [.. doubts, .. warnings]);
            }
        }

        throw new ConflictException(Say($"Demand for {booking.Board} keeps changing, so nothing was booked. Try again in a moment."));
    }

    private static string BoardNow(Knowledge known, string asked)
    {
        var board = known.Master.Renames().Now(NameKind.Board, asked);
        if (!known.Master.Tables.Boards.Any(row => row.Board == board))
        {
            throw new ConflictException(Say($"'{asked}' is not in {"boards"}."));
        }

        return board;
    }

    private static ConflictException Taken(SalesOrder order) =>
        new(Say($"The sales order {order.Order} already has {order.Board}. Use another number."));

    private static IEnumerable<Problem> Doubts(SalesOrder order, double onTime, bool anyway, List<SalesOrderRow> sameNumber)
    {
        if (onTime < order.Volume - LateLine.Noticeable)
        {
            var late = Say($"Only {onTime:N1} of these {order.Volume:N1} m³ can now ship by {order.Due}.");
            if (!anyway)
            {
                throw new ConflictException(late);
            }

            yield return new("promise", null, "volume", late);
        }

        // Where both name a customer, the check of every sales order compares them.
        if (sameNumber is [var other, ..] && (order.Customer is null || sameNumber.TrueForAll(line => line.Customer is null)))
        {
            var cause = Say($"The sales order {other.Order} is already on record, for {other.Board}, and this is added to it.");
            yield return new("promise", null, "order", cause, Say("Check the order's number."));
        }
    }

    /// <summary>
    /// Any new demand may need the same saw, so it is worth one more answer. After that only a rival for the same board, or another
    /// promise, is waited for: a busy order system would otherwise hold a booking up for ever.
    /// </summary>
    private static async Task<bool> HasRivals(Change change, Knowledge known, string board, bool isFirstAttempt)
    {
        var seen = known.Marks.GetValueOrDefault(Streams.Demand, Mark.Start).Version;
        bool IsRival(Fact fact) => fact switch
        {
            SalesOrder order => order.Board == board || order.OnTop is not null,
            DemandUpdate update => update.Board == board,
            _ => false,
        };
        await foreach (var stored in change.Db.Events.Of(Streams.Demand, seen + 1).Read())
        {
            if (isFirstAttempt || (stored.Read() is FactEvent e && new FactEdit(0, stored.Stream, e).Fact is { } fact && IsRival(fact)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Of any board, with the order's own however long ago it was settled.</summary>
    private async Task<List<SalesOrderRow>> LinesNumbered(SalesOrder order)
    {
        await using var snapshot = await database.Snapshot();
        var company = await masters.Current(snapshot);
        var ledger = await Closings.Ledger(snapshot, company, clock.GetUtcNow(), [DemandBook.KeyOf(order)!]);
        return [.. ledger.Before(DateTimeOffset.MaxValue).SalesOrders.Where(row => Names.Key(row.Order) == Names.Key(order.Order))];
    }

    /// <summary>The same booking again counts once, also where its board has been renamed since.</summary>
    private async Task<FactReceipt> Repeated(SalesOrder order, string boardAsAsked, Renames renames)
    {
        var kind = FactKind.Of(order).Name;
        var boards = renames.Former(NameKind.Board).Append(boardAsAsked).Append(order.Board);
        var earlier = await database.Read(db => FactStore.Find(db, [.. boards.Select(board => (kind, $"promise/{order.Order}/{board}"))]));
        bool IsTheSame(SalesOrder booked) => booked == order with { Id = booked.Id, OnTop = booked.OnTop };
        if (!earlier.Values.Any(stored => stored.History.Current is SalesOrder booked && IsTheSame(booked)))
        {
            throw Taken(order);
        }

        return new(0, 1, []);
    }

    /// <summary>Null where the answer must be worked out again.</summary>
    private Task<IReadOnlyList<Problem>?> Record(SalesOrder order, Knowledge known, Caller caller, bool isFirstAttempt) =>
        journal.Write([Streams.Demand], async change =>
        {
            if (change.Head(Streams.Master) != known.Marks[Streams.Master] || await HasRivals(change, known, order.Board, isFirstAttempt))
            {
                return null;
            }

            var kind = FactKind.Of(order);
            if ((await FactStore.Find(change.Db, [(kind.Name, order.Id)])).Count > 0)
            {
                throw Taken(order);
            }

            var company = await masters.Current(change.Db);
            return await checker.Record(change, company, new FactChange(kind, [FactEdit.Recording(1, order)], caller.Name));
        });

    private async Task<PromiseReport> Ask(Knowledge known, Enquiry enquiry, CancellationToken cancel)
    {
        var c = known.On(knowledge.Today(await masters.Current())).Case;
        _ = Promiser.MonthsFor(c, enquiry);
        return PromiseReport.Of(await solvers.Run<Promise>(new PromiseJob(c, enquiry), cancel));
    }
}
