using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PlanningService.Storage;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>
/// tests/history holds a database of each released format. A new one is a copy of artifacts/history.sql, and an old one is never touched.
/// </summary>
public class StoredHistoryTests
{
    public static TheoryData<string> Formats =>
        [.. Directory.GetFiles(Repo.Path("tests/history"), "*.sql").Select(file => Path.GetFileName(file))];

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task A_stored_history_opens_whole_and_replays(string format)
    {
        await using var site = await Site.Stopped(new DateOnly(2027, 3, 3));
        await Tool(site, "psql", "--no-psqlrc", "--quiet", "--set=ON_ERROR_STOP=1", $"--file={Repo.Path($"tests/history/{format}")}");
        await site.Restart();

        foreach (var e in await site.AsOwner(async db => await StoredEvent.Where(db, "true").ToListAsync()))
        {
            Keeps(
                $"{e.Stream} {e.Version}",
                JsonNode.Parse(e.Data.GetRawText()),
                JsonSerializer.SerializeToNode(e.Read(), EventTypes.ByName[e.Type], Json.Options));
        }

        await IsTheHistory(site);
        var plans = await site.Admin.All("plans");
        Assert.Equal(format == "format-1.sql" ? 5 : 7, plans.Count);
        await Parallel.ForEachAsync(plans, async (plan, _) =>
            Assert.True((await site.Admin.Post($"plans/{plan.Text("id")}/replay")).Is("passed"), plan.ToJsonString()));
        await site.Admin.Post("audit/rebuild");
        await IsTheHistory(site);
        Assert.Equal("published", (await site.Admin.Plan()).Text("state"));

        // Upgrading ends where a new database starts, so a released script cannot have been edited.
        await using var fresh = await Site.Stopped(new DateOnly(2027, 3, 3));
        await Migrations.Apply(fresh.Options.DatabaseOwner!, "sawplan");
        Assert.Equal(await SchemaOf(fresh), await SchemaOf(site));
    }

    [Fact]
    public async Task Read_models_that_are_rebuilt_from_every_kind_of_event_are_the_same()
    {
        using var scratch = new Scratch();
        await using var site = await Site.Start(
            Yard.WithNeighbours.With(settings =>
                settings with
                {
                    TacticalCron = "off",
                    OperationalCron = "off",
                    HarvestCron = "off",
                    Protection = Protection.Buffer,
                    Gamma = 0,
                }),
            options => options.SolvingAfter($"[ ! -e '{scratch["broken"]}' ] || exit 1"));
        await Live(site, scratch["broken"]);
        foreach (var (method, name) in new[] { (HttpMethod.Put, "north"), (HttpMethod.Put, "old"), (HttpMethod.Delete, "old") })
        {
            (await site.Admin.Send(method, $"mappings/{name}", method == HttpMethod.Put ? Weighbridge.Mapping : null)).Ok();
        }

        await IsTheHistory(site);
        Assert.Equal(EventTypes.ByName.Keys.Order(), (await site.Admin.All("events")).Select(e => e.Text("type")).Distinct().Order());
        await site.OutboxIsEmpty();
        await File.WriteAllTextAsync(Repo.Path("artifacts/history.sql"), await Dump(site, "--exclude-table-data=sawplan.session_keys"));

        Task<string?[]> Contents() =>
            Task.WhenAll(
                ReadModels.Tables.Except(["closings", "month_totals", "plan_figures"])
                    .Select(table =>
                        site.AsOwner(db => db.Value<string>($"select string_agg(t::text, '\n' order by t::text) from {table} t"))));
        var before = await Contents();
        await site.AsOwner(db =>
            db.Run("truncate facts, orders, order_events, plans; update documents set body = '{}' where name = 'orders'"));
        await site.Admin.Post("audit/rebuild");

        Assert.All(before, Assert.NotNull);
        Assert.Equal(before, await Contents());
    }

    [Fact]
    public async Task The_schema_in_db_is_the_one_that_the_code_expects()
    {
        await using var site = await Site.Start();
        await using var owner = new Database(site.Options.DatabaseOwner!);
        using var journal = new Journal(owner, site.Clock, new Wakeups());
        await journal.Store.Storage.Database.AssertDatabaseMatchesConfigurationAsync();
        Assert.Equal(
            Regex.Matches(await File.ReadAllTextAsync(Repo.Path("db/002-read-models.sql")), @"create table (\w+)")
                .Select(table => table.Groups[1].Value)
                .Concat(["month_totals", "plan_figures"]),
            ReadModels.Tables);

        await site.AsOwner(db => db.Run("alter table mt_events drop column headers"));
        await Assert.ThrowsAnyAsync<Exception>(() => journal.Store.Storage.Database.AssertDatabaseMatchesConfigurationAsync());
        await site.AsOwner(db => db.Run("insert into migrations (script) values ('db/999-later.sql')"));
        Assert.Contains("later Sawplan", (await Assert.ThrowsAsync<CannotRunException>(site.Restart)).Message, StringComparison.Ordinal);
    }

    private static async Task Live(Site site, string broken)
    {
        var (api, at) = (site.Admin, "2027-02-01T10:00:00Z");
        await TryItAndStartAgain(site);
        await api.Load(Yard.Forest(hectares: 5));
        await api.Plan();
        await api.Plan("operational");
        await api.Post("log-arrivals", new[] { Yard.Arrival("T1", 1800), Yard.Arrival("T2", 7) });
        await api.Post("log-arrivals/corrections", new { reason = "A slipped digit.", fact = Yard.Arrival("T1", 180) });
        await api.Post("log-arrivals/voids", new { id = "T2", reason = "Weighed twice." });
        await api.Post(
            "mill-output",
            new
            {
                id = "O1",
                at,
                mill = "M",
                log = "L",
                logVolume = 150,
                pattern = "P",
                boards = new Dictionary<string, double> { ["B"] = 72.5 },
            });
        await api.Post("sales-orders", new { id = "S1", order = "Año-1", board = "B", due = "2027-03-15", volume = 80 });
        await api.Post("shipments", new { id = "G1", at, mill = "M", board = "B", volume = 60, order = "Año-1" });
        await api.Post("stock-counts", new { id = "C1", at, mill = "N", log = "L", volume = 4 });
        await api.Post("demand-updates", new { id = "D1", board = "B", month = "2027-05", volume = 110 });
        await api.Post("harvested-areas", new { id = "H1", at, stand = "A", area = 1.8 });
        await api.Post("log-orders/amendments", new { orderId = Yard.February, volume = 205, reason = "A rush job." });
        await api.Post("log-orders/pins", new { orderId = Yard.April, volume = 250, reason = "The road closes in May." });
        var revision = (await api.Order(Yard.February)).Number("revision");
        await (await site.As("supplier", supplier: "S")).Post(
            "log-orders/confirmations", new { id = "A1", orderId = Yard.February, revision, volume = 200 });
        (await api.Send(HttpMethod.Delete, "keys/supplier")).Ok();
        await api.Post("log-orders/reissue");
        await api.Set(new { gamma = 1, supply_deviation = 0.1 });
        site.MoveTo("2027-03-01T12:00:00Z");
        await File.WriteAllTextAsync(broken, "");
        var failed = await api.Plan();
        File.Delete(broken);
        site.MoveTo("2027-03-01T13:00:00Z");
        await Wait.Until("it is tried again", async () => (await api.Get($"plans/{failed.Text("id")}")).Text("state") == "published");
        await api.Plan("harvest");
        await api.Plan(asOf: "2027-03-08");
    }

    private static async Task TryItAndStartAgain(Site site)
    {
        var workbook = await site.Admin.File($"plans/{(await site.Admin.Plan()).Text("id")}/case");
        await site.Admin.Post("log-arrivals", Yard.Arrival("T1", 3));
        await site.Admin.Post("renames", new { kind = "log", from = "L", to = "Pine" });
        await Task.WhenAll((await site.Admin.All("plans")).Select(plan => site.Admin.Ended($"plans/{plan.Text("id")}")));
        await site.Admin.Post("start-again", new { reason = "It was a trial." });
        (await site.Admin.Send(HttpMethod.Put, "case", workbook)).Ok();
    }

    private static async Task IsTheHistory(Site site)
    {
        var (february, april) = (await site.Admin.Order(Yard.February), await site.Admin.Order(Yard.April));
        Assert.Equal(
            (34, 12.5), (await site.Admin.Logs(), (await site.Admin.Get("stock")).List("boards").Sum(row => row.Number("volume"))));
        Assert.Equal(
            (205, 200, 180, 25),
            (february.Number("volume"), february.Number("confirmed"), february.Number("delivered"), february.Number("short")));
        Assert.Equal((250, true), (april.Number("volume"), april.Is("pinned")));
        Assert.NotNull((await site.Admin.All("keys")).Single(key => key.Text("name") == "supplier")["revokedAt"]);
        Assert.True((await site.Admin.Post("audit/verify")).Is("intact"));
    }

    /// <summary>Reading an event and writing it again may add fields, and loses or changes none.</summary>
    private static void Keeps(string place, JsonNode? stored, JsonNode? now)
    {
        if (stored is JsonObject fields && now is JsonObject kept)
        {
            Assert.All(fields, field => Keeps($"{place}.{field.Key}", field.Value, kept[field.Key]));
        }
        else if (stored is JsonArray items && now is JsonArray same && items.Count == same.Count)
        {
            Assert.All(items.Index(), item => Keeps($"{place}[{item.Index}]", item.Item, same[item.Index]));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(stored, now), $"{place} was {stored?.ToJsonString()}, and is {now?.ToJsonString()}.");
        }
    }

    /// <summary>One of Marten's column defaults is the moment at which its table was made.</summary>
    private static async Task<string> SchemaOf(Site site) => Regex.Replace(await Dump(site, "--schema-only"), "'[^']+'::timestamp", "");

    /// <summary>Without the lines that differ from one dump or PostgreSQL version to the next.</summary>
    private static async Task<string> Dump(Site site, string option) =>
        string.Concat(
            (await Tool(site, "pg_dump", "--schema=sawplan", "--no-owner", "--no-privileges", option))
                .Split('\n')
                .Where(line =>
                    line != ""
                    && !line.StartsWith("--", StringComparison.Ordinal)
                    && !line.Contains("restrict ", StringComparison.Ordinal))
                .Select(line => line + "\n"));

    private static async Task<string> Tool(Site site, params string[] command)
    {
        var run = await site.Run(["database", "--", .. command]).Ended();
        Assert.True(run.Exit == 0, run.Error);
        return run.Out;
    }
}
