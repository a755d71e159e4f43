using PlanningService.Demo;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>The synthetic pine company with long names, after two weeks of plans and tickets that cross the end of a month.</summary>
internal static class BusyCompany
{
    public const string Mill = "Hillside";
    public const string Supplier = "forestry";

    private const string Pine = "Radiata pine, unpruned, 4.10 m, ";

    private static readonly DateOnly Opening = new(2027, 2, 22);

    public static string Season => SampleForest.ForTheMills(Opening).Seasons[0].Season;

    public static async Task<Site> Start()
    {
        var pine = SampleCase.Pine(Opening).With(settings =>
            settings with { Months = 3, LookAhead = 0, TacticalCron = "off", OperationalCron = "off", HarvestCron = "off" });
        Renamed[] longNames =
        [
            .. pine.Logs.Select(row => new Renamed(NameKind.Log, row.Log, Pine + row.Log)),
            .. pine.Boards.Select(row => new Renamed(NameKind.Board, row.Board, $"Structural export grade {row.Board}")),
            .. pine.Yields.Select(row => row.Pattern).Distinct()
                .Select(name => new Renamed(NameKind.Pattern, name, $"Quad_bandsaw_with_sideboards_{name}")),
        ];
        var site = await Site.Start(new Renames(longNames).Now(pine));
        try
        {
            await Live(site);
            return site;
        }
        catch
        {
            await site.DisposeAsync();
            throw;
        }
    }

    public static Task AllIsPlanned(Site site) => Wait.Until("all is planned", async () =>
        (await site.Admin.All("plans")).TrueForAll(plan => plan.Text("state") is not ("queued" or "running")));

    private static async Task Live(Site site)
    {
        var api = site.Admin;
        await api.Plan();
        var first = await api.Plan("operational");
        var week = new SyntheticWeek(await site.Service.Get<PlanStore>().Solved(first.Text("id")), () => 0.9, () => 0.95);
        site.MoveTo("2027-03-02T12:00:00Z");
        foreach (var (kind, body) in week.Before(Opening.AddDays(7)))
        {
            await api.Post(kind.Route, body);
        }

        var ticket = (await api.All("log-arrivals"))[0]["current"]!.Text("id");
        await api.Post("log-arrivals/voids", new { id = ticket, reason = "Counted twice" });
        var forest = SampleForest.ForTheMills(Opening);
        await api.Load(forest with { Settings = forest.Settings with { Gap = 0.05 }, LogProducts = [new($"{Pine}sawlog", "sawlog")] });
        await api.Post("harvest-case/rules", new { stand = forest.Stands[0].Stand, season = forest.Seasons[0].Season, rule = "forbid" });
        await api.Post("harvested-areas", new { id = "H1", at = Opening, stand = forest.Stands[9].Stand, area = 2 });
        var run = (await site.Service.Get<MasterStore>().Current()).Tables.Yields[0];
        await api.Post("fixed-runs", new { mill = Mill, run.Log, run.Pattern, week = "2027-03-02", volume = 300, reason = "A trial" });

        // This makes both of the mills' plans again.
        await api.Post("renames", new { kind = "mill", from = "Riverside", to = "Riverside and Southern Remanufacturing" });
        await api.Plan("harvest");
        await api.Ended((await api.Try("studies", new { kind = "whatIf", demand = new[] { new { factor = 1.5 } } })).Ok().Location!);
        await AllIsPlanned(site);
    }
}
