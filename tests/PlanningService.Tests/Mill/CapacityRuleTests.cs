using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class CapacityRuleTests
{
    [Fact]
    public void The_saws_capacity_is_per_week() => Makes(HalfMet, Base.Saw(25));

    [Fact]
    public void A_slow_log_uses_more_of_the_saw() => Makes(HalfMet, Base.Saw(50) with { Logs = [new("L", SawEffort: 2)] });

    [Fact]
    public void Sawing_costs_the_mills_rate_plus_the_logs() =>
        Makes(8000 - (200 * 5), Base.Mill(m => m with { SawCost = 3 }) with { Logs = [new("L", ExtraSawCost: 2)] });

    [Fact]
    public void What_does_not_become_board_earns_the_residue_price() =>
        Makes(10_000 - 2500 + (150 * 4), Base.Mill(m => m with { ResiduePrice = 4 }) with { Yields = [new(null, "L", "P", "B", 0.4)] });

    [Fact]
    public void A_yield_that_names_the_mill_wins() => Makes(6000, Base with { Yields = [.. Base.Yields, new("M", "L", "P", "B", 0.25)] });

    [Fact]
    public void The_better_pattern_is_chosen() => Makes(8750, Base with { Yields = [.. Base.Yields, new(null, "L", "Q", "B", 0.8)] });

    [Fact]
    public void Mills_share_the_demand_and_the_cheaper_one_fills_first() =>
        Makes(8000 - 100, Base with { Mills = [new("M", 25), new("N", 1000, SawCost: 1)] });

    [Fact]
    public void Downtime_takes_both_its_first_and_its_last_day() =>
        Makes(HalfMet, Base.Saw(50) with { Downtime = [new("M", null, Day(1), Day(13)), new("M", Stage.Saw, Day(20))] });

    [Fact]
    public void Where_stops_overlap_the_largest_share_counts() =>
        Makes(HalfMet, Base.Saw(50) with { Downtime = [new("M", null, Day(1), Day(28), 0.5), new("M", null, Day(1), Day(28), 0.25)] });

    [Fact]
    public void A_kiln_that_is_down_stops_dry_boards_only()
    {
        DowntimeRow[] stop = [new("M", Stage.Kiln, Day(1), Day(28))];
        Makes(-3400, Dry with { Downtime = stop });
        Makes(8000, Base with { Downtime = stop });
    }

    [Fact]
    public void The_kiln_limits_and_charges_dry_boards() =>
        Makes(HalfMet - (50 * 4), Dry.Mill(m => m with { KilnCapacity = 12.5, KilnCost = 4 }));

    [Fact]
    public void A_contractor_dries_more_at_a_cost_on_top_of_the_kilns() =>
        Makes(
            7000 - 1400 - (70 * 4) - (20 * 3) - (30 * 34),
            Dry.Mill(m => m with { KilnCapacity = 12.5, KilnCost = 4, ContractDryingCapacity = 5, ContractDryingCost = 3 }));

    [Fact]
    public void Reprocessing_limits_and_charges_its_share_of_a_board() =>
        Makes(
            HalfMet - (25 * 4),
            Base.Board(b => b with { ReprocessShare = 0.5 }).Mill(m => m with { ReprocessCapacity = 6.25, ReprocessCost = 4 }));

    [Fact]
    public void Only_dry_boards_can_be_bought_in()
    {
        MillRow[] buyer = [new("M", 0, OutsourceCapacity: 10, OutsourceCost: 60)];
        Makes(4000 - 2400 - (60 * 34), Dry with { Mills = buyer });
        Makes(-3400, Base with { Mills = buyer });
    }
}
