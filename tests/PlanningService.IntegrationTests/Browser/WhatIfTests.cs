using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class WhatIfTests(Chromium chromium)
{
    [Fact]
    public async Task A_what_if_stands_beside_the_plan_in_force_and_publishes_nothing()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        var events = (await site.Admin.All("events")).Count;
        await using var planner = await chromium.Open(site, site.Admin);

        await planner.Follow("What if");
        await planner.Press("Compare with the plan in force");
        await planner.Sees("Change at least one thing.", "#refusal");
        await planner.Fill("main", ("Change in the forecast (%)", "10"), ("Change in log price (%)", "-50"));
        await planner.Press("Compare with the plan in force");
        await planner.WorkEnds();

        // February's 200 m³ of logs at 10 are firm. Then 330 m³ of board at 100 take 460 m³ more at 5, against 300 and 400 at 10.
        await planner.Sees("Demand +10% · Log price −50%", "h1");
        Assert.Contains("Sales|30,000|33,000|+3,000", await planner.Rows("money"));
        Assert.Contains("Logs|−4,000|−2,300|+1,700", await planner.Rows("money"));
        Assert.Contains("Margin|24,000|28,700|+4,700", await planner.Rows("money"));
        await planner.FindsItUsable();
        Assert.Equal(events, (await site.Admin.All("events")).Count);
    }

    [Fact]
    public async Task A_planner_reads_what_history_says_of_the_yields_and_accepts_it()
    {
        await using var site = await Site.Start(Yard.Case);
        await Yard.SawAYearBelowTheStatedYield(site);
        await using var planner = await chromium.Open(site, site.Admin);

        await planner.Go("/what-if/calibration");
        await planner.Sees("History disagrees with some stated figures.");
        Assert.Contains("|100.0%|90.0%|", Assert.Single(await planner.Rows("yields")), StringComparison.Ordinal);
        await planner.Press("Accept the proposal");

        await planner.Sees("No change is proposed.");
        Assert.Equal(0, (await site.Admin.Post("calibration/accept")).Number("changed"));
    }

    [Fact]
    public async Task The_frontier_a_backtest_and_a_tuning_run_from_the_page_and_the_tuned_settings_can_be_taken()
    {
        await using var site = await Site.Start(Yard.Case.With(settings => settings with { YieldDeviation = 0.2 }));
        await using var planner = await chromium.Open(site, site.Admin);
        async Task Run(string card, string button, params (string, string)[] entries)
        {
            await planner.Go("/what-if/protection");
            await planner.Fill(card, entries);
            await planner.Press(button);
            await planner.WorkEnds();
            await planner.Sees("Finished", "h1");
            await planner.FindsItUsable();
        }

        await Run("#frontier", "Draw the frontier", ("Scenarios", "20"));
        Assert.StartsWith("5%|0.0|0.00%|0.00%", (await planner.Rows("points"))[0], StringComparison.Ordinal);

        await Run("#backtest", "Run the backtest", ("Runs", "1"), ("Weeks in a run", "9"));
        Assert.Equal(
            ["Your settings", "No protection", "Fully static", "Days of stock"],
            (await planner.Rows("policies")).Select(row => row.Split('|')[0]));

        await Run("#tune", "Tune the protection", ("Runs", "1"), ("Weeks in a run", "9"), ("Settings to try", "2"));
        var recommended = (await site.Admin.Get($"studies/{planner.Page.Url.Split('/')[^1]}"))["result"]!["tune"]!["recommended"]!;
        await site.Admin.Set(new { gamma = 9, protection = "static" });
        await planner.Press("Use these settings");
        var settings = await site.Admin.Get("settings");
        Assert.Equal(
            (recommended.Text("protection"), recommended.Number("gamma")), (settings.Text("protection"), settings.Number("gamma")));
    }
}
