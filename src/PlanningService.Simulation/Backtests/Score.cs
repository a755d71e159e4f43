namespace PlanningService.Simulation;

/// <summary>How a policy did: means over its runs, each with its standard error. A single run has no error.</summary>
internal sealed record Score
{
    public required string Name { get; init; }

    /// <summary>What to pass to <c>--set</c> to plan this way, such as <c>gamma=3</c>.</summary>
    public required IReadOnlyList<string> Settings { get; init; }

    public int Runs { get; init; }

    /// <summary>The share of demand shipped in its week.</summary>
    public double OnTime { get; init; }

    public double? OnTimeError { get; init; }

    /// <summary>The profit lost against the same mill in a world with no deviations, as a share of that mill's cost.</summary>
    public double ExtraCost { get; init; }

    public double? ExtraCostError { get; init; }

    /// <summary>Its cost over that of one solve that knew all the draws beforehand, as a share. Null in a tuning.</summary>
    public double? OverHindsight { get; init; }

    public double? OverHindsightError { get; init; }

    /// <summary>The parts of it that are holding cost and late_cost. The rest is in the choice of logs and patterns.</summary>
    public double? OverHindsightInHolding { get; init; }

    public double? OverHindsightInLateness { get; init; }

    /// <summary>The share of demand that hindsight ships in its week. To be on time more often than that does not pay.</summary>
    public double? OnTimeInHindsight { get; init; }

    /// <summary>That mill's cost over the counted weeks of a run, in money.</summary>
    public double BaseCost { get; init; }

    /// <summary>m³, as is the log stock.</summary>
    public double BoardStock { get; init; }

    public double? BoardStockError { get; init; }

    public double LogStock { get; init; }

    public double? LogStockError { get; init; }

    /// <summary>The share by which forecast orders change from one cycle to the next.</summary>
    public double OrderMovement { get; init; }

    public double? OrderMovementError { get; init; }

    /// <summary>Run by run. Two policies met the same luck, so their difference is surer than either figure.</summary>
    public required IReadOnlyList<double> ExtraCosts { get; init; }

    /// <param name="runs">Each beside its calm run.</param>
    public static Score Of(string name, IReadOnlyList<string> settings, IReadOnlyList<(RunResult Run, RunResult Calm)> runs)
    {
        double[] Each(Func<RunResult, double> figure) => [.. runs.Select(pair => figure(pair.Run))];
        var onTime = Each(run => run.Demand > 0 ? run.OnTime / run.Demand : 1);
        var boards = Each(run => run.BoardStock);
        var logs = Each(run => run.LogStock);
        var movement = Each(run => run.OrderMovement);
        double[] extra = [.. runs.Select(pair => Extra(pair.Run, pair.Calm))];
        double[] Over(Func<HindsightGain, double> part) =>
        [
            .. from pair in runs
               let gain = pair.Run.GainOfHindsight
               where gain is not null
               let best = pair.Run.NetCost(pair.Calm.BoardCost()) - gain.Total
               select best > 0 ? part(gain) / best : 0,
        ];
        var over = Over(gain => gain.Total);
        return new Score
        {
            Name = name,
            Settings = settings,
            Runs = runs.Count,
            OnTime = onTime.Average(),
            OnTimeError = StandardError(onTime),
            ExtraCost = extra.Average(),
            ExtraCostError = StandardError(extra),
            OverHindsight = over.Length > 0 ? over.Average() : null,
            OverHindsightError = over.Length > 0 ? StandardError(over) : null,
            OverHindsightInHolding = over.Length > 0 ? Over(gain => gain.Holding).Average() : null,
            OverHindsightInLateness = over.Length > 0 ? Over(gain => gain.Lateness).Average() : null,
            OnTimeInHindsight = runs.Average(pair => pair.Run.Demand > 0 ? pair.Run.GainOfHindsight?.OnTime / pair.Run.Demand : null),
            BaseCost = runs.Average(pair => pair.Calm.NetCost(pair.Calm.BoardCost())),
            BoardStock = boards.Average(),
            BoardStockError = StandardError(boards),
            LogStock = logs.Average(),
            LogStockError = StandardError(logs),
            OrderMovement = movement.Average(),
            OrderMovementError = StandardError(movement),
            ExtraCosts = extra,
        };
    }

    public static double? StandardError(IReadOnlyList<double> values)
    {
        var mean = values.Average();
        return values.Count > 1
            ? Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1) / values.Count)
            : null;
    }

    private static double Extra(RunResult run, RunResult calm)
    {
        var boardCost = calm.BoardCost();
        return calm.NetCost(boardCost) is > 0 and var cost ? (calm.Profit(boardCost) - run.Profit(boardCost)) / cost : 0;
    }
}
