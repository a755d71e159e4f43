using System.Text.Json;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Tables;

namespace PlanningService.Routes;

/// <param name="Fact">The whole fact as it should have been, with the same id.</param>
internal sealed record Correction(string? Reason, JsonElement? Fact);

internal sealed record Voiding(
    [Column("The fact's id.")] string Id,
    [Column("Why. It is kept with the event.")] string Reason);

internal sealed record Justified([Column("Why. It is kept with the event.")] string Reason);

internal static class FactRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        foreach (var kind in FactKind.All)
        {
            Role[] writers = kind.IsOfAMill ? [Role.Planner, Role.Operator] : [Role.Planner];
            api.MapPost($"/{kind.Route}", (Body body, string? culture, bool? preview, FactRecorder recorder, Caller caller) =>
                    recorder.Record(kind, body.Bytes, caller, ReadOptions.CultureNamed(culture), preview == true))
                .TakesFile(kind.Type)
                .Allow($"Records a {kind.Name}: one object, an array, CSV or .xlsx, whole or not at all", writers);
            api.MapGet($"/{kind.Route}", async (
                    string? id, string? from, string? to, [AsParameters]
                    Paging page, FactLookup facts, MasterStore masters, Caller caller) =>
                    await facts.List(kind, id, page, caller, Query.Span(from, to, (await masters.Current()).Zone)))
                .Allow($"Lists each {kind.Name} as first sent and as it now stands, latest first", [.. writers, Role.Auditor]);
            api.MapPost($"/{kind.Route}/corrections", (Correction correction, FactRecorder recorder, Caller caller) =>
                    Correct(kind, correction, recorder, caller))
                .Allow($"Corrects a {kind.Name}", writers);
            api.MapPost($"/{kind.Route}/voids", (Body body, FactRecorder recorder, Caller caller) =>
                    Void(kind, body.As<Voiding>(kind.Route), recorder, caller))
                .Accepts<Voiding>(Api.JsonType)
                .Allow($"Voids a {kind.Name}", writers);
        }

        api.MapPost("/log-arrivals/reconversions", Reconvert)
            .Accepts<Reconversion>(Api.JsonType)
            .Allow("Corrects a supplier's tickets of some days to the factors that the conversions now give", Role.Planner);
        api.MapGet("/stock", (string? asOf, string? knownAt, StockReader stock, Caller caller) => stock.At(asOf, knownAt, caller))
            .Allow(
                "Stock at the start of the day or at the instant asOf, by what was on record at knownAt. With neither, after every fact",
                Role.Planner,
                Role.Operator,
                Role.Auditor);
    }

    private static async Task<ReconversionReceipt> Reconvert(
        Body body, bool? preview, Reconverter reconverter, MasterStore masters, Caller caller)
    {
        var asked = RecordReader.One<Reconversion>("reconversion", body.Bytes, (await masters.Current()).Loaded().Context);
        return await reconverter.Apply(asked, caller, preview == true);
    }

    private static Task<MendReceipt> Void(FactKind kind, Voiding voiding, FactRecorder recorder, Caller caller) =>
        recorder.Mend(kind, voiding.Id, null, voiding.Reason, caller);

    private static Task<MendReceipt> Correct(FactKind kind, Correction correction, FactRecorder recorder, Caller caller)
    {
        if (correction.Fact is not { ValueKind: JsonValueKind.Object } fact || !fact.TryGetProperty("id", out var id))
        {
            throw new BadInputException(
                kind.Route,
                "fact",
                Say("A correction holds the whole fact, with its id."),
                Say("Send { \"reason\": \"…\", \"fact\": { \"id\": … } }."));
        }

        var reason = RecordReader
            .One<Justified>(kind.Route, JsonSerializer.SerializeToUtf8Bytes(new { reason = correction.Reason }))
            .Reason;
        return recorder.Mend(kind, Names.Tidy(id.ToString()), JsonSerializer.SerializeToUtf8Bytes(fact), reason, caller);
    }
}
