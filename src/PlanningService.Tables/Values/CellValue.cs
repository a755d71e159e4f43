using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>Turns a raw cell into a value of its column's type and range, or says why not.</summary>
internal static partial class CellValue
{
    public static bool IsBlank(object? cell) => cell is null || (cell is string text && NumberText.IsDash(text));

    public static Habits HabitIn(object? cell, Column column) =>
        cell is NetFigure net ? HabitIn(net.Gross, column) | HabitIn(net.Tare, column)
        : cell is not string text ? Habits.None
        : IsNumber(column) ? NumberText.HabitIn(text, column)
        : IsDate(column) ? DateText.HabitIn(text, column)
        : Habits.None;

    public static bool IsNumber(Column column) => column.Type == typeof(double) || column.Type == typeof(int);

    /// <summary>The value, or a <see cref="BadCell"/>.</summary>
    public static object Read(object cell, Column column, Convention convention, Zone zone) =>
        cell switch
        {
            BadCell or DateTimeOffset => cell,
            MergedNumber when IsNumber(column) => new BadCell(
                Say("One number is merged over several cells."), Say("Unmerge them, and give each its own figure.")),
            NetFigure net => (Read(net.Gross, column, convention, zone), Read(net.Tare, column, convention, zone)) switch
            {
                (double gross, double tare) => gross >= tare
                    ? Math.Round(gross - tare, 9)
                    : new BadCell(Say($"{tare} cannot be taken from {gross}."), Say("Check the two figures.")),
                var (gross, tare) => gross is BadCell ? gross : tare,
            },
            TimeOnly => Refusals.NoDate,
            Percentage shown => Read(shown.Share, column, convention, zone),
            MergedNumber merged => Read(merged.Value, column, convention, zone),
            string text when text.Length > column.Marks.Longest => new BadCell(
                Say($"It is longer than {column.Marks.Longest} characters."), Say("Shorten it.")),
            string text when Error().IsMatch(text) => new BadCell(
                Say($"The cell holds the error {text}."), Say("Mend it in the spreadsheet, and save again.")),
            string text when convention.Odd != Habits.None && HabitIn(text, column) == convention.Odd => Refusals.Mixed(
                text, convention.Odd),
            _ when IsDate(column) => DateText.Read(cell, column, convention, zone),
            DateTime date => new BadCell(
                Say($"The cell holds the date {Column.Text(DateOnly.FromDateTime(date))}: Excel turns entries such as 1-2 into dates."),
                Say($"Format the cell as {(IsNumber(column) ? "a number" : "text")}, and type it again.")),
            _ when IsNumber(column) => InRange(cell is double ? cell : NumberText.Read(Column.Text(cell), column, convention), column),
            _ when column.Type == typeof(Stage) => Text(Column.Text(cell), column) is var read && read is string name
                ? Stage.Named(name)
                : read,
            _ when column.Choices.Count > 0 => Choice(Column.Text(cell), column),
            _ => Text(Column.Text(cell), column),
        };

    public static bool IsDate(Column column) =>
        column.Type == typeof(DateOnly) || column.Type == typeof(Month) || column.Type == typeof(DateTimeOffset);

    private static object InRange(object read, Column column) =>
        read switch
        {
            not double => read,
            double number when !double.IsFinite(number) =>
                new BadCell(Say("It is not a finite number."), Say("Write digits only, such as 1250.5.")),
            double number when number < 0 && column.Marks.Min >= 0 => new BadCell(
                Say($"{number} is negative."), Say($"The least is {column.Marks.Min}.")),
            double number when !(number >= column.Marks.Min && number <= column.Marks.Max) => new BadCell(
                Say($"{number} is outside {column.Marks.Min} to {column.Marks.Max}."),
                column.Marks.Share ? Say("It is a share: write 0.05 or 5%.") : column.Note),
            double number when column.Type == typeof(int) => double.IsInteger(number)
                ? (int)number
                : new BadCell(Say($"{number} is not a whole number."), column.Note),

            // Adding zero turns -0 into 0.
            _ => (double)read + 0.0,
        };

    private static object Choice(string text, Column column)
    {
        var word = Names.Key(text);
        object? chosen = word switch
        {
            _ when column.Type.IsEnum => Enum.GetValues(column.Type).Cast<object>()
                .FirstOrDefault(choice => SpanishNames.Match(Column.Text(choice), word) != NameMatch.None),
            "yes" or "y" or "true" or "1" or "sí" or "si" or "verdadero" => true,
            "no" or "n" or "false" or "0" or "falso" => false,
            _ => null,
        };
        return chosen ?? new BadCell(Say($"'{text}' is not a choice here."), Say($"Write {Either(column.Choices)}."));
    }

    private static object Text(string text, Column column) =>
        text switch
        {
            _ when text.Any(c => (char.IsControl(c) && !char.IsWhiteSpace(c)) || c is '\ufffe' or '\uffff') => new BadCell(
                Say("It holds a control character."), Say("Type it again.")),
            _ when Shortened().IsMatch(text) => new BadCell(
                Say($"'{text}' is a long number that Excel has cut short."),
                Say("Format the column as text, and take the numbers from their source again.")),
            { Length: > Names.LongestName } when column.Marks.Key => new BadCell(
                Say($"A name may have at most {Names.LongestName} characters."), Say("Shorten it.")),
            _ => Names.Tidy(text) is { Length: > 0 } tidy
                ? tidy
                : new BadCell(Say("It holds only invisible characters."), Say("Type it again.")),
        };

    [GeneratedRegex(@"^(?:#[¡¿]?[A-ZÚ/0]{3,}[!?]|#N/[AD]|#{3,}|Err:[0-9]{3})$")]
    private static partial Regex Error();

    [GeneratedRegex(@"^[0-9](?:[.,][0-9]+)?E\+[0-9]{2}$")]
    private static partial Regex Shortened();
}
