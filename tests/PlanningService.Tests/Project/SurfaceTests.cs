using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PlanningService.Access;
using PlanningService.Audit;
using PlanningService.Cli;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Optimization;
using PlanningService.Orders;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Studies;
using PlanningService.Tables;

namespace PlanningService.Tests;

/// <summary>
/// What programs and files outside can depend on is listed in tests/surface. A line may be added there, and a released one never goes.
/// </summary>
public class SurfaceTests
{
    private static readonly JsonSerializerOptions Described = Json.Answers;

    [Fact]
    public void Commands_and_flags_are_as_recorded()
    {
        static IEnumerable<string> Lines(Command command, string path) =>
        [
            string.Join(' ', command.Arguments.Select(argument => argument.Name).Prepend(path)),
            .. command.Options.Select(option => $"{path} {option.Name}{(option.Required ? " (required)" : "")}"),
            .. command.Subcommands.Where(sub => !sub.Hidden).SelectMany(sub => Lines(sub, $"{path} {sub.Name}")),
        ];
        IsRecorded("commands", Lines(Commands.Root(new Terminal(TextWriter.Null, TextWriter.Null, TimeProvider.System)), "sawplan"));
    }

    [Fact]
    public void Tables_columns_and_their_defaults_are_as_recorded()
    {
        static IEnumerable<string> Lines(string table, IEnumerable<Column> columns) =>
            columns.SelectMany(column =>
                column.Choices.Select(choice => $"{table} {column.Name} may be {choice}")
                    .Prepend(
                        $"{table} {column.Name}: "
                            + $"{column.Type.Name}"
                            + (column.Required ? ", required" : column.Blank is null ? "" : $", default {Column.Text(column.Blank)}")));
        IsRecorded(
            "columns",
            [
                .. Lines("mill settings", Case.Schema.Settings),
                .. Case.Schema.Tables.SelectMany(table => Lines($"mill {table.Name}", table.Row.Columns)),
                .. Lines("harvest settings", HarvestCase.Schema.Settings),
                .. HarvestCase.Schema.Tables.SelectMany(table => Lines($"harvest {table.Name}", table.Row.Columns)),
                .. FactKind.All.SelectMany(kind => Lines(kind.Name, FactReader.ColumnsOf(kind))),
            ]);
    }

    [Fact]
    public void The_JSON_of_messages_and_results_is_as_recorded()
    {
        Type[] roots =
        [
            .. typeof(Queues).Assembly.GetExportedTypes().Where(type => type.Name.EndsWith("Message", StringComparison.Ordinal)),
            typeof(MillPlan),
            typeof(HarvestPlan),
            typeof(Problem),
            typeof(PlanSummary),
            typeof(PlanChanges),
            typeof(PatternReport),
            typeof(OrderView),
            typeof(OrderEntry),
            typeof(AnswerReceipt),
            typeof(Stock),
            typeof(FactReceipt),
            typeof(ChangeReceipt),
            typeof(Replay),
            typeof(Verdict),
            typeof(Checkpoint),
            typeof(Health),
            typeof(KeyInfo),
            typeof(Study),
            typeof(Proposal),
            typeof(Scorecard),
            typeof(SalesLine),
            typeof(OrderChangeCauses),
        ];
        var seen = new HashSet<Type>();
        IEnumerable<string> Lines(Type type) =>
            !seen.Add(type) ? []
            : Described.GetTypeInfo(type) is { ElementType: { } element } ? Lines(element)
            : type == typeof(Stage) ? Stage.Usual.Select(stage => $"{type.Name} may be {Json.Write(stage)}")
            : type.IsEnum ? Enum.GetValues(type).Cast<object>().Select(choice => $"{type.Name} may be {Json.Write(choice)}")
            : Described
                .GetTypeInfo(type)
                .Properties.Where(field => field.Get is not null)
                .SelectMany(field => Lines(field.PropertyType).Prepend($"{type.Name}.{field.Name}: {Named(field.PropertyType)}"));
        IsRecorded("json", roots.SelectMany(Lines));
    }

    [Fact]
    public void Only_the_contracts_are_public_and_they_are_as_recorded()
    {
        Assert.Empty(
            new[] { typeof(Case), typeof(MillPlanner), typeof(Backtest), typeof(MillCases) }.SelectMany(type =>
                type.Assembly.GetExportedTypes()));
        IsRecorded(
            "contracts",
            [
                .. typeof(Queues)
                    .Assembly.GetExportedTypes()
                    .SelectMany(type =>
                        type.GetProperties().Select(property => $"{type.FullName}.{property.Name}: {Named(property.PropertyType)}")),
                Queues.Inbox,
                Queues.InboxErrors,
                Queues.WeeklyPlans,
                Queues.Orders("SUPPLIER"),
                Queues.Replies("SUPPLIER"),
            ]);
    }

    private static string Named(Type type) =>
        Nullable.GetUnderlyingType(type) is { } inner ? Named(inner) + "?"
        : Described.GetTypeInfo(type) is { ElementType: { } element } info
            ? $"{(info.Kind == JsonTypeInfoKind.Dictionary ? "map" : "list")} of {Named(element)}"
        : type == typeof(Message) ? nameof(String)
        : type.Name;

    private static void IsRecorded(string name, IEnumerable<string> lines)
    {
        var recorded = File.ReadAllLines(Repo.Path($"tests/surface/{name}.txt"));
        var now = lines.ToList();

        // A program that sends a column still works once the column may be left out.
        now = [.. now.Union(recorded.Where(line => now.Contains(line.Replace(", required", "")))).Order(StringComparer.Ordinal)];
        File.WriteAllLines(Path.Combine(Directory.CreateDirectory(Repo.Path("artifacts/surface")).FullName, $"{name}.txt"), now);
        Assert.True(!recorded.Except(now).Any(), $"This breaks programs that rely on:\n{string.Join('\n', recorded.Except(now))}");
        Assert.True(
            !now.Except(recorded).Any(),
            $"Copy artifacts/surface/{name}.txt to tests/surface, to promise:\n{string.Join('\n', now.Except(recorded))}");
    }
}
