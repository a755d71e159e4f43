using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

public class MasterDataTests
{
    private static readonly Case Other = Opening with { Logs = [new("K")], Boards = [new("C")], Yields = [], LogPrices = [] };

    [Fact]
    public void Loading_the_same_case_again_records_nothing() =>
        Assert.Empty(new Company().Master.Load(Opening.With(s => s with { AsOf = Day(9) })));

    [Fact]
    public void A_later_load_changes_capacity_and_downtime_and_leaves_the_stock_alone()
    {
        var company = new Company();
        company.Load(
            Opening with
            {
                Mills = [Tiny.Mill with { SawCapacity = 7 }],
                Downtime = [new("M", null, Day(9))],
                LogStock = [new("M", "L", 999)],
            });
        var c = company.On(2).Case;
        Assert.Equal((7, Day(9), 100), (c.Mills.Single().SawCapacity, c.Downtime.Single().From, c.LogStock.Single().Volume));
    }

    [Fact]
    public void Removing_what_is_in_stock_or_on_order_is_refused_with_each_reason()
    {
        var now = new Company(Opening with { Deliveries = [new("S", "M", "L", Day(9), null, 5)] })
            .Record(new SalesOrder("1", "SO", "B", Day(9), 40))
            .On(2)
            .Case;
        Assert.Equal(
            [
                "L cannot be removed: it still has stock.",
                "B cannot be removed: it still has stock.",
                "L cannot be removed: it still has logs on firm order.",
                "B cannot be removed: it still has open sales orders.",
                "B cannot be removed: it still has a forecast, which would be lost.",
            ],
            new MasterChange(now, now.Settings, Other).Refusals().Select(problem => problem.Cause.ToString()));
    }

    [Fact]
    public void What_has_no_stock_left_can_be_removed_and_its_old_facts_trouble_no_plan()
    {
        var company = new Company().Record(Output("o", At(2), 130, 60), new StockCount("c", At(2, 13), "M", 0, Board: "B"));
        company.Record(new DemandUpdate("d", "B", Tiny.February, 0));
        Assert.Empty(new MasterChange(company.On(3).Case, Other.Settings, Other).Refusals());
        company.Load(Other);
        Assert.Empty(company.On(3).Case.Forecast);
        Assert.DoesNotContain(company.On(3).Notices, notice => notice.Kind == NoticeKind.NegativeStock);
    }

    [Fact]
    public void A_plan_warns_once_a_mill_has_recorded_no_output_for_stale_days()
    {
        var company = new Company().Record(Output("o", At(5, 23), 10, 5));
        Assert.Empty(company.On(8).Notices);
        Assert.Equal(Say("M has recorded no output since 2027-02-05, so its stock may be stale."), company.On(9).Notices.Single().Text);
    }

    [Fact]
    public void A_plan_warns_until_the_forecast_reaches_its_horizon()
    {
        var company = new Company(Opening.With(s => s with { Months = 2 }));
        Assert.Equal([new Notice(NoticeKind.ShortForecast, Day: Day(28))], company.On(1).Notices);
        Assert.Empty(company.Record(new DemandUpdate("1", "B", Tiny.March, 90)).On(1).Notices);
    }

    [Fact]
    public void A_plan_from_before_the_opening_says_so() =>
        Assert.Equal([new Notice(NoticeKind.BeforeOpening, Day: Day(1))], new Company().On(-2).Notices);
}
