using PlanningService.Access;
using PlanningService.Hosting;

namespace PlanningService.Facts;

/// <summary>Book stock. A negative volume means that a ticket is missing or wrong; plans take it as zero.</summary>
internal sealed record Stock(IReadOnlyList<LogStockRow> Logs, IReadOnlyList<BoardStockRow> Boards, IReadOnlyList<Message> Warnings)
    : IRows
{
    public IReadOnlyList<Batch> InProcess { get; init; } = [];

    /// <summary>Runs that nobody recorded and the shipments imply, since the books opened.</summary>
    public IReadOnlyList<InferredRun> Inferred { get; init; } = [];

    public IEnumerable<object> Rows() =>
    [
        .. Logs.Select(row => new { row.Mill, Kind = "log", Item = row.Log, row.Volume }),
        .. Boards.Select(row => new { row.Mill, Kind = "board", Item = row.Board, row.Volume }),
    ];

    /// <summary>With every ticket on record. One that is dated after today is likely a slip, so it is pointed out.</summary>
    public static Stock Now(Ledger ledger, DateTimeOffset now, Caller caller)
    {
        var stock = Of(ledger.AfterEveryFact(now), caller);
        var tomorrow = ledger.Zone.StartOf(ledger.Zone.DayOf(now).AddDays(1));
        List<string> ahead =
        [
            .. ledger.Facts.Select(fact => fact.Current).OfType<MillFact>()
                .Where(ticket => ticket.At >= tomorrow && caller.Runs(ticket.Mill))
                .Select(ticket => ticket.Id)
                .Order(StringComparer.Ordinal),
        ];
        if (ahead.Count == 0)
        {
            return stock;
        }

        var warning = Say($"This stock counts records that are dated after today: {Names.Some(ahead)}. Plans count each from its day on.");
        return stock with { Warnings = [.. stock.Warnings, warning] };
    }

    /// <summary>The part of the books that a caller may see.</summary>
    public static Stock Of(Books books, Caller caller)
    {
        List<LogStockRow> logs = [.. books.Logs.Where(row => caller.Runs(row.Mill))];
        List<BoardStockRow> boards = [.. books.Boards.Where(row => caller.Runs(row.Mill))];
        var negative = logs.Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Log, row.Volume))
            .Concat(boards.Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Board, row.Volume)))
            .Where(notice => notice.Volume < 0);
        return new(logs, boards, [.. negative.Select(notice => notice.Text)])
        {
            InProcess = [.. books.InProcess.Where(batch => caller.Runs(batch.Mill) || caller.Runs(batch.ToMill))],
            Inferred = [.. books.Inferred.Where(run => caller.Runs(run.Mill))],
        };
    }
}

/// <summary>Book stock at any moment, by what was known at any other.</summary>
internal sealed class StockReader(MasterStore masters, KnowledgeReader knowledge, EarlierKnowledge earlier, TimeProvider clock)
{
    public async Task<Stock> At(string? asOf, string? knownAt, Caller caller)
    {
        var company = await masters.Current();
        var at = Query.Instant(asOf, nameof(asOf), company.Zone);
        var known = Query.Instant(knownAt, nameof(knownAt), company.Zone);
        var ledger = known is { } then ? await earlier.Ledger(then, at < then ? at.Value : then)
            : company.IsLoaded ? (await knowledge.Now(at is null ? null : company.Zone.DayOf(at.Value))).Ledger
            : null;
        if (ledger is null || at < ledger.Start.OpenedAt)
        {
            return new([], [], [Say("The books had not been opened by then.")]);
        }

        return at is null ? Stock.Now(ledger, known ?? clock.GetUtcNow(), caller) : Stock.Of(ledger.Before(at.Value), caller);
    }
}
