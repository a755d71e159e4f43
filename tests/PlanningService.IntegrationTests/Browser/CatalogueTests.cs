using System.Text.RegularExpressions;
using PlanningService.Optimization;
using PlanningService.Pages;
using PlanningService.Reports;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>A phrase with no Spanish would show in English, and nothing else would notice.</summary>
public class CatalogueTests
{
    [Fact]
    public void Every_phrase_of_the_pages_has_its_Spanish()
    {
        var written = Directory
            .EnumerateFiles(Repo.Path("src/PlanningService.Web/Pages"), "*.cs*", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\bT\(\s*""([^""]*)"""))
            .Select(match => match.Groups[1].Value)
            .ToList();
        var columns = FactKind
            .All.SelectMany(FactReader.ColumnsOf)
            .Where(column => column.Name != "at" && !(column.Marks.Required && !column.NeedsValue))
            .Concat(SettingsPages.Shown)
            .Concat(RowType.Of(typeof(NewOrder)).Columns)
            .ToList();
        var names = columns
            .SelectMany(column => column.Choices.Prepend(column.Name))
            .Concat(Case.Schema.Tables.Select(table => table.Name));
        var pine = MillPlanner.Plan(SampleCase.Pine(new(2027, 3, 1)).With(s => s with { Months = 1 }), Level.Tactical);
        Func<MillPlan, Level, ReportTable>[] shown =
        [
            PlanTables.Late, PlanTables.Bottlenecks, PlanGrids.Loads, PlanGrids.Ready, PlanGrids.Sawing, PlanGrids.Orders,
            PlanGrids.LogWorth, (plan, level) => PlanGrids.Work(plan, level, null), (plan, _) => PlanTables.Contracts(plan),
        ];
        var headings = shown.SelectMany(table => table(pine, Level.Tactical).Columns).Where(column => column.Period is null);
        var english = new Locale(System.Globalization.CultureInfo.InvariantCulture, Zone.Named("UTC"));

        Assert.Contains("Needs attention", written);
        var missing = written
            .Concat(names.Select(english.Label))
            .Concat(headings.Select(column => column.Name))
            .Concat(columns.Where(column => !Field.IsPlain(column)).Select(column => column.Marks.Note))
            .Except(Spanish.Phrases.Keys)
            .ToList();
        Assert.True(missing.Count == 0, $"Add these to es.json:\n{string.Join('\n', missing)}");
    }

    [Fact]
    public void A_translation_holds_the_same_values_as_its_English()
    {
        static IEnumerable<string> Holes(string text) => Regex.Matches(text, @"\{[^}]*\}").Select(match => match.Value).Order();

        Assert.All(Spanish.Phrases, entry => Assert.Equal(Holes(entry.Key), Holes(entry.Value)));
    }
}
