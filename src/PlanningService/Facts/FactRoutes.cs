using System.Text.Json;
using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Facts;

/// <param name="Fact">The whole fact as it should have been, with the same id.</param>
internal sealed record Correction(string? Reason, JsonElement? Fact);

internal sealed record Voiding(
    [Column("The fact's id.")] string Id,
    [Column("Why. It is kept with the event.")] string Reason);

internal sealed record Justified([Column("Why. It is kept with the event.")] string Reason);

/// <summary>Book stock. A negative volume means that a ticket is missing or wrong; plans take it as zero.</summary>
internal sealed record Stock(IReadOnlyList<LogStockRow> Logs, IReadOnlyList<BoardStockRow> Boards, IReadOnlyList<string> Warnings);

internal static class FactRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        foreach (var kind in FactKind.All)
        {
            Role[] writers = kind.IsOfAMill ? [Role.Planner, Role.Operator] : [Role.Planner];
            api.MapPost($"/{kind.Route}", (Body body, string? culture, bool? preview, FactDesk desk, Caller caller) => desk.Record(kind, body.Bytes, caller, ReadOptions.CultureNamed(culture), preview == true))
                .TakesFile(kind.Type).Allow($"Records a {kind.Name}: one object, an array, CSV or .xlsx, whole or not at all", writers);
            api.MapGet($"/{kind.Route}", (string? id, [AsParameters] Paging page, Database database, Caller caller) => database.Read(db => List(db, kind, id, page, caller)))
                .Allow($"Lists each {kind.Name} as first sent and as it now stands, latest first", [.. writers, Role.Auditor]);
            api.MapPost($"/{kind.Route}/corrections", (Correction correction, FactDesk desk, Caller caller) => Correct(kind, correction, desk, caller))
                .Allow($"Corrects a {kind.Name}", writers);
            api.MapPost($"/{kind.Route}/voids", (Body body, FactDesk desk, Caller caller) => Void(kind, body.As<Voiding>(kind.Route), desk, caller)).Accepts<Voiding>(Api.JsonType)
                .Allow($"Voids a {kind.Name}", writers);
        }

        api.MapGet("/stock", StockAt)
            .Allow("Stock at the start of the day or at the instant asOf, by what was on record at knownAt. With neither, after every fact", Role.Planner, Role.Operator, Role.Auditor);
    }

    public static async Task<Listing<FactHistory>> List(Sql db, FactKind kind, string? id, Paging page, Caller caller) => page.Of(
        await db.Bodies<FactHistory>(
            """
            select body from facts where kind = $1 and ($2 = '' or id = $2) and ($3 or stream = any ($4))
            and ($5 = '' or (latest, id) < (select latest, id from facts where kind = $1 and id = $5)) order by latest desc, id desc limit $6
            """,
            kind.Name, id ?? "", caller.Role != Role.Operator, caller.Mills.Select(mill => Streams.MillPrefix + mill).ToArray(), page.Cursor ?? "", page.Fetch()),
        history => history.Original.Id);

    private static Task<FactHistory> Void(FactKind kind, Voiding voiding, FactDesk desk, Caller caller) => desk.Mend(kind, voiding.Id, null, voiding.Reason, caller);

    private static Task<FactHistory> Correct(FactKind kind, Correction correction, FactDesk desk, Caller caller) =>
        correction.Fact is { ValueKind: JsonValueKind.Object } fact && fact.TryGetProperty("id", out var id)
            ? desk.Mend(
                kind, Names.Tidy(id.ToString()), JsonSerializer.SerializeToUtf8Bytes(fact), RecordReader.One<Justified>(kind.Route, JsonSerializer.SerializeToUtf8Bytes(new { reason = correction.Reason })).Reason, caller)
            : throw new BadInputException(kind.Route, "fact", "A correction holds the whole fact, with its id.", "Send { \"reason\": \"…\", \"fact\": { \"id\": … } }.");

    public static async Task<Stock> StockAt(string? asOf, string? knownAt, MasterStore masters, KnowledgeReader knowledge, Caller caller)
    {
        var company = await masters.Current();
        var (at, known) = (Api.Instant(asOf, nameof(asOf), company.Zone), Api.Instant(knownAt, nameof(knownAt), company.Zone));
        var then = !company.IsLoaded ? null : known is null ? await knowledge.Now(at is null ? null : company.Zone.DayOf(at.Value)) : await knowledge.KnownAt(known.Value);
        if (then?.Master.Opening is not { } opening || at < opening.OpenedAt)
        {
            return new([], [], ["The books had not been opened by then."]);
        }

        var books = then.Ledger.Before(at ?? DateTimeOffset.MaxValue);
        List<LogStockRow> logs = [.. books.Logs.Where(row => caller.Runs(row.Mill))];
        List<BoardStockRow> boards = [.. books.Boards.Where(row => caller.Runs(row.Mill))];
        var negative = logs.Select(row => (row.Mill, Item: row.Log, row.Volume)).Concat(boards.Select(row => (row.Mill, Item: row.Board, row.Volume))).Where(row => row.Volume < 0);
        return new(logs, boards, [.. negative.Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Item, row.Volume).Text)]);
    }
}
