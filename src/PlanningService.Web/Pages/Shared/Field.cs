using PlanningService.Tables;

namespace PlanningService.Pages;

internal enum Input { Text, Number, Date, Month, Time, Instant, Choice, Ticks, Hidden }

internal sealed record Option(string Value, string Label)
{
    public static IReadOnlyList<Option> Of(IEnumerable<string> names) =>
        [.. names.Order(Locale.Natural).Select(name => new Option(name, name))];
}

internal sealed record Field(string Name, string Label, Input Input = Input.Text, string? Value = null)
{
    public string? Unit { get; init; }

    public string? Hint { get; init; }

    public bool Required { get; init; }

    /// <summary>The choices, or for text the suggestions.</summary>
    public IReadOnlyList<Option> Options { get; init; } = [];

    /// <summary>What choosing nothing is called. Null where something must be chosen.</summary>
    public string? Blank { get; init; }

    /// <summary>Fields that follow each other under one name are set apart together.</summary>
    public string? Group { get; init; }

    /// <summary>A hidden field that tells what the form first showed, and so outlasts a refusal.</summary>
    public bool Sticks { get; init; }

    public static Field Hidden(string name, object? value) => new(name, "", Input.Hidden, Column.Text(value));

    /// <summary>A column's own marks say how it is entered.</summary>
    /// <param name="names">The names that a table defines.</param>
    public static Field Of(Column column, object? value, Locale l, Func<string, IEnumerable<string>> names)
    {
        var field = new Field(column.Name, l.Label(column.Name), Input.Text, Column.Text(value))
        {
            Hint = IsPlain(column) ? null : l.T(column.Marks.Note),
            Required = column.NeedsValue,
        };
        var blank = column.Blank is null ? "" : null;
        return column switch
        {
            { Sources: [var table] } => field with
            {
                Input = Input.Choice,
                Options = Option.Of(names(table)),
                Blank = column.NeedsValue && names(table).Count() == 1 ? null : "",
            },
            { Choices.Count: > 0 } => field with
            {
                Input = Input.Choice,
                Options = [.. column.Choices.Select(choice => new Option(choice, l.Label(choice)))],
                Blank = blank,
            },
            _ when CellValue.IsNumber(column) => field with
            {
                Input = Input.Number,
                Value = column.Marks.Share && value is double share ? $"{l.Typed(Math.Round(100 * share, 10))}%" : l.Typed(value),
            },
            _ when column.Type == typeof(DateOnly) => field with { Input = Input.Date },
            _ when column.Type == typeof(Month) => field with { Input = Input.Month },
            _ when column.Type == typeof(DateTimeOffset) => field with
            {
                Input = Input.Instant,
                Value = value is DateTimeOffset at ? l.Typed(at) : null,
            },
            _ => field,
        };
    }

    /// <summary>A problem may spell the name as JSON does.</summary>
    public bool IsAt(Problem problem) => problem.Column == Name || problem.Column == RowReader.CamelCase(Name);

    /// <summary>Its note tells a file's author what a list or a date picker already shows.</summary>
    public static bool IsPlain(Column column) => column.NeedsValue && (column.Sources.Count > 0 || column.Type == typeof(Month));
}
