namespace PlanningService.Reports;

/// <summary>One log and pattern on one day.</summary>
/// <param name="Volume">For the whole day, with what was sawn before the plan was made.</param>
/// <param name="Sawn">m³ that today's tickets account for.</param>
/// <param name="Boards">What the rest of it should give.</param>
internal sealed record ShiftRun(string Log, string Pattern, double Volume, double Sawn, IReadOnlyList<(string Board, double Volume)> Boards)
{
    public double Left => Math.Round(Math.Max(0, Volume - Sawn), 1);
}

/// <summary>One mill's work of today: what the plan in force leaves to do, and what has been recorded.</summary>
internal sealed class MillShift
{
    private readonly MillWeek? week;

    /// <param name="week">Null where no plan covers today.</param>
    /// <param name="replaced">The other plans that have been in force today.</param>
    public MillShift(DateOnly today, IReadOnlyList<MillFact> tickets, MillPlan? plan, MillWeek? week, IEnumerable<SolvedPlan> replaced)
    {
        this.week = week;
        Tickets = [.. tickets.Where(ticket => ticket is MillOutput or ProcessRun).OrderBy(ticket => ticket.At)];
        if (plan is null || week is null)
        {
            return;
        }

        HasDayList = plan.Periods[0].Contains(today);
        Runs = [.. RunsOf(plan, today, week.CameBeforeThePlan)];
        Starts = [.. plan.Starts.Where(start => start.Day == today && start.Mill == week.Mill && start.Volume >= 0.5)];
        var dropped = replaced.Reverse().SelectMany(earlier => RunsOf(earlier.Result.Mill!, today, ticket =>
            earlier.Inputs.TicketsToday.Any(counted => counted is MillOutput && counted.Id == ticket.Id)));
        var ofTheWeek = week.Sawing.Where(line => !HasDayList && line.Pattern is not null)
            .Select(line => Run(line.Item, line.Pattern!, line.Planned - line.Actual + Sawn(line.Item, line.Pattern!)));
        Others =
        [
            .. dropped.Concat(ofTheWeek).DistinctBy(run => (run.Log, run.Pattern))
                .Where(run => run.Left > 0 && !Runs.Any(own => (own.Log, own.Pattern) == (run.Log, run.Pattern))),
        ];
    }

    /// <summary>Only a plan's first week has one.</summary>
    public bool HasDayList { get; }

    public IReadOnlyList<ShiftRun> Runs { get; } = [];

    /// <summary>Those that may have been sawn all the same: what a new plan took off today, or with no day list the week's.</summary>
    public IReadOnlyList<ShiftRun> Others { get; } = [];

    public IReadOnlyList<StartLine> Starts { get; } = [];

    /// <summary>Today's sawing and process runs, the earliest first.</summary>
    public IReadOnlyList<MillFact> Tickets { get; }

    public double Sawn(string log, string pattern) => TicketsOf(log, pattern).Sum(ticket => ticket.LogVolume);

    private IEnumerable<MillOutput> TicketsOf(string log, string pattern) =>
        Tickets.OfType<MillOutput>().Where(ticket => ticket.Log == log && (week?.PatternOf(ticket) ?? ticket.Pattern) == pattern);

    private IEnumerable<ShiftRun> RunsOf(MillPlan plan, DateOnly today, Func<MillFact, bool> cameBeforeIt) =>
        from run in plan.Runs
        where run.Day == today && run.Mill == week!.Mill && run.Volume >= LateLine.Noticeable
        group run.Volume by (run.Log, run.Pattern) into volumes
        let before = TicketsOf(volumes.Key.Log, volumes.Key.Pattern).Where(ticket => cameBeforeIt(ticket)).Sum(ticket => ticket.LogVolume)
        select Run(volumes.Key.Log, volumes.Key.Pattern, before + volumes.Sum());

    private ShiftRun Run(string log, string pattern, double volume)
    {
        var run = new ShiftRun(log, pattern, volume, Sawn(log, pattern), []);
        return run with { Boards = [.. week!.Yields(log, pattern).Select(row => (row.Board, Math.Round(row.Yield * run.Left, 2)))] };
    }
}
