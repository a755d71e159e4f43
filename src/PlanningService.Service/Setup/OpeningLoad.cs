using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Setup;

/// <summary>When a loaded case sets the opening stock, demand and deliveries, and what its sender is told about that.</summary>
internal static class OpeningLoad
{
    /// <summary>Once anything has been recorded, ordered or published, it rests on the opening.</summary>
    public static async Task<bool> IsInUse(Sql db) =>
        await db.Value<bool>("select exists (select from facts)")
        || await PlanStore.InForce(db, Level.Tactical) is not null
        || await PlanStore.InForce(db, Level.Operational) is not null
        || (await OrderStore.All(db)).InOrder().Any();

    public static IEnumerable<Problem> Warnings(Case c, bool opens, DateTimeOffset now)
    {
        if (opens && c.AsOf > Zone.Named(c.Settings.TimeZone).DayOf(now))
        {
            yield return new(
                "settings",
                null,
                "value",
                Say($"The books will open on {Column.Text(c.AsOf)}, and no ticket before that day will count."),
                Say("To start now, set as_of to today."));
        }

        var stated = Case.Schema.Tables.Where(table => MasterData.StateTables.Contains(table.Name) && table.Rows(c).Count > 0);
        foreach (var table in stated.Where(table => !opens || !OpeningTables.All.Contains(table.Name)))
        {
            yield return new(
                table.Name,
                null,
                null,
                Say("This table was not loaded: the service keeps it up to date from facts and plans."),
                Say("Record demand updates, sales orders or stock counts instead."));
        }
    }
}
