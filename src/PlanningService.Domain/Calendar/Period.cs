using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>A run of days. Both ends count.</summary>
internal sealed record Period(DateOnly From, DateOnly To)
{
    /// <summary>The last day that a case can name, which stands for a range with no end.</summary>
    public static DateOnly NoEnd { get; } = new(2199, 12, 31);

    [JsonIgnore]
    public int Days => To.DayNumber - From.DayNumber + 1;

    [JsonIgnore]
    public double Weeks => Days / 7.0;

    /// <summary>The month of the first day, which sets prices.</summary>
    [JsonIgnore]
    public Month Month => Month.Of(From);

    /// <summary>Calendar months. The first starts on <paramref name="start"/> and may be short.</summary>
    public static Period[] Months(DateOnly start, int count) =>
        [.. Enumerable.Range(0, count).Select(Month.Of(start).Plus).Select(month => new Period(Later(start, month.First), month.Last))];

    /// <summary>Monday-to-Sunday weeks. The first starts on <paramref name="start"/> and may be short.</summary>
    public static Period[] WeeksFrom(DateOnly start, int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(n => MondayOf(start).AddDays(7 * n))
            .Select(monday => new Period(Later(start, monday), monday.AddDays(6))),
    ];

    public static DateOnly MondayOf(DateOnly day) => day.AddDays(-(((int)day.DayOfWeek + 6) % 7));

    public static DateOnly Later(DateOnly a, DateOnly b) => a > b ? a : b;

    public bool Contains(DateOnly day) => From <= day && day <= To;

    public int DaysShared(Period other) =>
        Math.Max(0, Math.Min(To.DayNumber, other.To.DayNumber) - Math.Max(From.DayNumber, other.From.DayNumber) + 1);

    /// <summary>The days that both have. Where there are none, it ends before it starts.</summary>
    public Period Within(Period other) => new(Later(From, other.From), To < other.To ? To : other.To);

    public IEnumerable<DateOnly> EachDay() => Enumerable.Range(0, Days).Select(From.AddDays);

    /// <summary>Cut at the ends of months.</summary>
    public IEnumerable<Period> ByMonth() =>
        Months(From, ((To.Year - From.Year) * 12) + To.Month - From.Month + 1).Select(month =>
            month.To < To ? month : month with { To = To });

    /// <summary>In parts, each of which starts on its first day or on one of these.</summary>
    public IEnumerable<Period> CutBefore(IEnumerable<DateOnly> days)
    {
        DateOnly[] starts = [From, .. days.Where(day => day > From && day <= To).Distinct().Order()];
        return starts.Select((start, n) => new Period(start, n + 1 < starts.Length ? starts[n + 1].AddDays(-1) : To));
    }
}
