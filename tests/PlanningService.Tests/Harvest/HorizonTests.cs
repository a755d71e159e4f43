using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Tests;

public class HorizonTests
{
    private static readonly DateOnly April1 = new(2027, 4, 1);
    private static readonly Month April = new(2027, 4);
    private static readonly Month May = new(2027, 5);

    /// <summary>Wet is March and April, 61 days. Dry is May and June.</summary>
    private static readonly HarvestCase Master = Grove.Two.With(settings => settings with { Supplier = "forestry" }) with
    {
        Seasons = [new("wet", 12, new(2027, 3, 1), new(2027, 4, 30)), new("dry", 12, new(2027, 5, 1), new(2027, 6, 30))],
        Neighbours = [new("A", "B")],
        LogDemand = [],
        MillDestinations = [new("M1", "mill"), new("M2", "mill")],
        LogProducts = [new("L1", "saw"), new("L2", "saw")],
    };

    [Fact]
    public void Past_seasons_are_dropped_with_their_rows()
    {
        var master = Master with
        {
            LogDemand = [new("port", "saw", "wet", 40)],
            Routes = [.. Master.Routes, new("A", "mill", "wet", 9)],
            StandSeasons = [new("A", "wet", 5)],
        };
        var c = At(master, new(2027, 5, 10), [], []).Case;

        Assert.Equal([new SeasonRow("dry", 12, new(2027, 5, 10), new(2027, 6, 30))], c.Seasons);
        Assert.Equal((0, 2, 0), (c.LogDemand.Count, c.Routes.Count, c.StandSeasons.Count));
    }

    [Fact]
    public void A_case_whose_seasons_are_over_is_refused() =>
        Assert.Contains(
            "Add the coming seasons", Assert.Throws<BadInputException>(() => At(Master, new(2027, 7, 1), [], [])).Message);

    [Fact]
    public void A_stand_cut_this_season_is_gone_and_still_blocks_its_neighbour()
    {
        var c = At(Master, April1, [new("a", new(2027, 3, 5), 10)], [Order(April, 100), Order(May, 100)]).Case;

        Assert.Equal([0, null], c.Stands.Select(row => row.CutAgo));
        Assert.Equal([new CutLine("dry", "B", 1)], c.Plan().Cuts);
    }

    [Fact]
    public void A_stand_cut_in_an_earlier_season_blocks_nothing_and_uses_no_area()
    {
        var c = At(Master, new(2027, 5, 1), [new("A", April1, 10)], [Order(May, 100)]).Case;

        Assert.Equal(12, c.Seasons[0].MaxArea);
        Assert.Equal([new CutLine("dry", "B", 1)], c.Plan().Cuts);
    }

    [Fact]
    public void Area_already_cut_comes_off_its_stand_and_its_season()
    {
        var c = At(Master, April1, [new("A", new(2027, 3, 5), 3), new("A", April1, 1), new("A", new(2027, 4, 2), 5)], [])
            .Case;

        Assert.Equal([6, 6], c.Stands.Select(row => row.Area));
        Assert.Equal([8, 12], c.Seasons.Select(row => row.MaxArea));
    }

    [Fact]
    public void Past_cuts_and_ages_are_counted_from_the_running_season()
    {
        var master = Master with { Stands = [Grove.A with { Age = 20 }, Master.Stands[1], new("C", 5, CutAgo: 1), new("D", 5)] };
        HarvestedArea[] cut = [new("A", April1, 4), new("B", new(2027, 5, 2), 6), new("D", new(2026, 12, 1), 5)];
        var stands = At(master, new(2027, 5, 13), cut, []).Case.Stands;

        // 13 May is 73 days, a fifth of a year, after 1 March. 1 December is two seasons of 61 days before it.
        Assert.Equal(Grove.A with { Area = 6, Cleared = 4, OpenedAgo = 1, Age = 20.1999 }, stands[0]);
        Assert.Equal([null, 0, 2, 3], stands.Select(row => row.CutAgo));
    }

    [Fact]
    public void Movements_add_to_the_last_count_or_else_to_the_opening_stock()
    {
        var master = Master with { Yards = [new("X"), new("Y"), new("Z")], YardStock = [new("X", "saw", 50), new("Y", "saw", 50)] };
        var ahead = HarvestHorizon.At(
            master, April1, [], [Order(May, 1)], new([new("X", "saw", -20, false), new("y", "saw", 7, true), new("Z", "saw", -3, false)]));

        Assert.Equal([30, 7, 0], ahead.Case.YardStock.Select(row => row.Volume));
        Assert.StartsWith("The books show -3 m³ of saw at Z", Assert.Single(ahead.Warnings).ToString());
    }

    [Fact]
    public void The_last_plans_cuts_are_planned_less_what_has_been_cut_since()
    {
        var plan = Grove.One.Plan() with { Cuts = [new("wet", "A", 3), new("dry", "A", 5)] };
        var c = HarvestHorizon.At(Master, April1, [new("A", April1, 4)], [], new([], new("P", Master, plan))).Case;

        Assert.Equal([new StandSeasonRow("A", "dry", Planned: 4)], c.StandSeasons);
    }

    [Fact]
    public void A_fixed_stand_whose_neighbour_was_cut_instead_is_freed_with_a_warning()
    {
        var ahead = At(Master with { StandSeasons = [new("B", "wet", Fixed: true)] }, April1, [new("A", April1, 1)], [Order(May, 100)]);

        Assert.Contains("B cannot be fixed in wet. It would be bare beside A", Assert.Single(ahead.Warnings).ToString());
        Assert.DoesNotContain(ahead.Case.Plan().Cuts, cut => cut is { Stand: "B", Season: "wet" });
    }

    [Fact]
    public void Orders_less_what_has_arrived_are_the_least_and_the_most_to_deliver()
    {
        OpenOrder[] orders =
        [
            Order(April, 300, price: 40) with { Delivered = 200 },
            Order(April, 300, "M2", "L2", price: 60),
            Order(new(2027, 3), 999),
            Order(May, 999, status: OrderStatus.Cancelled),
        ];
        var ahead = At(Master with { LogDemand = [Grove.Sale] }, April1, [], orders);

        Assert.Equal([new LogDemandRow("mill", "saw", "wet", Price: 55, Volume: 400, Limit: 400)], ahead.Case.LogDemand);
        Assert.Empty(ahead.Warnings);
    }

    [Fact]
    public void A_month_that_spans_two_seasons_is_shared_by_its_days()
    {
        var master = Master with
        {
            Seasons = [Master.Seasons[0] with { To = new(2027, 4, 10) }, Master.Seasons[1] with { From = new(2027, 4, 11) }],
        };

        Assert.Equal([100, 200], At(master, April1, [], [Order(April, 300)]).Case.LogDemand.Select(row => row.Volume));
    }

    [Fact]
    public void Other_buyers_keep_the_share_of_their_demand_that_the_season_has_left() =>
        Assert.Equal(
            [new LogDemandRow("port", "saw", "wet", 40, 300, 600)],
            At(Master with { LogDemand = [new("port", "saw", "wet", 40, 610, 1220)] }, April1, [], []).Case.LogDemand);

    [Fact]
    public void Orders_that_cannot_be_placed_are_left_out_with_a_warning()
    {
        var ahead = At(
            Master, April1, [], [Order(April, 10, mill: "M9"), Order(April, 20, log: "L9"), Order(new(2027, 8), 30)]);

        Assert.Empty(ahead.Case.LogDemand);
        Assert.Equivalent(
            new[]
            {
                "Orders for 10 m³ are left out of the harvest, because mill_destinations has no row for M9.",
                "Orders for 20 m³ are left out of the harvest, because log_products has no row for L9.",
                "Orders for 30 m³ are left out of the harvest, because they fall in no season.",
            },
            ahead.Warnings.Select(warning => warning.ToString()),
            strict: true);
    }

    [Fact]
    public void What_the_forest_cannot_deliver_becomes_a_limit_on_the_forecast_orders()
    {
        // Only A can be cut: 1,000 m³ against orders of 1,400. The firm 600 are kept whole.
        OpenOrder[] orders = [Order(May, 600, status: OrderStatus.Firm), Order(new(2027, 6), 600), Order(new(2027, 6), 200, "M2", "L2")];
        var c = At(Master, April1, [], orders).Case;

        Assert.Equal(
            [
                new LogLimitRow("forestry", "L1", new(2027, 6), 300, Minimum: 150),
                new LogLimitRow("forestry", "L2", new(2027, 6), 100, Minimum: 100),
            ],
            OrderDemand.ProposedLimits(
                c, April1, c.Plan(), orders, [new("forestry", "L1", null, 5000, 150), new("forestry", "L2", null, 5000, 150)]));
    }

    [Fact]
    public void The_sample_forest_fills_the_sample_mills_orders_and_solves_alone_when_exported()
    {
        var day = new DateOnly(2027, 3, 10);
        var mills = MillPlanner.Plan(SampleCase.Pine(day), Level.Tactical);
        var orders = mills.Orders.Where(line => line.Supplier == "forestry")
            .Select(line => Order(mills.Periods[line.Period].Month, line.Volume, line.Mill, line.Log, line.Price))
            .ToList();
        var (c, warnings) = At(SampleForest.ForTheMills(day), day, [new("C03", day, 4)], orders);
        var exported = HarvestCases.Read(Sources.In("case.zip", TableFiles.Zip(CaseTables.Of(HarvestCase.Schema, c))), new ReadOptions());
        var plan = exported.Value.Plan();

        Assert.Empty(warnings);
        Assert.Empty(exported.Warnings);
        Assert.Equal(HarvestCase.Schema.Hash(c), HarvestCase.Schema.Hash(exported.Value));
        Assert.Equal(
            orders.Sum(open => open.Order.Volume),
            plan.Flows.Where(flow => flow.To.EndsWith("side", StringComparison.Ordinal)).Sum(flow => flow.Volume), 1.0);
        Assert.Equal(Json.Write(plan), Json.Write(Json.Read<HarvestPlan>(Json.Write(plan))));
    }

    private static OpenOrder Order(
        Month month, double volume, string mill = "M1", string log = "L1", double price = 50, OrderStatus status = OrderStatus.Forecast) =>
        new(
            new LogOrder
            {
                Key = new("forestry", mill, log, month),
                From = month.First,
                Volume = volume,
                Price = price,
                Status = status,
                Currency = "USD",
            });

    private static HarvestAhead At(HarvestCase master, DateOnly day, HarvestedArea[] cut, IEnumerable<OpenOrder> orders) =>
        HarvestHorizon.At(master, day, cut, orders, new([]));
}
