using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class QualityTests(Chromium chromium)
{
    private const string Markup = "<img src=x onerror=alert(1)>\"'&/";

    /// <summary>
    /// Every name in this company holds markup, so each page also shows that names stay text, in tables, charts, the map and links.
    /// </summary>
    [Fact]
    public async Task Every_page_passes_axe_fits_a_phone_and_keeps_names_as_text()
    {
        var (mill, log, board, supplier, stand, season) = (
            "M" + Markup, "L" + Markup, "B" + Markup, "S" + Markup, "A" + Markup, "Y" + Markup);
        await using var site = await Site.Start(
            Yard.Case.With(settings => settings with { Protection = Protection.Buffer }) with
            {
                Mills = [Yard.Case.Mills[0] with { Mill = mill, SawCapacity = 40 }],
                Logs = [new(log)],
                Boards = [Yard.Case.Boards[0] with { Board = board }],
                Yields = [new(null, log, "P" + Markup, board, 0.5)],
                Suppliers = [new(supplier)],
                LogPrices = [new(supplier, null, log, null, 10)],
                Forecast = [.. Yard.Case.Forecast.Select(row => row with { Board = board })],
            });
        var forest = new HarvestCase
        {
            Settings = new() { Supplier = supplier },
            Seasons = [new(season, null, new(2027, 2, 1), new(2027, 7, 31))],
            Stands = [new(stand, 1, X: 0, Y: 0)],
            StandYields = [new(stand, log, null, 100)],
            Routes = [new(stand, mill, null, 1)],
            LogDemand = [new(mill, log, season, 10)],
            MillDestinations = [new(mill, mill)],
            LogProducts = [new(log, log)],
        };
        (await site.Admin.Send(HttpMethod.Put, "harvest-case", TableFiles.Zip(CaseTables.Of(HarvestCase.Schema, forest)))).Ok();
        await site.Admin.Plan();
        await site.Admin.Post("log-arrivals", new { id = Markup, at = "2027-02-01T08:00:00Z", supplier, mill, log, volume = 5 });
        var plan = $"/history/plans/{(await site.Admin.Plan()).Text("id")}";
        await site.Admin.Plan("operational");
        await site.Admin.Plan("harvest");
        var order = Uri.EscapeDataString((await site.Admin.All("log-orders"))[0].Text("orderId"));
        string[] naming =
        [
            "/",
            "/week",
            "/year",
            "/year?tab=logs",
            "/year?tab=sawing",
            "/year?tab=limits",
            "/orders",
            $"/orders/order?id={order}",
            "/record",
            "/record/log-arrivals",
            $"/record/log-arrivals/fact?id={Uri.EscapeDataString(Markup)}",
            "/record/mill-output",
            "/record/downtime",
            "/what-if",
            "/what-if/calibration",
            "/harvest",
            $"{plan}?tab=inputs",
            $"{plan}?tab=audit",
            "/setup",
            "/setup/keys",
            "/setup/master",
            "/sales/forecast",
            "/history/events?stream=master",
        ];
        string[] others =
        [
            "/year?tab=money", "/what-if/protection", "/history", "/history/compare", "/history/events", "/setup/settings",
            "/setup/schedules", "/sales", "/scorecard",
        ];
        await using var admin = await chromium.Open(site, site.Admin);

        foreach (var page in naming.Concat(others))
        {
            Assert.Equal((page, 200), (page, await admin.Go(page)));
            await admin.WorkEnds();
            Assert.True(
                !naming.Contains(page) || (await admin.Page.TextContentAsync("main"))!.Contains(Markup, StringComparison.Ordinal),
                $"{page} shows no name.");
            Assert.Equal((page, 0), (page, await admin.Page.Locator("main img").CountAsync()));
            await admin.FindsItUsable();
        }

        await admin.Go("/harvest");
        await admin.Sees("Limits that the forest proposes");
        await admin.Press("Accept the limits");
        await admin.Misses("Limits that the forest proposes");
    }

    [Fact]
    public async Task Spanish_has_its_own_words_numbers_and_dates_and_reads_them_back()
    {
        await using var site = await Site.Start(Yard.Case with { LogStock = [new("M", "L", 1234.5)] });
        await site.Admin.Plan();
        await site.Admin.Plan("operational");
        await using var planner = await chromium.Open(site, site.Admin, locale: "es-CL");

        await planner.Sees("Hoy Lunes, 1 de febrero de 2027");
        await planner.Sees("Trozos en cancha 1.234 m³");
        await planner.Go("/record/stock-counts");
        await planner.Fill("#new", ("Volumen (m³)", "mucho"), ("Trozo", "L"));
        await planner.Press("Registrar");
        await planner.Sees("Volumen: 'mucho' no es un número.", "#refusal");
        await planner.Fill("#new", ("Volumen (m³)", "1.500"));
        await planner.Press("Registrar");
        Assert.Equal(1500, await site.Admin.Logs());
        await planner.Sees("1.500,0", "#latest");

        await planner.Follow("English");
        await planner.Sees("1,500.0", "#latest");
        Assert.Equal("en", await planner.Page.GetAttributeAsync("html", "lang"));
        await using var mexican = await chromium.Open(site, site.Admin, locale: "es-MX");
        await mexican.Sees("Trozos en cancha 1,500 m³");
    }

    [Fact]
    public async Task Tables_filter_sort_and_page_by_keyboard()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Post("log-arrivals", Enumerable.Range(1, 40).Select(n => Yard.Arrival($"T{n}", n)));
        await using var planner = await chromium.Open(site, site.Admin);
        async Task Shows(params string[] numbers) =>
            await Wait.Until($"the table starts with {numbers[0]}", async () =>
                (await planner.Rows("latest")).Select(row => row.Split('|')[0]).Take(3).SequenceEqual(numbers));
        await planner.Go("/record/log-arrivals");

        await planner.Page.Keyboard.PressAsync("Tab");
        await planner.Sees("Skip to the content", ":focus");
        await planner.Field("Filter: Latest records").FocusAsync();
        await planner.Page.Keyboard.PressAsync("Tab");
        await planner.Page.Keyboard.PressAsync("Tab");
        await planner.Page.Keyboard.PressAsync("Enter");
        await Shows("T1", "T2", "T3");
        await planner.Sees("Number", ":focus");
        await planner.Page.PressAsync("#latest-next", "Enter");
        await Shows("T16", "T17", "T18");
        await planner.Sees("16 to 30 of 40");
        await planner.Field("Filter: Latest records").PressSequentiallyAsync("t4");
        await Shows("T4", "T40");
        await planner.Page.ReloadAsync();
        await Shows("T4", "T40");
    }

    [Fact]
    public async Task A_session_needs_a_key_and_its_forms_need_their_token()
    {
        await using var site = await Site.Start(Yard.Case);
        await using var stranger = await chromium.Open(site, null);

        await stranger.Go("/record");
        await stranger.Fill("main", ("Key", "sp_wrong"));
        await stranger.Press("Sign in");
        await stranger.Sees("That key is not known");
        await stranger.FindsItUsable();
        await stranger.Fill("main", ("Key", Site.AdminKey));
        await stranger.Press("Sign in");
        Assert.EndsWith("/record", stranger.Page.Url, StringComparison.Ordinal);
        Assert.All(await stranger.Page.Context.CookiesAsync(), cookie =>
            Assert.True(cookie.HttpOnly && !cookie.Value.Contains(Site.AdminKey, StringComparison.Ordinal)));

        var page = (await stranger.Page.GotoAsync("/"))!;
        Assert.StartsWith(
            "default-src 'none'; script-src 'self'; style-src 'self';", page.Headers["content-security-policy"], StringComparison.Ordinal);
        await stranger.Page.EvaluateAsync("document.querySelector('.head [name=__RequestVerificationToken]').remove()");
        await stranger.Press("Plan now");
        await stranger.Sees("This form has expired.");
        Assert.Empty(await site.Admin.All("plans"));
        await stranger.Go("/record/log-arrivals");
        await stranger.Page.EvaluateAsync(
            "document.querySelector('#new form').append(...Array.from({ length: 2000 }, () => "
                + "Object.assign(document.createElement('input'), { type: 'hidden', name: 'x' })))");
        await stranger.Fill("#new", ("Volume (m³)", "1"));
        await stranger.Press("Record it");
        await stranger.Sees("That cannot be done", "h1");
        Assert.Equal(404, await stranger.Go("/nothing"));
        await stranger.FindsItUsable();

        // Another address is only ever read here, never followed.
        Assert.Equal("/", (await site.Admin.Send(HttpMethod.Get, "/language?to=es&back=//127.0.0.1/elsewhere")).Location);
        await stranger.Go("/");
        await stranger.Press("Sign out", ".side");
        await stranger.Go("/");
        await stranger.Sees("Sign in", "h1");
    }
}
