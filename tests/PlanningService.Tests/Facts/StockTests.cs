using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

public class StockTests
{
    [Fact]
    public void Arrivals_output_and_shipments_move_the_stock()
    {
        var company = new Company().Record(Arrival("a", At(1), 30), Output("o", At(2), 80, 38), new Shipment("s", At(3), "M", "B", 60));
        Assert.Equal((50, 28), (company.Logs(4), company.Boards(4)));
    }

    [Fact]
    public void A_fact_belongs_to_its_day_in_the_companys_zone()
    {
        // 01:00 UTC on the 3rd is 22:00 on the 2nd in Santiago.
        var company = new Company().Record(Arrival("a", new(2027, 2, 3, 1, 0, 0, TimeSpan.Zero), 30), Arrival("b", At(3, 0), 5));
        Assert.Equal([100, 130, 135], new[] { company.Logs(2), company.Logs(3), company.Logs(4) });
    }

    [Fact]
    public void A_ticket_from_before_the_opening_is_already_in_the_opening_stock() =>
        Assert.Equal(100, new Company().Record(Arrival("a", At(0), 30)).Logs(2));

    [Fact]
    public void A_count_supersedes_what_happened_before_it_even_if_that_is_recorded_later()
    {
        var company = new Company()
            .Record(new StockCount("c", At(3), "M", 70, Log: "L"), Arrival("after", At(4), 5))
            .Append(new FactRecorded(Arrival("before", At(2), 30)), At(9));
        Assert.Equal((70, 75, 50), (company.Logs(3), company.Logs(10), company.Boards(10)));
    }

    [Fact]
    public void A_count_during_the_planned_day_is_worked_back_to_its_start()
    {
        var company = new Company().Record(
            Arrival("early", At(3, 8), 30), new StockCount("c", At(3, 10), "M", 200, Log: "L"), Output("late", At(3, 15), 20, 9));
        Assert.Equal((170, 50), (company.Logs(3), company.Boards(3)));
        Assert.Equal((180, 59), (company.Logs(4), company.Boards(4)));
    }

    [Fact]
    public void Tickets_of_the_same_instant_add_to_a_count() =>
        Assert.Equal(45, new Company().Record(Arrival("a", At(3, 0), 5), new StockCount("z", At(3, 0), "M", 40, Log: "L")).Logs(4));

    [Fact]
    public void A_correction_takes_the_place_of_the_ticket()
    {
        var company = new Company()
            .Record(Arrival("a", At(5), 300))
            .Append(new FactCorrected(Arrival("a", At(2), 30), "Typed wrong"), At(9));
        Assert.Equal((130, 130), (company.Logs(3), company.Logs(10)));
        Assert.Equal(At(2), company.Ledger.Facts.Single().Earliest);
    }

    [Fact]
    public void A_void_count_gives_back_what_it_superseded()
    {
        var company = new Company().Record(Arrival("a", At(2), 30), new StockCount("c", At(3), "M", 0, Log: "L"));
        Assert.Equal(0, company.Logs(5));
        Assert.Equal(130, company.Append(new FactVoided("stock-count", "c", "Wrong yard"), At(4)).Logs(5));
    }

    [Fact]
    public void A_void_ticket_that_is_sent_again_stays_void() =>
        Assert.Equal(
            100,
            new Company()
                .Record(Arrival("a", At(2), 30))
                .Append(new FactVoided("log-arrival", "a", "Not ours"), At(3))
                .Record(Arrival("a", At(2), 30))
                .Logs(5));

    [Fact]
    public void A_repeat_is_the_ticket_as_first_sent_or_as_corrected_whatever_its_offset_or_factor()
    {
        var history = new Company()
            .Record(Arrival("a", At(2), 300))
            .Append(new FactCorrected(Arrival("a", At(2), 30), "Typed wrong"), At(3))
            .Ledger.Facts.Single();
        Assert.True(history.IsRepeatedBy(Arrival("a", At(2).ToUniversalTime(), 300)));
        Assert.True(history.IsRepeatedBy(Arrival("a", At(2), 30) with { Factor = 0.9 }));
        Assert.False(history.IsRepeatedBy(Arrival("a", At(2), 31)));
    }

    [Fact]
    public void Output_with_a_zero_for_a_board_repeats_output_without_that_board()
    {
        var output = Output("o", At(2), 80, 38);
        Assert.True(FactHistory.Same(output, output with { Boards = new Dictionary<string, double> { ["C"] = 0, ["B"] = 38 } }));
        Assert.False(FactHistory.Same(output, Output("o", At(2), 80, 39)));
    }

    [Fact]
    public void Rejected_volume_is_not_stock_and_the_rest_converts_by_the_tickets_factor()
    {
        var company = new Company().Record(Arrival("a", At(2), 30) with { RejectedVolume = 5, Factor = 0.8 });
        Assert.Equal(120, company.Logs(3));
        Assert.Equal(20, new Receipts(company.On(3).Books, OrderBook.Empty).Delivered(new("S", "M", "L", Tiny.February)));
    }

    [Fact]
    public void An_arrival_counts_towards_the_order_it_names_or_else_that_of_its_local_month()
    {
        var company = new Company().Record(
            Arrival("a", At(28, 23), 10), Arrival("b", At(29), 20) with { OrderId = "S/M/L/2027-02" }, Arrival("c", At(29), 7));
        Func<OrderKey, double> delivered = new Receipts(company.On(30).Books, OrderBook.Empty).Delivered;
        Assert.Equal((30, 7), (delivered(new("S", "M", "L", Tiny.February)), delivered(new("S", "M", "L", Tiny.March))));
    }

    [Theory]
    [InlineData(0, 140, 0)]
    [InlineData(200, 80, 0)]
    [InlineData(300, 0, 20)]
    public void Arrivals_use_up_an_opening_delivery_before_the_months_order(double arrived, double stillExpected, double towardsOrder)
    {
        var situation = new Company(Opening with { Deliveries = [new("S", "M", "L", Day(1), Day(28), 280)] })
            .Record(Arrival("a", At(5), arrived))
            .On(15);
        Assert.Equal(stillExpected, situation.Case.Deliveries.Sum(row => row.Volume));
        Assert.Equal(towardsOrder, new Receipts(situation.Books, OrderBook.Empty).Delivered(new("S", "M", "L", Tiny.February)));
    }

    [Fact]
    public void Negative_stock_is_flagged_and_planned_as_zero()
    {
        var situation = new Company().Record(Output("o", At(2), 130, 60), new Shipment("s", At(2, 13), "M", "B", 115)).On(3);
        Assert.Empty(situation.Case.LogStock);
        Assert.Empty(situation.Case.BoardStock);
        Assert.Equal([new(NoticeKind.NegativeStock, "M", "L", -30), new Notice(NoticeKind.NegativeStock, "M", "B", -5)], situation.Notices);
        Assert.Contains("-30 m³", situation.Notices[0].Text.ToString());
    }

    [Fact]
    public void A_missing_ticket_that_turns_up_mends_negative_stock() =>
        Assert.Equal(10, new Company().Record(Output("o", At(2), 130, 60), Arrival("a", At(3), 40)).Logs(4));
}
