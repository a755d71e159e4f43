namespace PlanningService.Simulation;

internal enum YieldSpread { Uniform, Normal }

/// <summary>How a fixed plan fares over many scenarios. All figures are shares.</summary>
/// <param name="MeetsDemand">Scenarios in which every month's demand is shipped in that month.</param>
/// <param name="KeepsPlan">Scenarios that are never later than the plan itself, which may be late on purpose.</param>
/// <param name="MeanUnmet">Demand not shipped in its month.</param>
/// <param name="MissesOverFivePercent">Scenarios in which that is more than 5% of all demand.</param>
/// <param name="WorstRow">
/// How often the cover fails for the most exposed board and month, of those that hold the cover that Γ asks for.
/// </param>
internal sealed record YieldRisk(
    YieldSpread Spread, double MeetsDemand, double KeepsPlan, double MeanUnmet, double MissesOverFivePercent, double WorstRow);

/// <summary>The cover of one board in one month, and the share of scenarios in which the loss is greater.</summary>
/// <param name="Bound">Null where the plan does not hold the cover that Γ asks for, so that the bound promises nothing.</param>
internal sealed record ProtectedRow(
    string Board, Month Month, int Terms, double Gamma, double Cover, double? Bound, double Uniform, double Normal);

/// <summary>Holds a tactical plan's sawing fixed, and draws one yield per loss term and month.</summary>
internal sealed class YieldStress
{
    /// <summary>A litre: less than this is a solver's rounding.</summary>
    private const double Slack = 1e-3;
    private const double SeriousMiss = 0.05;
    private readonly MillData data;
    private readonly Outcome planned;
    private readonly BoardMonth[,] months;

    public YieldStress(Case c, MillPlan plan)
    {
        data = new MillData(c, Level.Tactical);
        var decisions = PlanLines.DecisionsOf(data, plan);
        planned = new Outcome(data, decisions);
        months = Grid.Of(data.Boards.Count, data.Periods.Length, (board, period) =>
            new BoardMonth(
                data.Mills.Each.Sum(mill => planned.Made[mill, board, period]),
                data.Mills.Each.Sum(mill => decisions.Outsourced[mill, board, period]),
                data.Mills.Each.Sum(mill => decisions.Surplus[mill, board, period] + decisions.WrittenOff[mill, board, period]),
                [
                    .. data.Risk.Losses(board)
                        .Select((term, n) => (Term: n, Loss: term.Of(decisions.Sawn, period)))
                        .Where(term => term.Loss > 0),
                ]));
    }

    public (YieldRisk[] Risks, ProtectedRow[] Rows) Run(int scenarios, int seed, Action<Step>? progress, CancellationToken cancel)
    {
        var (uniform, uniformRows) = Run(YieldSpread.Uniform, scenarios, seed, progress, cancel);
        var (normal, normalRows) = Run(YieldSpread.Normal, scenarios, seed, progress, cancel);
        var rows =
            from board in data.Boards.Each
            from period in data.EachPeriod
            where months[board, period].Losses.Length > 0
            let terms = data.Risk.Losses(board).Length
            let gamma = data.Risk.BoardExposure(period) > 0 ? data.Risk.Gamma(board) : 0
            let bound = HoldsCover(board, period) ? ViolationBound.Of(terms, gamma) : (double?)null
            let cover = CubicMetres.Round(planned.CoverHeld[board, period])
            select new ProtectedRow(
                data.Boards[board].Board, data.Periods[period].Month, terms, gamma, cover, bound, uniformRows[board, period],
                normalRows[board, period]);
        return ([uniform, normal], [.. rows]);
    }

    private (YieldRisk Risk, double[,] Rows) Run(
        YieldSpread spread, int scenarios, int seed, Action<Step>? progress, CancellationToken cancel)
    {
        var failures = new int[data.Boards.Count, data.Periods.Length];
        var draws = new Draws(seed).For("yields").For((int)spread);
        var results = Work.OnAllCores(
            spread == YieldSpread.Uniform ? Say("Uniform yields") : Say("Normal yields"), [.. Enumerable.Range(0, scenarios)], n => Scenario(draws.For(n), spread, failures), progress, cancel);
        var demand = Math.Max(Slack, data.Demand.Cast<double>().Sum());
        var rows = Grid.Of(data.Boards.Count, data.Periods.Length, (board, period) => (double)failures[board, period] / scenarios);
        var risk = new YieldRisk(
            spread,
            MeetsDemand: results.Average(result => result.Unmet == 0 ? 1.0 : 0),
            KeepsPlan: results.Average(result => result.KeepsPlan ? 1.0 : 0),
            MeanUnmet: results.Average(result => result.Unmet) / demand,
            MissesOverFivePercent: results.Average(result => result.Unmet > SeriousMiss * demand ? 1.0 : 0),
            WorstRow: data.Boards.Each.Max(board => data.EachPeriod.Max(period => HoldsCover(board, period) ? rows[board, period] : 0)));
        return (risk, rows);
    }

    private bool HoldsCover(int board, int period) => planned.MissingCover(board, period) <= Slack;

    private (double Unmet, bool KeepsPlan) Scenario(Draws draws, YieldSpread spread, int[,] failures)
    {
        var unmet = 0.0;
        var keepsPlan = true;
        foreach (var board in data.Boards.Each)
        {
            // Stock while positive, backlog while negative.
            var position = data.Mills.Each.Sum(mill => data.OpeningBoards[mill, board]);
            foreach (var period in data.EachPeriod)
            {
                var month = months[board, period];
                var luck = draws.For(board).For(period);
                var loss = month.Losses.Sum(term => term.Loss * luck.For(term.Term).Of(spread));
                if (loss * (data.Risk.BoardExposure(period) is > 0 and var exposure ? exposure : 1)
                    > planned.CoverHeld[board, period] + Slack)
                {
                    Interlocked.Increment(ref failures[board, period]);
                }

                position += Math.Max(0, month.Made - loss) + month.BoughtIn - data.Demand[board, period];

                // Surplus sales and write-offs give way to demand and to the planned stock.
                position -= Math.Clamp(position - planned.Stock[board, period] + planned.Late[board, period], 0, month.LetGo);
                unmet += -position > Slack ? Math.Min(-position, data.Demand[board, period]) : 0;
                keepsPlan &= -position <= planned.Late[board, period] + Slack;
            }
        }

        return (unmet, keepsPlan);
    }

    private sealed record BoardMonth(double Made, double BoughtIn, double LetGo, (int Term, double Loss)[] Losses);
}
