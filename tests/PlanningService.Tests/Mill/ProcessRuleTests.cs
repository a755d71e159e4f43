using PlanningService.Optimization;
using PlanningService.Reports;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class ProcessRuleTests
{
    /// <summary>The saw gives G, of which 80% dries into the B that is sold. 100 of B take 125 of G and 250 logs.</summary>
    private static readonly Case Drying = Base with
    {
        Boards = [Tiny.Board with { Finish = Finish.Dry }, new("G")],
        Yields = [new(null, "L", "P", "G", 0.5)],
        Processes = [new(null, "dry", "G", "kiln", Cost: 4)],
        ProcessYields = [new("dry", "G", "B", 0.8)],
    };

    [Fact]
    public void A_process_loses_its_share_and_costs_by_its_input() => Makes(10_000 - 2500 - 500, Drying);

    /// <summary>4 weeks of 25 m³, at an effort of 2, dry 50 m³ into 40.</summary>
    [Fact]
    public void Effort_loads_the_machine() => Makes(4000 - 1000 - 200 - (60 * 34), Limited(Drying, kiln: 25, effort: 2));

    [Fact]
    public void Contract_drying_relieves_the_kiln_of_a_process() => Makes(
        7000 - (25 * 3), Limited(Drying, kiln: 25, effort: 1, m => m with { ContractDryingCapacity = 100, ContractDryingCost = 3 }));

    /// <summary>Of February's starts, those of the last 7 days are not ready. The week in the kiln is charged as holding.</summary>
    [Fact]
    public void What_is_ready_after_the_horizon_is_lost_and_the_days_are_no_free_shed() => Makes(
        10_000 - (125 / 0.75 * (20 + 4 + 1)), Taking(7).Mill(m => m with { GreenHoldingCost = 1 }));

    [Fact]
    public void Wood_in_process_costs_nothing_and_takes_no_capacity() =>
        Makes(10_000, Limited(Drying, kiln: 0, effort: 1) with { InProcess = [new("M", "dry", "G", 125, Day(-3))] });

    /// <summary>Half of what comes is the class that can be sawn. The other half is credited 90% of the unsorted price.</summary>
    [Fact]
    public void Unsorted_logs_bring_every_class_and_sorting_makes_no_money() => Makes(
        10_000 - 4000 + (200 * 9),
        Base with
        {
            Logs = [new("L"), new("sawlog"), new("thick")],
            LogPrices = [new("S", null, "sawlog", null, 10), new("S", null, "thick", null, 90)],
            Processes = [new(null, "sort", "sawlog")],
            ProcessYields = [new("sort", "sawlog", "L", 0.5), new("sort", "sawlog", "thick", 0.5)],
        });

    [Fact]
    public void A_haul_takes_boards_to_the_mill_that_has_the_machine() => Makes(
        7000 - (125 * 2),
        Drying with
        {
            Mills = [Tiny.Mill, new("Far", 0)],
            Machines = [new("Far", "dryer", 1000)],
            Processes = [new(null, "dry", "G", "dryer", Cost: 4), new("M", "haul", "G", Cost: 2, ToMill: "Far")],
        });

    /// <summary>Static protection makes a tenth more than it ships: 100 / 0.9 of B, at 30 each.</summary>
    [Fact]
    public void A_process_with_a_deviation_is_a_loss_to_protect_against() => Makes(
        10_000 - (100 / 0.9 * 30),
        Drying.With(s => s with { Protection = Protection.Static, Gamma = 1, YieldDeviation = 0 }) with
        {
            Processes = [Drying.Processes[0] with { Deviation = 0.1 }],
        });

    [Fact]
    public void A_full_machine_is_named_as_the_reason()
    {
        var planing = Drying with { Machines = [new("M", "planer", 10)], Processes = [new(null, "dry", "G", "planer")] };

        Assert.StartsWith("the planer at M is full", Reason(planing, Level.Tactical), StringComparison.Ordinal);
    }

    [Fact]
    public void Boards_that_cannot_be_dry_in_time_say_when_they_can() => Assert.Equal(
        "boards sawn now are dry on 11 February at the earliest",
        Reason(Taking(10) with { LogStock = [new("M", "L", 1000)] }, Level.Operational));

    [Fact]
    public void A_used_up_contract_is_named_and_its_step_brings_what_it_says()
    {
        static Case Allowing(double volume) =>
            Base with { Contracts = [new("S", null, Tiny.February, Tiny.February, volume, OverCost: 1000)] };

        var plan = MillPlanner.Plan(Allowing(100), Level.Tactical, new SolveOptions { Explain = true });
        var limit = plan.Explanations!.Late.Single().Bottleneck!;

        Assert.StartsWith("the contract is used up with S", Reason(Allowing(100), Level.Tactical), StringComparison.Ordinal);
        Makes(plan.Objective + limit.Worth, Allowing(100 + limit.Step));
    }

    private static Case Taking(int days) => Drying with { Processes = [Drying.Processes[0] with { Days = days }] };

    private static Case Limited(Case c, double kiln, double effort, Func<MillRow, MillRow>? more = null) =>
        c.Mill(m => m with { KilnCapacity = kiln }).Mill(more ?? (m => m)) with { Processes = [c.Processes[0] with { Effort = effort }] };

    private static string Reason(Case c, Level level)
    {
        var plan = MillPlanner.Plan(c, level, new SolveOptions { Explain = true });
        return Sentences.Of(plan, plan.Explanations!.Late[0]).ToString();
    }
}
