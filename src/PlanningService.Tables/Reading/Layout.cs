using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>Finds a table in a sheet: its header, its columns in any order, and which rows are data.</summary>
internal sealed partial class Layout(string table, IReadOnlyList<Column> columns, string? across, Remarks remarks)
{
    private readonly List<string> names = [.. columns.Select(column => column.Name)];
    private readonly Dictionary<string, (int Index, NameMatch Match)> matched = [];

    public static Message? DidYouMean(string name, IEnumerable<string> known, Message? otherwise = null) =>
        Names.Nearest(name, known) is { } nearest ? Say($"Did you mean '{nearest}'?") : otherwise;

    public bool IsColumn(string heading) => heading.Length < 100 && IndexOf(heading) >= 0;

    /// <summary>Whether the sheet has every column that is needed, or all but those that run across.</summary>
    public bool IsComplete(Sheet sheet)
    {
        var meaning = HeaderOf(sheet) is { } header ? Meaning(header) : [];
        bool MayRunAcross(Column column) => across is not null && (column.Name == across || column == columns[^1]);
        return meaning.Any(n => n >= 0)
            && columns.Index().All(each => !each.Item.Required || meaning.Contains(each.Index) || MayRunAcross(each.Item));
    }

    /// <summary>Whether the sheet has most of the columns that are needed.</summary>
    public bool Fits(Sheet sheet) => HeaderOf(sheet) is { } header && 2 * KnownIn(header) > columns.Count(column => column.Required);

    /// <summary>Null where the header is unusable.</summary>
    public RawTable? Find(Sheet sheet)
    {
        if (sheet.Family != JsonFile.Family && HeaderOf(sheet) is { } top)
        {
            sheet = UnitRow.Joined(sheet, sheet.Rows.TakeWhile(row => row.Number < top.Number).Count());
        }

        if (columns.FirstOrDefault(column => column.Type == typeof(DateTimeOffset)) is { } instant && HeaderOf(sheet) is { } first)
        {
            sheet = TimeColumn.Joined(sheet, first, instant.Name);
        }

        if (columns.Any(column => column.Name == across && column.Type == typeof(Month)) && HeaderOf(sheet) is { } months)
        {
            sheet = YearRow.Joined(sheet, months);
        }

        if (HeaderOf(sheet) is not { } header)
        {
            return new(table, sheet.Family, 1, columns, []);
        }

        var meaning = Meaning(header);
        if (UnitColumn(header) is >= 0 and var unit)
        {
            remarks.Call(table, "unit", Heading(header, unit));
        }

        foreach (var (n, column) in meaning.Index().Where(at => at.Item >= 0))
        {
            if (!SpanishNames.IsEnglish(columns[column].Name, Units.Without(Heading(header, n))))
            {
                remarks.Call(table, columns[column].Name, Heading(header, n));
            }
        }

        var found = sheet.Family == JsonFile.Family ? FromJson(sheet, header, meaning) : FromGrid(sheet, header, meaning);
        return found is null ? null : WithUnits(found, header, meaning);
    }

    /// <summary>For each column of the sheet, its index among the table's columns, or -1.</summary>
    private int[] Meaning(SheetRow header)
    {
        var matches = header.Cells.Select(cell => cell is string heading && IsColumn(heading) ? MatchOf(heading) : (-1, NameMatch.None))
            .ToList();
        var proper = matches.Where(each => each.Item2 == NameMatch.Proper).Select(each => each.Item1).ToHashSet();
        return [.. matches.Select(each => each.Item2 == NameMatch.UsualWord && proper.Contains(each.Item1) ? -1 : each.Item1)];
    }

    /// <summary>The column that gives each row's unit, or -1.</summary>
    private int UnitColumn(SheetRow header) => Quantities.TakesUnits(table, columns) && IndexOf("volume") >= 0
        ? Array.FindIndex(header.Cells, cell => cell is string heading && SpanishNames.Match("unit", heading) != NameMatch.None)
        : -1;

    private static string? UnitIn(SheetRow row, int n) =>
        row.Cells.ElementAtOrDefault(n) is var cell && CellValue.IsBlank(cell) ? null : Names.Tidy(Column.Text(cell));

    private RawTable WithUnits(RawTable found, SheetRow header, int[] meaning)
    {
        var headings = new Dictionary<string, string>();
        foreach (var (n, column) in meaning.Index().Where(at => at.Item >= 0 && Units.Of(Heading(header, at.Index)) != ""))
        {
            var applied = Units.Applier(Units.Of(headings[columns[column].Name] = Heading(header, n)), columns[column]);
            foreach (var row in found.Rows)
            {
                row.Cells[column] = applied(row.Cells[column]);
            }
        }

        return found with { UnitHeadings = headings };
    }

    /// <summary>JSON has no header of its own, so each item answers for what it lacks.</summary>
    private RawTable? FromJson(Sheet sheet, SheetRow header, int[] meaning)
    {
        WarnOfUnknown(header, meaning, Unknown(header, meaning), row: null);
        var unit = UnitColumn(header);
        return IsSound(header, meaning, missing: [])
            ? new(
                table,
                sheet.Family,
                header.Number,
                columns,
                [.. sheet.Rows.Skip(1).Select(row => new RawRow(row.Number, Arrange(row, meaning)) { Unit = UnitIn(row, unit) })])
            : null;
    }

    /// <param name="meaning">For each column of the sheet, its index among the table's columns, or -1.</param>
    private RawTable? FromGrid(Sheet sheet, SheetRow header, int[] meaning)
    {
        var data = sheet.Rows.Where(row => row.Number > header.Number && !row.Cells.SequenceEqual(header.Cells)).ToList();

        // A table that runs across has two of its columns elsewhere: one in the headings, and its last in the cells.
        var acrossAt = across is null ? -1 : IndexOf(across);
        var last = columns.Count - 1;
        var mayRunAcross = acrossAt >= 0 && !meaning.Contains(acrossAt) && !meaning.Contains(last);
        var unknown = Unknown(header, meaning);
        var spread = mayRunAcross ? unknown.FindAll(n => RunsAcross(header, n, data, columns[acrossAt])) : [];
        int[] present = spread.Count > 0 ? [.. meaning, acrossAt, last] : meaning;
        WarnOfUnknown(header, present, unknown.Except(spread), header.Number);
        if (!IsSound(header, meaning, missing: [.. columns.Where((column, n) => column.Required && !present.Contains(n))]))
        {
            return null;
        }

        var filled = new Alignment(table, sheet.Family, header, remarks)
            .Aligned(data)
            .Select(row => (Row: row, Cells: Arrange(row, meaning)))
            .Where(line =>
                line.Cells.Any(cell => cell is not null) || spread.Exists(n => !CellValue.IsBlank(line.Row.Cells.ElementAtOrDefault(n))));
        var lines = new TotalsRows(table, columns, meaning, spread, remarks).Without([.. filled]);
        if (lines.Count > Limits.Rows)
        {
            throw Limits.Past(table, $"{Limits.Rows} rows");
        }

        var unit = UnitColumn(header);
        var rows = lines
            .SelectMany(
                line =>
                    spread.Count == 0 ? [new RawRow(line.Row.Number, line.Cells)] : Unfold(line.Row, line.Cells, header, spread, acrossAt),
                (line, row) => unit < 0 ? row : row with { Unit = UnitIn(line.Row, unit) })
            .Take(Limits.Figures)
            .ToList();
        return rows.Count < Limits.Figures
            ? new(table, sheet.Family, header.Number, columns, rows, spread.Count == 0 ? null : across)
            : throw Limits.Past(table, $"{Limits.Figures} figures across its columns");
    }

    private List<int> Unknown(SheetRow header, int[] meaning) =>
        [.. Enumerable.Range(0, meaning.Length).Where(n => meaning[n] < 0 && header.Cells[n] is not null).Except([UnitColumn(header)])];

    private void WarnOfUnknown(SheetRow header, int[] present, IEnumerable<int> unknown, int? row)
    {
        List<string> absent = [.. columns.Where((_, n) => !present.Contains(n)).Select(column => column.Name)];
        foreach (var heading in unknown.Select(n => Heading(header, n)))
        {
            var meant = Headings.Meant(heading, absent)
                ?? Names.Nearest(Units.Without(heading), absent.Select(each => SpanishNames.Of(each)));
            var hint = meant is not null ? Say($"Did you mean '{meant}'?") : null;
            remarks.Warn(new(table, row, heading, Say("This column is not known, and was not read."), hint));
        }
    }

    private static string Heading(SheetRow header, int n) =>
        header.Cells[n] is DateTime date
            ? Column.Text(DateOnly.FromDateTime(date))
            : string.Concat(Names.Tidy(Column.Text(header.Cells[n])).Take(Names.LongestName));

    /// <summary>
    /// A misspelt month or board is refused, since its figures would be lost. A column of remarks or totals is only left out.
    /// </summary>
    private static bool RunsAcross(SheetRow header, int n, List<SheetRow> data, Column column)
    {
        if (TotalsRows.IsLabel(Heading(header, n)))
        {
            return false;
        }

        return column.Type == typeof(Month)
            ? DateText.ResemblesMonth(header.Cells[n])
            : data.Select(row => row.Cells.ElementAtOrDefault(n))
                .OfType<object>()
                .Any(cell => cell is not string text || !Words().IsMatch(text));
    }

    private SheetRow? HeaderOf(Sheet sheet) => sheet.Rows.Take(sheet.Family == JsonFile.Family ? 1 : Limits.RowsAboveHeader).MaxBy(KnownIn);

    private int KnownIn(SheetRow row) => row.Cells.OfType<string>().Where(IsColumn).Select(IndexOf).Distinct().Count();

    private int IndexOf(string heading) => MatchOf(heading).Index;

    /// <summary>Remembered, since the rows that may be the header are searched many times.</summary>
    private (int Index, NameMatch Match) MatchOf(string heading)
    {
        if (!matched.TryGetValue(heading, out var best))
        {
            matched[heading] = best = heading.Any(char.IsLetter) ? SpanishNames.Best(names, Units.Without(heading)) : (-1, NameMatch.None);
        }

        return best;
    }

    private bool IsSound(SheetRow header, int[] meaning, Column[] missing)
    {
        // A weighbridge ticket may be in any unit that has a conversion, and a conversion gives m³ for any unit.
        bool Converts(string unit, Column column) => IndexOf("basis") >= 0 && column.Name switch
        {
            "volume" or "rejected_volume" => true,
            "factor" => Units.SpeaksOfVolume(unit.Split('/')[0]),
            _ => false,
        };
        var unknown = Unknown(header, meaning).ConvertAll(n => Heading(header, n));
        var known = meaning
            .Index()
            .Where(at => at.Item >= 0)
            .Select(at => (Heading: Heading(header, at.Index), Column: columns[at.Item]))
            .ToList();
        Problem Fault(string column, Message cause, Message mend) => new(table, header.Number, column, cause, mend);
        string? Near(string column) =>
            Names.Nearest(column, unknown) ?? unknown.Find(heading => Headings.Meant(heading, [column]) is not null);
        List<Problem> faults =
        [
            .. missing.Select(column =>
                Fault(
                    column.Name,
                    Say("This column is missing."),
                    Near(column.Name) is { } near ? Say($"Is it '{near}'?") : Say($"Add it. {column.Note}"))),
            .. known
                .CountBy(at => at.Column.Name)
                .Where(seen => seen.Value > 1)
                .Select(seen => Fault(seen.Key, Say("This column is there twice."), Say("Remove one."))),
            .. known
                .Where(at => Units.Of(at.Heading) is var unit && Units.IsForeign(unit, at.Column) && !Converts(unit, at.Column)
                    && !(Quantities.TakesUnits(table, columns) && Quantities.Converts(unit, at.Column)))
                .Select(at =>
                    Fault(
                        at.Heading,
                        Say("The heading names another unit, and units are not converted."),
                        Say($"Convert the figures. {at.Column.Note}"))),
        ];
        faults.ForEach(remarks.Refuse);
        return faults.Count == 0;
    }

    private object?[] Arrange(SheetRow row, int[] meaning)
    {
        var cells = new object?[columns.Count];
        for (var n = 0; n < Math.Min(meaning.Length, row.Cells.Length); n++)
        {
            if (meaning[n] >= 0 && !CellValue.IsBlank(row.Cells[n]))
            {
                cells[meaning[n]] = row.Cells[n];
            }
        }

        return cells;
    }

    private IEnumerable<RawRow> Unfold(SheetRow row, object?[] cells, SheetRow header, List<int> spread, int acrossAt)
    {
        var filled = spread.Where(n => !CellValue.IsBlank(row.Cells.ElementAtOrDefault(n))).Select(n =>
        {
            object?[] one = [.. cells];
            one[acrossAt] = header.Cells[n];
            one[^1] = row.Cells[n];
            return new RawRow(row.Number, one, Heading(header, n));
        });
        return columns[^1].NeedsValue ? filled : filled.DefaultIfEmpty(new RawRow(row.Number, cells));
    }

    [GeneratedRegex(@"^(?!NaN$|Err:)\p{L}")]
    private static partial Regex Words();
}
