using System.Runtime.InteropServices;
using Microsoft.Extensions.Caching.Memory;
using PlanningService.Facts;
using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>
/// Reads plans. History is shown from what was stored, never from solving again. Every plan comes under today's names, so that it
/// can be set beside any other, and beside the books.
/// </summary>
internal sealed class PlanStore(Database database) : IDisposable
{
    /// <summary>Plans from before a company started again are history, and no more.</summary>
    private const string OfTheseBooks =
        "requested_at >= coalesce((select (body #>> '{}')::timestamptz from documents where name = 'since'), '-infinity')";

    /// <summary>Sized in bytes of JSON.</summary>
    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = 200_000_000 });

    public static string NewId() => Guid.CreateVersion7().ToString();

    public static ReadModel ReadModel { get; } = new(stream => stream.StartsWith(Streams.PlanPrefix, StringComparison.Ordinal), Apply);

    private static async Task Apply(Sql db, IReadOnlyList<StoredEvent> events)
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
            $"""
            select body from plans where level = $1 and state = 'published' and finished_at < $2 and {OfTheseBooks}
            order by finished_at desc limit 1
            """,
            Column.Text(level),
            before ?? DateTimeOffset.MaxValue);

    public Task<PlanSummary?> InForce(Level level, DateTimeOffset? before = null) => database.Read(db => InForce(db, level, before));

    /// <summary>Oldest first.</summary>
    public Task<List<PlanSummary>> Published(Level level, DateTimeOffset from, DateTimeOffset before) => database.Read(async db =>
        await db.Bodies<PlanSummary>(
            $"""
            select body from plans where level = $1 and state = 'published' and finished_at >= $2 and finished_at < $3 and {OfTheseBooks}
            order by finished_at
            """,
            Column.Text(level),
            from,
            before));

    public async Task<PlanSummary> Get(string id) =>
        await database.Read(db => Find(db, id)) ?? throw new NotFoundException(Say($"There is no plan {id}."));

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
    public static Task<PlanSummary?> Latest(Sql db, Level level) => db.Body<PlanSummary>(
        $"select body from plans where level = $1 and not is_trial and {OfTheseBooks} order by requested_at desc, id desc limit 1",
        Column.Text(level));

    /// <summary>Ask this before reading the plan in force, or a plan that ends between the two makes the old one pass for new.</summary>
    public Task<PlanSummary?> Latest(Level level) => database.Read(db => Latest(db, level));

    /// <summary>For each level, the last attempt at a real plan, where that failed.</summary>
    public Task<List<PlanSummary>> Failing() =>
        database.Read(async db =>
            await db.Bodies<PlanSummary>(
                $"""
                select body from (select distinct on (level) * from plans where not is_trial and {OfTheseBooks} and finished_at is not null
                order by level, finished_at desc) as last where body ->> 'error' is not null
                """));

    /// <summary>When each level was last published.</summary>
    public Task<Dictionary<string, DateTimeOffset>> LastPublished() => database.Read(async db => (await db.List(
        "select level, max(finished_at) from plans where state = 'published' group by level",
        row => (row.GetString(0), row.GetFieldValue<DateTimeOffset>(1)))).ToDictionary());

    /// <summary>The plan to work on next: the months before what depends on them, and then the oldest.</summary>
    public Task<string?> NextDue(DateTimeOffset now, bool trials) => database.Read(db => db.Value<string>(
        """
        select id from plans where due_at <= $1 and is_trial = $2
        order by array_position('{tactical,operational,harvest}', level), requested_at limit 1
        """,
        now,
        trials));

    public Task<PlanInputs?> Inputs(string id) => LastEvent<PlanInputs>(id, (renames, inputs) => renames.Now(inputs));

    public Task<PlanResult?> Result(string id) => LastEvent<PlanResult>(id, (renames, result) => renames.Now(result));

    /// <summary>Exactly what it solved, under the names of its time.</summary>
    public Task<PlanInputs?> InputsAsStored(string id) => LastEvent<PlanInputs>(id, null);

    /// <summary>The inputs and result of a plan that has both.</summary>
    public async Task<SolvedPlan> Solved(string id) => Whole(await Get(id), await Inputs(id), await Result(id));

    /// <summary>Under the names of its time, as an audit needs it.</summary>
    public async Task<SolvedPlan> AsStored(string id) =>
        Whole(await Get(id), await InputsAsStored(id), await LastEvent<PlanResult>(id, null));

    public async Task<SolvedPlan?> Solved(Level level) => await InForce(level) is { } plan ? await Solved(plan.Id) : null;

    /// <summary>The plan in force, on a writer's own connection: one that holds a lock must not wait for the pool.</summary>
    public async Task<SolvedPlan?> Solved(Sql db, Level level)
    {
        if (await InForce(db, level) is not { } plan)
        {
            return null;
        }

        var inputs = await LastEvent<PlanInputs>(db, plan.Id, (renames, stored) => renames.Now(stored));
        return Whole(plan, inputs, await LastEvent<PlanResult>(db, plan.Id, (renames, stored) => renames.Now(stored)));
    }

    /// <summary>The monthly plan in force and then the weekly, where there is one.</summary>
    public async Task<List<SolvedPlan>> MillPlans(Sql db)
    {
        SolvedPlan?[] both = [await Solved(db, Level.Tactical), await Solved(db, Level.Operational)];
        return [.. both.OfType<SolvedPlan>()];
    }

    public Task<List<SolvedPlan>> MillPlans() => database.Read(MillPlans);

    /// <summary>The published plan that this one replaced, or would replace.</summary>
    public async Task<SolvedPlan?> Before(PlanSummary plan) =>
        await InForce(plan.Level, plan.FinishedAt) is { } before ? await Solved(before.Id) : null;

    /// <summary>The plan that a past week is held to: the first that was made in it, or else the one in force as it began.</summary>
    public async Task<SolvedPlan?> FirstOfWeek(DateOnly monday, Zone zone)
    {
        var published = await Published(Level.Operational, zone.StartOf(monday), zone.StartOf(monday.AddDays(7)));
        var first = published.Find(plan => plan.AsOf >= monday) ?? published.FirstOrDefault()
            ?? await InForce(Level.Operational, zone.StartOf(monday));
        return first is null ? null : await Solved(first.Id);
    }

    /// <summary>The weekly plans that have been in force at some time of a day, the oldest first.</summary>
    public async Task<List<SolvedPlan>> WeeklyOn(DateOnly day, Zone zone)
    {
        var atStart = await InForce(Level.Operational, zone.StartOf(day));
        List<SolvedPlan> all = atStart is null ? [] : [await Solved(atStart.Id)];
        foreach (var plan in await Published(Level.Operational, zone.StartOf(day), zone.StartOf(day.AddDays(1))))
        {
            all.Add(await Solved(plan.Id));
        }

        return all;
    }

    public void Dispose() => parsed.Dispose();

    private static SolvedPlan Whole(PlanSummary plan, PlanInputs? inputs, PlanResult? result)
    {
        if (inputs is null || result is null)
        {
            throw new ConflictException(Say($"The plan {plan.Id} has not been solved."));
        }

        return new(plan, inputs, result);
    }

    /// <summary>None for a plan from before the company started again: its names belong to other books.</summary>
    private static async Task<Renames> RenamesFor(Sql db, string id) => new(await db.Body<List<Renamed>>(
        $"select body from documents where name = $1 and exists (select from plans where id = $2 and {OfTheseBooks})",
        MasterStore.RenamesDocument,
        id) ?? []);

    private Task<T?> LastEvent<T>(string id, Func<Renames, T, T>? rename)
        where T : class => database.Read(db => LastEvent(db, id, rename));

    private async Task<T?> LastEvent<T>(Sql db, string id, Func<Renames, T, T>? rename)
        where T : class
    {
        var version = await db.Events.LastOf<T>(Streams.Plan(id));
        var renames = rename is null || version == 0 ? new Renames([]) : await RenamesFor(db, id);
        return version == 0 ? null : await parsed.GetOrCreateAsync((id, version, renames.Count), async entry =>
        {
            var stored = await db.Events.Of(Streams.Plan(id), version, version).Read().SingleAsync();
            entry.Size = JsonMarshal.GetRawUtf8Value(stored.Data).Length;
            entry.SlidingExpiration = TimeSpan.FromHours(12);
            return renames.Count == 0 ? (T)stored.Read() : rename!(renames, (T)stored.Read());
        });
    }
}
