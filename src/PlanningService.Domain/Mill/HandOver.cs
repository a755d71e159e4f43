namespace PlanningService.Domain;

/// <summary>What the tactical plan tells the weekly one. It is all ordinary rows and settings, so the weekly case solves alone.</summary>
internal static class HandOver
{
    /// <summary>A stub of a month says little about the buffer that a normal month needs.</summary>
    private const int ShortestTellingMonth = 14;

    /// <summary>
    /// A week's deliveries can be short by two deviations, and seldom are by more than this. Saw time that waits for them is lost for good,
    /// while other logs lie in the yard.
    /// </summary>
    private const double UsualWeekLogCover = 1.5;

    /// <param name="c">The case as it stands. Orders through its firm_through are already among its deliveries.</param>
    public static Case Weekly(Case c, MillPlan tactical)
    {
        var weeks = Period.WeeksFrom(c.AsOf, c.Settings.Weeks);
        return c with
        {
            Settings =
                c.Settings.Protection == Protection.Buffer
                    ? c.Settings with { WeekLogCover = c.Settings.WeekLogCover ?? UsualWeekLogCover }
                    : c.Settings,
            Deliveries = [.. c.Deliveries, .. ContractOrders(c, tactical, weeks[^1].To)],
            StockTargets =
            [
                .. c.StockTargets.Concat(Targets(c, tactical, weeks))
                    .GroupBy(row => (row.Board, row.Date))
                    .Select(rows => rows.MaxBy(row => row.Volume)!),
            ],
            EarlierOrders = [],
        };
    }

    /// <summary>The plan with its forecast orders as they now stand: pinned, cut, or partly delivered since it was made.</summary>
    public static MillPlan WithOrdersOf(Case c, MillPlan tactical) => tactical with
    {
        Orders =
        [
            .. from row in c.EarlierOrders
               from period in tactical.Periods.Index()
               let volume = Math.Min(row.Volume, row.Limit ?? row.Volume)
               where period.Item.Month == row.Month && volume > 0
               select new OrderLine(period.Index, row.Supplier, row.Mill, row.Log, volume, 0, Terms.Contract),
        ],
    };

    /// <summary>A month hides when in it things happen, so a week can fall short where the month does not.</summary>
    public static IEnumerable<Message> Disagreements(MillPlan tactical, MillPlan weekly)
    {
        var foreseen = tactical.Late.Select(line => (line.Board, tactical.Periods[line.Period].Month)).ToHashSet();
        var boards = weekly.Late.Where(line => line.Volume >= 0.5 && !foreseen.Contains((line.Board, weekly.Periods[line.Period].Month)))
            .Select(line => line.Board)
            .Distinct()
            .ToList();
        if (boards.Count > 0)
        {
            yield return Say($"The weekly plan is late with {Names.Some(boards)} where the monthly plan is not: "
                + $"a month cannot see that a stop or a due date comes before its production.");
        }
    }

    private static IEnumerable<DeliveryRow> ContractOrders(Case c, MillPlan tactical, DateOnly lastDay)
    {
        // The tactical plan may be older than the master data.
        var suppliers = c.Suppliers.Select(row => row.Supplier).ToHashSet();
        var mills = c.Mills.Select(row => row.Mill).ToHashSet();
        var logs = c.Logs.Select(row => row.Log).ToHashSet();
        return from line in tactical.Orders
               let month = tactical.Periods[line.Period]
               where line.Terms == Terms.Contract && !(month.Month <= c.Settings.FirmThrough) && month.To >= c.AsOf && month.From <= lastDay
               where suppliers.Contains(line.Supplier) && mills.Contains(line.Mill) && logs.Contains(line.Log)
               let left = month with { From = Period.Later(month.From, c.AsOf) }
               let volume = c.CalendarOf(line.Supplier).PartFrom(line.Volume, month, c.AsOf)
               select new DeliveryRow(line.Supplier, line.Mill, line.Log, left.From, left.To, CubicMetres.Round(volume));
    }

    /// <summary>Without these the weekly plan runs the stock down to save holding cost.</summary>
    private static IEnumerable<StockTargetRow> Targets(Case c, MillPlan tactical, Period[] weeks)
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
