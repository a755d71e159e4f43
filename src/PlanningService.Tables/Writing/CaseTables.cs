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
                .Select(table => Rows(table, c, guided: false)),
        ];

    /// <summary>For reading a case that was changed in code through every check that a file gets.</summary>
    public static IReadOnlyList<Source> AsSources<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        [.. Of(schema, c).Select(table => CsvFile.Source(table.Name, () => CsvFile.Write(table)))];

    /// <summary>Every table, with the notes and drop-downs that a workbook to fill in needs.</summary>
    public static IReadOnlyList<ReportTable> Template<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        [Notes(schema), EverySetting(schema, c), .. schema.Tables.Select(table => Rows(table, c, guided: true))];

    private static ReportTable Settings<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        new(
            "settings",
            ["setting", "value"],
            [
                .. schema.Settings.Select(setting => new[] { setting.Name, setting.Get(schema.SettingsOf(c)) })
                    .Where(row => row[1] is not null),
            ]);

    private static ReportTable EverySetting<TCase>(Schema<TCase> schema, TCase c)
        where TCase : class, new() =>
        new(
            "settings",
            ["setting", "value", "meaning"],
            [.. schema.Settings.Select(setting => new[] { setting.Name, setting.Get(schema.SettingsOf(c)), setting.Marks.Note })])
        {
            RowGuides =
            [
                .. schema.Settings.Select(setting => new ReportColumn(setting.Name)
                {
                    Note = setting.Marks.Note,
                    Choices = setting.Choices,
                }),
            ],
        };

    private static ReportTable Rows(Table table, object c, bool guided) =>
        new(
            table.Name,
            [
                .. table.Row.Columns.Select(column => new ReportColumn(column.Name)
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
            [.. table.Rows(c).Select(row => table.Row.Columns.Select(column => column.Get(row)).ToArray())])
        {
            FrozenColumns = table.Row.Columns.Count > 7 ? 1 : 0,
        };

    private static ReportTable Notes<TCase>(Schema<TCase> schema)
        where TCase : class, new() =>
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
                .. schema.Tables.SelectMany(table =>
                    table.Row.Columns.Select(column =>
                            new object?[] { table.Name, column.Name, column.Required ? "yes" : null, column.Marks.Note })
                        .Prepend([table.Name, null, table.Marks.Required ? "yes" : null, table.Marks.Note])),
            ])
        {
            Title =
                "The sample figures are synthetic: replace them with yours. Volumes are solid m³ under bark; capacities and holding costs are per week.",
        };
}
