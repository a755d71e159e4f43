using System.Globalization;

namespace PlanningService.Tables;

/// <summary>
/// Turns raw rows into records: settles how each column is written, reads the cells, and spells names as their table does.
/// </summary>
/// <param name="all">Every table that came in together.</param>
internal sealed class RowReader(IReadOnlyList<RawTable> all, CultureInfo? culture, Remarks remarks)
{
    private readonly Dictionary<RawTable, Habits[]> habits = all.ToDictionary<RawTable, RawTable, Habits[]>(
        table => table, HabitsOf, ReferenceEqualityComparer.Instance);

    /// <summary>
    /// By the table that defines them. A table that could not be read has no entry, and references to it are let through.
    /// </summary>
    public Dictionary<string, Names> Known { get; } = [];

    /// <summary>Spellings already on record, by column name, which win over a file's.</summary>
    public Dictionary<string, Names> Spellings { get; } = [];

    public Zone Zone { get; set; } = new(TimeZoneInfo.Utc);

    /// <summary>Null where the case has no boards or conversions.</summary>
    public Quantities? Quantities { get; set; }

    /// <summary>For each record with figures that were converted, those figures as they were stated.</summary>
    public Dictionary<object, string[]> Stated { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The rows that could be read whole, each with its number.</summary>
    public List<(int Number, object Row)> Read(RawTable table, RowType type)
    {
        var conventions = Conventions(table);
        var rows = new List<(int, object)>(table.Rows.Count);
        var known = Array.ConvertAll(conventions, _ => new Dictionary<string, object?>());
        var hasUnits = Quantities.TakesUnits(table.Name, table.Columns);
        var (from, to) = (IndexOf(table, "from"), IndexOf(table, "to"));
        var needsUnits = table.Family != JsonFile.Family && table.Rows.Any(row => row.Unit is not null && Measure.In(row.Unit) is not null);
        foreach (var raw in table.Rows)
        {
            if (needsUnits && raw.Unit is null)
            {
                remarks.Refuse(
                    new(table.Name, raw.Number, "unit", Say("This row has no unit, and others are not in m³."), Say("Fill it in.")));
            }

            // A range that names only a week is that whole week.
            if (from >= 0 && to >= 0 && raw.Cells[to] is null && DateText.IsWeek(raw.Cells[from]))
            {
                raw.Cells[to] = raw.Cells[from];
            }

            var values = new object?[type.Columns.Count];
            for (var n = 0; n < values.Length; n++)
            {
                values[n] = RememberedCell(table, raw, n, conventions[n], known[n]);
            }

            if (!Array.Exists(values, value => value is BadCell)
                && (hasUnits && (raw.Unit is not null || table.UnitHeadings.Count > 0) ? Converted(table, raw, values) : []) is { } stated)
            {
                var record = type.Create(values);
                rows.Add((raw.Number, record));
                if (stated.Length > 0)
                {
                    Stated[record] = stated;
                }
            }
        }

        return rows;
    }

    public Convention[] Conventions(RawTable table)
    {
        var file = Together(habits[table]);
        var siblings = Together(all.Where(other => other.Family == table.Family).SelectMany(other => habits[other]));

        // Spreadsheets separate with commas only where the decimal mark is a point.
        if (table.Family == "," && (siblings & Habits.Numbers) == 0 && !table.Rows.Any(HasComma))
        {
            siblings |= Habits.DecimalPoint;
        }

        return [.. habits[table].Select((column, n) =>
        {
            var odd = Odd(table, n, Habits.Numbers) | Odd(table, n, Habits.Dates);
            var convention = Convention.Settle(column & ~odd, file, culture, siblings) with { Odd = odd };
            return convention with { MonthEnds = HasMonthEnds(table, n, convention) };
        })];
    }

    private static int IndexOf(RawTable table, string name) => table.Columns.Select(column => column.Name).ToList().IndexOf(name);

    /// <summary>The figures that were converted, or null where one could not be, which has been reported.</summary>
    private string[]? Converted(RawTable table, RawRow row, object?[] values)
    {
        var outcomes = (Quantities ??= new(new Case())).Convert(table, row, values).ToList();
        foreach (var (place, outcome) in outcomes)
        {
            if (outcome is BadCell bad)
            {
                remarks.Refuse(new(table.Name, row.Number, place, bad.Cause, bad.Mend));
            }
        }

        return outcomes.Exists(each => each.Outcome is BadCell) ? null : [.. outcomes.Select(each => (string)each.Outcome)];
    }

    /// <summary>It takes two, since Excel makes one of feb-28, and in the wrong year.</summary>
    private bool HasMonthEnds(RawTable table, int n, Convention convention)
    {
        bool IsMonth(object cell, bool ends) =>
            CellValue.Read(cell, table.Columns[n], convention with { MonthEnds = ends }, Zone) is Month;
        return table.Columns[n].Type == typeof(Month) && table.Rows.Select(row => row.Cells[n]).OfType<object>().Distinct()
            .Where(cell => !IsMonth(cell, ends: false) && IsMonth(cell, ends: true)).Skip(1).Any();
    }

    /// <summary>A long table repeats a few names and dates, so each is read only once. A bad cell is reported wherever it stands.</summary>
    private object? RememberedCell(RawTable table, RawRow row, int n, Convention convention, Dictionary<string, object?> known)
    {
        if (row.Cells[n] is not string text || CellValue.IsNumber(table.Columns[n]))
        {
            return Cell(table, row, n, convention);
        }

        if (!known.TryGetValue(text, out var value))
        {
            value = Cell(table, row, n, convention);
            if (value is not BadCell)
            {
                known[text] = value;
            }
        }

        return value;
    }

    /// <summary>The value, or a <see cref="BadCell"/> that has been reported.</summary>
    private object? Cell(RawTable table, RawRow row, int n, Convention convention)
    {
        var column = table.Columns[n];
        var value = row.Cells[n] is { } cell ? CellValue.Read(cell, column, convention, Zone)
            : column.NeedsValue ? new BadCell(Say("A value is needed here."), column.Note)
            : column.Blank;
        if (value is string name && row.Cells[n] is not null)
        {
            value = Spell(name, column);
        }

        if (value is BadCell bad)
        {
            var (number, heading) = PlaceOf(table, row, n);
            remarks.Refuse(new(table.Name, number, heading, bad.Cause, bad.Mend));
        }

        return value;
    }

    public static string CamelCase(string column) =>
        string.Concat(column.Split('_').Select((word, n) => n == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>
    /// Where the user sees a cell. In a table that runs across, a month or board is in the header, and its figure is under it.
    /// </summary>
    private static (int Row, string Heading) PlaceOf(RawTable table, RawRow row, int n) => row.Across switch
    {
        { } heading when table.Columns[n].Name == table.AcrossColumn => (table.HeaderRow, heading),
        { } heading when n == table.Columns.Count - 1 => (row.Number, heading),
        _ => (row.Number, table.Family == JsonFile.Family ? CamelCase(table.Columns[n].Name) : table.Columns[n].Name),
    };

    private static bool HasComma(RawRow row) => row.Cells.OfType<string>().Any(text => text.Contains(',') && char.IsAsciiDigit(text[^1]));

    private static Habits Together(IEnumerable<Habits> each) => each.Aggregate(Habits.None, (seen, habit) => seen | habit);

    private static IEnumerable<Habits> HabitsIn(RawTable table, int n) =>
        table.Rows.Select(row => CellValue.HabitIn(row.Cells[n], table.Columns[n]));

    private static Habits[] HabitsOf(RawTable table) => [.. table.Columns.Select((_, n) => Together(HabitsIn(table, n)))];

    /// <summary>The rarer of two habits that one column mixes, so that the few stray cells are named and not the whole column.</summary>
    private Habits Odd(RawTable table, int n, Habits pair)
    {
        if (!habits[table][n].HasFlag(pair))
        {
            return Habits.None;
        }

        var usual = HabitsIn(table, n).Where(habit => habit != Habits.None).CountBy(habit => habit).MaxBy(seen => seen.Value).Key;
        return pair & ~usual;
    }

    private object Spell(string name, Column column)
    {
        if (column is { Name: "machine", Marks.Key: false } && Stage.Named(name) is { IsUsual: true } stage)
        {
            return stage.Name;
        }

        if (column.Sources.Count == 0 || !column.Sources.All(Known.ContainsKey))
        {
            return column.Marks.Key
                ? (Spellings.GetValueOrDefault(column.Name) ?? (Spellings[column.Name] = new Names())).Add(name)
                : name;
        }

        if (column.Sources.Select(source => Known[source].Find(name)).FirstOrDefault(found => found is not null) is { } spelling)
        {
            return spelling;
        }

        var candidates = remarks.IsFull ? [] : column.Sources.SelectMany(source => Known[source].All);
        return new BadCell(
            Say($"'{name}' is not in {Either(column.Sources)}."),
            Layout.DidYouMean(name, candidates, Say("Add it there, or mend the name."))!);
    }
}
