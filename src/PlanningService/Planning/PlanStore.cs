using Microsoft.Extensions.Caching.Memory;
using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>Reads plans. History is shown from what was stored, never from solving again.</summary>
internal sealed class PlanStore(Database database) : IDisposable
{
    /// <summary>Sized in bytes of JSON.</summary>
    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = 200_000_000 });

    public static string NewId() => Guid.CreateVersion7().ToString();

    public static async Task Apply(Sql db, IReadOnlyList<StoredEvent> events)
    {
        var id = events[0].Stream[Streams.PlanPrefix.Length..];
        var plan = events.Aggregate(await Find(db, id), (before, e) => PlanSummary.After(before, id, e.Read(), e.By, e.RecordedAt))!;
        await db.Run(
            """
            insert into plans values ($1, $2, $3, $4, $5, $6, $7, $8::json)
            on conflict (id) do update set state = $3, due_at = $6, finished_at = $7, body = $8::json
            """,
            id,
            Column.Text(plan.Level),
            Column.Text(plan.State),
            plan.IsTrial,
            plan.RequestedAt,
            plan.DueAt,
            plan.FinishedAt,
            Json.Write(plan));
    }

    public static Task<PlanSummary?> Find(Sql db, string id) => db.Body<PlanSummary>("select body from plans where id = $1", id);

    public static Task<bool> IsQueued(Sql db, Level level, PlanCause cause) =>
        db.Value<bool>(
            "select exists (select from plans where due_at is not null and state = 'queued' and level = $1 and body ->> 'cause' = $2)",
            Column.Text(level),
            Json.Write(cause).Trim('"'));

    /// <summary>The last published plan of a level, now or before an instant.</summary>
    public static Task<PlanSummary?> InForce(Sql db, Level level, DateTimeOffset? before = null) =>
        db.Body<PlanSummary>(
            "select body from plans where level = $1 and state = 'published' and finished_at < $2 order by finished_at desc limit 1",
            Column.Text(level),
            before ?? DateTimeOffset.MaxValue);

    public Task<PlanSummary?> InForce(Level level, DateTimeOffset? before = null) => database.Read(db => InForce(db, level, before));

    public async Task<PlanSummary> Get(string id) =>
        await database.Read(db => Find(db, id)) ?? throw new NotFoundException($"There is no plan {id}.");

    /// <summary>Newest first, from after the plan that <paramref name="cursor"/> names.</summary>
    public Task<List<PlanSummary>> List(int most, Level? level = null, PlanState? state = null, string? cursor = null) =>
        database.Read(async db =>
            await db.Bodies<PlanSummary>(
                """
                select body from plans where ($1 = '' or level = $1) and ($2 = '' or state = $2)
                and ($3 = '' or (requested_at, id) < (select requested_at, id from plans where id = $3))
                order by requested_at desc, id desc limit $4
                """,
                Column.Text(level),
                Column.Text(state),
                cursor ?? "",
                most));

    /// <summary>The newest request of a level that is not a trial, whatever came of it.</summary>
    public Task<PlanSummary?> Latest(Level level) => database.Read(db => db.Body<PlanSummary>(
        "select body from plans where level = $1 and not is_trial order by requested_at desc, id desc limit 1", Column.Text(level)));

    /// <summary>For each level, the last attempt at a real plan, where that failed.</summary>
    public Task<List<PlanSummary>> Failing() =>
        database.Read(async db =>
            await db.Bodies<PlanSummary>(
                """
                select body from (select distinct on (level) * from plans where not is_trial and finished_at is not null
                order by level, finished_at desc) as last where body ->> 'error' is not null
                """));

    public Task<PlanInputs?> Inputs(string id) => LastEvent<PlanInputs>(id);

    public Task<PlanResult?> Result(string id) => LastEvent<PlanResult>(id);

    /// <summary>The inputs and result of a plan that has both.</summary>
    public async Task<SolvedPlan> Solved(string id) =>
        (await Get(id), await Inputs(id), await Result(id)) is (var plan, { } inputs, { } result)
            ? new(plan, inputs, result)
            : throw new ConflictException($"The plan {id} has not been solved.");

    public async Task<SolvedPlan?> Solved(Level level) => await InForce(level) is { } plan ? await Solved(plan.Id) : null;

    /// <summary>The published plan that this one replaced, or would replace.</summary>
    public async Task<SolvedPlan?> Before(PlanSummary plan) =>
        await InForce(plan.Level, plan.FinishedAt) is { } before ? await Solved(before.Id) : null;

    public void Dispose() => parsed.Dispose();

    private async Task<T?> LastEvent<T>(string id)
        where T : class
    {
        await using var db = await database.Open();
        var sequence = await db.Value<long?>(
            "select seq_id from mt_events where stream_id = $1 and type = $2 order by version desc limit 1",
            Streams.Plan(id),
            EventTypes.NameOf(typeof(T)));
        return sequence is null ? null : await parsed.GetOrCreateAsync(sequence, async entry =>
            {
                var json = (await db.Value<string>("select data::text from mt_events where seq_id = $1", sequence))!;
                entry.Size = json.Length;
                entry.SlidingExpiration = TimeSpan.FromHours(12);
                return Json.Read<T>(json);
            });
    }
}

internal sealed record SolvedPlan(PlanSummary Summary, PlanInputs Inputs, PlanResult Result);
