using PlanningService.Access;
using PlanningService.Storage;

namespace PlanningService.Planning;

/// <summary>What a reader of the weekly plan in force should know beside its figures.</summary>
/// <param name="Draft">A newer plan that waits for approval.</param>
/// <param name="AgainstTheMonths">Why the mill saws much more or less than the monthly plan has it.</param>
internal sealed record WeekNotes(PlanSummary? Draft, IReadOnlyList<Message> Warnings, Message? AgainstTheMonths);

/// <summary>How the plans in force stand.</summary>
internal sealed class PlanNotes(Database database, PlanStore plans)
{
    public async Task<WeekNotes> ForTheWeeks(string mill, Caller caller)
    {
        var latest = await plans.Latest(Level.Operational);
        var draft = latest?.State == PlanState.Draft ? latest : null;
        if (await plans.Solved(Level.Operational) is not { Result.Mill: { } weekly } inForce)
        {
            return new(draft, [], null);
        }

        // An operator is not told of the other mills.
        var others = inForce.Inputs.Case!.Mills.Select(row => row.Mill).Where(name => !caller.Runs(name)).ToList();
        var warnings = weekly.Warnings.Where(warning => !others.Exists(name => Mentions(warning, name)));
        var monthly = inForce.Inputs.TacticalPlanId is { } id ? (await plans.Solved(id)).Result.Mill : null;
        return new(draft, [.. warnings], monthly is null ? null : SawingGap.Between(monthly, weekly, mill));
    }

    /// <summary>Whether the master data that a mill plan reads has changed since it was made. Only the weeks read the fixed runs.</summary>
    public async Task<bool> IsSetUpChanged(SolvedPlan plan)
    {
        var seen = plan.Inputs.Streams.GetValueOrDefault(Streams.Master, Mark.Start).Version;
        await using var db = await database.Open();
        return await db.Events.Of(Streams.Master, seen + 1).Read()
            .AnyAsync(e => plan.Summary.Level != Level.Tactical || !ChangesOnlyFixedRuns(e.Read(), plan.Inputs.Case!.Settings));
    }

    private static bool Mentions(Message message, string name) =>
        message.Values.Any(value => value.Value is Message inner ? Mentions(inner, name) : Equals(value.Value, name));

    private static bool ChangesOnlyFixedRuns(object e, Settings planned)
    {
        if (e is not MasterDataChanged change)
        {
            return false;
        }

        // The service fills these in for each plan.
        static Settings Stated(Settings any) => any with { AsOf = null, FirmThrough = null, LookAhead = null, SpotExposureDays = null };
        var tables = Case.Schema.Tables.Where(table => table.Rows(change.Added).Count + table.Rows(change.Removed).Count > 0).ToList();
        return tables is [{ Name: "fixed_runs" }] && Stated(change.Added.Settings) == Stated(planned);
    }
}
