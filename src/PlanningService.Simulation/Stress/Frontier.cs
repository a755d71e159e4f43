using PlanningService.Optimization;

namespace PlanningService.Simulation;

internal sealed record FrontierOptions
{
    public int Seed { get; init; } = 1;

    public int Scenarios { get; init; } = 1000;

    /// <summary>Empty: from 0 up to the most loss terms that any board has.</summary>
    public IReadOnlyList<double> Gammas { get; init; } = [];

    /// <summary>Each replaces the yield deviation of every log. Empty: the thesis's 5, 10, 15 and 20%.</summary>
    public IReadOnlyList<double> Deviations { get; init; } = [];

    /// <summary>Checked, in order, and with the usual values where none are asked for.</summary>
    public FrontierOptions Completed(Func<IReadOnlyList<double>> usualGammas)
    {
        Require.Within("--scenarios", Scenarios, 1, StressTest.MostScenarios);
        Gammas.ToList().ForEach(gamma => Require.Within("--gammas", gamma, 0, 1_000_000));
        Deviations.ToList().ForEach(deviation => Require.Within("--deviations", deviation, 0, 1, Say("such as 0.1 for 10%")));
        return this with
        {
            Gammas = Gammas.Count > 0 ? [.. Gammas.Distinct().Order()] : usualGammas(),
            Deviations = Deviations.Count > 0 ? [.. Deviations.Distinct().Order()] : Frontier.UsualDeviations,
        };
    }
}

/// <param name="Price">The price of robustness: the share of the unprotected objective that is lost.</param>
/// <param name="MarginLost">The same in the margin alone, with no penalties and no closing credit.</param>
/// <param name="Bound">The largest Bertsimas–Sim bound of any row that holds its cover.</param>
/// <param name="PatternsKept">Of the unprotected plan's choices of mill, log and pattern, the share still in use.</param>
/// <param name="OrdersKept">The same for its choices of supplier, mill and log.</param>
/// <param name="SawingKept">The share of its sawn volume that stays in the same month, mill, log and pattern.</param>
internal sealed record FrontierPoint(
    double Deviation, double Gamma, double Objective, double Price, double MarginLost, double? Bound, int RowsShortOfCover,
    YieldRisk Uniform, YieldRisk Normal, double PatternsKept, double OrdersKept, double SawingKept)
{
    /// <summary>The margin lost once the logs left at the end count as money. A fuller yard is no loss.</summary>
    public double LostWithClosingLogs { get; init; }
}

internal sealed record FrontierResult(
    FrontierOptions Options, Protection Protection, string Currency, double UnprotectedObjective, IReadOnlyList<FrontierPoint> Points);

/// <summary>What each Γ costs and buys at each deviation, as in the thesis's chapter 5.</summary>
internal static class Frontier
{
    /// <summary>A line of less than this many m³ is no choice that a mill would notice.</summary>
    private const double LeastUse = 0.5;

    public static IReadOnlyList<double> UsualDeviations { get; } = [0.05, 0.1, 0.15, 0.2];

    public static FrontierResult Run(Case c, FrontierOptions options, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        options = options.Completed(() => UsualGammas(c));
        var guarded =
            c.Settings.Protection == Protection.None ? c with { Settings = c.Settings with { Protection = Protection.Buffer } } : c;
        var solving = new SolveOptions { Cancel = cancel };
        var plain = Work.Once(Say("The unprotected plan"), progress, () =>
            MillPlanner.Plan(Policies.Unprotected(c), Level.Tactical, solving));
        Case[] cases =
        [
            .. from deviation in options.Deviations
            from gamma in options.Gammas
            select Policies.WithGamma(WithDeviation(guarded, deviation), gamma),
        ];
        var points = Work.OnAllCores(
            Say("Protected plans"),
            cases,
            point => Judge(point, MillPlanner.Plan(point, Level.Tactical, solving), plain, options, cancel),
            progress,
            cancel);
        return new(options, guarded.Settings.Protection, c.Settings.Currency, plain.Objective, points);
    }

    private static FrontierPoint Judge(Case c, MillPlan plan, MillPlan plain, FrontierOptions options, CancellationToken cancel)
    {
        var (risks, rows) = new YieldStress(c, plan).Run(options.Scenarios, options.Seed, null, cancel);
        var sawn = plan.Sawing.ToDictionary(line => line with { Volume = 0 }, line => line.Volume);
        var volume = plain.Sawing.Sum(line => line.Volume);
        return new(
            c.Settings.YieldDeviation,
            c.Settings.Gamma,
            plan.Objective,
            Policies.Price(plain.Objective, plan.Objective),
            Policies.Price(plain.Money.Margin, plan.Money.Margin),
            rows.Max(row => row.Bound),
            rows.Count(row => row.Bound is null),
            risks[0],
            risks[1],
            PatternsKept: Kept(of => of.Sawing.Where(line => line.Volume >= LeastUse).Select(line => (line.Mill, line.Log, line.Pattern))),
            OrdersKept: Kept(of => of.Orders.Where(line => line.Volume >= LeastUse).Select(line => (line.Supplier, line.Mill, line.Log))),
            SawingKept: volume > 0
                ? plain.Sawing.Sum(line => Math.Min(line.Volume, sawn.GetValueOrDefault(line with { Volume = 0 }))) / volume
                : 1)
        {
            LostWithClosingLogs =
                Policies.Price(plain.Money.Margin + plain.Money.ClosingCredit, plan.Money.Margin + plan.Money.ClosingCredit),
        };

        double Kept(Func<MillPlan, IEnumerable<(string, string, string)>> choices) =>
            choices(plain).Distinct().Count() is > 0 and var count ? (double)choices(plain).Intersect(choices(plan)).Count() / count : 1;
    }

    private static Case WithDeviation(Case c, double deviation) =>
        c with
        {
            Settings = c.Settings with { YieldDeviation = deviation },
            Logs = [.. c.Logs.Select(row => row with { YieldDeviation = null })],
        };

    /// <summary>Close together at first, where the price moves most.</summary>
    private static double[] UsualGammas(Case c)
    {
        var data = new MillData(WithDeviation(c, 1), Level.Tactical);
        var most = Math.Max(1, data.Boards.Max(board => data.Risk.Losses(board).Length));
        return [.. new[] { 0, 0.5, 1, 2, 3, 5, 10, 20 }.Where(gamma => gamma < most), most];
    }
}
