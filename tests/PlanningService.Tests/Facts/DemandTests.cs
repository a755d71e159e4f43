using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

/// <summary>February's forecast is 280 m³ here, which is 10 a day.</summary>
public class DemandTests
{
    private readonly Company company = new(Opening with { Forecast = [new("B", Tiny.February, 280)] });

    private static double Demand(Situation situation) => new MillData(situation.Case, Level.Tactical).Demand.All.First();

    private static (string, double)[] Shipped(Situation situation) =>
        [.. situation.Case.SalesOrders.Select(row => (row.Order, row.Shipped)).Order()];

    [Theory]
    [InlineData(140, 280)]
    [InlineData(400, 400)]
    public void A_sales_order_consumes_the_forecast_of_its_month(double ordered, double demand) =>
        Assert.Equal(demand, Demand(company.Record(new SalesOrder("1", "SO", "B", Day(20), ordered)).On(1)), 1e-9);

    [Fact]
    public void A_shipped_order_goes_on_consuming_the_forecast()
    {
        // The other 140 m³ come at 5 a day, and 14 days are left.
        company.Record(new SalesOrder("1", "SO", "B", Day(5), 140), new Shipment("s", At(5), "M", "B", 140, "SO"));
        Assert.Equal(70, Demand(company.On(15)), 1e-9);
    }

    [Fact]
    public void An_order_that_is_changed_counts_once_and_a_volume_of_zero_cancels_it()
    {
        company.Record(new SalesOrder("9", "SO", "B", Day(20), 500), new SalesOrder("1", "so ", "B", Day(21), 300));
        Assert.Equal([new SalesOrderRow("SO", "B", Day(21), 300)], company.On(1).Case.SalesOrders);
        Assert.Equal(280, Demand(company.Record(new SalesOrder("2", "SO", "B", Day(21), 0)).On(1)), 1e-9);
    }

    [Fact]
    public void An_order_left_open_in_an_earlier_month_is_still_demand() =>
        Assert.Equal(
            25, Demand(company.Record(new SalesOrder("1", "SO", "B", Day(20), 40), new Shipment("s", At(20), "M", "B", 15, "SO")).On(30)));

    [Fact]
    public void A_shipment_that_names_no_order_closes_the_backlog_and_then_the_oldest_due()
    {
        var behind = new Company(Opening with { Backlog = [new("B", 10)] })
            .Record(
                new SalesOrder("1", "A", "B", Day(17), 30),
                new SalesOrder("2", "Z", "B", Day(10), 20),
                new Shipment("s", At(3), "M", "B", 35))
            .On(4);
        Assert.Empty(behind.Case.Backlog);
        Assert.Equal([("A", 5), ("Z", 20)], Shipped(behind));
    }

    [Fact]
    public void A_sale_at_the_gate_leaves_open_an_order_that_is_not_due_for_weeks()
    {
        company.Record(new SalesOrder("1", "A", "B", Day(26), 28), new Shipment("s", At(1), "M", "B", 42));
        Assert.Equal([("A", 0)], Shipped(company.On(3)));
    }

    [Fact]
    public void Shipments_sent_in_one_file_close_orders_in_the_order_in_which_they_left()
    {
        company.Record(new SalesOrder("1", "A", "B", Day(10), 20), new SalesOrder("2", "B", "B", Day(15), 20));
        company
            .Append(new FactRecorded(new Shipment("10", At(4), "M", "B", 15)), At(6))
            .Append(new FactRecorded(new Shipment("9", At(3), "M", "B", 20, "A")), At(6));
        Assert.Equal([("A", 20), ("B", 15)], Shipped(company.On(7)));
    }

    [Fact]
    public void A_shipment_may_be_on_record_before_the_order_it_names()
    {
        company
            .Record(new Shipment("s", At(3), "M", "B", 15, "SO"))
            .Append(new FactRecorded(new SalesOrder("1", "SO", "B", Day(9), 40)), At(5));
        Assert.Equal([new SalesOrderRow("SO", "B", Day(9), 40, 15)], company.On(6).Case.SalesOrders);
    }

    [Fact]
    public void A_void_shipment_opens_its_order_again()
    {
        company
            .Record(new SalesOrder("1", "SO", "B", Day(9), 40), new Shipment("s", At(3), "M", "B", 40))
            .Append(new FactVoided("shipment", "s", "Never left"), At(4));
        Assert.Equal([("SO", 0)], Shipped(company.On(5)));
    }

    [Fact]
    public void The_last_update_replaces_the_forecast_and_correcting_an_older_one_does_not_bring_it_back()
    {
        company.Record(new DemandUpdate("b", "B", Tiny.February, 500), new DemandUpdate("a", "B", Tiny.February, 560));
        Assert.Equal(
            560,
            Demand(company.Append(new FactCorrected(new DemandUpdate("b", "B", Tiny.February, 50), "Typed wrong"), At(2)).On(1)),
            1e-9);
        Assert.Equal(50, Demand(company.Append(new FactVoided("demand-update", "a", "Withdrawn"), At(3)).On(1)), 1e-9);
    }
}
