namespace PlanningService.Tests.Files;

public class CaseFormatPageTests
{
    [Fact]
    public void The_case_format_page_has_every_table_column_and_setting_and_no_others()
    {
        var sections = File.ReadAllText(Repo.Path("docs/case-format.md")).Split("\n### ").Skip(1).Select(section => section.Split('\n'));
        var listed = sections.SelectMany(lines =>
            lines.Where(line => line.StartsWith("| `", StringComparison.Ordinal)).Select(line => $"{lines[0]}.{line.Split('`')[1]}"));
        var inCode = Case.Schema.Tables.SelectMany(table => table.Row.Columns.Select(column => $"{table.Name}.{column.Name}"))
            .Concat(Case.Schema.Settings.Select(setting => $"settings.{setting.Name}"));
        Assert.Equal(inCode.Order(StringComparer.Ordinal), listed.Order(StringComparer.Ordinal));
    }
}
