namespace PlanningService.Reports;

internal sealed record LetterText(Message Subject, IReadOnlyList<Message> Lines)
{
    private static readonly Message Blank = Verbatim("");

    public static LetterText OfAWeek(string planId, MillPlan plan, string mill)
    {
        var (from, to) = plan.Periods[0];
        var sawing = plan.Sawing.Where(line => line.Period == 0 && line.Mill == mill)
            .Select(line => Say($"  {line.Log}, pattern {line.Pattern}: {line.Volume:N0} m³"));
        return new(
            Say($"Sawing plan for {mill}, {from} to {to}"),
            [
                Say($"To saw at {mill}, {from} to {to}:"), Blank, .. sawing.DefaultIfEmpty(Say("  Nothing.")), Blank,
                Say("The workbook has the later weeks, the logs to expect and the load of each stage."), Say($"Plan {planId}"),
            ]);
    }

    public static LetterText OfAHold(PlanSummary plan) => new(
        plan.Level == Level.Tactical
            ? Say($"The monthly plan of {plan.AsOf} waits for approval")
            : Say($"The weekly plan of {plan.AsOf} waits for approval"),
        [
            .. plan.Held ?? [],
            Blank,
            plan.Level == Level.Tactical
                ? Say("No order goes out until a planner publishes it. It is on the page Today.")
                : Say("The mills keep the plan in force until a planner publishes it. It is on the page Today."),
            Say($"Plan {plan.Id}"),
        ]);
}
