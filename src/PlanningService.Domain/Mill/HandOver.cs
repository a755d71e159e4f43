namespace PlanningService.Domain;

/// <summary>What the tactical plan tells the weekly one. It is all ordinary rows and settings, so the weekly case solves alone.</summary>
internal static class HandOver
{
    /// <summary>
    /// A week's deliveries can be short by two deviations, and seldom are by more than this. Saw time that waits for them is lost for good,
    /// while other logs lie in the yard.
    /// </summary>
    private const double UsualWeekLogCover = 1.5;

    /// <param name="c">The case as it stands. Orders through its firm_through are already among its deliveries.</param>
    public static Case Weekly(Case c, MillPlan tactical, Func<Case, MillPlan, Period[], IEnumerable<StockTargetRow>>? targets = null)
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
                .. c.StockTargets.Concat((targets ?? WeeklyTargets.Of)(c, tactical, weeks))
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
        tactical = tactical.InDetail();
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
}
