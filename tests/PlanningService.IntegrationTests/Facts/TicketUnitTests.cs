namespace PlanningService.IntegrationTests;

public class TicketUnitTests
{
    [Fact]
    public async Task Tickets_show_their_units_and_a_wrong_factor_is_mended_for_all_of_them_at_once()
    {
        var c = North.Case with { Conversions = [new("Woods", null, "tonne", 0.9)] };
        await using var site = await North.Start(c);
        var api = site.Admin;
        await api.Post(
            "log-arrivals",
            "id,at,supplier,mill,log,volume,basis\nA,2027-03-02,Woods,North,Pine,10,tonne\nB,2027-03-04,Woods,North,Pine,30,\n");
        using var planner = await Visitor.SignIn(site, api);
        var form = await planner.Open("/record/log-arrivals");
        var page = await planner.Submit(form, "add", ("id", "C"), ("at", "2027-03-05T23:30"), ("volume", 20_000), ("basis", "kg"));
        Assert.Equal(["m³", "tonne", "kg"], page.Html.QuerySelectorAll("#new [name=basis] option").Select(option => option.TextContent));
        Assert.Equal(
            ["20,000.0 kg", "30.0 m³", "10.0 tonne"], page.Rows("latest").Select(row => string.Join(' ', row.Split('|')[5..7])));

        // The 20 t of 5 March become 22 m³, and the 10 t of 2 March stay 9.
        await site.Load(c with { Conversions = [new("Woods", null, "tonne", 1.1)] });
        var asked = new { supplier = "woods", from = "2027-03-03", to = "2027-03-05", reason = "The factor was mistyped" };
        Assert.Equal(22, (await api.Post("log-arrivals/reconversions?preview=true", asked)).Number("acceptedAfter"));
        Assert.Equal(57, await api.Logs(), 6);
        var done = await planner.Submit(page, "reconvert", ("from", asked.from), ("to", asked.to), ("reason", asked.reason));

        Assert.Contains("Tickets corrected: 1. They came to 18.0 m³, and now come to 22.0 m³.", done.Words);
        Assert.Equal(61, await api.Logs(), 6);
        Assert.Equal(0, (await api.Post("log-arrivals/reconversions", asked)).Number("corrected"));

        await planner.Submit(await planner.Open("/record/downtime"), "add", ("from", "2027-03-15"), ("share", "50"));
        Assert.EndsWith("|50%", Assert.Single((await planner.Open("/record/downtime")).Rows("stops")), StringComparison.Ordinal);
    }
}
