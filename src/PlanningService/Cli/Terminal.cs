using System.Globalization;
using System.Text.Json;
using PlanningService.Tables;
using Spectre.Console;

namespace PlanningService.Cli;

/// <summary>Results go to standard output; progress and messages go to standard error.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, TimeProvider Clock)
{
    private const int MostWarnings = 40;

    /// <summary>A person is watching standard error, so it can be redrawn.</summary>
    public bool IsLive => ReferenceEquals(Error, Console.Error) && !Console.IsErrorRedirected;

    public void Say(string message) => Error.WriteLine(message);

    public void Print(params IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Out.WriteLine(line);
        }
    }

    public void Fail<T>(IEnumerable<T> errors)
    {
        foreach (var error in errors)
        {
            Say($"error: {error}");
        }
    }

    public void Warn<T>(IReadOnlyList<T> warnings)
    {
        foreach (var warning in warnings.Take(MostWarnings))
        {
            Say($"warning: {warning}");
        }

        if (warnings.Count > MostWarnings)
        {
            Say($"warning: {warnings.Count - MostWarnings} more are not shown.");
        }
    }

    public void Json<T>(T result) => Out.WriteLine(JsonSerializer.Serialize(result, PlanningService.Json.Indented));

    public void Show(ReportTable table, int mostRows = 60)
    {
        Out.WriteLine(table.Title ?? table.Name);
        if (table.Rows.Count == 0)
        {
            Out.WriteLine("  None.\n");
            return;
        }

        var grid = new Spectre.Console.Table().Border(TableBorder.Simple);
        foreach (var (n, column) in table.Columns.Index())
        {
            grid.AddColumn(
                new TableColumn(new Text(column.Heading))
                {
                    Alignment = table.Rows.Any(row => row[n] is double or int) ? Justify.Right : Justify.Left,
                });
        }

        foreach (var row in table.Rows.Take(mostRows))
        {
            grid.AddRow(row.Select((cell, n) => new Text(Shown(cell, table.Columns[n]))));
        }

        using var drawn = new StringWriter();
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(drawn),
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
                Enrichment = new() { UseDefaultEnrichers = false },
            });
        console.Profile.Width = 200;
        console.Write(grid);
        Print(drawn.ToString().Split('\n').Select(line => line.TrimEnd()).Where(line => line != ""));
        Print(table.Rows.Count > mostRows ? [$"  … and {table.Rows.Count - mostRows} more rows: --out plan.xlsx has them all."] : []);
        Print([.. table.Notes.Select(note => "  " + note), ""]);
    }

    private static string Shown(object? cell, ReportColumn column) =>
        (cell, column) switch
        {
            (double share, { Unit: "%" }) => (100 * share).ToString($"N{column.Decimals}", CultureInfo.InvariantCulture) + "%",
            (double number, { Decimals: { } decimals }) => (Math.Round(number, decimals) + 0.0).ToString(
                $"N{decimals}", CultureInfo.InvariantCulture),
            _ => Column.Text(cell),
        };
}
