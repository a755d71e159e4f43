namespace PlanningService.Optimization;

/// <summary>Whether a log and pattern is sawn in a week at all.</summary>
/// <param name="On">0 or 1.</param>
internal sealed record RunSwitch(Decision Decision, int Week, Variable Volume, Variable On)
{
    /// <summary>min_run · on ≤ volume ≤ all that the saw can do · on</summary>
    public static RunSwitch[] AllOf(MillModel model)
    {
        var (data, program, variables) = model;
        List<RunSwitch> runs = [];
        foreach (var decision in data.Decisions.Where(decision => decision.Runs is { IsAllOrNothing: true }))
        {
            foreach (var week in data.EachPeriod.Where(week => variables.Volume[decision, week].Exists))
            {
                var least = decision.Runs!.Least(week);
                var most = Math.Min(
                    decision.Most(week), (decision.Machine!.Most(week) - decision.Runs.Changeover) / decision.Loads[0].Rate);
                var run =
                    new RunSwitch(decision, week, variables.Volume[decision, week], program.Add(0, 0, most > 0 && most >= least ? 1 : 0));
                program.AtMost(Sum.Of(run.Volume).Plus(run.On, -Math.Max(0, most)), 0);
                if (least > 0)
                {
                    program.AtLeast(Sum.Of(run.Volume).Plus(run.On, -least), 0);
                }

                runs.Add(run);
            }
        }

        return [.. runs];
    }

    /// <summary>The volume from which a run is allowed, and large beside its changeover.</summary>
    public double Worthwhile => Math.Max(Decision.Runs!.Least(Week), 2 * Decision.Runs.Changeover);
}
