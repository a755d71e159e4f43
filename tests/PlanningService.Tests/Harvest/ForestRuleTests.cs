using System.Text.Json.Nodes;
using PlanningService.Simulation;
using PlanningService.Tables;

namespace PlanningService.Tests;

/// <summary>A hectare makes 3,500 wherever the mill pays 50. A has 10 ha, B has 6, and they touch.</summary>
public class ForestRuleTests
{
    private static readonly HarvestCase Pair = Grove.Two.WithDrySeason(50) with { Neighbours = [new("A", "B")] };
    private static readonly HarvestCase Slow = Pair.With(settings => settings with { GreenUp = 2 });
    private static readonly StandRow B = Pair.Stands[1];

    [Fact]
    public void Green_up_keeps_a_neighbour_standing_in_the_next_season_too() =>
        Assert.Equal((56_000, 35_000), (Objective(Pair), Objective(Slow)));

    [Theory]
    [InlineData(16, 56_000)]
    [InlineData(15.9, 35_000)]
    [InlineData(5, 35_000)]
    public void Neighbours_may_be_bare_together_up_to_the_largest_opening_and_a_larger_stand_alone(double most, double objective) =>
        Assert.Equal(objective, Objective(Slow.With(settings => settings with { MaxOpening = most })));

    [Fact]
    public void A_whole_stand_that_does_not_fit_the_season_is_not_cut()
    {
        var c = Grove.Two.With(settings => settings with { WholeStands = true }) with { Seasons = [new("wet", MaxArea: 9)] };
        Assert.Equal([new CutLine("wet", "B", 6)], c.Plan().Cuts);
    }

    [Theory]
    [InlineData(0, "")]
    [InlineData(1, "dry")]
    [InlineData(2, "wet")]
    public void A_stand_cut_in_the_past_holds_back_its_neighbour_until_it_greens_up(int ago, string season)
    {
        var c = Slow with
        {
            Stands = [Grove.A with { CutAgo = ago }, B],
            LogDemand = [Grove.Sale, Grove.Sale with { Season = "dry", Price = 49 }],
        };
        Assert.Equal(season, string.Concat(c.Plan().Cuts.Select(cut => cut.Season)));
    }

    [Fact]
    public void Standing_value_is_earned_apart_from_real_money_and_not_by_a_stand_that_is_gone()
    {
        var plan = (Grove.Two with { Stands = [Grove.A with { StandingValue = 3600 }, B with { StandingValue = 9000, CutAgo = 5 }] })
            .Plan();
        Assert.Equal((36_000, 0), (plan.Objective, plan.Money.Margin));
    }

    [Fact]
    public void A_stand_grows_along_its_curve_by_the_seasons_dates_and_is_not_cut_too_young()
    {
        var c = Grove.One.WithDrySeason(50) with
        {
            Seasons = [new("wet", null, new(2027, 1, 1), new(2030, 12, 31)), new("dry", null, new(2031, 1, 1), new(2031, 12, 31))],
            Stands = [Grove.A with { Age = 12, Curve = "pine" }],
            StandYields = [],
            YieldCurves = [new("pine", 20, "saw", 200), new("pine", 10, "saw", 100)],
        };

        Assert.Equal(10 * ((160 * 45) - 1000), Objective(c));
        Assert.Equal("It is cut in dry, when it has 33.3% more wood.", Assert.Single(c.Plan().Waiting).Why.ToString());
        Assert.Empty(c.With(settings => settings with { MinAge = 17 }).Plan().Cuts);
    }

    [Fact]
    public void Opening_stock_is_sold_and_counts_in_the_stress_test()
    {
        var c = Grove.One with
        {
            Stands = [Grove.A with { CutAgo = 3 }],
            Yards = [new("yard")],
            YardStock = [new("yard", "saw", 100)],
            Routes = [new("yard", "mill", null, 2)],
            LogDemand = [Grove.Sale with { Volume = 100 }],
        };

        Assert.Equal(4800, Objective(c));
        Assert.All(HarvestStress.Run(c, scenarios: 5, seed: 1).Yields, risk => Assert.Equal(1, risk.MeetsDemand));
    }

    [Theory]
    [InlineData(50.5, "wet")]
    [InlineData(52, "dry")]
    public void A_planned_cut_moves_only_for_more_than_a_trivial_gain(double price, string season)
    {
        // Moving a hectare costs 2% of about 5,000, and each unit of price gains 100.
        var c = Grove.One.WithDrySeason(price) with { StandSeasons = [new("A", "wet", Planned: 10)] };
        Assert.Equal(season, Assert.Single(c.Plan().Cuts).Season);
    }

    [Fact]
    public void A_rule_costs_what_the_plan_loses_by_it_and_one_that_cannot_be_kept_is_refused()
    {
        var fixedB = new StandRule("B", "wet", Ruling.Fix).On(Slow);

        Assert.Equal(14_000, RuleCost.Between(Slow.Plan(), fixedB.Plan()).Cost, 1e-3);
        Assert.Contains(
            "A cannot be fixed in dry. It would be bare beside B in dry.",
            Assert.Throws<BadInputException>(() => new StandRule("A", "dry", Ruling.Fix).On(fixedB)).Message);
        Assert.Empty(new StandRule("B", "wet", Ruling.Free).On(fixedB).StandSeasons);
    }

    [Fact]
    public void The_check_finds_each_new_rule_that_a_plan_breaks()
    {
        var plan = (Pair with { StandSeasons = [new("A", "dry", Closed: true)] }).Plan();
        var part = (Grove.One with { Seasons = [new("wet", 4)] }).Plan();
        void Finds(string fault, HarvestCase c, HarvestPlan of) =>
            Assert.Contains(HarvestCheck.Faults(c, of), found => found.Contains(fault));

        Finds("A and B are bare together in dry", Slow, plan);
        Finds("opening of 16 ha in dry, above 12", Slow.With(settings => settings with { MaxOpening = 12 }), plan);
        Finds("A and B are bare together in wet", Pair with { Stands = [Grove.A, B with { OpenedAgo = 0 }] }, plan);
        Finds("B is cut in dry, when it is closed, gone", Pair with { Stands = [Grove.A, B with { CutAgo = 4 }] }, plan);
        Finds("which is fixed there", Pair with { StandSeasons = [new("B", "wet", Fixed: true)] }, plan);
        Finds("must be cut whole, is 6", Grove.One.With(settings => settings with { WholeStands = true }), part);
        Finds("The flow from A of saw in wet", Pair with { StandYields = [.. Pair.StandYields, new("A", "saw", "wet", 90)] }, plan);
    }

    [Fact]
    public void Each_ripe_stand_that_waits_says_why()
    {
        static WaitReason Reason(HarvestCase c) => Assert.Single(c.Plan().Waiting).Reason;
        var dear = Grove.Two with { Stands = [Grove.A, B with { HarvestCost = 2000 }] };

        Assert.Equal(WaitReason.GreenUp, Reason(Slow with { StandSeasons = [new("A", "wet", Fixed: true)] }));
        Assert.Equal(
            WaitReason.Opening, Reason(dear.With(settings => settings with { MaxOpening = 12 }) with { Neighbours = Pair.Neighbours }));
        Assert.Equal(WaitReason.Closed, Reason(dear with { StandSeasons = [new("B", "wet", Closed: true)] }));
        Assert.Equal(WaitReason.SeasonFull, Reason(dear with { Seasons = [new("wet", 10)] }));
        Assert.Equal(WaitReason.NoBuyer, Reason(dear with { LogDemand = [Grove.Sale with { Limit = 1000 }] }));
        Assert.Equal(WaitReason.DoesNotPay, Reason(dear with { Stands = [Grove.A, B with { StandingValue = 3600 }] }));
        Assert.Equal(WaitReason.Later, Reason(Grove.One.WithDrySeason(60)));
    }

    [Fact]
    public void The_map_for_a_gis_has_each_stands_state_and_opening_in_a_season()
    {
        var c = Slow.With(settings => settings with { MaxOpening = 16 }) with
        {
            Stands = [Grove.A with { CutAgo = 0 }, B, new("C", 3, CutAgo: 1), new("D", 2)],
            StandSeasons = [new("B", "dry", Fixed: true)],
        };
        IEnumerable<string> States(string season) =>
            JsonNode.Parse(PlanGeoJson.Write(c, c.Plan(), season))!["features"]!.AsArray()
                .Select(feature => feature!["properties"]!)
                .Select(stand => $"{stand["status"]} {stand["openingArea"]}{stand["why"]}".Trim());

        Assert.Equal(["bare 10", "waiting It is fixed for dry.", "bare 3", "young"], States("wet"));
        Assert.Equal(["bare 16", "cut 16", "regrowing", "young"], States("dry"));
    }

    [Fact]
    public void Young_stands_get_one_warning_between_them()
    {
        var c =
            Grove.One with { Stands = [Grove.A, .. Enumerable.Range(1, 9).Select(n => new StandRow($"Y{n}", 1)), new("G", 1, CutAgo: 1)] };
        Assert.StartsWith("9 stands are too young", Assert.Single(HarvestRules.Check(c)).Cause.ToString());
    }

    [Theory]
    [InlineData("pin", 20.0, "'pin' is not in yield_curves. Did you mean 'pine'?")]
    [InlineData("Pine", null, "stands, row 2, column age: A has a curve and no age.")]
    public void A_curve_needs_its_points_and_an_age(string curve, double? age, string message)
    {
        var c = Grove.One with { Stands = [Grove.A with { Curve = curve, Age = age }], YieldCurves = [new("pine", 10, "saw", 100)] };
        Assert.Contains(
            message, Assert.Throws<BadInputException>(() => HarvestCases.Read(CaseTables.AsSources(HarvestCase.Schema, c), new())).Message);
    }

    private static double Objective(HarvestCase c) => Math.Round(c.Plan().Objective, 3);
}
