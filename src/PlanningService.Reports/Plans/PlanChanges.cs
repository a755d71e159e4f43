namespace PlanningService.Reports;

/// <summary>
/// One line of a plan that is not as it was. <paramref name="Kind"/> is order, sawing, work, late or cut, the last in hectares.
/// </summary>
/// <param name="When">A month, a week's Monday, or a season.</param>
internal sealed record LineChange(string Kind, string When, string What, double Before, double After);

/// <summary>
/// How one plan differs from another, in its inputs and in its result. Lines are compared over the periods that both cover alike.
/// </summary>
internal sealed record PlanChanges(
    string Against, double ObjectiveBefore, double ObjectiveAfter, IReadOnlyList<Difference> Inputs, IReadOnlyList<LineChange> Results)
{
    public static PlanChanges Between(SolvedPlan before, SolvedPlan after) =>
        before.Summary.Level == after.Summary.Level
            ? new(
                before.Summary.Id,
                before.Result.Objective(),
                after.Result.Objective(),
                [.. after.Inputs.Since(before.Inputs)],
                Comparable(before, after))
            : throw new BadInputException("plans", "against", Say("Only plans of the same level can be compared."));

    /// <summary>The largest changes first.</summary>
    public static List<LineChange> Lines(PlanResult before, PlanResult after, Level level)
    {
        // A period that has begun is shorter in the later plan, and all its volumes would seem to fall.
        var shared = Periods(before, level)
            .Intersect(Periods(after, level))
            .Where(when =>
                before.Mill?.Periods[Periods(before, level).IndexOf(when)] == after.Mill?.Periods[Periods(after, level).IndexOf(when)])
            .ToHashSet();
        var was = Volumes(before, level);
        var now = Volumes(after, level);
        return
        [
            .. was.Keys.Union(now.Keys)
                .Where(key => shared.Contains(key.When))
                .Select(key => new LineChange(key.Kind, key.When, key.What, was.GetValueOrDefault(key), now.GetValueOrDefault(key)))
                .Where(line => Math.Abs(line.After - line.Before) >= LateLine.Noticeable)
                .OrderByDescending(line => Math.Abs(line.After - line.Before)),
        ];
    }

    /// <summary>
    /// A month that has turned firm between the two has deliveries in place of its contract orders, which would seem to be cancelled.
    /// </summary>
    private static List<LineChange> Comparable(SolvedPlan before, SolvedPlan after)
    {
        var firm = new[] { before, after }.Max(plan => plan.Inputs.Case?.Settings.FirmThrough);
        PlanResult Open(PlanResult result) =>
            result.Mill is { } plan
                ? result with
                {
                    Mill = plan with
                    {
                        Orders =
                        [
                            .. plan.Orders.Where(line => !(line.Terms == Terms.Contract && plan.Periods[line.Period].Month <= firm)),
                        ],
                    },
                }
                : result;
        return Lines(Open(before.Result), Open(after.Result), after.Summary.Level);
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
                .. plan.Work.Select(line =>
                    (("work", when[line.Period], $"{line.Mill}, {line.Name ?? line.Kind}, {line.Item}"), line.Volume)),
                .. plan.Late.Select(line => (("late", when[line.Period], line.Board), line.Volume)),
            ]
            : result.Harvest!.Cuts.Select(line => (("cut", line.Season, line.Stand), line.Area));
        return lines.AggregateBy(line => line.Key, 0.0, (sum, line) => sum + line.Volume).ToDictionary();
    }
}
