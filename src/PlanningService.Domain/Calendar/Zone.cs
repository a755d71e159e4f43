namespace PlanningService.Domain;

/// <summary>The company's time zone, which decides the day on which something happened.</summary>
internal sealed class Zone(TimeZoneInfo info)
{
    public static Zone Utc { get; } = new(TimeZoneInfo.Utc);

    public TimeZoneInfo Info => info;

    public static Zone? Find(string name) => TimeZoneInfo.TryFindSystemTimeZoneById(name, out var found) ? new Zone(found) : null;

    public static Zone Named(string name) => new(TimeZoneInfo.FindSystemTimeZoneById(name));

    public DateTimeOffset Local(DateTimeOffset instant) => TimeZoneInfo.ConvertTime(instant, info);

    public DateOnly DayOf(DateTimeOffset instant) => DateOnly.FromDateTime(Local(instant).DateTime);

    public DateTimeOffset StartOf(DateOnly day) => Instant(day.ToDateTime(TimeOnly.MinValue));

    /// <summary>A time that the clocks show twice is the first of the two. One that they skip moves on by the gap.</summary>
    public DateTimeOffset Instant(DateTime wallClock)
    {
        var asUtc = new DateTimeOffset(DateTime.SpecifyKind(wallClock, DateTimeKind.Unspecified), TimeSpan.Zero);
        var before = Local(asUtc - info.GetUtcOffset(asUtc.AddDays(-1)));
        var after = Local(asUtc - info.GetUtcOffset(asUtc.AddDays(1)));
        return before.DateTime != wallClock && after.DateTime == wallClock ? after : before;
    }
}
