namespace PlanningService.Simulation;

/// <param name="Price">
/// The price of robustness: the share of the unprotected objective that is lost. It is only as exact as the plans' gaps.
/// </param>
/// <param name="MissingCover">The part of the price that is only the penalty for cover that the forest cannot give.</param>
/// <param name="Bound">The largest Bertsimas–Sim bound of any row that holds its cover.</param>
/// <param name="StandsKept">Of the unprotected plan's stands, the share still cut.</param>
/// <param name="AreaKept">The share of its hectares that stay in the same stand and season.</param>
internal sealed record HarvestPoint(
    double Deviation, double Gamma, double Objective, double Gap, double Price, double MarginLost, double MissingCover, double? Bound,
    IReadOnlyList<HarvestRisk> Yields, double StandsKept, double AreaKept);

internal sealed record HarvestFrontierResult(
    FrontierOptions Options, Protection Protection, string Currency, double UnprotectedObjective, IReadOnlyList<HarvestPoint> Points);

/// <summary>What each Γ costs and buys at each deviation, as in the thesis's chapter 6.</summary>
internal static class HarvestFrontier
{
    public static HarvestFrontierResult Run(
        HarvestCase c, FrontierOptions options, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        var protection = c.Settings.Protection == Protection.None ? Protection.Buffer : c.Settings.Protection;

        // A static row has one uncertain number, so a budget of one is full protection.
        options = options.Completed(() => protection == Protection.Static ? [0, 0.25, 0.5, 0.75, 1] : [0, 1, 2, 3, 5, 10]);
        var plain = Work.Once(Say("The unprotected plan"), progress, () =>
            HarvestStress.Plan(c with { Settings = c.Settings with { Protection = Protection.None } }, cancel));
        var even = c with { Stands = [.. c.Stands.Select(row => row with { YieldDeviation = null })] };
        HarvestCase[] cases =
        [
            .. from deviation in options.Deviations
            from gamma in options.Gammas
            select even with { Settings = c.Settings with { Protection = protection, Gamma = gamma, YieldDeviation = deviation } },
        ];
        var points = Work.OnAllCores(Say("Protected plans"), cases, point => Judge(point, plain, options, cancel), progress, cancel);
        return new(options, protection, c.Settings.Currency, plain.Objective, points);
    }

    private static HarvestPoint Judge(HarvestCase c, HarvestPlan plain, FrontierOptions options, CancellationToken cancel)
    {
        var plan = c.Settings.Gamma * c.Settings.YieldDeviation == 0 ? plain : HarvestStress.Plan(c, cancel);
        var stress = HarvestStress.Of(c, plan, options.Scenarios, options.Seed, null, cancel);
        var cut = plan.Cuts.ToDictionary(line => (line.Stand, line.Season), line => line.Area);
        var stands = plain.Cuts.Select(line => line.Stand).ToHashSet();
        var areaKept = plain.Cuts.Sum(line => Math.Min(line.Area, cut.GetValueOrDefault((line.Stand, line.Season))));
        return new(
            c.Settings.YieldDeviation,
            c.Settings.Gamma,
            plan.Objective,
            plan.Gap,
            Policies.Price(plain.Objective, plan.Objective),
            Policies.Price(plain.Money.Margin, plan.Money.Margin),
            Policies.Price(plain.Objective, plain.Objective - plan.Money.CoverPenalty),
            stress.Bound,
            stress.Yields,
            StandsKept: stands.Count == 0 ? 1 : (double)stands.Intersect(plan.Cuts.Select(line => line.Stand)).Count() / stands.Count,
            AreaKept: stands.Count == 0 ? 1 : areaKept / plain.Cuts.Sum(line => line.Area));
    }
}
