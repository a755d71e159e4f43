namespace PlanningService.IntegrationTests;

/// <summary>One mill whose books open on 1 March 2027. Two m³ of Pine at 40 make one of Plank at 200, and nothing is scheduled.</summary>
internal static class North
{
    public const string MarchOrder = "Woods/North/Pine/2027-03";
    public const string AprilOrder = "Woods/North/Pine/2027-04";

    public static readonly Month March = new(2027, 3);
    public static readonly Month April = new(2027, 4);

    public static Case Case { get; } = new()
    {
        Settings = new()
        {
            AsOf = March.First,
            Months = 2,
            Protection = Protection.None,
            TacticalCron = "off",
            OperationalCron = "off",
            HarvestCron = "off",
        },
        Mills = [new("North", 700, LogHoldingCost: 0.1, GreenHoldingCost: 0.5)],
        Logs = [new("Pine")],
        Boards = [new("Plank", Price: 200)],
        Yields = [new(null, "Pine", "Cut", "Plank", 0.5)],
        Suppliers = [new("Woods")],
        LogPrices = [new("Woods", null, "Pine", null, 40)],
    };

    public static DateOnly Day(int day) => March.First.AddDays(day - 1);

    public static Case Selling(double march, double april = 0) =>
        Case with { Forecast = [new("Plank", March, march), new("Plank", April, april)] };

    public static async Task<Site> Start(Case c, int day = 10)
    {
        var site = await Site.Start(c);
        site.MoveTo($"{Day(day):O}T13:00:00Z");
        return site;
    }

    public static object Logs(int day, double volume, string? orderId = null) =>
        new { id = $"t{day}", at = Day(day), supplier = "Woods", mill = "North", log = "Pine", volume, orderId };

    public static object Sale(string id, int due, double volume, string? line = null) =>
        new { id, order = "A", board = "Plank", due = Day(due), volume, line };

    public static object Shipped(int day, double volume, string? order = null) =>
        new { id = $"s{day}", at = Day(day), mill = "North", board = "Plank", volume, order };

    /// <summary>Makes a monthly plan, and gives the case that it solved.</summary>
    public static async Task<Case> PlannedCase(this Client client, string? asOf = null)
    {
        var plan = await client.Plan(asOf: asOf);
        var file = await client.File($"plans/{plan.Text("id")}/case");
        return Tables.MillCases.Read(Tables.Sources.In("case.xlsx", file), new()).Value;
    }

    public static string Warnings(this System.Text.Json.Nodes.JsonNode answer) =>
        string.Join('\n', answer.List("warnings").Select(warning => $"{warning["cause"]} {warning["mend"]}"));

    /// <summary>A page's words, with one space between them.</summary>
    public static async Task<string> Page(this Client client, string path) => string.Join(
        ' ',
        System.Net.WebUtility.HtmlDecode(
            System.Text.RegularExpressions.Regex.Replace((await client.Send(HttpMethod.Get, path)).Ok().Body, "<[^>]*>", " "))
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
