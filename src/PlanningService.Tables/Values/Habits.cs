using System.Globalization;

namespace PlanningService.Tables;

/// <summary>What some cells give away about how their writer spells numbers and dates.</summary>
[Flags]
internal enum Habits
{
    None = 0,
    DecimalPoint = 1,
    DecimalComma = 2,
    DayFirst = 4,
    MonthFirst = 8,
    Numbers = DecimalPoint | DecimalComma,
    Dates = DayFirst | MonthFirst,
}

/// <summary>How one column is to be read. It is settled once, from the whole column and file, and never cell by cell.</summary>
/// <param name="Sure">From the column, else its file, else the stated culture.</param>
/// <param name="Likely">From the files saved along with it.</param>
internal readonly record struct Convention(Habits Sure, Habits Likely)
{
    /// <summary>What a few cells of the column do against the rest of it.</summary>
    public Habits Odd { get; init; }

    /// <summary>The column gives months by their last days, as accounts do.</summary>
    public bool MonthEnds { get; init; }

    public static Convention Settle(Habits column, Habits file, CultureInfo? culture, Habits siblings)
    {
        var stated = culture is null
            ? Habits.None
            : (culture.NumberFormat.NumberDecimalSeparator == "," ? Habits.DecimalComma : Habits.DecimalPoint)
                | culture.DateTimeFormat.ShortDatePattern[0] switch
                {
                    'd' => Habits.DayFirst,
                    'M' => Habits.MonthFirst,
                    _ => Habits.None,
                };
        Habits Sure(Habits kind) =>
            new[] { column & kind, Agreed(file, kind), stated & kind }.FirstOrDefault(habit => habit != Habits.None);
        return new(Sure(Habits.Numbers) | Sure(Habits.Dates), Agreed(siblings, Habits.Numbers) | Agreed(siblings, Habits.Dates));
    }

    private static Habits Agreed(Habits seen, Habits kind) => (seen & kind) == kind ? Habits.None : seen & kind;
}

/// <summary>The refusals that numbers and dates share.</summary>
internal static class Refusals
{
    public static readonly Message NameTheCulture = Say(
        "Say how the file is written: --culture es-CL or --culture en-US (?culture= over HTTP).");

    public static BadCell NoDate { get; } = new(
        Say("The cell is formatted as a date or time, and holds no date."), Say("Set its format to General, and type the value again."));

    public static BadCell Mixed(string text, Habits odd) => new(
        odd switch
        {
            Habits.DecimalComma =>
                Say($"The column mixes two ways of writing: '{text}' has a decimal comma, and other cells a decimal point."),
            Habits.DecimalPoint =>
                Say($"The column mixes two ways of writing: '{text}' has a decimal point, and other cells a decimal comma."),
            Habits.DayFirst => Say($"The column mixes two ways of writing: '{text}' has the day first, and other cells the month."),
            _ => Say($"The column mixes two ways of writing: '{text}' has the month first, and other cells the day."),
        },
        Say("Write the whole column one way."));
}
