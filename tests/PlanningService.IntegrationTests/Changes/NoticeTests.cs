using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class NoticeTests
{
    [Fact]
    public async Task A_fixed_run_under_approval_is_called_a_draft_and_leaves_the_monthly_plan_fresh()
    {
        await using var site = await Site.Start(North.Selling(600, 600) with { LogStock = [new("North", "Pine", 500)] });
        var api = site.Admin;
        var floor = await site.As("operator", ["North"]);
        await api.Set(new { approval = true });
        await api.Post($"plans/{(await api.Plan()).Text("id")}/publish");
        await api.Post($"plans/{await LastWeeklyPlan(api)}/publish");
        using var desk = await new Desk(site).Open("/week");

        await desk.Send("fix", ("volume", 0), ("reason", "A bent blade."));

        Assert.Contains("A new plan is a draft, and the one in force stands until a planner publishes it.", desk.Notice);
        var draft = await LastWeeklyPlan(api);
        Assert.Contains("A newer weekly plan waits as a draft.", await floor.Page("/week"));
        Assert.Contains("A newer weekly plan waits as a draft.", await floor.Page("/week/shift"));
        Assert.Contains("Monthly plan Fresh", await api.Page("/"));

        // With the first week's sawing forbidden, the weeks are late where the months are not.
        await api.Post($"plans/{draft}/publish");
        Assert.Contains("The weekly plan is late with Plank", await floor.Page("/week"));
        Assert.Contains("The weekly plan has warnings The weekly plan is late with Plank", await api.Page("/"));
        await api.Set(new { gamma = 3 });
        Assert.Contains("Monthly plan Set-up has changed", await api.Page("/"));

        // Next Monday no newer plan has been published, and the floor can still record that week's runs.
        site.MoveTo("2027-03-08T12:00:00Z");
        var monday = await floor.Page("/week/shift");
        Assert.Contains("The plan in force has no day list for today", monday);
        Assert.Contains("Record what was sawn of Pine · Cut", monday);
    }

    [Fact]
    public async Task The_shift_page_queries_a_run_that_the_saw_cannot_do_in_a_day()
    {
        await using var site = await Site.Start(North.Selling(600, 600) with { LogStock = [new("North", "Pine", 2000)] });
        await site.Admin.Plan("operational");
        using var desk = await new Desk(site).Open("/week/shift");

        await desk.Send("sawn", ("log_volume", 380));

        Assert.Contains("380 m³ is more than the 100 m³ that North saws in a day.", desk.Notice);
    }

    /// <summary>Both plans sell 200 m³ at 200, and pay 400 m³ of logs at 40, though the second has March's as firm.</summary>
    [Fact]
    public async Task Compare_shows_no_gain_where_logs_have_only_turned_firm()
    {
        await using var site = await Site.Start(North.Selling(100, 100).With(settings => settings with { LookAhead = 0 }));
        await site.Admin.Plan();
        await site.Admin.Plan();

        var page = await site.Admin.Page("/history/compare");
        Assert.Matches("Margin, before 24,000 USD .* Margin, after 24,000 USD .* Difference 0 USD", page);
    }

    private static async Task<string> LastWeeklyPlan(Client api)
    {
        var id = (await api.All("plans?level=operational"))[0].Text("id");
        await api.Ended($"plans/{id}");
        return id;
    }
}
