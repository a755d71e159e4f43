using System.Data.Common;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using PlanningService.Cli;
using PlanningService.Hosting;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace PlanningService.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Contracts", "")]
    [InlineData("Domain", "")]
    [InlineData("Optimization", "Domain")]
    [InlineData("Simulation", "Domain Optimization")]
    [InlineData("Tables", "Domain")]
    [InlineData("Reports", "Domain Simulation Tables")]
    [InlineData("Store", "Domain", "Marten|Npgsql")]
    [InlineData("Transport", "Contracts Domain Optimization Simulation Store", "MassTransit|RabbitMQ|Npgsql")]
    [InlineData(
        "Service", "Contracts Domain Optimization Reports Simulation Store Tables Transport",
        "Quartz|Npgsql|MassTransit|RabbitMQ|Microsoft.AspNetCore.DataProtection")]
    [InlineData("Web", "Contracts Domain Optimization Reports Service Simulation Store Tables Transport", "Microsoft.AspNetCore|Quartz")]
    public void References_point_one_way_and_each_server_is_known_in_few_places(string project, string below, string servers = "-")
    {
        var references = Assembly.Load($"PlanningService.{project}").GetReferencedAssemblies().Select(name => name.Name!).ToList();
        var ours = references.Where(name => name.StartsWith("PlanningService.", StringComparison.Ordinal)).Select(name =>
            name.Split('.')[1]);
        var forbidden = project == "Contracts"
            ? "^(?!System)"
            : "^(sawplan|Marten|MassTransit|Quartz|Npgsql|RabbitMQ|Microsoft.AspNetCore)";

        Assert.Empty(ours.Except(below.Split(' ')));
        Assert.DoesNotContain(references, name => Regex.IsMatch(name, forbidden) && !Regex.IsMatch(name, $"^({servers})"));
    }

    [Theory]
    [InlineData("src", @"Google\.OrTools", "src/PlanningService.Optimization/Solving/")]
    [InlineData("src/PlanningService.Domain", @"\b(File|Directory|Console|TimeProvider)\.", null)]
    [InlineData("src", "mt_events|mt_streams", "src/PlanningService.Store/")]
    [InlineData("src", @"DateTime(Offset)?\.(Now|UtcNow|Today)", null)]
    public void The_solver_files_and_the_clock_stay_in_their_places(string folder, string pattern, string? place) =>
        Assert.DoesNotContain(
            Directory.GetFiles(Repo.Path(folder), "*.cs", SearchOption.AllDirectories)
                .Where(file => Regex.IsMatch(File.ReadAllText(file), pattern)),
            file => place is null || !Path.GetFullPath(file).StartsWith(Path.GetFullPath(Repo.Path(place)), StringComparison.Ordinal));

    /// <summary>By the types that the compiled code uses, whatever its variables are called. No SQL can run without one of them.</summary>
    [Theory]
    [InlineData("Service", true)]
    [InlineData("Web", false)]
    public void The_features_hold_SQL_and_the_pages_and_routes_hold_none(string project, bool holdsSql)
    {
        using var file = new PEReader(File.OpenRead(Assembly.Load($"PlanningService.{project}").Location));
        var metadata = file.GetMetadataReader();
        var types = metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Name));

        Assert.Equal(holdsSql, types.Any(type => type is nameof(Storage.Sql) or nameof(DbCommand) or nameof(Npgsql.NpgsqlDataSource)));
    }

    [Fact]
    public void The_compose_file_runs_real_commands_with_real_settings_on_loopback()
    {
        var text = File.ReadAllText(Repo.Path("docker-compose.yml"));
        var services = new DeserializerBuilder()
            .IgnoreUnmatchedProperties()
            .WithCaseInsensitivePropertyMatching()
            .Build()
            .Deserialize<Compose>(new MergingParser(new Parser(new StringReader(text))))
            .Services;
        var root = Commands.Root(new Terminal(TextWriter.Null, TextWriter.Null, TimeProvider.System));
        string[] known = [Variables.DatabaseKey, Variables.OwnerKey, Variables.BrokerKey, Variables.AdminKeyKey];

        Assert.Equal(["postgres", "rabbitmq", "serve", "worker"], services.Keys);
        Assert.Equal(known, services["serve"].Environment.Keys);
        Assert.All([services["serve"], services["worker"]], service => Assert.Empty(root.Parse(service.Command).Errors));
        Assert.All(services.Values.SelectMany(service => service.Ports), port =>
            Assert.StartsWith("127.0.0.1:", port, StringComparison.Ordinal));
        Assert.All(Regex.Matches(text, @"(?:dockerfile: |- \./)([\w./-]+)"), file =>
            Assert.True(File.Exists(Repo.Path(file.Groups[1].Value)), file.Value));
        Assert.Empty(
            root.Parse(Regex.Match(File.ReadAllText(Repo.Path("ops/sawplan.service")), "ExecStart=\\S+ (.*)").Groups[1].Value).Errors);
    }

    [Fact]
    public void Every_library_of_the_product_is_in_the_notices()
    {
        var product = File.ReadAllText(Repo.Path("Directory.Packages.props")).Split("Label=\"Tests\"")[0];
        var notices = File.ReadAllText(Repo.Path("THIRD-PARTY-NOTICES.md"));

        Assert.All(Regex.Matches(product, "Include=\"([^\"]+)"), package =>
            Assert.Contains(package.Groups[1].Value, notices, StringComparison.Ordinal));
    }

    private sealed class Compose
    {
        public Dictionary<string, ComposeService> Services { get; set; } = [];
    }

    private sealed class ComposeService
    {
        public string[] Command { get; set; } = [];

        public string[] Ports { get; set; } = [];

        public Dictionary<string, string> Environment { get; set; } = [];
    }
}
