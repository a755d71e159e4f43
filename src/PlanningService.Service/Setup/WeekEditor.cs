using PlanningService.Planning;
using PlanningService.Access;
using PlanningService.Facts;

namespace PlanningService.Setup;

internal sealed record RunFixing(
    [Column("The mill.", In = "mills")] string Mill,
    [Column("The log class.", In = "logs")] string Log,
    [Column("The sawing pattern.")] string Pattern,
    [Column("Any day of the week.")] DateOnly Week,
    [Column("Why. It is kept with the change.")] string Reason,
    [Column("m³ of logs. 0 forbids the run. Blank: the plan decides again.")] double? Volume = null);

internal sealed record Breakdown(
    [Column("The mill.", In = "mills")] string Mill,
    [Column("What happened.")] string Reason,
    [Column("saw, kiln, reprocess or one of machines. Blank: all of them.")] Stage? Stage = null,
    [Column("The last day of the stop. Blank: today.")] DateOnly? To = null,
    [Column("The share of capacity lost. Blank: all of it.", Max = 1, Share = true)] double Share = 1);

/// <param name="PlanId">Of the weekly plan that was asked for.</param>
internal sealed record WeekReceipt(ChangeReceipt Change, string PlanId);

/// <summary>
/// What people on the spot decide about the weeks. Each change is recorded with its reason, and the weeks are planned around it.
/// </summary>
internal sealed class WeekEditor(MasterStore masters, MasterEditor editor, KnowledgeReader knowledge, PlanPublisher publisher)
{
    public async Task<WeekReceipt> Fix(RunFixing asked, Caller caller)
    {
        var monday = Period.MondayOf(knowledge.Today((await masters.Current()).Loaded()));
        if (asked.Week < monday)
        {
            throw new BadInputException("fixed_runs", "week", Say("That week is over."));
        }

        var row = new FixedRunRow(asked.Mill, asked.Log, asked.Pattern, Period.MondayOf(asked.Week), asked.Volume ?? 0);
        IEnumerable<FixedRunRow> Others(Case c) => c.FixedRuns.Where(other => other.Week >= monday && !other.IsSameRun(row));
        var receipt = await editor.Edit(
            c => c with { FixedRuns = [.. asked.Volume is null ? Others(c) : Others(c).Append(row)] }, asked.Reason, caller);
        return await PlanAgain(receipt, caller);
    }

    public async Task<WeekReceipt> Stop(Breakdown asked, Caller caller)
    {
        caller.MustRun(asked.Mill);
        var today = knowledge.Today((await masters.Current()).Loaded());
        if (asked.To < today)
        {
            throw new BadInputException("breakdown", "to", Say("It ends before it starts."));
        }

        var stop = new DowntimeRow(asked.Mill, asked.Stage, today, asked.To, asked.Share);
        var receipt = await editor.Edit(c => c with { Downtime = [.. c.Downtime.Union([stop])] }, asked.Reason, caller);
        return await PlanAgain(receipt, caller);
    }

    private async Task<WeekReceipt> PlanAgain(ChangeReceipt change, Caller caller) =>
        new(change, await publisher.Request(PlanStore.NewId(), Level.Operational, null, PlanCause.Request, caller.Name));
}
