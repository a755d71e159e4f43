using System.Globalization;
using static System.FormattableString;

namespace PlanningService.Domain;

/// <summary>A plan's explanations in English.</summary>
internal static class Sentences
{
    public static string Of(MillPlan plan, LateReason reason) =>
        reason switch
        {
            _ when reason.ExplainsLittle() => $"no single limit explains it: several hold {reason.Board} back together",
            { Bottleneck: { } bottleneck, Relief: >= 0.5 } => Invariant(
                $"{Of(plan, bottleneck)} and ships {reason.Relief:N0} m³ more of {reason.Board}"),
            { Bottleneck: { } bottleneck } => Of(plan, bottleneck),
            { Cause: LateCause.NoPattern } => $"no pattern yields {reason.Board}",
            _ => $"making more {reason.Board} costs more than its price and its late_cost bring",
        };

    public static string Of(MillPlan plan, Bottleneck limit)
    {
        var when = When(plan, limit.Period);
        var stage = limit.Stage switch
        {
            Stage.Saw => "the saw",
            Stage.Kiln => "the kiln",
            _ => "reprocessing",
        };
        var (what, more) = limit.Kind switch
        {
            BottleneckKind.StageFull => ($"{stage} at {limit.Mill} is full {when}", "more a week"),
            BottleneckKind.StageStopped => ($"{stage} at {limit.Mill} is stopped {when}", "a week"),
            BottleneckKind.SupplierSoldOut => ($"{limit.Supplier} has no more {limit.Log} {when}", "more"),
            _ => ($"{limit.Mill} is short of {limit.Log} {when} and can order no more", "more"),
        };
        var amount = limit.Worth.ToString(limit.Worth < 10 ? "N2" : "N0", CultureInfo.InvariantCulture);
        var money = plan.Currency == "USD" ? $"${amount}" : $"{amount} {plan.Currency}";
        return limit.Worth <= 0
            ? $"{what}, and other limits bind with it: raising it alone brings nothing"
            : Invariant($"{what}; {limit.Step:N0} m³ {more} is worth {(limit.Measured ? "" : "up to ")}{money}");
    }

    /// <summary>A plan is monthly if each of its periods ends a month.</summary>
    private static string When(MillPlan plan, int period) => plan.Periods.All(each => each.To == each.Month.Last)
        ? Invariant($"in {plan.Periods[period].From:MMMM yyyy}")
        : Invariant($"in the week of {plan.Periods[period].From:d MMMM}");
}
