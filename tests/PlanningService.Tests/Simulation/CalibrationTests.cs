using PlanningService.Simulation;

namespace PlanningService.Tests.Simulation;

public class CalibrationTests
{
    private static readonly Case Truth = Repo.Case("risk-uneven");

    /// <summary>Yields 6% too high, and every log said to be as risky as the next.</summary>
    private static readonly Case Stated = Overstated(Truth) with { Logs = [.. Truth.Logs.Select(row => new LogRow(row.Log, 0.1, 0.2))] };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_long_history_gives_back_the_values_that_made_it(bool patternsRecorded)
    {
        var proposal = Calibration.Propose(Stated, History(Truth, months: 120, patternsRecorded));

        Assert.All(proposal.Logs.Zip(Truth.Logs), pair =>
        {
            var (learned, real) = pair;
            Assert.Equal(1 / 1.06, learned.YieldFactor.Proposed, 0.002 + (0.1 * real.YieldDeviation!.Value));
            Assert.Equal(1, learned.YieldDeviation.Proposed / real.YieldDeviation.Value, 0.2);
            Assert.Equal(1, learned.SupplyDeviation.Proposed / real.SupplyDeviation!.Value, 0.2);
        });
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(6, false)]
    [InlineData(24, true)]
    public void The_same_history_asks_for_no_second_change(int months, bool patternsRecorded)
    {
        var history = History(Truth, months, patternsRecorded);
        var proposal = Calibration.Propose(Stated, history);

        Assert.True(proposal.Changes);
        Assert.False(Calibration.Propose(Calibration.Apply(Stated, proposal), history).Changes);
    }

    [Fact]
    public void Two_months_change_nothing_and_still_show_what_was_measured()
    {
        var proposal = Calibration.Propose(Stated, History(Truth, months: 2));

        Assert.False(proposal.Changes);
        Assert.All(proposal.Logs, log => Assert.InRange(log.YieldFactor.Measured!.Value, 0.75, 1.15));
        Assert.Equal(Json.Write(proposal), Json.Write(Json.Read<Proposal>(Json.Write(proposal))));
    }

    [Fact]
    public void A_short_history_leans_on_the_stated_yield()
    {
        // Four months at 45% where 50% is stated: the stated value counts as two more months, so (2 + 4 · 0.9) / 6.
        // The months stray by 5% and more, so the stated deviation stands, and one standard error is 0.9 · 0.2 / √24 = 0.037.
        double[] made = [42, 48, 42, 48];
        var history = new MillHistory([.. made.Select((volume, n) => Sawn(Tiny.February.Plus(n), volume))], []);

        var log = Assert.Single(Calibration.Propose(Tiny.Case.With(s => s with { YieldDeviation = 0.2 }), history).Logs);

        Assert.Equal(0.9, log.YieldFactor.Measured!.Value, 1e-9);
        Assert.Equal(0.933, log.YieldFactor.Proposed);
        Assert.Equal((4, 400), (log.YieldFactor.Months, log.Sawn));
    }

    [Fact]
    public void A_slip_in_a_thin_month_hardly_moves_the_deviation()
    {
        // Four months that stray by 2% measure √(6 · 200 · 0.02² / 150) = 5.66%. A fifth expects 5 m³ where 48.9 are usual, and
        // records none. It weighs 5 · (5 / 48.9)² = 0.052, which gives √(6 · (0.08 + 0.052) / 150) = 7.3%. At its full 5 it gave 44%.
        double[] made = [49, 51, 49, 51];
        OutputRecord[] months = [.. made.Select((volume, n) => Sawn(Tiny.March.Plus(n), volume))];
        static double Measured(OutputRecord[] output) =>
            Calibration.Propose(Tiny.Case, new(output, [])).Logs[0].YieldDeviation.Measured!.Value;

        Assert.Equal(0.0566, Measured(months), 1e-4);
        Assert.Equal(0.073, Measured([.. months, Sawn(Tiny.February, 0) with { LogVolume = 10 }]), 1e-3);
    }

    [Fact]
    public void Values_that_are_right_are_seldom_questioned()
    {
        var figures = Enumerable.Range(1, 20).SelectMany(seed => Calibration.Propose(Truth, History(Truth, 12, seed: seed)).Logs)
            .SelectMany(log => new[] { log.YieldFactor, log.YieldDeviation, log.SupplyDeviation });

        Assert.InRange(figures.Average(figure => figure.Changes ? 1.0 : 0), 0, 0.05);
    }

    [Fact]
    public void Records_that_cannot_be_right_are_counted_and_left_out()
    {
        OutputRecord[] output =
        [
            Sawn(Tiny.March, 50),
            Sawn(Tiny.March, 5000),
            Sawn(Tiny.March, 10) with { Pattern = "gone" },
            Sawn(Tiny.March, 10) with { Log = "gone" },
        ];

        var proposal = Calibration.Propose(Tiny.Case, new(output, [new("M", "L", Tiny.March, 0, 20)]));

        Assert.Equal(3, proposal.Ignored);
        Assert.Equal(1, proposal.Logs[0].YieldFactor.Measured);
        Assert.Null(proposal.Logs[0].SupplyDeviation.Measured);
    }

    [Fact]
    public void No_pattern_comes_to_make_more_than_its_log()
    {
        var c = Tiny.Case with { Yields = [.. Tiny.Case.Yields, new(null, "L", "Best", "B", 0.9)] };
        var history = new MillHistory([.. Enumerable.Range(0, 12).Select(n => Sawn(Tiny.February.Plus(n), 70))], []);

        var learned = Calibration.Apply(c, Calibration.Propose(c, history));

        Assert.Equal(1, learned.Yields[1].Yield, 1e-3);
        Assert.DoesNotContain(CaseRules.Check(learned), finding => !finding.IsWarning);
    }

    [Fact]
    public async Task Learning_from_a_year_improves_the_backtest_of_a_mill_whose_yields_are_stated_6_percent_too_high()
    {
        var truth = Repo.Case("risk-even");
        var stated = Overstated(truth);
        var year = ClosedLoop.Run(new(stated, 99, 0) { Truth = truth, KeepHistory = true }).History!;
        var learned = Calibration.Apply(stated, Calibration.Propose(stated, year));

        var scores = await new Trial(stated, new TrialOptions { Runs = 4, Weeks = 26 }, 0, null, null, truth).Score(
            Wording.Verbatim(""), [("stated", stated), ("learned", learned)], default);

        Assert.True(scores[1].OnTime > scores[0].OnTime);
        Assert.True(scores[1].ExtraCost < scores[0].ExtraCost);
    }

    private static Case Overstated(Case c) => c with { Yields = [.. c.Yields.Select(row => row with { Yield = 1.06 * row.Yield })] };

    private static OutputRecord Sawn(Month month, double boards) =>
        new(month.First, "M", "L", "P", 100, new Dictionary<string, double> { ["B"] = boards });

    /// <summary>Every month the mill saws each log with two of its patterns, and orders 1,000 m³ of it.</summary>
    private static MillHistory History(Case truth, int months, bool patternsRecorded = true, int seed = 1)
    {
        var world = new World(new(truth, seed, 0), truth);
        var calendar = Enumerable.Range(0, months).Select(Tiny.February.Plus).ToList();
        var output =
            from month in calendar
            from cut in Cut.AllOf(truth).Where(cut => cut.Pattern is "P1" or "P3")
            let boards = cut.Rows.ToDictionary(row => row.Board, row => 500 * row.Yield * world.YieldFactor(cut.Log, row.Board, month))
            select new OutputRecord(month.First, cut.Mill, cut.Log, patternsRecorded ? cut.Pattern : null, 500, boards);
        var deliveries =
            from month in calendar
            from log in truth.Logs
            let share = new Period(month.First, month.Last)
                .EachDay()
                .Average(day => world.DeliveredShare("M1", log.Log, month, Period.MondayOf(day)))
            select new DeliveryRecord("M1", log.Log, month, 1000, 1000 * share);
        return new([.. output], [.. deliveries]);
    }
}
