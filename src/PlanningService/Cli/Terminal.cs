using System.Globalization;
using System.Runtime.CompilerServices;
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

    /// <summary>The language of all that it says, and of the files that a command writes.</summary>
    public CultureInfo Reader { get; set; } = CultureInfo.InvariantCulture;

    public void Tell(Message message) => Error.WriteLine(message.In(Reader));

    public void Tell(string line) => Error.WriteLine(line);

    public void Print(params IEnumerable<Message> lines)
    {
        foreach (var line in lines)
        {
            Out.WriteLine(line.In(Reader));
        }
    }

    public void Fail(params IEnumerable<Message> errors)
    {
        foreach (var error in errors)
        {
            Tell(Say($"error: {error}"));
        }
    }

    public void Warn(IReadOnlyList<Problem> warnings) => Warn([.. warnings.Select(warning => warning.ToMessage())]);

    [OverloadResolutionPriority(1)]
    public void Warn(IReadOnlyList<Message> warnings)
    {
        foreach (var warning in warnings.Take(MostWarnings))
        {
            Tell(Say($"warning: {warning}"));
        }

        if (warnings.Count > MostWarnings)
        {
            Tell(Say($"warning: {warnings.Count - MostWarnings} more are not shown."));
        }
    }

    /// <summary>The stream under <see cref="Out"/>, where there is one. A large result goes to it without being held as text.</summary>
    public Func<Stream>? OutAsBytes { get; init; }

    public void Json<T>(T result)
    {
        if (OutAsBytes is null)
        {
            Out.WriteLine(JsonSerializer.Serialize(result, PlanningService.Json.Indented));
            return;
        }

        using var bytes = OutAsBytes();
        JsonSerializer.Serialize(bytes, result, PlanningService.Json.Indented);
        Out.WriteLine();
    }

    public void Show(ReportTable table, int mostRows = 60)
    {
        table = table.In(Reader);
        Print(table.Title ?? Verbatim(table.Name));
        if (table.Rows.Count == 0)
        {
            Print(Say("  None."), Verbatim(""));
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
        Print(drawn.ToString().Split('\n').Select(line => line.TrimEnd()).Where(line => line != "").Select(Verbatim));
        Print(table.Rows.Count > mostRows ? [Say($"  … and {table.Rows.Count - mostRows} more rows: --out plan.xlsx has them all.")] : []);
        Print([.. table.Notes.Select(note => Say($"  {note}")), Verbatim("")]);
    }

    private string Shown(object? cell, ReportColumn column) =>
        (cell, column) switch
        {
            (double share, { Unit: "%" }) => (100 * share).ToString($"N{column.Decimals}", Reader) + "%",
            (double number, { Decimals: { } decimals }) => (Math.Round(number, decimals) + 0.0).ToString(
                $"N{decimals}", Reader),
            _ => Column.Text(cell),
        };
}
