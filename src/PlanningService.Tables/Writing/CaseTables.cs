namespace PlanningService.Tables;

/// <summary>Any kind of case as tables that read back to the same case.</summary>
internal static class CaseTables
{
    /// <summary>Only the tables that are needed or have rows.</summary>
    public static IReadOnlyList<ReportTable> Of<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        [
            Settings(schema, c),
            .. schema.Tables.Where(table => table.Marks.Required || table.Rows(c).Count > 0)
                .Select(table => Rows(new(table, table.Row.Columns), c, guided: false)),
        ];

    /// <summary>Any records, with the columns that are needed or filled.</summary>
    public static ReportTable Of(string name, IReadOnlyList<Column> columns, IReadOnlyList<object> rows)
    {
        var used = columns.Where(column => IsUsed(column, rows)).ToList();
        return new(
            name,
            [.. used.Select(column => new ReportColumn(column.Name) { IsText = column.Type == typeof(string) })],
            [.. rows.Select(row => used.Select(column => column.Get(row)).ToArray())]);
    }

    /// <summary>For reading a case that was changed in code through every check that a file gets.</summary>
    public static IReadOnlyList<Source> AsSources<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        [.. Of(schema, c).Select(table => CsvFile.Source(table.Name, () => CsvFile.Write(table)))];

    /// <summary>With the notes and drop-downs that a workbook to fill in needs.</summary>
    /// <param name="onlyFilled">Leaves out the tables, columns and settings that the case does not use.</param>
    public static IReadOnlyList<ReportTable> Template<TCase>(Schema<TCase> schema, TCase c, bool onlyFilled = false)
        where TCase : class, new()
    {
        var settings = schema.Settings.Where(setting =>
            !onlyFilled || setting.Name is "time_zone" or "currency" || IsUsed(setting, [schema.SettingsOf(c)]));
        var sheets = schema.Tables.Where(table => !onlyFilled || table.Rows(c).Count > 0)
            .Select(table => new Shown(table, [.. table.Row.Columns.Where(column => !onlyFilled || IsUsed(column, table.Rows(c)))]))
            .ToList();
        return [Notes(sheets), NotedSettings([.. settings], schema.SettingsOf(c)), .. sheets.Select(sheet => Rows(sheet, c, guided: true))];
    }

    private static bool IsUsed(Column column, IEnumerable<object> rows) =>
        column.Required || rows.Any(row => !Equals(column.Get(row), column.Blank));

    private static ReportTable Settings<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        new(
            "settings",
            ["setting", "value"],
            [
                .. schema.Settings.Select(setting => new[] { setting.Name, setting.Get(schema.SettingsOf(c)) })
                    .Where(row => row[1] is not null),
            ]);

    private static ReportTable NotedSettings(IReadOnlyList<Column> settings, object values) =>
        new(
            "settings",
            ["setting", "value", "meaning"],
            [.. settings.Select(setting => new[] { setting.Name, setting.Get(values), setting.Marks.Note })])
        {
            RowGuides =
            [
                .. settings.Select(setting => new ReportColumn(setting.Name)
                {
                    Note = setting.Marks.Note,
                    Choices = setting.Choices,
                }),
            ],
        };

    private static ReportTable Rows(Shown sheet, object c, bool guided) =>
        new(
            sheet.Table.Name,
            [
                .. sheet.Columns.Select(column => new ReportColumn(column.Name)
                {
                    IsText = column.Type == typeof(string),
                    DateFormat =
                        column.Type == typeof(Month) ? WorkbookWriter.MonthFormat
                        : column.Type == typeof(DateOnly) ? WorkbookWriter.DayFormat
                        : null,
                    Note = guided ? column.Marks.Note : null,
                    Choices = column.Type == typeof(Stage) ? [] : column.Choices,
                    ChoicesIn = column.Sources is [var only] ? only : null,
                }),
            ],
            [.. sheet.Table.Rows(c).Select(row => sheet.Columns.Select(column => column.Get(row)).ToArray())])
        {
            FrozenColumns = sheet.Columns.Count > 7 ? 1 : 0,
        };

    private static ReportTable Notes(List<Shown> sheets) =>
        new(
            "notes",
            ["sheet", "column", "needed", "meaning"],
            [
                [
                    "settings",
                    null,
                    "yes",
                    "The first day, the horizons and the protection. Each row says what it means; a blank value is the default.",
                ],
                .. sheets.SelectMany(sheet =>
                    sheet.Columns.Select(column =>
                            new object?[] { sheet.Table.Name, column.Name, column.Required ? "yes" : null, column.Marks.Note })
                        .Prepend([sheet.Table.Name, null, sheet.Table.Marks.Required ? "yes" : null, sheet.Table.Marks.Note])),
            ])
        {
            Title = Say(
                "The sample figures are synthetic: replace them with yours. Volumes are solid m³ under bark; capacities and holding costs "
                + "are per week."),
        };

    private sealed record Shown(Table Table, IReadOnlyList<Column> Columns);
}
