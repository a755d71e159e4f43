using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

/// <summary>A buffer w against a loss of a fifth must itself be sawn: w = (100 + w) / 5 is 25, and against a tenth it is 100 / 9.</summary>
public class ProtectionRuleTests
{
    private const double AFifth = 8000 - (20 * 25);
    private const double ATenth = 8000 - (20 * 100 / 9.0);
    private static readonly Case Buffered = Base.With(s =>
        s with { Protection = Protection.Buffer, Gamma = 1, YieldDeviation = 0.2, ExposureDays = 28, CoverCostShare = 1 });
    private static readonly Case Static = Buffered.With(s => s with { Protection = Protection.Static });

    private static readonly Case TwoLogs = Buffered with
    {
        Logs = [new("L"), new("K")],
        Yields = [.. Base.Yields, new(null, "K", "P", "B", 0.5)],
        LogPrices = [.. Base.LogPrices, new("S", null, "K", null, 10)],
    };

    [Fact]
    public void A_buffer_holds_the_worst_loss_in_stock() => Makes(AFifth, Buffered);

    [Fact]
    public void Half_the_exposure_halves_the_loss() => Makes(ATenth, Buffered.With(s => s with { ExposureDays = 14 }));

    [Fact]
    public void Gamma_may_be_a_fraction() => Makes(ATenth, Buffered.With(s => s with { Gamma = 0.5 }));

    [Fact]
    public void A_boards_own_gamma_wins() => Makes(ATenth, Buffered.Board(b => b with { Gamma = 0.5 }));

    [Fact]
    public void A_logs_own_deviation_wins() => Makes(ATenth, Buffered with { Logs = [new("L", YieldDeviation: 0.1)] });

    [Fact]
    public void Cover_that_costs_more_than_it_saves_is_left_missing_at_its_price() =>
        Makes(8000 - (20 * 8.5), Buffered.With(s => s with { CoverCostShare = 0.25 }));

    [Theory]
    [InlineData(1, ATenth)]
    [InlineData(2, AFifth)]
    public void Two_logs_share_the_risk_unless_gamma_lets_both_go_wrong(double gamma, double objective) =>
        Makes(objective, TwoLogs.With(s => s with { Gamma = gamma }));

    [Fact]
    public void Two_patterns_of_one_log_share_the_risk_only_when_uncertainty_is_by_pattern()
    {
        var c = Buffered with { Yields = [.. Base.Yields, new(null, "L", "Q", "B", 0.5)] };
        Makes(AFifth, c);
        Makes(ATenth, c.With(s => s with { UncertaintyBy = UncertaintyBy.Pattern }));
    }

    [Fact]
    public void The_yard_covers_short_deliveries_whatever_gamma_is() =>
        Makes(8000 - (20 * (10 - 9)), Buffered.With(s => s with { Gamma = 0, SupplyDeviation = 0.1 }));

    [Fact]
    public void Missing_log_cover_costs_log_cover_cost() =>
        Makes(
            8000 - (40 * 17 * 0.01),
            Buffered.With(s => s with { Gamma = 0, LogCoverCost = 0.01 }) with { Logs = [new("L", SupplyDeviation: 0.2)] });

    [Fact]
    public void Missing_log_cover_costs_three_hundredths_of_a_log_by_default() =>
        Makes(
            8000 - (20 * 17 * 0.3),
            Buffered.With(s => s with { Gamma = 0, SupplyDeviation = 0.1 }) with { LogLimits = [new("S", "L", null, 200)] });

    /// <summary>The buffer saws everything in February, when March's boards are its cover.</summary>
    [Fact]
    public void Static_protection_lets_its_extra_boards_go_where_a_buffer_sells_them_later()
    {
        ForecastRow[] both = [.. Base.Forecast, new("B", Tiny.March, 100)];
        Makes(2 * AFifth, Static.With(s => s with { Months = 2 }) with { Forecast = both });
        Makes(16_000, Buffered.With(s => s with { Months = 2 }) with { Forecast = both });
    }

    [Fact]
    public void Static_protections_extra_boards_still_earn_the_surplus_price() =>
        Makes(AFifth + (25 * 8), Static.Board(b => b with { SurplusPrice = 8 }));

    [Fact]
    public void Static_protection_raises_lateness_to_150_log_prices() => Makes(-100 * 17 * 1500, Static.Saw(0));

    [Theory]
    [InlineData(false, 6000 - 1200 - (40 * 34))]
    [InlineData(true, HalfMet)]
    public void Protected_capacity_leaves_room_for_high_yields(bool protect, double objective)
    {
        var c = Buffered.With(s => s with { ExposureDays = 0, ProtectCapacity = protect });
        Makes(objective, c.Board(b => b with { Finish = Finish.Dry }).Mill(m => m with { KilnCapacity = 15 }));
        Makes(objective, c.Board(b => b with { ReprocessShare = 0.5 }).Mill(m => m with { ReprocessCapacity = 7.5 }));
    }

    [Fact]
    public void The_weekly_plan_is_not_protected() => Makes(8000, Buffered with { Suppliers = Spot.Suppliers }, Level.Operational);
}
