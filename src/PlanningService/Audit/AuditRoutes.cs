using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Work;

namespace PlanningService.Audit;

internal static class AuditRoutes
{
    private const int EventsByDefault = 100;

    public static void Map(IEndpointRouteBuilder api)
    {
        Role[] readers = [Role.Planner, Role.Auditor];
        api.MapGet("/events", Events)
            .Allow("The raw history, oldest first. To follow it, pass the last sequence number read as the cursor", readers);
        api.MapPost(
                "/plans/{id}/replay",
                async (string id, Database database, PlanStore plans, Solvers solvers, CancellationToken cancel) =>
                    await Replay.Of(await Evidence.Gather(database, await plans.Solved(id)), null, job =>
                        solvers.Run<PlanResult>(job, cancel)))
            .Allow("Folds the plan's events again, checks the plan and solves it again. It records nothing", readers);
        api.MapGet("/plans/{id}/evidence", async (string id, Database database, PlanStore plans) =>
                TypedResults.File((await Evidence.Gather(database, await plans.Solved(id))).Zip(), Api.ZipType, $"evidence-{id}.zip"))
            .Allow("The plan and its events as one file, for 'sawplan audit replay'", readers);
        api.MapGet("/audit/checkpoint", (Database database, TimeProvider clock) => Checkpoint.Take(database, clock))
            .Allow("The head of every stream, to keep outside the database", readers);
        api.MapPost("/audit/verify", (Body body, Database database) =>
                ChainCheck.Of(database, body.Bytes.Length == 0 ? null : Checkpoint.Read("checkpoint", body.Bytes)))
            .Allow("Checks every hash chain, and a checkpoint if the body holds one. It records nothing", readers);
        api.MapPost("/audit/rebuild", async (Journal journal) => new { Events = await ReadModels.Rebuild(journal) })
            .Allow("Builds the read models again from the events. Writers wait meanwhile");
    }

    private static async Task<Listing<StoredEvent>> Events(
        string? stream, string? type, [AsParameters] Paging page, Database database, CancellationToken cancel)
    {
        var after =
            page.Cursor is null ? 0
            : long.TryParse(page.Cursor, CultureInfo.InvariantCulture, out var number) ? number
            : throw new BadInputException("query", "cursor", "This is not a cursor of this list.");
        page = page with { Limit = page.Limit ?? EventsByDefault };
        var last = await HighWater.Of(database, cancel);
        var events = await database.Read(async db =>
            await StoredEvent
                .Where(
                    db,
                    "seq_id > $1 and seq_id <= $2 and ($3 = '' or stream_id = $3) and ($4 = '' or type = $4) order by seq_id limit $5",
                    after,
                    last,
                    stream ?? "",
                    type ?? "",
                    page.Fetch())
                .ToListAsync());
        return page.Of(events.ConvertAll(WithoutKeyHash), e => e.Sequence.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>A key that a person chose could be guessed from its hash.</summary>
    private static StoredEvent WithoutKeyHash(StoredEvent e)
    {
        if (e.Stream != Streams.Access)
        {
            return e;
        }

        var data = JsonObject.Create(e.Data)!;
        data.Remove("hash");
        return e with { Data = JsonSerializer.SerializeToElement(data), Hash = "" };
    }
}
