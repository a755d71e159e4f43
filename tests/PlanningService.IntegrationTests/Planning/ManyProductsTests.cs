using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class ManyProductsTests
{
    [Fact]
    public async Task A_mill_of_many_products_gets_both_plans_and_another_week_around_a_fixed_run()
    {
        var c = Repo.Case("many-products", "months=2", "look_ahead=0", "time_detail=months", "weeks=2", "gap=2%");
        await using var site = await Site.Start(c);
        var api = site.Admin;

        var months = await api.Plan();
        var weeks = await api.Plan("operational");
        var run = weeks.List("sawing").First(line => line.Number("period") == 1 && line.Number("volume") > 70);
        var (mill, log, pattern) = (run.Text("mill"), run.Text("log"), run.Text("pattern"));
        await api.Post("fixed-runs", new { mill, log, pattern, week = c.AsOf.AddDays(7), volume = 65, reason = "A trial run" });
        var around = await api.Plan("operational");

        Assert.All([months, weeks, around], plan => Assert.Equal("published", plan.Text("state")));
        string[] key = ["mill", "log", "pattern"];
        var kept = around.List("sawing").Single(line => line.Number("period") == 1 && key.All(name => line.Text(name) == run.Text(name)));
        Assert.Equal(65, kept.Number("volume"), 3);
        Assert.NotNull(around["costOfFixedRuns"]);
    }
}
