using System.Globalization;
using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Tests;

public class HarvestSearchTests
{
    private static readonly HarvestCase Sixty = SampleForest.Standalone();

    /// <summary>From an independent implementation of the model, on HiGHS: its best plan and its bound.</summary>
    public static TheoryData<string, double, double> Optima() => new()
    {
        { "protection=none", 2776393.33, 2776447.05 },
        { "", 2585763.25, 2585773.86 },
        { "gamma=1", 2395256.45, 2395269.18 },
        { "protection=buffer gamma=3", 2775055.80, 2775108.61 },
    };

    [Theory]
    [MemberData(nameof(Optima))]
    public async Task The_command_line_comes_within_its_gap_of_the_known_optimum(string settings, double known, double knownBound)
    {
        var set = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(setting => new[] { "--set", setting });
        var plan = (await CommandRun.Of(["harvest", Repo.CasePath("forest-60"), "--gap", "0.0002", "--format", "json", .. set])).Json;
        var (objective, bound) = ((double)plan["objective"]!, (double)plan["bound"]!);

        Assert.Equal("optimal", (string?)plan["status"]);
        Assert.InRange(objective, known / 1.0002, knownBound + 0.01);
        Assert.InRange(bound, known - 0.01, objective * 1.0002);
        Assert.Equal(["season", "stand", "area"], plan["cuts"]![0]!.AsObject().Select(property => property.Key));
    }

    /// <summary>From the same implementation. The gap is wide so that the test is quick.</summary>
    [Theory]
    [InlineData("", 2123564.76, 2123604.84)]
    [InlineData("green_up=2", 2085200.58, 2085226.71)]
    [InlineData("green_up=2 max_opening=35", 2113263.25, 2113263.25)]
    [InlineData("green_up=3 max_opening=35 whole_stands=yes", 1977649.74, 1977670.85)]
    public void A_growing_forest_comes_within_its_gap_of_the_known_optimum(string settings, double known, double knownBound)
    {
        var options = new ReadOptions { Overrides = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries) };
        var plan = HarvestPlanner.Plan(HarvestCases.Read(Sources.At(Repo.CasePath("forest-growing")), options).Value, gap: 0.02);

        Assert.InRange(plan.Objective, known / 1.02, knownBound + 0.01);
        Assert.InRange(plan.Bound, known - 0.01, plan.Objective * 1.02);
    }

    [Theory]
    [InlineData(false, 80)]
    [InlineData(true, 150)]
    public void Brute_force_agrees_on_small_random_forests(bool everyRule, int seeds) => RandomCases.ForSeeds(seeds, random =>
    {
        var c = everyRule ? RandomForests.UnderEveryRule(random, openings: 9) : RandomForests.Of(random, openings: 9);
        var (optimum, exact, loose) = (BruteForce.Optimum(c), c.Plan(), HarvestPlanner.Plan(c, gap: 0.05));
        var noise = 1e-6 * (1 + exact.Money.Gross());

        Assert.Equal(optimum, exact.Objective, noise);
        Assert.Equal(optimum, exact.Bound, noise);
        Assert.InRange(optimum, loose.Objective - noise, loose.Bound + noise);
        Assert.InRange(loose.Gap, 0, 0.05);
    });

    [Fact]
    public void Scip_on_the_printed_model_agrees_on_forests_too_large_for_brute_force() => RandomCases.ForSeeds(20, random =>
        {
            var c = random.Next(2) == 0 ? RandomForests.Of(random, openings: 30) : RandomForests.UnderEveryRule(random, openings: 24);
            var (printed, plan) = (new HarvestModel(new Forest(c), Formulation.Printed), c.Plan());
            var optimum = MixedSolver.Solve(
                "SCIP",
                printed.Program,
                printed.Cuts.Select(x => printed.Opened[x.Stand, x.Season]),
                gap: 0,
                TimeSpan.FromMinutes(5));

            Assert.Equal(optimum!.Value, plan.Objective, 1e-5 * (1 + plan.Money.Gross()));
        });

    [Fact]
    public void A_stopped_search_gives_its_best_plan_with_a_true_bound()
    {
        var plan = HarvestPlanner.Plan(Sixty, options: new SolveOptions { Cancel = new CancellationToken(canceled: true) });

        Assert.Equal(HarvestPlan.Stopped, plan.Status);
        Assert.InRange(2585763.25, plan.Objective, plan.Bound);
        Assert.Equal((plan.Bound - plan.Objective) / plan.Objective, plan.Gap, 1e-12);
        Assert.NotEmpty(plan.Cuts);
    }

    [Fact]
    public void The_bound_is_true_wherever_the_search_is_stopped()
    {
        foreach (var reports in new[] { 1, 2, 4, 8, 16, 24 })
        {
            using var stop = new CancellationTokenSource();
            using var search = new HarvestSearch(new Forest(Sixty), gap: 0, stop.Token);
            var seen = 0;

            Assert.Throws<OperationCanceledException>(() => search.Run(_ => (++seen == reports ? stop : null)?.Cancel()));
            Assert.InRange(2585763.25, search.Best.Objective - 0.01, search.Bound);
            Assert.Empty(HarvestCheck.Faults(Sixty, HarvestLines.Of(search.Best.Outcome) with { Bound = search.Bound }));
        }
    }

    [Fact]
    public async Task The_time_limit_gives_a_plan_and_says_how_good_it_is()
    {
        var run = await CommandRun.Of("harvest", Repo.CasePath("forest-60"), "--gap", "0", "--time-limit", "0.01", "--format", "json");

        Assert.Equal((0, "time_limit"), (run.Exit, (string?)run.Json["status"]));
        Assert.Contains((100 * (double)run.Json["gap"]!).ToString("0.###", CultureInfo.InvariantCulture) + "% higher", run.Error);
    }

    [Fact]
    public void A_small_change_of_prices_leaves_the_planned_cuts_where_they_were()
    {
        var first = HarvestPlanner.Plan(Sixty, gap: 0.005);
        var random = new Random(1);
        var later = Sixty with
        {
            LogDemand = [.. Sixty.LogDemand.Select(row => row with { Price = row.Price * (0.995 + (0.01 * random.NextDouble())) })],
        };
        var second = HarvestPlanner.Plan(HarvestCarry.WithPlannedCuts(later, new("first", Sixty, first)), gap: 0.005);

        Assert.Equal(first.Cuts.Select(cut => (cut.Season, cut.Stand)), second.Cuts.Select(cut => (cut.Season, cut.Stand)));
    }

    [Fact]
    public void The_order_of_rows_does_not_change_the_plan()
    {
        var reversed = HarvestCase.Schema.Build(Sixty, table => table.Name == "seasons" ? table.Rows(Sixty) : table.Rows(Sixty).Reverse());

        Assert.Equal(Json.Write(Sixty.Plan()), Json.Write(reversed.Plan()));
    }

    [Fact]
    public void Three_stands_that_meet_make_one_clique() =>
        Assert.Equal(
            [
                [0, 1, 2],
                [2, 3],
            ],
            Cliques.Covering([
                [1, 2],
                [0, 2],
                [0, 1, 3],
                [2],
            ]));

    [Theory]
    [InlineData(5, 0.5, 1)]
    [InlineData(5, 0.4, 0)]
    [InlineData(6, 0.5, 0)]
    public void Only_an_odd_ring_that_is_cut_too_much_is_forbidden(int stands, double share, int rings)
    {
        var each = Enumerable.Range(0, stands).ToList();
        var ring = new Forest(
            new HarvestCase
            {
                Seasons = [new("wet")],
                Stands = [.. each.Select(n => new StandRow($"S{n}", 1))],
                Neighbours = [.. each.Select(n => new NeighbourRow($"S{n}", $"S{(n + 1) % stands}"))],
            });

        Assert.Equal(
            Enumerable.Repeat(stands, rings),
            OddCycles.BrokenBy(ring, ring.Neighbours, each.ToDictionary(n => new StandCut(n, 0), _ => share)).Select(found =>
                found.Length));
    }
}
