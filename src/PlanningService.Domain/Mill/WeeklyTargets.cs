namespace PlanningService.Domain;

/// <summary>
/// The stock that the monthly plan means to have at each week's end. Without it the weeks run stock down to save holding cost.
/// </summary>
internal static class WeeklyTargets
{
    /// <summary>A stub of a month says little about the buffer that a normal month needs.</summary>
    private const int ShortestTellingMonth = 14;

    /// <summary>Within a period of the monthly plan, boards are made evenly and leave on the days on which they are due.</summary>
    public static IEnumerable<StockTargetRow> Of(Case c, MillPlan tactical, Period[] weeks)
    {
        var detail = tactical.InDetail();
        var boards = MillData.BoardsOf(c);
        var lines = detail.Cover.ToDictionary(line => (line.Board, line.Period));
        var late = detail.Late.ToLookup(line => (line.Board, line.Period), line => line.Volume);
        var opening = c.BoardStock.ToLookup(row => row.Board, row => row.Volume);
        var buffers = tactical.Cover.ToLookup(line => (line.Board, line.Period), line => line.Buffer);
        double Net(string board, int period) => lines[(board, period)].Stock - late[(board, period)].Sum();

        foreach (var day in weeks.Select(week => week.To).Where(day => day >= detail.Periods[0].From && day <= detail.Periods[^1].To))
        {
            var period = detail.Periods.Count(each => each.To < day);
            var span = detail.Periods[period] with { From = Period.Later(detail.Periods[period].From, c.AsOf) };
            Period[] halves = [span with { To = day }, span with { From = day.AddDays(1) }];
            var due = BoardNeeds.Demand(span.From == c.AsOf ? c : c with { Backlog = [] }, boards, halves);
            var month = tactical.Periods.Count(each => each.To < day);
            var telling = tactical.Periods[month].Days < ShortestTellingMonth ? Math.Min(month + 1, tactical.Periods.Count - 1) : month;
            foreach (var board in boards.Where(board => lines.ContainsKey((board.Name, period))))
            {
                var start = span.From == c.AsOf || period == 0 ? opening[board.Name].Order().Sum() : Net(board.Name, period - 1);
                var made = Net(board.Name, period) - start + due[board, 0] + due[board, 1];
                var stock = start + (made * (span with { To = day }).Days / span.Days) - due[board, 0];
                var buffer = c.Settings.Protection == Protection.Buffer ? buffers[(board.Name, telling)].Sum() : 0;
                if (CubicMetres.Round(Math.Max(stock, buffer)) is > 0 and var target)
                {
                    yield return new(board.Name, day, target);
                }
            }
        }
    }
}
