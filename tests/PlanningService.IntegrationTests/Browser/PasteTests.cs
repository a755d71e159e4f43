namespace PlanningService.IntegrationTests;

[Collection(nameof(Chromium))]
public class PasteTests(Chromium chromium)
{
    [Fact]
    public async Task A_pasted_block_goes_by_its_own_headings_and_decimal_marks()
    {
        await using var site = await North.Start(North.Case);
        await using var planner = await chromium.Open(site, site.Admin);

        // Gives the twelve cells from March 2027. A bar stands for a tab.
        async Task<string> Pasted(string block)
        {
            await planner.Go("/sales/forecast");
            await planner.Paste("Plank, Mar 2027", block.Replace('|', '\t'));
            var cells = planner.Page.Locator("#entries tbody input");
            return await cells.EvaluateAllAsync<string>("all => all.map(each => each.value).join('|')");
        }

        const string Year = "January|February|March|April|May|June|July|August|September|October|November|December";
        Assert.Equal("3|4|5|6|7|8|9|10|11|12||", await Pasted($"Board|{Year}|Total\nPlank|1|2|3|4|5|6|7|8|9|10|11|12|78\n"));
        await planner.Sees("left out: 3.", "#left-out");
        await planner.Sees("pasted under: Mar 2027, Apr 2027", "#by-headings");
        Assert.Equal("|||||||||5|6|7", await Pasted("dic|ene|feb\n5|6|7"));
        Assert.Equal("||||||||||5|6", await Pasted("2028||\nJan|Feb|Mar\n5|6|7"));
        Assert.Equal("|6|5|||||||||", await Pasted("|2027-05|abr-27|01-03-2026\nPlank|5|6|7"));
        Assert.Equal("1040|1010.5||||||||||", await Pasted("1.040|1.010,5"));
        await planner.Press("Save");

        Assert.Equal([1040, 1010.5], (await site.Admin.PlannedCase()).Forecast.OrderBy(row => row.Month).Select(row => row.Volume));
    }
}
