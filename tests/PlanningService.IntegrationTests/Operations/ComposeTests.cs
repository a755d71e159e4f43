using System.Text.RegularExpressions;
using PlanningService.Hosting;
using PlanningService.Tests;
using YamlDotNet.RepresentationModel;

namespace PlanningService.IntegrationTests;

/// <summary>
/// docker-compose.yml without Docker: its roles, variables, commands and start-up script, on servers that the test starts.
/// </summary>
public class ComposeTests
{
    private static readonly YamlNode Services = Load()["services"];

    [Fact]
    public async Task The_node_and_the_worker_run_a_cycle_with_what_compose_gives_them()
    {
        await using var database = TestServers.OwnDatabase();

        // Compose uses the broker's first virtual host, which the other tests leave alone.
        await Task.WhenAll(database.Started, TestServers.VirtualHost());
        var secrets = new Dictionary<string, string>
        {
            ["OWNER_PASSWORD"] = new Npgsql.NpgsqlConnectionStringBuilder(database.Postgres.Owner).Password!,
            ["SERVICE_PASSWORD"] = "servicesecret1",
            ["BROKER_PASSWORD"] = TestServers.Rabbit.Address.UserInfo.Split(':')[1],
            ["ADMIN_KEY"] = Site.AdminKey,
        };
        var port = new Npgsql.NpgsqlConnectionStringBuilder(database.Postgres.Owner).Port;
        Dictionary<string, string> Environment(string service) => ((YamlMappingNode)Services[service]["environment"]).ToDictionary(
            variable => variable.Key.ToString(),
            variable => Regex.Replace(variable.Value.ToString(), @"\$\{(\w+)[^}]*\}", match => secrets[match.Groups[1].Value])
                .Replace("Host=postgres", $"Host=127.0.0.1:{port}")
                .Replace("@rabbitmq/", $"@127.0.0.1:{TestServers.Rabbit.Address.Port}/"));

        // The images make the first account and database from these variables, as the private servers have. Then the scripts run.
        var postgres = Environment("postgres");
        Assert.Equal((PrivatePostgres.OwnerRole, "sawplan"), (postgres["POSTGRES_USER"], postgres["POSTGRES_DB"]));
        Assert.Equal(TestServers.Rabbit.Address.UserInfo, string.Join(':', Environment("rabbitmq").Values));
        await database.AsOwner($"drop role {PrivatePostgres.ServiceRole}");
        var script = Words(Services["postgres"]["volumes"]).Single(volume => volume.Contains("initdb.d")).Split(':')[0];
        await Daemon.Run(
            [database.Postgres.Program("psql"), "--file", Repo.Path(script)],
            postgres.Concat(Storage.LibPq.Variables(database.Postgres.Owner)).ToDictionary());

        var clock = new Demo.MovableClock(TimeProvider.System);
        clock.MoveTo(new DateTimeOffset(2027, 2, 1, 12, 0, 0, TimeSpan.Zero));
        var url = $"http://127.0.0.1:{PrivateFolder.FreePort()}";
        string[] Command(string service) =>
            [.. Words(Services[service]["command"]).Select(word => word.Replace("http://0.0.0.0:5080", url))];
        await using var node = new Node(clock, Command("serve"), Environment("serve"));
        await using var worker = new Node(clock, Command("worker"), Environment("worker"));
        await Task.WhenAll(node.Says("listening"), worker.Says("waiting for work"));
        var api = new Client(url, Site.AdminKey);
        (await api.Send(HttpMethod.Put, "case", Site.Zip(Yard.Case))).Ok();

        await Wait.Until("the worker has solved a plan", async () =>
            (await api.Plan()).Text("state") == "published" && worker.Error.Contains("Finished a job"));
        var consumer = new Amqp(TestServers.Rabbit.Address);
        await Wait.Until("the orders have come", async () =>
            await consumer.Drain("sawplan.orders.S") is not null && consumer.Book.Count() == 3);
    }

    private static IEnumerable<string> Words(YamlNode list) => ((YamlSequenceNode)list).Select(word => word.ToString());

    private static YamlNode Load()
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Repo.Path("docker-compose.yml"))));
        return yaml.Documents[0].RootNode;
    }
}
