using System.Globalization;
using PlanningService.Facts;
using PlanningService.Storage;
using Quartz;

namespace PlanningService.Planning;

/// <summary>
/// Keeps Quartz's triggers equal to the cron settings. A trigger is stored only when it changes, so a missed firing survives a restart.
/// </summary>
internal sealed class Schedule(ISchedulerFactory factory, MasterStore masters, TimeProvider clock, Wakeups wakeups, ILogger<Schedule> log)
    : Loop(wakeups, log)
{
    public static readonly Level[] Levels = [Level.Tactical, Level.Operational, Level.Harvest];
    private static readonly JobKey Job = new("cycle");
    private Mark? stored;

    public static IEnumerable<Problem> Problems(Settings settings) =>
        Levels
            .Where(level => !IsOff(Text(settings, level)) && Parse(Text(settings, level)) is null)
            .Select(level => new Problem(
                "settings",
                null,
                "value",
                Say($"{Column.Text(level)}_cron: '{Text(settings, level)}' is not a cron expression."),
                Say("Give minute, hour, day, month and weekday, such as 0 5 * * 1 for Mondays at 05:00, or off.")));

    public static string CycleId(Level level, DateTimeOffset due) =>
        $"{Column.Text(level)}-{due.UtcDateTime.ToString("yyyyMMdd'T'HHmmss'Z'", CultureInfo.InvariantCulture)}";

    /// <summary>Null where the level is not scheduled.</summary>
    public static CronExpression? Cron(Company company, Level level) =>
        Text(company.Settings, level) is var text && !IsOff(text) ? Parse(text)?.WithTimeZone(company.Zone.Info) : null;

    /// <summary>Five fields are Unix's, where 1 is Monday. Six or seven are Quartz's, which start with seconds and call Sunday 1.</summary>
    public static CronExpression? Parse(string text) =>
        (text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 5
            ? CronExpression.TryParse(text, CronFormat.Unix, out var cron)
            : CronExpression.TryParse(text, out cron))
            ? cron
            : null;

    protected override async Task<bool> Step(CancellationToken stopping)
    {
        var company = await masters.Current();
        if (!company.IsLoaded || company.Mark == stored)
        {
            return false;
        }

        var scheduler = await factory.GetScheduler(stopping);
        await scheduler.AddJob(
            JobBuilder.Create<CycleJob>().WithIdentity(Job).StoreDurably().RequestRecovery().Build(),
            new AddJobOptions { Replace = true },
            stopping);
        foreach (var level in Levels)
        {
            var key = new TriggerKey(Column.Text(level));
            var wanted = $"{Text(company.Settings, level)} {company.Settings.TimeZone}";
            if ((await scheduler.GetTrigger(key, stopping))?.Description == wanted)
            {
                continue;
            }

            await scheduler.UnscheduleJob(key, stopping);
            if (Cron(company, level) is { } cron && cron.GetNextValidTimeAfter(clock.GetUtcNow()) is not null)
            {
                var schedule = CronScheduleBuilder
                    .Create(cron)
                    .InTimeZone(company.Zone.Info)
                    .WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed);
                await scheduler.ScheduleJob(
                    TriggerBuilder.Create(clock).WithIdentity(key).ForJob(Job).WithDescription(wanted).WithSchedule(schedule).Build(),
                    cancellationToken: stopping);
            }
        }

        stored = company.Mark;
        return false;
    }

    private static bool IsOff(string cron) => cron.Equals("off", StringComparison.OrdinalIgnoreCase);

    private static string Text(Settings settings, Level level) => level switch
    {
        Level.Tactical => settings.TacticalCron,
        Level.Operational => settings.OperationalCron,
        _ => settings.HarvestCron,
    };
}
