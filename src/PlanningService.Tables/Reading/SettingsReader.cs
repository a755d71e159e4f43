using System.Globalization;

namespace PlanningService.Tables;

/// <summary>Reads the settings table, where each row has a type of its own, and the overrides of the command line.</summary>
internal sealed class SettingsReader(IReadOnlyList<Column> settings, Remarks remarks)
{
    private readonly Dictionary<string, int> rows = [];

    public static RowType Row => RowType.Of(typeof(SettingRow));

    /// <summary>The settings whose names give a unit.</summary>
    public List<(int Row, string Name)> UnitNames { get; } = [];

    public int? RowOf(string setting) => rows.TryGetValue(setting, out var row) ? row : null;

    /// <summary>As a table with a column per setting, so that its cells count towards the file's habits like any others.</summary>
    public RawTable Arrange(RawTable? table)
    {
        var arranged = new List<RawRow>();
        foreach (var row in table?.Rows ?? [])
        {
            if (IndexOf(Column.Text(row.Cells[0]), "settings", row.Number) is not (>= 0 and var n))
            {
                continue;
            }

            if (!rows.TryAdd(settings[n].Name, row.Number))
            {
                remarks.Refuse(
                    new(
                        "settings",
                        row.Number,
                        "setting",
                        Say($"'{settings[n].Name}' is a duplicate of row {rows[settings[n].Name]}."),
                        Say("Keep one of them.")));
            }

            var cell = Believed(Column.Text(row.Cells[0]), row.Cells[1], settings[n], row.Number);
            arranged.Add(new RawRow(row.Number, [.. settings.Select((_, at) => at == n ? cell : null)]));
        }

        return new RawTable("settings", table?.Family ?? "", table?.HeaderRow ?? 1, settings, arranged);
    }

    public void Read(RawTable table, RowReader reader, object target)
    {
        var conventions = reader.Conventions(table);
        foreach (var row in table.Rows)
        {
            if (Array.FindIndex(row.Cells, cell => cell is not null) is >= 0 and var n)
            {
                Set(target, settings[n], row.Cells[n], conventions[n], "settings", row.Number);
            }
        }
    }

    public void Override(IEnumerable<string> overrides, string place, CultureInfo? culture, object target)
    {
        foreach (var text in overrides)
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                remarks.Refuse(new(place, null, null, Say($"'{text}' has no value."), Say("Write it as setting=value, such as gamma=3.")));
            }
            else if (IndexOf(name, place, null) is >= 0 and var n)
            {
                rows.Remove(settings[n].Name);

                // On a command line a point is a decimal point, unless the value itself shows otherwise.
                var convention = Convention.Settle(
                    CellValue.HabitIn(value, settings[n]), value.Contains('.') ? Habits.DecimalPoint : Habits.None, culture, Habits.None);
                Set(target, settings[n], Believed(name, value == "" ? null : value, settings[n], 0), convention, place, null);
            }
        }
    }

    private object? Believed(string name, object? cell, Column setting, int row)
    {
        var unit = Units.Of(name);
        UnitNames.AddRange(unit == "" ? [] : [(row, name)]);
        return Units.IsForeign(unit, setting)
            ? new BadCell(Say("Its name gives another unit, and units are not converted."), setting.Note)
            : Units.Apply(unit, cell, setting);
    }

    private int IndexOf(string name, string place, int? row)
    {
        var known = SpanishNames.Among(settings.Select(setting => setting.Name), Units.Without(name));
        var n = settings.Index().FirstOrDefault(setting => setting.Item.Name == known, (-1, null!)).Index;
        if (n < 0)
        {
            var names = settings.Select(setting => setting.Name).ToList();
            remarks.Refuse(
                new(
                    place,
                    row,
                    "setting",
                    Say($"'{name}' is not a setting."),
                    Layout.DidYouMean(
                        name, names.Concat(names.Select(each => SpanishNames.Of(each))),
                        Say($"The settings are {string.Join(", ", names)}."))));
        }

        return n;
    }

    private void Set(object target, Column setting, object? cell, Convention convention, string place, int? row)
    {
        var unset =
            CellValue.IsBlank(cell)
            || (cell is string word && SpanishNames.Among(["none", "today"], word) is not null && setting.Blank is null
                && !CellValue.IsNumber(setting));

        // Firm through 31 January is how people say it.
        convention = convention with { MonthEnds = true };
        var value = unset ? setting.Blank : CellValue.Read(cell!, setting, convention, Zone.Utc);
        if (value is BadCell bad)
        {
            remarks.Refuse(new(place, row, "value", Say($"{setting.Name}: {bad.Cause}"), bad.Mend));
        }
        else
        {
            setting.Set(target, value);
        }
    }

    private sealed record SettingRow(
        [Column("The setting's name.", Key = true)] string Setting,
        [Column("Blank: the default.", Required = true)] string? Value,
        [Column("A note for whoever edits the table. It changes nothing.")] string? Meaning);
}
