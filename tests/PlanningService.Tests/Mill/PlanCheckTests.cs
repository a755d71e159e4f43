using PlanningService.Optimization;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

/// <summary>The sound plan orders and saws 200 m³ of logs, and ships 100 of boards.</summary>
public class PlanCheckTests
{
    private static readonly MillPlan Sound = MillPlanner.Plan(Base, Level.Tactical);

    private static readonly Dictionary<string, (Case Case, MillPlan Plan, string Fault)> Spoiled = new()
    {
        ["other periods"] = (Base.With(s => s with { Months = 2 }), Sound, "periods are not those"),
        ["an unknown pattern"] = (Base, Sound with { Sawing = [Sound.Sawing[0] with { Pattern = "Q" }] }, "does not offer"),
        ["an unknown period"] = (Base, Sound with { Sawing = [Sound.Sawing[0] with { Period = 1 }] }, "does not offer"),
        ["an order in a firm month"] = (Base.With(s => s with { FirmThrough = Tiny.February }), Sound, "does not offer"),
        ["a moved pin"] = (Base with { EarlierOrders = [new("S", "M", "L", Tiny.February, 150, Pinned: true)] }, Sound, "The order at M"),
        ["too much supply"] = (Base with { LogLimits = [new("S", "L", null, 199)] }, Sound, "Supply at S"),
        ["too little supply"] = (Base with { LogLimits = [new("S", "L", null, null, 201)] }, Sound, "Supply at S"),
        ["logs from nowhere"] = (Base, Sound with { Orders = [] }, "Log stock at M"),
        ["negative sawing"] = (Base, Sound with { Sawing = [Sound.Sawing[0] with { Volume = -1 }] }, "Sawing at M"),
        ["sawing that is not a number"] = (Base, Sound with { Sawing = [Sound.Sawing[0] with { Volume = double.NaN }] }, "Sawing at M"),
        ["a full saw"] = (Base.Saw(49), Sound, "The load at M for saw"),
        ["a full kiln"] = (Dry.Mill(m => m with { KilnCapacity = 24 }), Sound, "The load at M for kiln"),
        ["full reprocessing"] = (
            Base.Board(b => b with { ReprocessShare = 1 }).Mill(m => m with { ReprocessCapacity = 24 }),
            Sound,
            "The load at M for reprocess"),
        ["no room for high yields"] = (
            Dry.Mill(m => m with { KilnCapacity = 25 }).With(s => s with { Protection = Protection.Buffer, ProtectCapacity = true }),
            Sound,
            "The load at M for kiln"),
        ["no contractor"] = (Base, Sound with { Loads = [new(0, "M", Stage.Kiln, 0, null, 5)] }, "Contract drying"),
        ["too much bought in"] = (Dry, Boards(line => line with { Outsourced = 5 }), "Outsourcing at M for all boards"),
        ["green boards bought in"] = (
            Base.Mill(m => m with { OutsourceCapacity = 9 }), Boards(line => line with { Outsourced = 5 }), "Outsourcing at M for B"),
        ["a full green shed"] = (
            Base.Mill(m => m with { GreenCapacity = 5 }), Boards(line => line with { Shipped = 90 }), "Storage at M for green"),
        ["a full dry shed"] = (
            Dry.Mill(m => m with { DryCapacity = 5 }), Boards(line => line with { Shipped = 90 }), "Storage at M for dry"),
        ["boards from nowhere"] = (Base, Sound with { Sawing = [] }, "Board stock at M"),
        ["more shipped than asked"] = (Base with { Forecast = [] }, Sound, "Open demand"),
        ["surplus with no market"] = (Base, Boards(line => line with { Shipped = 90, Surplus = 10 }), "Surplus at"),
        ["surplus past its limit"] = (
            Base.Board(b => b with { SurplusPrice = 1, SurplusLimit = 2 }),
            Boards(line => line with { Shipped = 90, Surplus = 10 }),
            "Surplus at"),
        ["a negative write-off"] = (Base, Boards(line => line with { WrittenOff = -1 }), "Write-offs at M"),
        ["hidden lateness"] = (Base with { Backlog = [new("B", 1)] }, Sound, "Reported lateness"),
        ["wrong log stock"] = (Base, Sound with { Logs = [Sound.Logs[0] with { Stock = 1 }] }, "Reported stock at M for L"),
        ["wrong board stock"] = (Base, Boards(line => line with { Stock = 1 }), "Reported stock at M for B"),
        ["a wrong objective"] = (Base, Sound with { Objective = 8001 }, "claims an objective of 8001"),
    };

    public static TheoryData<string> Kinds => [.. Spoiled.Keys];

    private static MillPlan Boards(Func<BoardLine, BoardLine> change) => Sound with { Boards = [change(Sound.Boards[0])] };

    [Fact]
    public void A_plan_that_just_fills_its_limits_is_sound() =>
        Assert.Empty(
            PlanCheck.Faults(new MillData(Base.Saw(50) with { LogLimits = [new("S", "L", null, 200, 200)] }, Level.Tactical), Sound));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_check_catches(string kind)
    {
        var (c, plan, fault) = Spoiled[kind];
        Assert.Contains(PlanCheck.Faults(new MillData(c, Level.Tactical), plan), found => found.Contains(fault));
    }
}
