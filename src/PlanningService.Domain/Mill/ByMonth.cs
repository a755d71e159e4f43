namespace PlanningService.Domain;

/// <summary>Shows a plan by its months, where it was solved on more or shorter periods.</summary>
internal sealed class ByMonth(Horizon horizon)
{
    public static MillPlan Of(MillData data, MillPlan solved) => data.Horizon.IsAsShown
        ? solved
        : new ByMonth(data.Horizon).Lines(solved) with
        {
            Money = Money.AsShown(new(data, PlanLines.VolumesOf(data, solved))),
            Solved = solved with { Explanations = null, WarmStart = null },
        };

    private MillPlan Lines(MillPlan plan) => plan with
    {
        Periods = horizon.Shown,
        Orders = Merged(plan.Orders, line => line.Period, (line, month) => line with { Period = month, Volume = 0 },
            (key, lines) => key with { Volume = Total(lines, line => line.Volume) }),
        Sawing = Merged(plan.Sawing, line => line.Period, (line, month) => line with { Period = month, Volume = 0 },
            (key, lines) => key with { Volume = Total(lines, line => line.Volume) }),
        Work = Merged(plan.Work, line => line.Period, (line, month) => (Month: month, line.Kind, line.Mill, line.Name, line.Item),
            (key, lines) => Work(key.Month, lines)),
        Late = [.. plan.Late.Where(line => EndsAMonth(line.Period)).Select(line => line with { Period = horizon.WholeOf(line.Period) })],
        Logs = Merged(plan.Logs, line => line.Period, (line, month) => (Month: month, line.Mill, line.Log), (key, lines) =>
            Log(key.Month, lines)),
        Boards = Merged(plan.Boards, line => line.Period, (line, month) => (Month: month, line.Mill, line.Board), (key, lines) =>
            Board(key.Month, lines)),
        Cover = Merged(plan.Cover, line => line.Period, (line, month) => (Month: month, line.Board),
            (key, lines) => lines[^1] with { Period = key.Month, Demand = Total(lines, line => line.Demand) }),
        Loads = Merged(plan.Loads, line => line.Period, (line, month) => (Month: month, line.Mill, line.Stage), (key, lines) =>
            Load(key.Month, lines)),
        Explanations = plan.Explanations is { } why ? Explained(why) : null,
        Warnings = [.. plan.Warnings, .. LateWithinAMonth(plan)],
    };

    private Explanations Explained(Explanations why)
    {
        Bottleneck Moved(Bottleneck limit) => limit with
        {
            Period = horizon.WholeOf(limit.Period),
            Days = horizon.PartsOfWhole(limit.Period).Length > 1 && limit.Kind != BottleneckKind.SupplierSoldOut
                ? horizon.Periods[limit.Period]
                : null,
        };

        return new()
        {
            Late =
            [
                .. why.Late.Select(reason =>
                    reason with
                    {
                        Period = horizon.WholeOf(reason.Period),
                        Bottleneck = reason.Bottleneck is { } limit ? Moved(limit) : null,
                    }),
            ],
            Bottlenecks = [.. why.Bottlenecks.Select(Moved)],
            Logs =
            [
                .. why.Logs.Where(line => horizon.StartsWhole(line.Period)).Select(line =>
                    line with { Period = horizon.WholeOf(line.Period) }),
            ],
        };
    }

    /// <summary>A month's lines show only what is still late at its end.</summary>
    private IEnumerable<Message> LateWithinAMonth(MillPlan plan)
    {
        var atTheEnd = plan.Late.Where(line => EndsAMonth(line.Period)).Select(line => (line.Board, horizon.WholeOf(line.Period)))
            .ToHashSet();
        return
            from line in plan.Late
            where line.Period < horizon.ShownPeriods && line.Volume >= 0.5 && !atTheEnd.Contains((line.Board, horizon.WholeOf(line.Period)))
            group line.Board by horizon.WholeAround(line.Period).From into boards
            select Say(
                $"Within {boards.Key:MMMM yyyy} the plan is late with {Names.Some([.. boards.Distinct()])}, and catches up by its end.");
    }

    private static WorkLine Work(int month, List<WorkLine> lines) => lines[0] with
    {
        Period = month,
        Volume = Total(lines, line => line.Volume),
        Outputs = [.. lines[0].Outputs.Select((output, n) => output with { Volume = Total(lines, line => line.Outputs[n].Volume) })],
    };

    private LogLine Log(int month, List<LogLine> lines) => lines[^1] with
    {
        Period = month,
        Arriving = Total(lines, line => line.Arriving),
        Sawn = Total(lines, line => line.Sawn),
        FromWork = Total(lines, line => line.FromWork),
        ToWork = Total(lines, line => line.ToWork),
        Stock = EndsAMonth(lines[^1].Period) ? lines[^1].Stock : 0,
    };

    private BoardLine Board(int month, List<BoardLine> lines) => lines[^1] with
    {
        Period = month,
        Made = Total(lines, line => line.Made),
        Outsourced = Total(lines, line => line.Outsourced),
        Shipped = Total(lines, line => line.Shipped),
        Surplus = Total(lines, line => line.Surplus),
        WrittenOff = Total(lines, line => line.WrittenOff),
        FromWork = Total(lines, line => line.FromWork),
        ToWork = Total(lines, line => line.ToWork),
        Stock = EndsAMonth(lines[^1].Period) ? lines[^1].Stock : 0,
    };

    private static LoadLine Load(int month, List<LoadLine> lines) => lines[0] with
    {
        Period = month,
        Load = Total(lines, line => line.Load),
        Contracted = Total(lines, line => line.Contracted),
        Capacity = lines.Exists(line => line.Capacity is null) ? null : Total(lines, line => line.Capacity!.Value),
    };

    private bool EndsAMonth(int period) => period < horizon.ShownPeriods && horizon.EndsWhole(period);

    private static double Total<T>(List<T> lines, Func<T, double> figure) => CubicMetres.Round(lines.Sum(figure));

    /// <param name="key">Of a line and its month. The lines with one key become one.</param>
    private List<T> Merged<T, TKey>(IEnumerable<T> lines, Func<T, int> periodOf, Func<T, int, TKey> key, Func<TKey, List<T>, T> merge) =>
    [
        .. lines.Where(line => periodOf(line) < horizon.ShownPeriods)
            .GroupBy(line => key(line, horizon.WholeOf(periodOf(line))), (same, parts) => merge(same, [.. parts])),
    ];
}
