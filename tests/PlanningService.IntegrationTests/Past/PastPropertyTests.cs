using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>One random company in CI. SAWPLAN_TEST_COMPANIES asks for more.</summary>
public class PastPropertyTests
{
    /// <summary>A rename sends each open order out again, under the id that it had. A plan's sentences stay as they were written.</summary>
    private static readonly string[] NotFigures = ["revision", "issuedAt", "orderId", "warnings"];

    private static readonly string[] AboutThePast =
    [
        "scorecard", "scorecard?from=2027-02-10&to=2027-03-05", "stock", "stock?asOf=2027-02-12", "stock?asOf=2027-03-15",
        "stock?asOf=2027-02-12&knownAt=2027-03-09", "log-arrivals", "mill-output", "process-runs", "shipments", "stock-movements",
        "sales-orders", "log-orders", "/scorecard?month=2027-02", "/record", "/record/mill-output", "/record/process-runs",
        "/week?week=2027-03-08&mill=North", "/week?week=2027-02-01&mill=South",
    ];

    private static readonly string[] AboutNow =
    [
        "calibration", "keys", "/", "/week?mill=North", "/week/shift?mill=North", "/year", "/year?tab=logs", "/year?tab=sawing",
        "/year?tab=limits", "/year?tab=flow", "/orders", "/sales", "/sales/forecast", "/what-if/calibration", "/setup/keys",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, RandomCases.Companies(1))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Renames_and_changes_of_master_data_alter_no_figure(int seed)
    {
        var random = new Random(seed);
        await using var site = await LivedCompany.Start(random);
        await site.As("operator", ["North"]);
        using var planner = await Visitor.SignIn(site, site.Admin);
        var plans = (await site.Admin.All("plans")).Select(plan => $"plans/{plan.Text("id")}").ToList();
        string[] past = [.. AboutThePast, .. plans, $"{plans[0]}/changes", $"{plans[1]}/changes"];

        // The plans that a rename asks for are then drafts, so those in force stay the same.
        await site.Admin.Set(new { approval = true });
        var tables = Tables.MillCases.Read(Tables.Sources.In("case.xlsx", await site.Admin.File("case")), new()).Value;
        var before = await Read(site, planner, past);
        for (var change = 0; change < 4; change++)
        {
            tables = TwoMills.Changed(tables, random);
            await site.Load(tables);
        }

        AreTheSame(before, await Read(site, planner, past));

        var monthly = (await site.Admin.All("plans?level=tactical")).ConvertAll(plan => plan.Text("id"));
        string[] all = [.. past, .. AboutNow, $"/history/compare?first={monthly[1]}&second={monthly[0]}"];
        before = await Read(site, planner, all);
        string[][] names = [["Plank", "Slat", "Dry"], ["Pine"], ["North", "South"], ["Woods", "Dealer"], ["Wide"]];
        foreach (var (kind, ofKind) in Enum.GetValues<NameKind>().Zip(names))
        {
            var from = ofKind[random.Next(ofKind.Length)];
            await site.Admin.Post("renames", new { kind = Column.Text(kind), from, to = from + "Anew" });
        }

        foreach (var plan in (await site.Admin.All("plans")).Select(plan => $"plans/{plan.Text("id")}").Except(plans))
        {
            await site.Admin.Ended(plan);
            await site.Admin.Post($"{plan}/discard");
        }

        var after = await Read(site, planner, all);
        AreTheSame(before, after.ToDictionary(each => each.Key, each => each.Value.Replace("Anew", "", StringComparison.Ordinal)));
        Assert.All(after, each => Assert.False(Regex.IsMatch(each.Value, @"\b(Pine|Wide)\b"), $"{each.Key} has an old name: {each.Value}"));
    }

    private static void AreTheSame(Dictionary<string, string> before, Dictionary<string, string> after)
    {
        var changes =
            from each in before
            let was = each.Value.Split('\n')
            let now = after[each.Key].Split('\n')
            where !was.Order().SequenceEqual(now.Order())
            select $"{each.Key}\n- {string.Join("\n- ", was.Except(now).Take(4))}\n+ {string.Join("\n+ ", now.Except(was).Take(4))}";
        Assert.True(!changes.Any(), string.Join('\n', changes));
    }

    /// <summary>For each route, its objects, and for each page, its table rows and headline figures: one to a line.</summary>
    private static async Task<Dictionary<string, string>> Read(Site site, Visitor planner, string[] addresses)
    {
        Dictionary<string, string> read = [];
        foreach (var address in addresses)
        {
            if (!address.StartsWith('/'))
            {
                read[address] = string.Join('\n', Lines(await site.Admin.Get(address)));
                continue;
            }

            var page = await planner.Open(address);
            Assert.Equal(200, page.Status);
            foreach (var revision in page.Html.QuerySelectorAll("#book tbody td:last-child"))
            {
                revision.Remove();
            }

            var parts = page.Html.QuerySelectorAll("main tr, main .stats > *, main .steps h2")
                .Where(part => part.Closest("#plans") is null);
            read[address] = string.Join('\n', parts.Select(part => Regex.Replace(part.TextContent, @"\s+", " ")));
        }

        Assert.All(read, each => Assert.True(each.Value != "" || each.Key.Contains("shift", StringComparison.Ordinal), each.Key));
        return read;
    }

    private static IEnumerable<string> Lines(JsonNode? node)
    {
        if (node is JsonArray items)
        {
            return items.SelectMany(Lines);
        }

        if (node is not JsonObject fields)
        {
            return node is null ? [] : [node.ToString()];
        }

        var kept = fields.Where(field => !NotFigures.Contains(field.Key)).ToLookup(field => field.Value is JsonValue);
        var own = string.Join(' ', kept[true].Select(field => $"{field.Key}={field.Value}").Order(StringComparer.Ordinal));
        return kept[false].SelectMany(field => Lines(field.Value)).Prepend(own);
    }
}
