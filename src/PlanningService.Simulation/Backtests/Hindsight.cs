using PlanningService.Optimization;

namespace PlanningService.Simulation;

/// <summary>What the mills did in every week of a run, and what that left.</summary>
internal sealed class RunRecord(MillData data)
{
    public ByPeriod<Decision, double> Volumes { get; } = new(data.Decisions, data.Periods.Length);

    /// <summary>Logs that came and that no plan could have ordered.</summary>
    public ByPeriod<StockPoint, double> Given { get; } = new(data.Points, data.Periods.Length);

    public ByPeriod<StockPoint, double> Stock { get; } = new(data.Points, data.Periods.Length);

    public ByPeriod<Board, double> Late { get; } = new(data.Boards, data.Periods.Length);
}

/// <summary>The money by which hindsight beats a run, and the parts of it that are holding cost and late_cost.</summary>
/// <param name="OnTime">m³ that hindsight ships in their week. Even it is late where the mill is full, or where that is cheaper.</param>
internal sealed record HindsightGain(double Total, double Holding, double Lateness, double OnTime);

/// <summary>
/// One solve of a run's counted weeks that knows every yield and every demand, and gets the logs that it wants in each week. It starts
/// where the run did and leaves no less behind. The run itself is one of its solutions, so no policy can do better.
/// </summary>
internal static class Hindsight
{
    /// <summary>The case in which any supplier can be bought from in any week, and only what is really paid has a price.</summary>
    public static Case Free(Case real, int weeks) => real with
    {
        Settings = real.Settings with
        {
            Weeks = weeks,
            DiscountRate = 0,
            CoverCostShare = 0,
            OverflowCost = 0,
            OldLogCost = 0,
            WeekLogCover = 0,
        },
        Suppliers = [.. real.Suppliers.Select(row => row with { Terms = Terms.Spot, Load = 0 })],
        Mills = [.. real.Mills.Select(row => row with { MinRun = 0, Changeover = 0 })],
        Patterns = [.. real.Patterns.Select(row => row with { MinRun = null })],
        FixedRuns = [],
        Deliveries = [],
        EarlierOrders = [],
    };

    public static HindsightGain Gain(
        Case free, RunRecord run, RealYields yields, Func<Decision, int, double> extraEarning, CancellationToken cancel)
    {
        var model = new MillModel(new MillData(free, Level.Operational), yields);
        var (data, program, variables) = model;
        var done = new double[program.Columns];
        void Enter(Variable variable, double value, double worth, bool atLeast, bool atMost)
        {
            if (variable.Exists)
            {
                done[variable.Index] = value;
                program.Worth[variable.Index] = worth;
                program.Least[variable.Index] = atLeast ? value : 0;
                program.Most[variable.Index] = atMost ? value : Math.Max(value, program.Most[variable.Index]);
            }
        }

        foreach (var week in data.EachPeriod)
        {
            var isPast = week < RunRequest.WarmUpWeeks;
            var isLast = week == data.Periods.Length - 1;
            var weeks = data.Periods[week].Weeks;
            foreach (var decision in data.Decisions)
            {
                var outlasts = data.ReadyIn(decision, week).Sum(part => part.Share) < 1 - 1e-9;
                var worth = decision.Earning(week) + extraEarning(decision, week);
                Enter(variables.Volume[decision, week], run.Volumes[decision, week], worth, isPast || outlasts, isPast);
            }

            foreach (var point in data.Points)
            {
                Enter(variables.Stock[point, week], run.Stock[point, week], -weeks * Rates.Holding(point), isLast, false);
                program.RowLeast[model.Balances[point, week].Index] += run.Given[point, week];
                program.RowMost[model.Balances[point, week].Index] += run.Given[point, week];
            }

            foreach (var board in data.Boards)
            {
                Enter(variables.Late[board, week], run.Late[board, week], -weeks * data.Rates.Late(board), false, isLast);
            }
        }

        MakeRoomFor(done, program);
        var limit = TimeSpan.FromSeconds(data.Settings.TimeLimit);
        var solution = ExactSolver.TrySolve(program, Deadline.In(limit), new SolveOptions { Cancel = cancel })
            ?? throw SolverException.OutOfTime(limit);
        double GainIn(IEnumerable<Variable> part) => part.Sum(each => program.Worth[each.Index] * (solution[each] - done[each.Index]));
        return new(
            GainIn(Enumerable.Range(0, program.Columns).Select(column => new Variable(column))),
            GainIn(variables.Stock.All),
            GainIn(variables.Late.All),
            data.EachPeriod.Skip(RunRequest.WarmUpWeeks).Sum(week =>
                data.Boards.Sum(board => Math.Max(0, data.Demand[board, week] - solution[variables.Late[board, week]]))));
    }

    /// <summary>A run may pass a limit, as when a supplier brings more than was ordered. Hindsight then may too.</summary>
    private static void MakeRoomFor(double[] values, LinearProgram program)
    {
        for (var row = 0; row < program.Rows; row++)
        {
            var sum = 0.0;
            for (var entry = program.RowStart[row]; entry < program.RowStart[row + 1]; entry++)
            {
                sum += program.EntryWeight[entry] * values[program.EntryColumn[entry]];
            }

            var isBalance = program.RowLeast[row] == program.RowMost[row] && Math.Abs(sum - program.RowMost[row]) < 1e-3;
            program.RowLeast[row] = isBalance ? sum : Math.Min(program.RowLeast[row], sum);
            program.RowMost[row] = isBalance ? sum : Math.Max(program.RowMost[row], sum);
        }
    }
}
