using PlanningService.Optimization;

namespace PlanningService.Simulation;

internal enum Trucking { Fixed, Resolved }

/// <summary>How a plan's cuts fare over many scenarios. All figures are shares.</summary>
/// <param name="KeepsPlan">Scenarios that fall no shorter than the plan itself, which may fall short on purpose.</param>
/// <param name="MissesOverFivePercent">Scenarios in which more than 5% of all demand falls short.</param>
internal sealed record HarvestRisk(
    Trucking Flows, YieldSpread Spread, double MeetsDemand, double KeepsPlan, double MeanUnmet, double MissesOverFivePercent);

/// <summary>A protected row, and the share of scenarios in which the loss is greater than its cover.</summary>
/// <param name="Stand">Null for a buffer, which all stands cut in the season share.</param>
/// <param name="Bound">Null where the plan does not hold the cover that Γ asks for, so that the bound promises nothing.</param>
internal sealed record HarvestRow(
    string Season, string Log, string? Stand, int Terms, double Cover, double? Bound, double Uniform, double Normal);

/// <param name="Bound">The largest Bertsimas–Sim bound of any row that holds its cover.</param>
internal sealed record HarvestStressResult(
    int Seed, int Scenarios, Protection Protection, double Gamma, double Objective, double Gap, double? Bound,
    IReadOnlyList<HarvestRisk> Yields, IReadOnlyList<HarvestRow> Rows);

/// <summary>Holds a harvest plan's cuts fixed, and draws one yield per stand, log and season.</summary>
internal static class HarvestStress
{
    /// <summary>A litre: less than this is a solver's rounding.</summary>
    private const double Slack = 1e-3;

    public static HarvestStressResult Run(
        HarvestCase c, int scenarios, int seed, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        Require.Within("--scenarios", scenarios, 1, StressTest.MostScenarios);
        var plan = Work.Once(Say("The plan"), progress, () => Plan(c, cancel));
        return Of(c, plan, scenarios, seed, progress, cancel);
    }

    /// <summary>A plan that was stopped halfway is not the one to judge.</summary>
    public static HarvestPlan Plan(HarvestCase c, CancellationToken cancel)
    {
        var plan = HarvestPlanner.Plan(c, options: new SolveOptions { Cancel = cancel });
        cancel.ThrowIfCancellationRequested();
        return plan;
    }

    public static HarvestStressResult Of(
        HarvestCase c, HarvestPlan plan, int scenarios, int seed, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        var forest = new Forest(c);
        var planned = new HarvestOutcome(forest, HarvestLines.DecisionsOf(forest, plan));
        var rows = Exposures(planned).ToList();
        var asPlanned = new FixedFlows(planned);
        using var redirected = new Redirection(forest, planned.Cuts.Select(cut => cut.Stand));
        var risks = new List<HarvestRisk>();
        var failures = new int[rows.Count, 2];
        foreach (var spread in Enum.GetValues<YieldSpread>())
        {
            var oneDone = Work.Counter(spread == YieldSpread.Uniform ? Say("Uniform yields") : Say("Normal yields"), scenarios, progress);
            var unmetFixed = new List<double>();
            var unmetResolved = new List<double>();
            for (var scenario = 0; scenario < scenarios; scenario++)
            {
                var wood = Felled(planned, new Draws(seed).For("stands").For((int)spread).For(scenario), spread);
                unmetFixed.Add(asPlanned.Shortfall(wood));
                unmetResolved.Add(redirected.Shortfall(wood, cancel));
                foreach (var (n, row) in rows.Index())
                {
                    failures[n, (int)spread] += row.Stands.Sum(stand => wood[stand, row.Log, row.Season]) < row.Needed - Slack ? 1 : 0;
                }

                oneDone();
            }

            risks.AddRange(Risk(planned, Trucking.Fixed, spread, unmetFixed), Risk(planned, Trucking.Resolved, spread, unmetResolved));
        }

        var gamma = c.Settings.Protection == Protection.None ? 0 : c.Settings.Gamma;
        List<HarvestRow> lines =
        [
            .. rows.Select(
                (row, n) =>
                    new HarvestRow(
                        forest.Seasons[row.Season].Season,
                        forest.Logs[row.Log],
                        c.Settings.Protection == Protection.Buffer ? null : forest.Stands[row.Stands[0]].Stand,
                        row.Stands.Length,
                        Math.Round(row.Cover, 3) + 0.0,
                        row.Holds ? ViolationBound.Of(row.Stands.Length, gamma) : null,
                        (double)failures[n, (int)YieldSpread.Uniform] / scenarios,
                        (double)failures[n, (int)YieldSpread.Normal] / scenarios)),
        ];
        return new(seed, scenarios, c.Settings.Protection, gamma, plan.Objective, plan.Gap, lines.Max(line => line.Bound), risks, lines);
    }

    /// <summary>m³ by stand, log and season. The draws go by name, so every plan for a forest meets the same luck.</summary>
    private static double[,,] Felled(HarvestOutcome planned, Draws draws, YieldSpread spread)
    {
        var forest = planned.Forest;
        var wood = new double[forest.Stands.Count, forest.Logs.Count, forest.Seasons.Count];
        foreach (var (stand, season, area) in planned.Cuts)
        {
            var ofCut = draws.For(forest.Stands[stand].Stand).For(season);
            foreach (var log in forest.Logs.Each)
            {
                var luck = ofCut.For(log).Of(spread);
                wood[stand, log, season] = area * forest.Yield[stand, log, season] * Math.Max(0, 1 + (forest.Deviation(stand) * luck));
            }
        }

        return wood;
    }

    /// <summary>A buffer has a row for each log and season. Otherwise each stand answers for its own flows.</summary>
    private static IEnumerable<Exposure> Exposures(HarvestOutcome planned)
    {
        var forest = planned.Forest;
        foreach (var (season, log) in Grid.Cells(forest.Seasons.Count, forest.Logs.Count))
        {
            double Expected(int stand) => planned.Decisions.Area[stand, season] * forest.Yield[stand, log, season];
            int[] uncertain = [.. forest.Stands.Each.Where(stand => Expected(stand) * forest.Deviation(stand) > 0)];
            IEnumerable<(int[] Stands, double Cover)> rows =
                forest.Settings.Protection != Protection.Buffer
                    ? uncertain
                        .Where(stand => planned.Leaving[stand, log, season] > 0)
                        .Select(stand => (new[] { stand }, Expected(stand) - planned.Leaving[stand, log, season]))
                : uncertain.Length > 0 && forest.Wanted(log, season) > 0 ? [(uncertain, planned.Spare(log, season))]
                : [];
            foreach (var (stands, cover) in rows)
            {
                yield return new(log, season, stands, cover, stands.Sum(Expected) - cover, planned.MissingCover(log, season) <= Slack);
            }
        }
    }

    private static HarvestRisk Risk(HarvestOutcome planned, Trucking flows, YieldSpread spread, List<double> unmet)
    {
        var demand = Math.Max(Slack, planned.Demands.Sum(wanted => wanted.Row.Volume));
        var intended = planned.Demands.Sum(wanted => planned.Shortfall(wanted.Place, wanted.Log, wanted.Season));
        double ShareUpTo(double most) => (double)unmet.Count(volume => volume <= most + Slack) / unmet.Count;
        return new(
            flows,
            spread,
            ShareUpTo(0),
            ShareUpTo(intended),
            unmet.Average(volume => volume > Slack ? volume : 0) / demand,
            1 - ShareUpTo(0.05 * demand));
    }

    /// <param name="Needed">The m³ that its stands must give between them.</param>
    private sealed record Exposure(int Log, int Season, int[] Stands, double Cover, double Needed, bool Holds);
}
