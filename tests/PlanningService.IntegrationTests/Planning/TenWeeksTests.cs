using System.Text.Json.Nodes;
using PlanningService.Demo;
using PlanningService.Planning;
using PlanningService.Tables;

namespace PlanningService.IntegrationTests;

public class TenWeeksTests(ITestOutputHelper output)
{
    private const int BadWeek = 4;
    private static readonly DateOnly First = new(2026, 11, 23);

    [Fact]
    public async Task Ten_scheduled_weeks_cross_the_new_year_and_the_consumer_ends_with_the_book()
    {
        await using var site = await Site.Start(SampleCase.Pine(First));
        var (api, forestry) = (site.Admin, new Amqp());
        List<(JsonNode Months, JsonNode Weeks)> cycles = [(await api.Plan(), await api.Plan("operational"))];
        var firm = new Dictionary<string, (double Volume, double Revision)>();
        foreach (var week in Enumerable.Range(1, 10))
        {
            var monday = First.AddDays(7 * week);
            var (delivered, yielded) = week == BadWeek ? (0.5, 0.8) : (1, 1);
            site.Clock.MoveTo(DemoHistory.CycleTime(monday).AddHours(-2));
            foreach (
                var (kind, body) in new SyntheticWeek(
                    await site.Service.Get<PlanStore>().Solved(cycles[^1].Weeks.Text("id")),
                    () => delivered,
                    () => yielded
                ).Before(monday))
            {
                await api.Post(kind.Route, body);
            }

            // Five in the morning in Santiago's summer.
            site.MoveTo($"{monday:O}T08:00:00Z");
            cycles.Add(
                (
                    await api.Ended($"plans/tactical-{monday:yyyyMMdd}T080000Z"),
                    await api.Ended($"plans/operational-{monday:yyyyMMdd}T080000Z")));
            Assert.All([cycles[^1].Months, cycles[^1].Weeks], plan =>
                Assert.Equal(("published", "schedule", $"{monday:O}"), (plan.Text("state"), plan.Text("cause"), plan.Text("asOf"))));
            Assert.Equal(cycles[^1].Months.Text("id"), cycles[^1].Weeks["inputs"]!.Text("tacticalPlanId"));

            var book = await api.All("log-orders");
            var nowFirm = book.Where(order => order.Text("status") == "firm")
                .ToDictionary(order => order.Text("orderId"), order => (order.Number("volume"), order.Number("revision")));
            Assert.All(firm, order => Assert.Equal(order.Value, nowFirm[order.Key]));
            Assert.All(book.Where(order => order.Number("volume") > 0), order =>
                Assert.Equal(
                    DateOnly.Parse(order.Text("month") + "-01", null) <= monday.AddDays(14), nowFirm.ContainsKey(order.Text("orderId"))));
            firm = nowFirm;
        }

        var growth = cycles.Zip(cycles.Skip(1), (before, after) => Growth(before.Months, after.Months)).ToList();
        output.WriteLine($"m³ more ordered than the week before: {string.Join(", ", growth.Select(volume => Math.Round(volume)))}");
        Assert.True(growth[BadWeek - 1] > 500 && growth[BadWeek - 1] == growth.Max(), string.Join(", ", growth));
        Assert.Equal(["2026-12", "2027-01", "2027-02"], firm.Keys.Select(id => id[^7..]).Distinct().Order());

        await site.OutboxIsEmpty();
        await forestry.HoldsTheBookOf(api, "forestry");
        Assert.Equal(11 * 2, (await forestry.Drain("sawplan.weekly-plans")).DistinctBy(message => message.Properties.MessageId).Count());
        var plans = await api.All("plans?limit=5");
        Assert.Equal(22, plans.Count);
        await Parallel.ForEachAsync(plans, async (plan, _) =>
        {
            var replay = await api.Post($"plans/{plan.Text("id")}/replay");
            Assert.True(replay.Is("inputsMatch") && replay.Is("objectiveMatches") && replay.Is("passed"), replay.ToJsonString());
        });
    }

    /// <summary>Over the months that both plans are free to order for.</summary>
    private static double Growth(JsonNode before, JsonNode after)
    {
        static Dictionary<string, double> ByMonth(JsonNode plan) =>
            plan.List("orders")
                .Where(line => line.Text("terms") == "contract")
                .GroupBy(line => plan.List("periods")[(int)line["period"]!].Text("to"))
                .ToDictionary(month => month.Key, month => month.Sum(line => line.Number("volume")));
        var (was, now) = (ByMonth(before), ByMonth(after));
        return was.Keys.Intersect(now.Keys).Order().Take(3).Sum(month => now[month] - was[month]);
    }
}
