namespace PlanningService.Domain;

/// <summary>
/// The periods that a plan is solved on. They are its months or weeks, unless it looks further ahead or cuts months into parts.
/// </summary>
internal sealed class Horizon
{
    private readonly int[] wholeOf;
    private readonly int[][] parts;

    /// <param name="moreCuts">Days on which a period must start.</param>
    public Horizon(Case c, Level level, params IEnumerable<DateOnly> moreCuts)
    {
        var isMonthly = level == Level.Tactical;
        Shown = isMonthly ? Period.Months(c.AsOf, c.Settings.Months) : Period.WeeksFrom(c.AsOf, c.Settings.Weeks);
        Wholes = isMonthly ? Period.Months(c.AsOf, c.Settings.Months + (c.Settings.LookAhead ?? 0)) : Shown;
        var changes = isMonthly && c.Settings.TimeDetail == TimeDetail.Weeks ? Changes(c) : [];
        var cuts = changes.Concat(moreCuts).Where(day => day <= Shown[^1].To).ToList();
        var pieces = Wholes.SelectMany((whole, n) => whole.CutBefore(cuts).Select(part => (Whole: n, Part: part))).ToList();
        Periods = [.. pieces.Select(piece => piece.Part)];
        wholeOf = [.. pieces.Select(piece => piece.Whole)];
        parts = [.. Enumerable.Range(0, Periods.Length).GroupBy(WholeOf, (_, periods) => periods.ToArray())];
        ShownPeriods = wholeOf.Count(whole => whole < Shown.Length);
    }

    /// <summary>The months or weeks that people see.</summary>
    public Period[] Shown { get; }

    /// <summary>Those, and the months that are looked ahead to.</summary>
    public Period[] Wholes { get; }

    public Period[] Periods { get; }

    /// <summary>How many of the periods lie in what is shown.</summary>
    public int ShownPeriods { get; }

    public bool IsAsShown => Periods.Length == Shown.Length;

    public int WholeOf(int period) => wholeOf[period];

    /// <summary>The month or week that a period is part of.</summary>
    public Period WholeAround(int period) => Wholes[wholeOf[period]];

    /// <summary>All the periods of that month or week, in order.</summary>
    public int[] PartsOfWhole(int period) => parts[wholeOf[period]];

    public bool StartsWhole(int period) => PartsOfWhole(period)[0] == period;

    public bool EndsWhole(int period) => PartsOfWhole(period)[^1] == period;

    /// <summary>
    /// The Mondays around each day on which capacity, supply or demand jumps. Between them all is even, so more cuts would tell nothing.
    /// </summary>
    public static IEnumerable<DateOnly> Changes(Case c)
    {
        static DateOnly[] Ends(DateOnly from, DateOnly? to) => [from, (to ?? from) < DateOnly.MaxValue ? (to ?? from).AddDays(1) : from];

        DateOnly[] jumps =
        [
            .. c.Downtime.SelectMany(row => Ends(row.From, row.To)),
            .. c.SupplierStops.SelectMany(row => Ends(row.From, row.To)),
            .. c.Deliveries.SelectMany(row => Ends(row.From, row.To)),
        ];
        DateOnly[] due =
        [
            .. c.SalesOrders.Where(row => row.Volume > row.Shipped).Select(row => Period.Later(row.Due, c.AsOf)),
            .. c.Backlog.Where(row => row.Volume > 0).Select(_ => c.AsOf),
            .. c.StockTargets.Select(row => row.Date),
        ];
        var end = c.AsOf.AddMonths(c.Settings.Months);
        var inside = jumps.Where(day => day > c.AsOf && day < end && day.Day > 1).ToList();
        return inside.Select(Period.MondayOf)
            .Concat(inside.Select(day => Period.MondayOf(day.AddDays(6))))
            .Concat(due.Where(day => day >= c.AsOf && day < end).Select(day => Period.MondayOf(day).AddDays(7)))
            .Distinct();
    }
}
