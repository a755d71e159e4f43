namespace PlanningService.Simulation;

/// <summary>What really happens in one run. The planner sees none of it before it has happened.</summary>
internal sealed class World
{
    private readonly Draws draws;
    private readonly bool isCalm;
    private readonly Dictionary<string, (double Yield, double Supply)> deviations;

    /// <param name="stated">The request's case, with its months filled in to the run's end.</param>
    public World(RunRequest request, Case stated)
    {
        draws = new Draws(request.Seed).For("backtest").For(request.Run);
        isCalm = request.Calm;
        var truth = request.Truth ?? stated;
        deviations = truth.Logs.ToDictionary(
            row => row.Log, row => request.Calm ? (0, 0) : (truth.YieldDeviationOf(row), truth.SupplyDeviationOf(row)));
        // The one asked for on the command line is for boards that state none.
        var strays = truth.Boards.ToDictionary(
            row => row.Board, row => truth.DemandDeviationOf(row) is > 0 and var own ? own : request.ForecastError);
        double RealDemand(ForecastRow row) =>
            row.Volume * (1 + (strays[row.Board] * draws.For("demand").For(row.Board).For(row.Month).Uniform));
        Case = stated with
        {
            Yields = truth.AllYields(),
            Forecast = [.. stated.Forecast.Select(row => row with { Volume = RealDemand(row) })],
        };
    }

    /// <summary>The case with the real yields and the real demand.</summary>
    public Case Case { get; }

    /// <summary>Half of a deviation is the batch of logs, and half is how it falls out between boards.</summary>
    public double YieldFactor(string log, string board, Month month)
    {
        var batch = draws.For("yield").For(log).For(month);
        return 1 + (deviations[log].Yield * (batch.Uniform + batch.For(board).Uniform) / 2);
    }

    /// <summary>Each output of a process has good and bad months of its own.</summary>
    public double ProcessFactor(Decision process, string board, Month month) => isCalm || process.Deviation == 0
        ? 1
        : 1 + (process.Deviation * draws.For("process").For(process.Detail!).For(board).For(month).Uniform);

    /// <summary>A supplier has good and bad months, and good and bad weeks within them.</summary>
    public double DeliveredShare(string mill, string log, Month month, DateOnly monday)
    {
        var flow = draws.For("supply").For(mill).For(log);
        return Math.Max(0, 1 + (deviations[log].Supply * (flow.For("month").For(month).Uniform + flow.For("week").For(monday).Uniform)));
    }
}
