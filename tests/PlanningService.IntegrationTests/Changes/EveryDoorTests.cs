using System.Globalization;
using System.Text.Json.Nodes;
using PlanningService.Contracts;
using PlanningService.Setup;
using PlanningService.Storage;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>
/// A random fact goes through each door in turn, and is voided after each, so that every door meets the same books.
/// SAWPLAN_DOOR_ROUNDS makes it a long run.
/// </summary>
public class EveryDoorTests
{
    private static readonly Case Company = North.Selling(300, 300) with
    {
        Mills = [.. North.Case.Mills, North.Case.Mills[0] with { Mill = "South" }],
        LogStock = [new("North", "Pine", 200)],
        BoardStock = [new("North", "Plank", 50)],
        SalesOrders = [new("A", "Plank", North.Day(20), 100, Customer: "Acme")],
    };

    private static readonly string[] Routes =
    [
        "log-arrivals", "mill-output", "shipments", "stock-counts", "stock-movements", "demand-updates", "sales-orders",
    ];

    [Fact]
    public async Task The_same_change_through_each_of_its_doors_gives_the_same_events_and_the_same_warnings()
    {
        var rounds = int.Parse(Environment.GetEnvironmentVariable("SAWPLAN_DOOR_ROUNDS") ?? "7", CultureInfo.InvariantCulture);
        using var drop = new Scratch();
        await using var site = await Site.Start(Company, options => options with { WatchedFolder = drop.Folder });
        site.MoveTo("2027-03-10T01:00:00Z");
        await site.Admin.Plan();
        await site.Admin.Post("mill-output", Json(Output("first", "2027-03-09T08:00", 30)));
        using var desk = new Desk(site);
        var doors = new Doors(site, desk, drop);
        var warned = 0;
        foreach (var seed in Enumerable.Range(0, rounds))
        {
            var route = Routes[seed % Routes.Length];
            (string Event, string[] Warnings)? first = null;
            foreach (var (name, send) in doors.For(route))
            {
                var told = await send(Draw(route, new(seed), $"{name}-{seed}"), Draw(route, new(seed + 1), $"{name}-{seed}"));
                var stored = await doors.TakeBack(route);
                first ??= stored;
                Assert.True(first.Value.Event == stored.Event, $"Seed {seed}, {name}:\n{first.Value.Event}\n{stored.Event}");
                Assert.All(stored.Warnings, warning => Assert.Contains(warning, told ?? warning));
            }

            warned += first!.Value.Warnings.Length > 0 ? 1 : 0;
        }

        Assert.InRange(warned, rounds / 3, rounds);
    }

    private static Dictionary<string, object> Output(string id, string at, double logs) => new()
    {
        ["id"] = id,
        ["at"] = at,
        ["mill"] = "North",
        ["log"] = "Pine",
        ["pattern"] = "Cut",
        ["log_volume"] = logs,
        ["Plank"] = logs / 2,
    };

    /// <summary>By the columns of a file.</summary>
    private static Dictionary<string, object> Draw(string route, Random random, string id)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var at = Any("2027-03-09T14:00", "2027-03-09T14:00", "2027-03-05T10:30", "2027-02-10T10:00", "2028-03-09T10:00");

        // A mapping takes a load of over 5,000 m³ for a misread decimal mark, and refuses its file.
        var volume = Any(30.0, 30, 80, 138, 1380, route == "log-arrivals" ? 4000 : 11000);
        (string, object)[] cells = route switch
        {
            "log-arrivals" => [("at", at), ("supplier", "Woods"), ("mill", Any("North", "South")), ("log", "Pine")],
            "shipments" => [("at", at), ("mill", "North"), ("board", "Plank"), ("order", Any("", "A", "Z"))],
            "stock-counts" => [("at", at), ("mill", "North"), ("log", "Pine")],
            "stock-movements" => [("at", at), ("reason", Any("scrap", "bought")), ("mill", "North"), ("board", "Plank")],
            "demand-updates" => [("board", "Plank"), ("month", "2027-04")],
            _ => [("order", "N"), ("customer", "Birch"), ("board", "Plank"), ("due", Any("2027-03-15", "2027-04-20", "2026-03-15"))],
        };
        return route == "mill-output" ? Output(id, at, volume) : cells.Prepend(("id", id)).Append(("volume", volume)).ToDictionary();
    }

    private static Dictionary<string, object> Json(Dictionary<string, object> fact) => fact.ToDictionary(
        cell => cell.Key == "Plank" ? "boards" : RowReader.CamelCase(cell.Key),
        cell => cell.Key == "Plank" ? new Dictionary<string, object> { ["Plank"] = cell.Value } : cell.Value);

    private static string Csv(Dictionary<string, object> fact) =>
        $"{string.Join(',', fact.Keys)}\n{string.Join(',', fact.Values.Select(Column.Text))}\n";

    private static (string, object)[] Typed(Dictionary<string, object> fact) =>
        [.. fact.Select(cell => (cell.Key == "Plank" ? "board:Plank" : cell.Key, cell.Value))];

    /// <summary>Gives what the sender was told, or null where a door answers nobody.</summary>
    /// <param name="other">Another fact with the same id, for a correction to start from.</param>
    private delegate Task<string?> Door(Dictionary<string, object> fact, Dictionary<string, object> other);

    private sealed class Doors(Site site, Desk desk, Scratch drop)
    {
        private long taken;

        private Client Api => site.Admin;

        public IEnumerable<(string Name, Door Send)> For(string route)
        {
            yield return ("json", async (fact, _) => (await Api.Post(route, Json(fact))).Warnings());
            yield return ("csv", async (fact, _) => (await Api.Post(route, Csv(fact))).Warnings());
            yield return ("form", async (fact, _) => (await (await desk.Open($"/record/{route}")).Send("add", Typed(fact))).Notice);
            yield return ("upload", async (fact, _) => (await desk.Upload($"/record/{route}", Csv(fact))).Notice);
            yield return ("correction", (fact, other) => Corrected(route, fact, other, onThePage: false));
            yield return ("correction-form", (fact, other) => Corrected(route, fact, other, onThePage: true));
            yield return ("inbox", (fact, _) => OverTheBus(route, fact));
            yield return ("folder", (fact, _) => Dropped(route, fact));
            if (route != "mill-output")
            {
                yield return ("mapping", (fact, _) => Mapped(route, fact));
            }

            if (route is "demand-updates" or "sales-orders")
            {
                yield return ("grid", (fact, _) => InTheGrid(route, fact));
            }
        }

        /// <summary>The last event's fact and warnings, without the id. The fact is then voided.</summary>
        public async Task<(string Event, string[] Warnings)> TakeBack(string route)
        {
            await Wait.Until("the fact is recorded", async () => (await Last()).Sequence > taken);
            var data = JsonNode.Parse((await Last()).Data.GetRawText())!;
            var id = data["fact"]!.Text("id");
            await Api.Post($"{route}/voids", new { id, reason = "The next door." });
            taken = (await Last()).Sequence;
            string[] warnings = [.. (data["warnings"]?.AsArray() ?? []).Select(warning => warning!.Text("cause"))];
            return ($"{data["fact"]}{data["warnings"]}".Replace(id, "", StringComparison.Ordinal), warnings);
        }

        private Task<StoredEvent> Last() => site.Service.Get<Database>().Read(async db =>
            await StoredEvent.Where(db, "type like 'fact%' order by seq_id desc limit 1").SingleAsync());

        private async Task<string?> Corrected(
            string route, Dictionary<string, object> fact, Dictionary<string, object> other, bool onThePage)
        {
            var volume = other.ContainsKey("volume") ? "volume" : "log_volume";
            other[volume] = (double)other[volume] + 1;
            await Api.Post(route, Json(other));
            if (onThePage)
            {
                await desk.Open($"/record/{route}/fact?id={fact["id"]}");
                return (await desk.Send("correct", [.. Typed(fact), ("why", "Misread.")])).Notice;
            }

            return (await Api.Post($"{route}/corrections", new { reason = "Misread.", fact = Json(fact) })).Warnings();
        }

        private async Task<string?> OverTheBus(string route, Dictionary<string, object> fact)
        {
            var message = Json(fact);
            message["type"] = FactKind.All.First(kind => kind.Route == route).Name;
            await new Amqp(site.Options.Broker).Send(Queues.Inbox, message);
            return null;
        }

        private async Task<string?> Dropped(string route, Dictionary<string, object> fact)
        {
            var path = Path.Combine(Directory.CreateDirectory(drop[route]).FullName, $"{fact["id"]}.csv");
            await File.WriteAllTextAsync(path, Csv(fact));
            await Wait.Until("the file is taken", () =>
            {
                site.Clock.MoveTo(site.Clock.GetUtcNow() + DropFolder.Quiet);
                site.Service.Get<Wakeups>().Raise();
                return !File.Exists(path);
            });
            return string.Join('\n', (await Api.All("files")).First(file => file.Text("name") == Path.GetFileName(path)).List("outcome"));
        }

        private async Task<string?> Mapped(string route, Dictionary<string, object> fact)
        {
            var mapping = new { name = "own", into = route, columns = fact.Keys.ToDictionary(column => column) };
            (await Api.Send(HttpMethod.Put, "mappings/own", mapping)).Ok();
            return (await Api.Post("files?mapping=own", Csv(fact))).Warnings();
        }

        private async Task<string?> InTheGrid(string route, Dictionary<string, object> fact)
        {
            await desk.Open(route == "sales-orders" ? "/sales" : "/sales/forecast");
            (string, object)[] cells = route == "sales-orders"
                ? [.. new[] { "order", "customer", "board", "line", "due", "volume" }.Select((name, n) =>
                    ($"cell:1:{n}", fact.GetValueOrDefault(name, "")))]
                : [("cell:0:2", fact["volume"])];
            var told = (await desk.Send("save", cells)).Notice;
            if (desk.Page.QuerySelector("[name=confirmed]") is not null)
            {
                await desk.Confirm("save");
            }

            return told;
        }
    }
}
