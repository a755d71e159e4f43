using PlanningService.Optimization;

namespace PlanningService.Simulation;

/// <summary>How the weekly plan fares on the logs that one tactical plan ordered. All figures are shares.</summary>
/// <param name="TacticalPrice">The tactical objective lost against the deterministic plan.</param>
/// <param name="Feasible">Scenarios in which the weekly plan is never late.</param>
/// <param name="MeanUnmet">Demand not shipped in its week.</param>
/// <param name="UnmetAsOrdered">The same where every log comes as ordered: what the deliveries are not to blame for.</param>
internal sealed record DeliveryRisk(string Policy, double TacticalPrice, double Feasible, double MeanUnmet, double UnmetAsOrdered);

/// <summary>The experiment of the thesis's chapter 7: draw each week's deliveries, and solve the weeks again.</summary>
internal static class DeliveryStress
{
    /// <summary>Ten litres over all boards and weeks: the hand-over rounds what it passes on.</summary>
    private const double Slack = 0.01;

    public static DeliveryRisk[] Run(Case c, MillPlan plan, int scenarios, int seed, Action<Step>? progress, CancellationToken cancel)
    {
        var solving = new SolveOptions { Cancel = cancel };
        (string Name, Case Case)[] policies =
        [
            (Policies.Deterministic, Policies.Unprotected(c)),
            (Policies.Static, Policies.FullyStatic(c)),
            (Policies.Current, c),
        ];
        MillPlan[] plans =
        [
            .. Work.OnAllCores(
                Say("Plans to compare"), policies[..^1], policy => MillPlanner.Plan(policy.Case, Level.Tactical, solving), progress,
                cancel),
            plan,
        ];
        var draws = new Draws(seed).For("deliveries");
        return [.. policies.Zip(plans, (policy, tactical) =>
            {
                var weekly = HandOver.Weekly(policy.Case, tactical);
                Case[] cases = [weekly, .. Enumerable.Range(0, scenarios).Select(n => Disturbed(weekly, draws.For(n)))];
                var unmet = Work.OnAllCores(
                    Say($"Weeks under {policy.Name}"),
                    cases,
                    scenario => Unmet(MillPlanner.Plan(scenario, Level.Operational, solving)),
                    progress,
                    cancel);
                var asOrdered = unmet[0];
                var drawn = unmet[1..];
                return new DeliveryRisk(
                    policy.Name,
                    Policies.Price(plans[0].Objective, tactical.Objective),
                    drawn.Average(share => share == 0 ? 1.0 : 0),
                    drawn.Average(),
                    asOrdered);
            })];
    }

    /// <summary>Where a case states no supply deviation at all, the yield deviation stands in for it, as it does in the thesis.</summary>
    private static Case Disturbed(Case weekly, Draws draws)
    {
        var stated = weekly.DeliveriesStray();
        var deviations = weekly.Logs.ToDictionary(
            row => row.Log, row => stated ? weekly.SupplyDeviationOf(row) : weekly.YieldDeviationOf(row));
        var deliveries =
            from week in Period.WeeksFrom(weekly.AsOf, weekly.Settings.Weeks)
            from row in weekly.Deliveries
            let days = row.DaysLeft(weekly.AsOf)
            let volume = weekly.CalendarOf(row.Supplier).Part(row.Volume, days, week)
            where volume > 0
            let share = 1 + (deviations[row.Log] * draws.For(row.Mill).For(row.Log).For(week.From).Uniform)
            select row with { From = week.From, To = week.To, Volume = share * volume };
        return weekly with { Deliveries = [.. deliveries] };
    }

    private static double Unmet(MillPlan weekly)
    {
        var demand = weekly.Cover.ToDictionary(line => (line.Board, line.Period), line => line.Demand);
        var unmet = weekly.Late.Sum(line => Math.Min(line.Volume, demand[(line.Board, line.Period)]));
        return unmet > Slack ? unmet / demand.Values.Sum() : 0;
    }
}
