namespace PlanningService.Reports;

/// <summary>A volume as planned and as recorded.</summary>
/// <param name="Planned">For the whole week. What was done before the plan was made stands as planned and as done.</param>
internal sealed record Progress(string Item, string? Pattern, double Planned, double Actual)
{
    /// <summary>The part of both that was done before the plan was made.</summary>
    public double Before { get; init; }

    public double? Done => Planned > 0 ? Actual / Planned : null;
}

/// <summary>One mill's week: the plan beside the whole week's tickets. What was done and not planned has a line too.</summary>
internal sealed class MillWeek
{
    private readonly Dictionary<(string, string?), YieldRow[]> yields;
    private readonly IComparer<string?> inOrder;
    private readonly HashSet<(Type, string)> countedToday;
    private readonly ILookup<string, string> plannedPatterns;
    private readonly Zone zone;

    public MillWeek(SolvedPlan solved, int period, string mill, IReadOnlyList<MillFact> tickets, Zone zone, IComparer<string?> inOrder)
    {
        this.zone = zone;
        this.inOrder = inOrder;
        countedToday = [.. solved.Inputs.TicketsToday.Select(ticket => (ticket.GetType(), ticket.Id))];
        Mill = mill;
        Tickets = tickets;
        var plan = solved.Result.Mill!;
        var output = tickets.OfType<MillOutput>().ToList();
        Days = plan.Periods[period];
        Yard = plan.Logs.Where(line => line.Period == period && line.Mill == mill).ToDictionary(line => line.Log);
        Shed = plan.Boards.Where(line => line.Period == period && line.Mill == mill).ToDictionary(line => line.Board);
        Loads = [.. plan.Loads.Where(line => line.Period == period && line.Mill == mill && (line.Load > 0 || line.Capacity is not null))];
        Purchases = [.. plan.Orders.Where(line => line.Period == period && line.Mill == mill && line.Volume >= 0.5)];
        Stops =
        [
            .. solved.Inputs.Case!.Downtime.Where(stop =>
                (stop.Mill ?? mill) == mill && Days.DaysShared(new(stop.From, stop.To ?? stop.From)) > 0),
        ];
        var planned = plan.Sawing.Where(line => line.Period == period && line.Mill == mill).ToList();
        plannedPatterns = planned.ToLookup(line => line.Log, line => line.Pattern);
        Progress Done(MillFact ticket, string item, string? pattern, double volume)
        {
            var before = CameBeforeThePlan(ticket) ? volume : 0;
            return new(item, pattern, before, volume) { Before = before };
        }

        Sawing = Beside(
            planned.Select(line => new Progress(line.Log, line.Pattern, line.Volume, 0)),
            output.Select(ticket => Done(ticket, ticket.Log, PatternOf(ticket), ticket.LogVolume)));
        Started = [.. plan.Work.Where(line => line.Period == period && line.Mill == mill)];
        var routes = new ProcessRoutes(solved.Inputs.Case!);
        var runs = tickets.OfType<ProcessRun>().ToLookup(run =>
            routes.Find(mill, run.Process, run.Input)?.Row.Machine is { } machine ? Names.Key(machine) : "");
        var lines = Started.ToLookup(line => Names.Key(line.Machine?.Name ?? ""));
        Work =
        [
            .. from machine in lines.Select(same => same.Key).Union(runs.Select(same => same.Key)).OrderBy(name => name == "")
                .ThenBy(name => name)
               select (machine == "" ? (Stage?)null : Stage.Named(machine), Beside(
                   lines[machine].Select(line => new Progress(line.Item ?? "", line.Name ?? line.Kind, line.Volume, 0)),
                   runs[machine].Select(run => Done(run, run.Input, run.Process, run.Volume)))),
        ];
        Arrivals = Beside(
            Yard.Values.Select(line => new Progress(line.Log, null, line.Arriving, 0)),
            tickets.OfType<LogArrival>().Select(ticket => Done(ticket, ticket.Log, null, ticket.Accepted())));
        Boards = Beside(
            Shed.Values.Select(line => new Progress(line.Board, null, line.Made, 0)),
            output.SelectMany(ticket => ticket.Boards, (ticket, board) => Done(ticket, board.Key, null, board.Value)));
        yields = Cut.AllOf(solved.Inputs.Case!)
            .Where(cut => cut.Mill == mill)
            .ToDictionary(cut => (cut.Log, (string?)cut.Pattern), cut => cut.Rows);
    }

    public string Mill { get; }

    public Period Days { get; }

    public IReadOnlyList<MillFact> Tickets { get; }

    /// <summary>What to start on each machine, with what has been.</summary>
    public IReadOnlyList<(Stage? Machine, IReadOnlyList<Progress> Lines)> Work { get; }

    public IReadOnlyList<WorkLine> Started { get; }

    public IReadOnlyList<DowntimeRow> Stops { get; }

    public IReadOnlyList<Progress> Sawing { get; }

    /// <summary>m³ that the plan itself saws.</summary>
    public double LeftToSaw => Sawing.Sum(line => line.Planned - line.Before);

    public IReadOnlyList<Progress> Arrivals { get; }

    public IReadOnlyList<Progress> Boards { get; }

    public IReadOnlyList<LoadLine> Loads { get; }

    public IReadOnlyList<OrderLine> Purchases { get; }

    public IReadOnlyDictionary<string, LogLine> Yard { get; }

    public IReadOnlyDictionary<string, BoardLine> Shed { get; }

    /// <summary>A ticket that names no pattern followed the plan, where that leaves no choice.</summary>
    public string? PatternOf(MillOutput ticket) => ticket.Pattern ?? (plannedPatterns[ticket.Log].ToList() is [var only] ? only : null);

    public bool CameBeforeThePlan(MillFact ticket) =>
        zone.DayOf(ticket.At) < Days.From || countedToday.Contains((ticket.GetType(), ticket.Id));

    /// <summary>The page's own figures, for the workbook of a week that had begun when it was planned.</summary>
    public ReportTable SawingTable() => ReportTable.Named(
        Say("Whole week"),
        [
            "Log", "Pattern", ReportColumn.Volume("Whole week"), ReportColumn.Volume("Before the plan"),
            ReportColumn.Volume("From the plan on"),
        ],
        [
            .. Sawing.Select(line => new object?[] { line.Item, line.Pattern, line.Planned, line.Before, line.Planned - line.Before }),
            [Say("Total"), null, Sawing.Sum(line => line.Planned), Sawing.Sum(line => line.Before), LeftToSaw],
        ]) with
    {
        Title = Say($"The sawing of {Mill} in the whole week. The other sheets have only what is left from the plan on"),
        Totals = [Sawing.Count],
    };

    public IEnumerable<YieldRow> Yields(string log, string? pattern) =>
        yields.GetValueOrDefault((log, pattern), []).Where(row => row.Yield > 0).OrderByDescending(row => row.Yield);

    public string MainBoards(Progress sawing) => string.Join(", ", Yields(sawing.Item, sawing.Pattern).Take(3).Select(row => row.Board));

    private List<Progress> Beside(IEnumerable<Progress> planned, IEnumerable<Progress> actual) =>
    [
        .. planned
            .Concat(actual)
            .GroupBy(
                line => (line.Item, line.Pattern),
                (key, same) => new Progress(key.Item, key.Pattern, same.Sum(line => line.Planned), same.Sum(line => line.Actual))
                {
                    Before = same.Sum(line => line.Before),
                })
            .Where(line => line.Planned >= LateLine.Noticeable || line.Actual > 0)
            .OrderBy(line => line.Item, inOrder)
            .ThenBy(line => line.Pattern, inOrder),
    ];
}
