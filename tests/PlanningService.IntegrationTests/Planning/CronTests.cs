using PlanningService.Planning;

namespace PlanningService.IntegrationTests;

public class CronTests
{
    /// <summary>Wednesday 10 March 2027.</summary>
    private static readonly DateTimeOffset Now = new(2027, 3, 10, 9, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("0 5 * * 1", 15)]
    [InlineData("0 5 * * 0", 14)]
    [InlineData("0 5 * * 7", 14)]
    [InlineData("0 5 * * 5-6", 12)]
    [InlineData("0 5 * * 1,4", 11)]
    [InlineData("0 5 * * mon", 15)]
    [InlineData("0 5 20 * *", 20)]
    [InlineData("0 5 20 * 1", 15)]
    [InlineData("0 0 5 ? * 2", 15)]
    public void Five_fields_count_weekdays_from_Monday_and_six_from_Sunday(string cron, int day) =>
        Assert.Equal(
            new DateTimeOffset(2027, 3, day, 5, 0, 0, TimeSpan.Zero),
            Schedule.Parse(cron)!.WithTimeZone(TimeZoneInfo.Utc).GetNextValidTimeAfter(Now));

    [Fact]
    public async Task A_five_field_schedule_survives_a_restart_and_fires_on_its_day()
    {
        await using var site = await North.Start(North.Selling(300));
        await site.Admin.Set(new { tactical_cron = "0 5 * * 1" });
        await Wait.Until("it is stored", () =>
            site.AsOwner(db => db.Value<bool>("select exists (select from sawplan_quartz.qrtz_cron_triggers)")));
        await site.Stop();

        site.MoveTo("2027-03-15T05:00:01Z");
        await site.Restart();

        Assert.Equal("published", (await site.Admin.Ended("plans/tactical-20270315T050000Z")).Text("state"));
    }
}
