namespace PlanningService.Domain;

/// <summary>The stock targets that release 1.0 handed to the weeks: a straight line from one month's end to the next.</summary>
internal static class StraightTargets
{
    private const int ShortestTellingMonth = 14;

    public static IEnumerable<StockTargetRow> Of(Case c, MillPlan tactical, Period[] weeks)
    {
        var months = tactical.Periods;
        var cover = tactical.Cover.ToDictionary(line => (line.Board, line.Period));
        var opening = c.BoardStock.ToLookup(row => row.Board, row => row.Volume);
        foreach (var day in weeks.Select(week => week.To).Where(day => day >= months[0].From && day <= months[^1].To))
        {
            var t = months.TakeWhile(month => month.To < day).Count();
            var span = months[t] with { From = Period.Later(months[t].From, c.AsOf) };
            var telling = months[t].Days < ShortestTellingMonth ? Math.Min(t + 1, months.Count - 1) : t;
            foreach (var board in c.Boards.Select(row => row.Board).Where(board => cover.ContainsKey((board, t))))
            {
                var start = span.From == c.AsOf || t == 0 ? opening[board].Order().Sum() : cover[(board, t - 1)].Stock;
                var stock = start + ((cover[(board, t)].Stock - start) * (span with { To = day }).Days / span.Days);
                var target = CubicMetres.Round(
                    Math.Max(stock, c.Settings.Protection == Protection.Buffer ? cover[(board, telling)].Buffer : 0));
                if (target > 0)
                {
                    yield return new(board, day, target);
                }
            }
        }
    }
}
