using Microsoft.Playwright;

namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class WholeSiteTests(Chromium chromium, ITestOutputHelper output)
{
    /// <summary>A4, less the margins of print.css, in CSS pixels.</summary>
    private const int PaperWidth = 710;

    /// <summary>The cells that are not drawn, or that stick out of their card or the page. A meter's bar is not a figure.</summary>
    private const string HiddenCells = """
        () => [...document.querySelectorAll("main td:not(.unprinted), main .stats .value")].filter(cell => {
          const box = cell.getBoundingClientRect();
          const edge = Math.min(innerWidth, (cell.closest(".card") ?? cell.parentNode).getBoundingClientRect().right);
          return box.width === 0 || box.right > edge + 1 || cell.scrollWidth > cell.clientWidth + 1;
        }).map(cell => `${cell.closest("[id]").id}: ${cell.textContent}`)
        """;

    private const string OverlappingLabels = """
        labels => labels.flatMap((label, n) => labels.slice(0, n).filter(other => {
          const [one, two] = [label.getBBox(), other.getBBox()];
          const shared = (start, size) => Math.min(one[start] + one[size], two[start] + two[size]) - Math.max(one[start], two[start]);
          return shared("x", "width") > 0 && shared("y", "height") > 2;
        }).map(other => `${label.textContent} / ${other.textContent}`))
        """;

    [Fact]
    public async Task On_a_company_with_history_every_link_opens_for_every_role_and_no_figure_or_label_is_hidden()
    {
        await using var site = await BusyCompany.Start();

        await NothingIsHidden(site);
        await EveryLinkOpens(site, "admin", site.Admin, "en-US", "/year?tab=limits&limits-sort=3");
        await EveryLinkOpens(site, "planner", await site.As("planner"), "es-CL", "lines-sort=2");
        await EveryLinkOpens(site, "auditor", await site.As("auditor"), "en-GB", "/history/events?");
        await EveryLinkOpens(site, "operator", await site.As("operator", [BusyCompany.Mill]), "es-MX", "/record/mill-output/fact?");
        await EveryLinkOpens(site, "supplier", await site.As("supplier", supplier: BusyCompany.Supplier), "en-US", "/orders/order?");
        await AFixedRunIsFreed(site);
    }

    /// <param name="reached">A part of an address that the crawl must come to, which shows that it went deep.</param>
    private async Task EveryLinkOpens(Site site, string role, Client key, string language, string reached)
    {
        using var visitor = await Visitor.SignIn(site, key, language);
        var levels = (await site.Admin.All("plans")).ToDictionary(plan => plan.Text("id"), plan => plan.Text("level"));
        var crawler = new Crawler(visitor, levels);
        await crawler.Crawl();

        output.WriteLine($"The {role} opened {crawler.Visited.Count} addresses.");
        Assert.True(crawler.Faults.Count == 0, $"The {role} met:\n{string.Join('\n', crawler.Faults.Take(20))}");
        Assert.Contains(crawler.Visited, address => address.Contains(reached, StringComparison.Ordinal));
    }

    private static async Task AFixedRunIsFreed(Site site)
    {
        using var planner = await Visitor.SignIn(site, site.Admin);
        var week = await planner.Open("/week");
        Assert.EndsWith("|Free", Assert.Single(week.Rows("fixed")), StringComparison.Ordinal);

        await planner.Submit(week, "fix");
        await BusyCompany.AllIsPlanned(site);

        Assert.Empty((await planner.Open("/week")).Rows("fixed"));
    }

    private async Task NothingIsHidden(Site site)
    {
        await using var planner = await chromium.Open(site, site.Admin, locale: "es-CL");
        var page = planner.Page;
        await page.SetViewportSizeAsync(1280, 800);
        foreach (var (address, chart) in new[] { ("/year?tab=flow", "#flow"), ("/harvest?season=" + BusyCompany.Season, "#map") })
        {
            await planner.Go(address);
            Assert.True(await page.Locator($"{chart} text").CountAsync() > 10, address);
            Assert.Empty(await page.Locator($"{chart} text").EvaluateAllAsync<string[]>(OverlappingLabels));
        }

        await planner.Go("/week");
        Assert.NotEmpty(await planner.Rows("days"));
        foreach (var width in new[] { 1280, 1536, 1920, PaperWidth })
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.EmulateMediaAsync(new() { Media = width == PaperWidth ? Media.Print : Media.Screen });
            Assert.Equal((width, ""), (width, string.Join('\n', await page.EvaluateAsync<string[]>(HiddenCells))));
        }
    }
}
