using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>One rule of a mapping, bound to the columns of one export.</summary>
internal sealed partial class MappedColumn(Column column, ColumnRule rule, ExportTable table, RecordContext context)
{
    private readonly Dictionary<string, string?> codes = rule.Codes.ToDictionary(code => Names.Key(code.Key), code => code.Value);
    private readonly Dictionary<object, Coded> decoded = [];
    private readonly object? constant = MappingFile.Constant(rule, column);
    private int? timeDigits;

    public Column Column => column;

    public ColumnRule Rule => rule;

    /// <summary>Where its headings are in the export.</summary>
    public int[] From { get; } = [.. rule.From.Select(table.IndexOf)];

    public int? Less { get; } = rule.Less is null ? null : table.IndexOf(rule.Less);

    /// <summary>Its place, as the user sees it in the export.</summary>
    public string Called => From.Length == 0
        ? column.Name
        : string.Join(" + ", From.Select(n => table.Headings[n])) + (Less is { } less ? $" − {table.Headings[less]}" : "");

    /// <summary>Its cells must be names that are known, or choices.</summary>
    public bool IsCoded => column.Choices.Count > 0 || (column.Sources.Count > 0 && column.Sources.All(context.Names.ContainsKey));

    /// <summary>Empty where there is none. A heading that names another unit than when the mapping was made is believed.</summary>
    public string Unit => From.Select((at, n) => UnitOf(at, rule.From[n])).LastOrDefault(unit => unit != "") ?? rule.Unit ?? "";

    /// <summary>A gross weight in kg cannot have a tare in tonnes taken from it.</summary>
    public bool MixesUnits => Less is { } less && UnitOf(less, rule.Less!) is var unit && unit != ""
        && Names.Key(unit) != Names.Key(Unit) && Measure.Ratio(unit, Unit) != 1;

    /// <summary>Its heading, or a tare beside it, shows that its figures are not m³, and nothing says what they are in.</summary>
    public bool LacksUnit => Unit == "" && column.Name.EndsWith("volume", StringComparison.Ordinal)
        && From is [var at] && Vocabulary.IsOtherMeasure(table.Headings[at]!, table.Headings.OfType<string>());

    public Coded Read(SheetRow row) => Joined(row) is { } cell ? Decode(cell) : new(constant);

    /// <summary>The cell under our name for it, where it is a code.</summary>
    public Coded Decode(object cell)
    {
        if ((codes.Count == 0 && !IsCoded) || cell is BadCell or NetFigure)
        {
            return new(cell);
        }

        if (!decoded.TryGetValue(cell, out var coded))
        {
            var text = ExportTable.Text(cell);
            decoded[cell] = coded = codes.TryGetValue(Names.Key(text), out var name)
                ? new(name, name is null ? text : null)
                : new(cell, Unknown: IsCoded && text != "" && !IsKnown(text) ? text : null);
        }

        return coded;
    }

    /// <summary>A spreadsheet that saves the export again changes how its numbers look, and they must stay the same tickets.</summary>
    private static string Plain(Match number) =>
        string.Concat(number.Groups[1].Value.Where(char.IsAsciiDigit)).TrimStart('0') is { Length: > 0 } digits ? digits : "0";

    [GeneratedRegex(@"^'?([0-9]+|[1-9][0-9]{0,2}(?:[.,\s][0-9]{3})+)(?:[.,]00?)?$")]
    private static partial Regex WholeNumber();

    private bool IsKnown(string name) => column.Sources.Count > 0
        ? column.Sources.Any(source => context.Names[source].Find(name) is not null)
        : CellValue.Read(name, column, default, context.Zone) is not BadCell;

    private string UnitOf(int at, string mapped)
    {
        var own = Units.Of(table.Headings[at]!);
        var unit = own != "" && !ExportTable.SameUnit(table.Headings[at]!, mapped) ? own : rule.Unit ?? Units.Of(mapped);

        // Brackets beside a date more often give its format.
        return CellValue.IsNumber(column) || (column.Type == typeof(DateTimeOffset) && !Names.Key(unit).Contains("mm")) ? unit : "";
    }

    private object? Joined(SheetRow row)
    {
        object? At(int n) => row.Cells.ElementAtOrDefault(n) switch
        {
            var cell when CellValue.IsBlank(cell) => null,
            string text when column.Name == "id" && WholeNumber().Match(text) is { Success: true } number => Plain(number),
            var cell => cell,
        };
        switch (From)
        {
            case []:
                return null;
            case [var only] when Less is { } less && At(only) is { } gross:
                return At(less) is { } tare
                    ? new NetFigure(gross, tare)
                    : new BadCell(Say($"There is nothing under {table.Headings[less]}."), Say("Fill it in, with 0 if that is meant."));
            case [var only]:
                return At(only);
            case [var date, var time] when column.Type == typeof(DateTimeOffset):
                timeDigits ??= TimeColumn.DigitsIn(table.Rows, time);
                return TimeColumn.Instant(At(date), At(time), timeDigits.Value);
            default:
                var parts = Array.ConvertAll(From, At);
                return parts.All(part => part is null) ? null : parts.Select(Fault).FirstOrDefault(fault => fault is not null)
                    ?? (object)string.Join('/', parts.Select(part => part is string text ? text : ExportTable.Text(part)));
        }
    }

    /// <summary>What would be refused in a cell of its own must not slip through as a part of a longer one.</summary>
    private BadCell? Fault(object? part) =>
        part as BadCell ?? (part is string && column.Type == typeof(string)
            ? CellValue.Read(part, column, default, context.Zone) as BadCell
            : null);
}

/// <param name="LeftOutAs">The code for which the row is left out.</param>
/// <param name="Unknown">The code that nothing explains.</param>
internal readonly record struct Coded(object? Cell, string? LeftOutAs = null, string? Unknown = null);
