using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Storage;

namespace PlanningService.Studies;

/// <summary>Keeps studies. They decide nothing, so they are rows and not events, and only the latest are kept.</summary>
internal sealed class StudyStore(
    Database database, KnowledgeReader knowledge, MasterStore masters, PlanStore plans, TimeProvider clock, Wakeups wakeups)
{
    private const int MostKept = 100;

    /// <summary>Each starts from today's books, with the orders that are firm by now.</summary>
    public async Task<Study> Request(StudyRequest request, Caller caller)
    {
        var today = knowledge.Today((await masters.Current()).Loaded());
        var inForce =
            request.Kind != StudyKind.WhatIf
                ? null
                : await plans.Solved(Level.Tactical)
                    ?? throw new ConflictException(Say("No monthly plan has been published yet, so there is nothing to compare with."));
        var position = (await knowledge.Now()).On(today).Case;
        var c = request.Applied(position);
        var study = new Study(PlanStore.NewId(), request, caller.Name, clock.GetUtcNow()) { PlanId = inForce?.Summary.Id };
        await using var db = await database.Open();
        await db.Run(
            "insert into studies (id, is_quick, body, inputs, baseline) values ($1, $2, $3::json, $4::json, nullif($5, 'null')::json)",
            study.Id,
            inForce is not null,
            Json.Write(study),
            Json.Write(c),
            Json.Write(inForce is null ? null : position));
        await db.Run(
            "delete from studies where inputs is null and position not in (select position from studies order by position desc limit $1)",
            MostKept);
        wakeups.Raise();
        return study;
    }

    /// <summary>Newest first.</summary>
    public Task<List<Study>> List() => database.Read(async db => await db.Bodies<Study>("select body from studies order by position desc"));

    /// <summary>Under today's names.</summary>
    public async Task<Study> Get(string id)
    {
        var found = await database.Read(async db => await db.List(
            "select body, result from studies where id = $1",
            row => Json.Read<Study>(row.GetString(0)) with { Result = row.IsDBNull(1) ? null : Json.Read<StudyResult>(row.GetString(1)) },
            id));
        if (found is not [var stored])
        {
            throw new NotFoundException(Say($"There is no study {id}."));
        }

        var renames = (await masters.Current()).Master.Renames();
        if (renames.Count == 0 || stored.Result?.WhatIf is not { } whatIf)
        {
            return stored;
        }

        var before = new PlanResult(renames.Now(whatIf.InForce), null, 0, "");
        var after = new PlanResult(renames.Now(whatIf.Changed), null, 0, "");
        return stored with { Result = new(WhatIf: new(before.Mill!, after.Mill!, PlanChanges.Lines(before, after, Level.Tactical))) };
    }

    /// <summary>One that is running stops at its next step.</summary>
    public async Task<bool> Remove(string id) => await database.Read(db => db.Run("delete from studies where id = $1", id)) > 0;

    public Task<string?> Next(bool quick) =>
        database.Read(db =>
            db.Value<string>("select id from studies where inputs is not null and is_quick = $1 order by position limit 1", quick));

    public Task<Case?> Inputs(string id) =>
        database.Read(db => db.Body<Case>("select inputs from studies where id = $1 and inputs is not null", id));

    /// <summary>Null for a what-if that an earlier release queued.</summary>
    public Task<Case?> Baseline(string id) =>
        database.Read(db => db.Body<Case>("select baseline from studies where id = $1 and baseline is not null", id));

    /// <summary>False where it has been removed.</summary>
    public async Task<bool> Save(Study study) => await database.Read(db => db.Run(
        """
        update studies set body = $2::json, result = nullif($3, 'null')::json,
        inputs = case when $4 then inputs end, baseline = case when $4 then baseline end where id = $1
        """,
        study.Id, Json.Write(study with { Result = null }), Json.Write(study.Result), study.State == StudyState.Running)) > 0;
}
