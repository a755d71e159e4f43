using PlanningService.Access;

namespace PlanningService.Facts;

/// <summary>Book stock. A negative volume means that a ticket is missing or wrong; plans take it as zero.</summary>
internal sealed record Stock(IReadOnlyList<LogStockRow> Logs, IReadOnlyList<BoardStockRow> Boards, IReadOnlyList<Message> Warnings)
{
    /// <summary>The part of the books that a caller may see.</summary>
    public static Stock Of(Books books, Caller caller)
    {
        List<LogStockRow> logs = [.. books.Logs.Where(row => caller.Runs(row.Mill))];
        List<BoardStockRow> boards = [.. books.Boards.Where(row => caller.Runs(row.Mill))];
        var negative = logs.Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Log, row.Volume))
            .Concat(boards.Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Board, row.Volume)))
            .Where(notice => notice.Volume < 0);
        return new(logs, boards, [.. negative.Select(notice => notice.Text)]);
    }
}

/// <summary>Book stock at any moment, by what was known at any other.</summary>
internal sealed class StockReader(MasterStore masters, KnowledgeReader knowledge)
{
    public async Task<Stock> At(string? asOf, string? knownAt, Caller caller)
    {
        var company = await masters.Current();
        var at = Query.Instant(asOf, nameof(asOf), company.Zone);
        var known = Query.Instant(knownAt, nameof(knownAt), company.Zone);
        var then = !company.IsLoaded ? null
            : known is not null ? await knowledge.KnownAt(known.Value)
            : await knowledge.Now(at is null ? null : company.Zone.DayOf(at.Value));
        return then?.Master.Opening is not { } opening || at < opening.OpenedAt
            ? new([], [], [Say("The books had not been opened by then.")])
            : Stock.Of(then.Ledger.Before(at ?? DateTimeOffset.MaxValue), caller);
    }
}
