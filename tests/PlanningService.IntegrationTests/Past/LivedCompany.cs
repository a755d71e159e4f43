using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>Seven random weeks of <see cref="TwoMills"/>, recorded through the API. It ends in the middle of a Wednesday.</summary>
internal static class LivedCompany
{
    private const int LastDay = 44;

    public static async Task<Site> Start(Random random)
    {
        var c = TwoMills.Case(random).With(s => s with { TacticalCron = "off", OperationalCron = "off", HarvestCron = "off" });
        var site = await Site.Start(c with { Forecast = [.. c.Forecast.Select(row => row with { Volume = 4 * row.Volume })] });
        var recordedUpTo = -1;
        foreach (var day in new[] { 0, 35, LastDay })
        {
            site.MoveTo($"{c.AsOf.AddDays(day):O}T18:00:00Z");
            await Record(site, random, [.. Enumerable.Range(recordedUpTo + 1, day - recordedUpTo).Select(c.AsOf.AddDays)]);
            await site.Admin.Plan();
            await site.Admin.Plan("operational");
            recordedUpTo = day;
        }

        return site;
    }

    private static async Task Record(Site site, Random random, List<DateOnly> days)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        double Volume(int most) => random.Next(1, most + 1);
        string Mill() => Pick("North", "South");
        string Board() => Pick("Plank", "Slat", "Dry", "Select");
        Task Post(string route, Func<string, DateOnly, object> ticket) =>
            site.Admin.Post(route, days.Select(day => ticket($"{day:MMdd}", day)));

        await Post("sales-orders", (id, day) =>
            new { id, order = id, board = Board(), due = day.AddDays(random.Next(9)), volume = Volume(9) });
        await Post("log-arrivals", (id, at) =>
            new { id, at, supplier = Pick("Woods", "Dealer"), mill = Mill(), log = "Pine", volume = Volume(60) });
        await Post("mill-output", (id, at) => new
        {
            id,
            at,
            mill = Mill(),
            log = "Pine",
            pattern = Pick(null, "Wide"),
            logVolume = 30 + Volume(9),
            boards = new Dictionary<string, double> { ["Plank"] = 10 + Volume(8), ["Slat"] = Volume(5) },
        });
        await Post("process-runs", (id, at) => new { id, at, mill = Mill(), process = "dry", input = "Plank", volume = Volume(4) });
        await Post("shipments", (id, at) => new { id, at, mill = Mill(), board = Board(), volume = Volume(9) });
        await Post("stock-movements", (id, at) =>
            new { id, at, reason = Pick("return", "scrap"), mill = Mill(), board = "Plank", volume = 1 });
    }
}
