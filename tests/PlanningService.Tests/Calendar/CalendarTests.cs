using System.Globalization;

namespace PlanningService.Tests.Calendar;

public class CalendarTests
{
    private static readonly Zone Santiago = Zone.Named("America/Santiago");

    [Fact]
    public void Week_53_runs_whole_across_the_years_end()
    {
        var weeks = Period.WeeksFrom(new(2026, 12, 24), 3);
        Assert.Equal(
            [
                new(new(2026, 12, 24), new(2026, 12, 27)),
                new(new(2026, 12, 28), new(2027, 1, 3)),
                new Period(new(2027, 1, 4), new(2027, 1, 10)),
            ],
            weeks);
        Assert.Equal([52, 53, 1], weeks.Select(week => ISOWeek.GetWeekOfYear(week.To)));
    }

    [Fact]
    public void Week_53_takes_four_days_of_December_and_three_of_January()
    {
        var c = Tiny.Case.With(s => s with { AsOf = new(2026, 12, 28) }) with
        {
            Forecast = [new("B", new(2026, 12), 310), new("B", new(2027, 1), 620)],
        };
        Assert.Equal((4 * 10) + (3 * 20), new MillData(c, Level.Operational).Demand.All.First(), 1e-9);
    }

    [Fact]
    public void A_plan_that_starts_on_a_Sunday_has_a_first_week_of_one_day() =>
        Assert.Equal([1, 7], Period.WeeksFrom(new(2027, 1, 3), 2).Select(week => week.Days));

    [Fact]
    public void Months_from_the_31st_skip_none() =>
        Assert.Equal([1, 29, 31], Period.Months(new(2028, 1, 31), 3).Select(month => month.Days));

    [Fact]
    public void The_29th_of_February_has_its_share_of_demand_and_capacity()
    {
        var data = new MillData(
            Tiny.Case.With(s => s with { AsOf = new(2028, 2, 29) }) with
            {
                Forecast = [new("B", new(2028, 2), 290)],
                Mills = [new("M", 700)],
            },
            Level.Tactical);
        Assert.Equal(10, data.Demand.All.First(), 1e-9);
        Assert.Equal(100, data.MachineOf(data.Mills[0], Stage.Saw).Most(0), 1e-9);
    }

    [Fact]
    public void Santiago_lives_the_last_hour_of_4_April_2026_twice()
    {
        Assert.Equal(25, (Santiago.StartOf(new(2026, 4, 5)) - Santiago.StartOf(new(2026, 4, 4))).TotalHours);
        Assert.Equal(new DateTime(2026, 4, 5, 2, 30, 0), Santiago.Instant(new(2026, 4, 4, 23, 30, 0)).UtcDateTime);
        Assert.Equal(new DateOnly(2026, 4, 4), Santiago.DayOf(new(2026, 4, 5, 3, 30, 0, TimeSpan.Zero)));
    }

    [Fact]
    public void Santiago_starts_6_September_2026_at_one_in_the_morning()
    {
        Assert.Equal("2026-09-06T01:00:00-03:00", Column.Text(Santiago.StartOf(new(2026, 9, 6))));
        Assert.Equal(23, (Santiago.StartOf(new(2026, 9, 7)) - Santiago.StartOf(new(2026, 9, 6))).TotalHours);
        Assert.Equal("2026-09-06T01:30:00-03:00", Column.Text(Santiago.Instant(new(2026, 9, 6, 0, 30, 0))));
        Assert.Equal("2026-09-06T08:00:00-03:00", Column.Text(Santiago.Instant(new(2026, 9, 6, 8, 0, 0))));
    }
}
