namespace PlanningService.Reports;

/// <summary>A plan's explanations in words, for the terminal, the workbook and the pages.</summary>
internal static class Sentences
{
    public static Message Of(MillPlan plan, LateReason reason) => reason switch
    {
        _ when reason.ExplainsLittle() => Say($"no single limit explains it: several hold {reason.Board} back together"),
        { Bottleneck: { } limit, Relief: >= 0.5 } => Say($"{Of(plan, limit)} and ships {reason.Relief:N0} m³ more of {reason.Board}"),
        { Bottleneck: { } limit } => Of(plan, limit),
        _ => WithoutALimit(reason),
    };

    /// <summary>What keeps an enquiry from being on time in full.</summary>
    public static Message? Of(Promise promise) => promise.Reason switch
    {
        null => null,
        { Bottleneck: { Days: { } days } limit } => What(limit, During(days)),
        var reason => WithoutALimit(reason),
    };

    private static Message WithoutALimit(LateReason reason) => reason switch
    {
        { Cause: LateCause.NoPattern } => Say($"no pattern yields {reason.Board}"),
        { Cause: LateCause.NotDryYet } => Say($"boards sawn now are dry on {reason.Earliest:d MMMM} at the earliest"),
        { Cause: LateCause.NotReadyYet } => Say($"boards sawn now are {reason.Board} on {reason.Earliest:d MMMM} at the earliest"),
        _ => Say($"making more {reason.Board} costs more than its price and its late_cost bring"),
    };

    public static Message Of(MillPlan plan, Bottleneck limit)
    {
        var amount = limit.Worth < 10 ? Say($"{limit.Worth:N2}") : Say($"{limit.Worth:N0}");
        var money = plan.Currency == "USD" ? Say($"${amount}") : Say($"{amount} {plan.Currency}");
        var step = limit.Kind switch
        {
            BottleneckKind.StageFull => Say($"{limit.Step:N0} m³ more a week"),
            BottleneckKind.StageStopped => Say($"{limit.Step:N0} m³ a week"),
            _ => Say($"{limit.Step:N0} m³ more"),
        };
        return limit.Worth <= 0 ? Say($"{What(plan, limit)}, and other limits bind with it: raising it alone brings nothing")
            : limit.Measured ? Say($"{What(plan, limit)}; {step} is worth {money}")
            : Say($"{What(plan, limit)}; {step} is worth up to {money}");
    }

    public static Message NameOf(Stage stage) =>
        stage == Stage.Saw ? Say("the saw")
        : stage == Stage.Kiln ? Say("the kiln")
        : stage == Stage.Reprocess ? Say("reprocessing")
        : Say($"the {stage.Name}");

    private static Message What(MillPlan plan, Bottleneck limit)
    {
        // A plan is monthly if each of its periods ends a month.
        var first = plan.Periods[limit.Period].From;
        var when = limit.Days is { } days ? During(days)
            : plan.Periods.All(each => each.To == each.Month.Last)
            ? Say($"in {first:MMMM yyyy}")
            : Say($"in the week of {first:d MMMM}");
        return What(limit, when);
    }

    private static Message During(Period days) => Say($"from {days.From:d MMMM} to {days.To:d MMMM} {days.To.Year}");

    private static Message What(Bottleneck limit, Message when)
    {
        return limit.Kind switch
        {
            BottleneckKind.StageFull => Say($"{NameOf(limit.Stage!.Value)} at {limit.Mill} is full {when}"),
            BottleneckKind.StageStopped => Say($"{NameOf(limit.Stage!.Value)} at {limit.Mill} is stopped {when}"),
            BottleneckKind.SupplierSoldOut => Say($"{limit.Supplier} has no more {limit.Log} {when}"),
            BottleneckKind.ContractUsedUp when limit.Log is null => Say($"the contract is used up with {limit.Supplier}"),
            BottleneckKind.ContractUsedUp => Say($"the contract is used up for {limit.Log} with {limit.Supplier}"),
            _ => Say($"{limit.Mill} is short of {limit.Log} {when} and can order no more"),
        };
    }
}
