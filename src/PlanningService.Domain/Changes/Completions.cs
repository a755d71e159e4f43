namespace PlanningService.Domain;

/// <summary>
/// When the boards of the plans in force complete each sales order. Demand that has been added since a plan was made takes its
/// stock first, and then makes others wait.
/// </summary>
/// <param name="plans">The monthly plan, and then the weekly.</param>
internal sealed class Completions(IReadOnlyList<SolvedPlan> plans)
{
    /// <summary>Of the lines that are due within a plan. Null where none of them completes it.</summary>
    public Dictionary<SalesLineKey, DateOnly?> With(Books books)
    {
        var days = new Dictionary<SalesLineKey, DateOnly?>();
        foreach (var solved in plans)
        {
            var planned = solved.Inputs.Case!;
            var now = DemandShift.Restated(planned, books);
            var plan = WithDemandOf(now, planned, solved.Result.Mill!.InDetail());
            var end = plan.Periods[^1].To;
            var late = LateOrders.Of(now, plan).ToDictionary(each => each.Order, each => each.CompleteBy);
            foreach (var row in now.SalesOrders.Where(row => row.Due <= end))
            {
                // The weeks know better than the months, where they complete an order.
                var key = SalesLineKey.From(row);
                var byTheMonths = days.GetValueOrDefault(key);
                var day = late.GetValueOrDefault(row, Period.Later(row.Due, plan.Periods[0].From));
                days[key] = day ?? (byTheMonths > end ? byTheMonths : null);
            }
        }

        return days;
    }

    /// <summary>The other orders that some sales orders put off.</summary>
    public IEnumerable<FactWarning> PutOffBy(IReadOnlyList<ProposedFact> facts, Books before, Books after)
    {
        var stated = facts.Select(each => (About: each, Order: (SalesOrder)each.Fact)).ToList();
        var own = stated.Select(each => SalesLineKey.From(each.Order)).ToHashSet();
        var largest = stated.OrderByDescending(each => each.Order.Volume).ToLookup(each => each.Order.Board, each => each.About);
        var was = With(before);
        var now = With(after);
        foreach (var row in after.SalesOrders.Where(row => DemandBook.IsOpen(row) && largest.Contains(row.Board)).OrderBy(row => row.Due))
        {
            var key = SalesLineKey.From(row);
            var day = now.GetValueOrDefault(key);
            if (own.Contains(key) || was.GetValueOrDefault(key) is not { } earlier || day <= earlier)
            {
                continue;
            }

            var other = row.Customer is null ? row.Order : $"{row.Order} ({row.Customer})";
            var cause = day is null
                ? Say($"With this, the plans in force no longer complete {other}, which is due on {row.Due}.")
                : Say($"With this, the plans in force complete {other} by {day}, and no longer by {earlier}.");
            yield return new(largest[row.Board].First(), new("volume", cause, Say("Plan again to see whether the mills can make it up.")));
        }
    }

    private static MillPlan WithDemandOf(Case now, Case planned, MillPlan plan)
    {
        var boards = MillData.BoardsOf(planned);
        var was = BoardNeeds.Demand(planned, boards, [.. plan.Periods]);
        var demand = BoardNeeds.Demand(now, boards, [.. plan.Periods]);
        var stock = plan.Cover.ToLookup(line => (line.Board, line.Period), line => line.Stock);
        List<CoverLine> cover = [.. plan.Cover];
        List<LateLine> late = [.. plan.Late];
        foreach (var board in boards)
        {
            var added = 0.0;
            for (var period = 0; period < plan.Periods.Count; period++)
            {
                var more = demand[board, period] - was[board, period];
                added += more;
                cover.Add(new(period, board.Name, more, 0, 0, 0, 0));

                // Less demand promises no earlier day: the next plan may saw less too.
                late.Add(new(period, board.Name, Math.Max(0, added - stock[(board.Name, period)].Sum())));
            }
        }

        return plan with { Cover = cover, Late = late, Solved = null };
    }
}
