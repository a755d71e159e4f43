namespace PlanningService.Tests;

/// <summary>A sound plan is checked against a case that forbids it, or is spoilt.</summary>
public class HarvestCheckTests
{
    private static readonly HarvestCase Case = Grove.Two.WithDrySeason(price: 60) with
    {
        Yards = [new("yard")],
        Routes = [new("A", "yard", null, 3), new("B", "yard", null, 3), new("yard", "mill", null, 4)],
        StandSeasons = [new("A", "dry", Closed: true), new("B", "dry", Closed: true)],
    };

    /// <summary>Both stands are cut in the wet season, and their 1,600 m³ wait in the yard for the dry one.</summary>
    private static readonly HarvestPlan Plan = Case.Plan();

    [Fact]
    public void A_sound_plan_has_no_faults() => Assert.Empty(HarvestCheck.Faults(Case, Json.Read<HarvestPlan>(Json.Write(Plan))));

    [Fact]
    public void Neighbours_cut_together_are_found() =>
        Finds("The neighbours A and B are bare together in wet.", Case with { Neighbours = [new("B", "A")] });

    [Fact]
    public void A_cut_in_a_closed_season_is_found() =>
        Finds("A is cut in wet, when it is closed", Case with { StandSeasons = [new("A", "wet", Closed: true)] });

    [Fact]
    public void More_than_a_stands_area_is_found() =>
        Finds("The area cut in A is 10, above 9.", Case with { Stands = [Grove.A with { Area = 9 }, Case.Stands[1]] });

    [Fact]
    public void More_than_a_seasons_area_is_found() =>
        Finds("The area cut in wet is 16, above 15.", Case with { Seasons = [new("wet", 15), new("dry")] });

    [Fact]
    public void Shipping_more_than_protection_allows_is_found() =>
        Finds("The flow from A of saw in wet is 1000, above 950.", Case.With(settings => settings with { Protection = Protection.Static }));

    [Fact]
    public void An_overfull_yard_is_found() =>
        Finds("The stock at yard after wet is 1600, above 1500.", Case with { Yards = [new("yard", 1500)] });

    [Fact]
    public void A_delivery_above_the_limit_is_found() =>
        Finds(
            "The delivery to mill of saw in dry is 1600, above 1000.",
            Case with { LogDemand = [.. Case.LogDemand.Select(row => row with { Limit = 1000 })] });

    [Fact]
    public void A_route_that_does_not_exist_is_found() =>
        Finds("route that the case does not have", Case with { Routes = [.. Case.Routes.Skip(1)] });

    [Fact]
    public void A_yard_that_ships_what_it_never_got_is_found() =>
        Finds(
            "The flow from yard of saw in dry is 1600, above 600.",
            Case,
            Plan with { Flows = [.. Plan.Flows.Where(flow => flow.From != "A")] });

    [Fact]
    public void A_hidden_shortfall_is_found() =>
        Finds("shortfalls or cover are not those", Case with { LogDemand = [Grove.Sale with { Volume = 5 }, Case.LogDemand[1]] });

    [Fact]
    public void A_wrong_objective_is_found() => Finds("claims an objective", Case, Plan with { Objective = Plan.Objective - 1 });

    [Fact]
    public void A_bound_below_the_objective_is_found() => Finds("below its own objective", Case, Plan with { Bound = Plan.Objective - 1 });

    private static void Finds(string fault, HarvestCase c, HarvestPlan? plan = null) =>
        Assert.Contains(HarvestCheck.Faults(c, plan ?? Plan), found => found.Contains(fault));
}
