namespace PlanningService.Planning;

/// <summary>One line of a plan that is not as it was. <paramref name="Kind"/> is order, sawing, late or cut, the last in hectares.</summary>
/// <param name="When">A month, a week's Monday, or a season.</param>
internal sealed record LineChange(string Kind, string When, string What, double Before, double After);

/// <summary>How one plan differs from another, in its inputs and in its result. Lines are compared over the periods that both cover.</summary>
internal sealed record PlanChanges(string Against, double ObjectiveBefore, double ObjectiveAfter, IReadOnlyList<Difference> Inputs, IReadOnlyList<LineChange> Results)
{
    public static PlanChanges Between(SolvedPlan before, SolvedPlan after) => before.Summary.Level == after.Summary.Level
        ? new(before.Summary.Id, before.Result.Objective(), after.Result.Objective(), [.. after.Inputs.Since(before.Inputs)], Lines(before.Result, after.Result, after.Summary.Level))
        : throw new BadInputException("plans", "against", "Only plans of the same level can be compared.");

    /// <summary>The largest changes first.</summary>
    public static List<LineChange> Lines(PlanResult before, PlanResult after, Level level)
    {
        var shared = Periods(before, level).Intersect(Periods(after, level)).ToHashSet();
        var (was, now) = (Volumes(before, level), Volumes(after, level));
        return [.. was.Keys.Union(now.Keys).Where(key => shared.Contains(key.When))
            .Select(key => new LineChange(key.Kind, key.When, key.What, was.GetValueOrDefault(key), now.GetValueOrDefault(key)))
            .Where(line => Math.Abs(line.After - line.Before) >= LateLine.Noticeable).OrderByDescending(line => Math.Abs(line.After - line.Before))];
    }

    private static List<string> Periods(PlanResult result, Level level) => result.Mill is { } plan
        ? [.. plan.Periods.Select(period => level == Level.Tactical ? period.Month.ToString() : Column.Text(Period.MondayOf(period.From)))]
        : [.. result.Harvest!.Seasons.Select(season => season.Season)];

    private static Dictionary<(string Kind, string When, string What), double> Volumes(PlanResult result, Level level)
    {
        var when = Periods(result, level);
        IEnumerable<((string, string, string) Key, double Volume)> lines = result.Mill is { } plan
            ? [
                .. plan.Orders.Select(line => (("order", when[line.Period], $"{line.Supplier}, {line.Mill}, {line.Log}"), line.Volume)),
                .. plan.Sawing.Select(line => (("sawing", when[line.Period], $"{line.Mill}, {line.Log}, {line.Pattern}"), line.Volume)),
                .. plan.Late.Select(line => (("late", when[line.Period], line.Board), line.Volume)),
            ]
            : result.Harvest!.Cuts.Select(line => (("cut", line.Season, line.Stand), line.Area));
        return lines.AggregateBy(line => line.Key, 0.0, (sum, line) => sum + line.Volume).ToDictionary();
    }
}
