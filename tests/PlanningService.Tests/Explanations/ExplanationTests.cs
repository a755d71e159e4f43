using PlanningService.Optimization;
using PlanningService.Reports;

namespace PlanningService.Tests;

public class ExplanationTests
{
    private static MillPlan Explained(Case c, Level level = Level.Tactical) =>
        MillPlanner.Plan(c, level, new SolveOptions { Explain = true });

    private static string OnlyReason(Case c, Level level = Level.Tactical)
    {
        var plan = Explained(c, level);
        return Sentences.Of(plan, Assert.Single(plan.Explanations!.Late)).ToString();
    }

    /// <summary>
    /// A late m³ loses its price of 100 and 17 weeks at 2, and saves two logs at 10: it is worth 114. One more m³ a week dries 4.
    /// </summary>
    [Fact]
    public void A_full_kiln_is_named_with_the_worth_of_a_step_more() => Assert.Equal(
        "the kiln at M is full in February 2027; 1 m³ more a week is worth $456 and ships 4 m³ more of B",
        OnlyReason(Tiny.Case with { Mills = [Tiny.Mill with { KilnCapacity = 20 }], Boards = [Tiny.Board with { Finish = Finish.Dry }] }));

    /// <summary>Only 10 m³ are late, worth 1,140. The dual alone would promise 50 m³, or 5,700.</summary>
    [Fact]
    public void A_step_is_worth_only_as_much_as_the_plan_can_use() => Assert.Equal(
        "S has no more L in February 2027; 100 m³ more is worth $1,140 and ships 10 m³ more of B",
        OnlyReason(Tiny.Case with { LogLimits = [new("S", "L", null, 180)] }));

    [Fact]
    public void Limits_that_tie_are_not_promised_a_worth()
    {
        var plan = Explained(
            Tiny.Case with
            {
                Mills = [Tiny.Mill with { SawCapacity = 40, KilnCapacity = 20 }],
                Boards = [Tiny.Board with { Finish = Finish.Dry }],
            });

        Assert.Empty(plan.Explanations!.Bottlenecks);
        Assert.EndsWith(
            "raising it alone brings nothing", Sentences.Of(plan, Assert.Single(plan.Explanations.Late)).ToString(),
            StringComparison.Ordinal);
    }

    /// <summary>Ten m³ a week saw 40 m³ of logs into 20 of boards, at 114 each.</summary>
    [Fact]
    public void A_shutdown_is_named_as_one() => Assert.Equal(
        "the saw at M is stopped in February 2027; 10 m³ a week is worth $2,280 and ships 20 m³ more of B",
        OnlyReason(Tiny.Case with { Downtime = [new("M", Stage.Saw, Tiny.February.First, Tiny.February.Last)] }));

    /// <summary>The week's 25 m³ earn 100 and save 14 weeks at 2. The 50 m³ of logs left over are credited at 9.</summary>
    [Fact]
    public void A_week_without_logs_says_that_none_can_be_ordered() => Assert.Equal(
        "M is short of L in the week of 1 February and can order no more; 100 m³ more is worth 3,650 CLP and ships 25 m³ more of B",
        OnlyReason(Tiny.Case.With(s => s with { Weeks = 1, Currency = "CLP" }), Level.Operational));

    [Fact]
    public void A_board_that_nothing_yields_says_so() =>
        Assert.Equal("no pattern yields C", OnlyReason(Tiny.Case with { Boards = [Tiny.Board, new("C")], Backlog = [new("C", 5)] }));

    [Fact]
    public void A_board_that_loses_money_says_so() =>
        Assert.Equal(
            "making more B costs more than its price and its late_cost bring",
            OnlyReason(Tiny.Case with { Mills = [Tiny.Mill with { SawCost = 90 }] }));

    /// <summary>Half of a scarce log becomes a board worth 100 + 17 · 2.</summary>
    [Theory]
    [InlineData(1000, 10)]
    [InlineData(150, 67)]
    public void A_log_is_worth_its_price_until_it_is_scarce(double supply, double worth) =>
        Assert.Equal(
            new LogWorth(0, "M", "L", worth, 10),
            Assert.Single(Explained(Tiny.Case with { LogLimits = [new("S", "L", null, supply)] }).Explanations!.Logs));

    [Fact]
    public void Relaxing_a_named_limit_brings_what_was_promised()
    {
        var kinds = new HashSet<BottleneckKind>();
        RandomCases.ForSeeds(60, random =>
        {
            var c = RandomCases.Mill(random);
            var plan = Explained(c);
            var (why, noise) = (plan.Explanations!, 1e-6 * (1 + plan.Money.Gross()));
            Assert.Equal(
                plan.Late.Where(line => line.Volume >= 0.05).Select(line => (line.Period, line.Board)),
                why.Late.Select(reason => (reason.Period, reason.Board)));
            foreach (var limit in why.Late.Select(reason => reason.Bottleneck).OfType<Bottleneck>().Concat(why.Bottlenecks).Distinct())
            {
                var gain = MillPlanner.Plan(c.By(plan, limit), Level.Tactical).Objective - plan.Objective;
                Assert.InRange(Math.Max(0, gain), limit.Measured ? limit.Worth - noise : 0, limit.Worth + noise);
                kinds.Add(limit.Kind);
            }
        });
        Assert.Equal(Enum.GetValues<BottleneckKind>().Except([BottleneckKind.ContractUsedUp]), kinds.Order());
    }

    [Fact]
    public void A_logs_worth_lies_between_the_gain_of_one_more_and_the_loss_of_one_less()
    {
        var c = Repo.Case("three-mills");
        var plan = Explained(c, Level.Operational);
        foreach (var row in c.LogStock.Take(6))
        {
            double With(double more) =>
                MillPlanner
                    .Plan(
                        c with { LogStock = [.. c.LogStock.Select(x => x == row ? x with { Volume = x.Volume + more } : x)] },
                        Level.Operational)
                    .Objective;
            var worth = plan.Explanations!.Logs.Single(line => (line.Period, line.Mill, line.Log) == (0, row.Mill, row.Log)).Worth;
            Assert.InRange(worth, With(1) - plan.Objective - 1e-3, plan.Objective - With(-1) + 1e-3);
        }
    }

    [Fact]
    public void Explanations_are_left_out_unless_asked_for_and_survive_storage()
    {
        var c = Tiny.Case with { LogLimits = [new("S", "L", null, 180)] };
        var plan = Explained(c);

        Assert.Null(MillPlanner.Plan(c, Level.Tactical).Explanations);
        Assert.Equal(plan.Explanations!.Late, Json.Read<MillPlan>(Json.Write(plan)).Explanations!.Late);
    }

    [Fact]
    public async Task The_plan_command_shows_and_saves_its_explanations()
    {
        using var scratch = new Scratch();
        var run = await CommandRun.Of("plan", Repo.CasePath("three-mills"), "--level", "operational", "--out", scratch.Folder);

        Assert.Matches(@"at M\d is full in the week of \d+ March; \d+ m³ more a week is worth \$[\d,]+", run.Out);
        Assert.Contains("is worth", File.ReadAllText(scratch["bottlenecks.csv"]), StringComparison.Ordinal);
        Assert.Equal(1 + (3 * 6 * 4), File.ReadLines(scratch["log_worth.csv"]).Count());
    }
}
