using System.Globalization;

namespace PlanningService.Tables;

/// <param name="Decimals">Shown for numbers. Null shows them as they are.</param>
internal sealed record ReportColumn(string Name, string? Unit = null, int? Decimals = null)
{
    public string Heading => Unit is null or "%" ? Name : $"{Name} ({Unit})";

    /// <summary>What a workbook says about the column when a cell of it is chosen.</summary>
    public string? Note { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The sheet whose first column lists the names allowed here.</summary>
    public string? ChoicesIn { get; init; }

    /// <summary>The period that it stands for, which a page writes in its reader's way.</summary>
    public int? Period { get; init; }

    /// <summary>It is headed by a user's own name for something, which no language changes.</summary>
    public bool IsName { get; init; }

    /// <summary>Keeps Excel from turning a name such as 1-2 into a date.</summary>
    public bool IsText { get; init; }

    /// <summary>Makes the cells that a user adds show as days or months too.</summary>
    public string? DateFormat { get; init; }

    public static implicit operator ReportColumn(string name) => new(name);

    public static ReportColumn Volume(string name) => new(name, "m³", 0);

    /// <summary>The cells hold shares of one, and are shown as percentages.</summary>
    public static ReportColumn Share(string name, int decimals = 1) => new(name, "%", decimals);
}

/// <summary>
/// A table on its way to a terminal, a sheet or a CSV file. A cell is null, text, a message, a number, a day, a month or a choice.
/// </summary>
/// <param name="Name">Of the sheet or file.</param>
internal sealed record ReportTable(string Name, IReadOnlyList<ReportColumn> Columns, IReadOnlyList<object?[]> Rows)
{
    /// <summary>Printed above the table.</summary>
    public Message? Title { get; init; }

    /// <summary>Its name for a reader, where that has values in it.</summary>
    public Message? Label { get; init; }

    /// <summary>The language that <see cref="In"/> has put it in.</summary>
    public CultureInfo Reader { get; private init; } = CultureInfo.InvariantCulture;

    /// <summary>Printed under the table, on a screen or a sheet. CSV has only the table.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>The indexes of the rows that add others up.</summary>
    public IReadOnlyList<int> Totals { get; init; } = [];

    public bool FitsOnePage { get; init; }

    /// <summary>So many columns stay in view beside the others.</summary>
    public int FrozenColumns { get; init; }

    /// <summary>In a table of settings: the note and choices of each row's second cell.</summary>
    public IReadOnlyList<ReportColumn> RowGuides { get; init; } = [];

    /// <summary>A table whose name has values in it.</summary>
    public static ReportTable Named(Message name, IReadOnlyList<ReportColumn> columns, IReadOnlyList<object?[]> rows) =>
        new(name.ToString(), columns, rows) { Label = name };

    /// <summary>A result in its reader's language. Headings and choices are labels: their English is the key of their Spanish.</summary>
    public ReportTable In(CultureInfo reader)
    {
        Message Fixed(Message words) => Verbatim(words.In(reader));
        object? Cell(object? cell) => cell switch
        {
            Message words => words.In(reader),
            bool or Enum or Stage { IsUsual: true } => Labelled(Column.Text(cell)).In(reader),
            _ => cell,
        };
        return this with
        {
            Name = (Label ?? Labelled(Name)).In(reader),
            Label = null,
            Columns = [.. Columns.Select(column => column.IsName ? column : column with { Name = Labelled(column.Name).In(reader) })],
            Rows = [.. Rows.Select(row => row.Select(Cell).ToArray())],
            Title = Title is null ? null : Fixed(Title),
            Notes = [.. Notes.Select(Fixed)],
            Reader = reader,
        };
    }

    /// <summary>A name may hold a mill's or a machine's, and a sheet or a file allows few characters and no repeats.</summary>
    public static List<ReportTable> SafelyNamed(IEnumerable<ReportTable> tables)
    {
        const int LongestSheetName = 31;
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string Safe(string name)
        {
            var plain = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' ? letter : ' ')).Trim();
            return Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? "" : $" {n}")
                .Select(end => plain[..Math.Min(plain.Length, LongestSheetName - end.Length)] + end)
                .First(each => each != "" && taken.Add(each.Replace(' ', '_')));
        }

        return [.. tables.Select(table => table with { Name = Safe(table.Name) })];
    }

    /// <summary>A result's Warnings sheet, or none where it has no warnings.</summary>
    public static ReportTable[] Warnings(IEnumerable<Message> warnings) =>
        warnings.Select(warning => new object?[] { warning }).ToList() is [_, ..] rows
            ? [new("Warnings", ["Warning"], rows) { Title = Say("Read this before using the result") }]
            : [];
}
