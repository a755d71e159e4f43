using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>
/// The hand-sized mill, over three months from Monday 1 February 2027. Each month it sells 100 m³ of board, so it orders
/// 200 m³ of logs at 10. Holding stock costs a little, so nothing is ordered early.
/// </summary>
internal static class Yard
{
    public const string February = "S/M/L/2027-02";
    public const string March = "S/M/L/2027-03";
    public const string April = "S/M/L/2027-04";

    public static Case Case { get; } = Tiny.Case.With(settings => settings with { Months = 3 }) with
    {
        Mills = [Tiny.Mill with { LogHoldingCost = 0.1, GreenHoldingCost = 0.2 }],
        Boards = [Tiny.Board with { LateCost = 20 }],
        Forecast = [.. Enumerable.Range(0, 3).Select(n => new ForecastRow("B", Tiny.February.Plus(n), 100))],
    };

    /// <summary>With a second mill that cannot saw, and a second supplier that is dearer.</summary>
    public static Case WithNeighbours { get; } = Case with
    {
        Mills = [.. Case.Mills, new("N", SawCapacity: 0, LogHoldingCost: 0.1)],
        Suppliers = [new("S"), new("T")],
        LogPrices = [.. Case.LogPrices, new("T", null, "L", null, 12)],
    };

    /// <summary>One stand of 100 m³ a hectare that supplies the mill, over two seasons.</summary>
    public static HarvestCase Forest(double hectares) =>
        new()
        {
            Settings = new() { Protection = Protection.None, Gap = 0, Supplier = "S" },
            Seasons =
            [
                new("summer", null, Tiny.February.First, Tiny.February.Last),
                new("autumn", null, Tiny.March.First, Tiny.March.Plus(1).Last),
            ],
            Stands = [new("A", hectares, HarvestCost: 100)],
            StandYields = [new("A", "saw", null, 100)],
            Routes = [new("A", "gate", null, 2)],
            MillDestinations = [new("M", "gate")],
            LogProducts = [new("L", "saw")],
        };

    public static async Task Load(this Client client, HarvestCase forest) =>
        (await client.Send(HttpMethod.Put, "harvest-case", Tables.TableFiles.Zip(Tables.CaseTables.Of(HarvestCase.Schema, forest)))).Ok();

    /// <summary>Runs a shell command in each solver's process first, to break it or hold it up.</summary>
    public static Hosting.ServiceOptions SolvingAfter(this Hosting.ServiceOptions options, string script) =>
        options with { Solver = null, SolverCommand = ["/bin/sh", "-c", $"{script}; exec \"$@\"", "sh", .. options.SolverCommand] };

    public static object Arrival(string id, double volume, string at = "2027-02-01T08:00:00Z", string mill = "M") =>
        new { id, at, supplier = "S", mill, log = "L", volume };

    /// <summary>The stated yield is 0.5, and this gives 0.45.</summary>
    public static async Task SawAYearBelowTheStatedYield(Site site)
    {
        site.MoveTo("2027-02-01T13:00:00Z");
        await site.Admin.Set(new { tactical_cron = "off", operational_cron = "off" });
        site.MoveTo("2028-02-10T12:00:00Z");
        await site.Admin.Post(
            "mill-output",
            Enumerable.Range(0, 52)
                .Select(week => new
                {
                    id = $"O{week}",
                    at = new DateTimeOffset(2027, 2, 3, 12, 0, 0, TimeSpan.Zero).AddDays(7 * week),
                    mill = "M",
                    log = "L",
                    pattern = "P",
                    logVolume = 100,
                    boards = new Dictionary<string, double> { ["B"] = 45 + (week % 3) - 1 },
                }));
    }

    public static async Task<System.Text.Json.Nodes.JsonNode> Order(this Client client, string id) =>
        (await client.All("log-orders")).Single(order => order.Text("orderId") == id);

    public static async Task<double> Logs(this Client client, string query = "") =>
        (await client.Get("stock" + query)).List("logs").Sum(row => row.Number("volume"));
}
