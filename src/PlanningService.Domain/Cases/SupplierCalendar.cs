namespace PlanningService.Domain;

/// <summary>The days on which a supplier delivers. Whatever it is to bring is spread over those alone.</summary>
internal sealed class SupplierCalendar(SupplierStopRow[] stops)
{
    public static SupplierCalendar AlwaysOpen { get; } = new([]);

    public bool IsOpen(DateOnly day) => !Array.Exists(stops, stop => stop.From <= day && day <= (stop.To ?? stop.From));

    public int OpenDays(Period days) => stops.Length == 0 || days.Days <= 0 ? Math.Max(0, days.Days) : days.EachDay().Count(IsOpen);

    /// <summary>The part of a delivery over some days that comes within others. With no open day it comes on the next one.</summary>
    public double Part(double volume, Period days, Period within) => OpenDays(days) is > 0 and var open
        ? volume * OpenDays(days.Within(within)) / open
        : within.Contains(NextOpen(days.To)) ? volume : 0;

    public DateOnly NextOpen(DateOnly day)
    {
        while (!IsOpen(day))
        {
            day = day.AddDays(1);
        }

        return day;
    }

    /// <summary>What is left, from a day on, of a delivery that comes evenly.</summary>
    public double PartFrom(double volume, Period days, DateOnly from) => Part(volume, days, new(from, DateOnly.MaxValue));
}
