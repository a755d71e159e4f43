using PlanningService.Reports;

namespace PlanningService.Pages;

/// <summary>A plan's explanations, in the visitor's language.</summary>
internal static class Reasons
{
    public static string Of(this Locale l, MillPlan plan, Level level, LateReason reason) =>
        reason switch
        {
            _ when reason.ExplainsLittle() => l.T("No single limit explains it: several hold {0} back together.", reason.Board),
            { Bottleneck: { } limit, Relief: >= 0.5 and { } relief } =>
                $"{l.Of(plan, level, limit)} {l.T("It would ship {0} more of {1}.", l.Volume(relief), reason.Board)}",
            { Bottleneck: { } limit } => l.Of(plan, level, limit),
            { Cause: LateCause.NoPattern } => l.T("No pattern yields {0}.", reason.Board),
            _ => l.T("Making more {0} costs more than its price and the cost of lateness bring.", reason.Board),
        };

    public static string Of(this Locale l, MillPlan plan, Level level, Bottleneck limit)
    {
        var money = limit.Measured ? l.Money(limit.Worth, plan.Currency) : l.T("up to {0}", l.Money(limit.Worth, plan.Currency));
        return limit.Worth <= 0 ? l.T("{0}, and other limits bind with it: raising it alone brings nothing.", l.Limit(plan, level, limit))
            : l.T("{0}; {1} is worth {2}.", l.Limit(plan, level, limit), l.Step(limit), money);
    }

    public static string Step(this Locale l, Bottleneck limit) => limit.Kind switch
    {
        BottleneckKind.StageFull => l.T("{0} more a week", l.Volume(limit.Step)),
        BottleneckKind.StageStopped => l.T("{0} a week", l.Volume(limit.Step)),
        _ => l.T("{0} more", l.Volume(limit.Step)),
    };

    public static string Limit(this Locale l, MillPlan plan, Level level, Bottleneck limit)
    {
        var first = plan.Periods[limit.Period].From;
        var when = level == Level.Tactical ? l.T("in {0:Y}", first) : l.T("in the week of {0:M}", first);
        var stage = limit.Stage switch { Stage.Saw => l.T("The saw"), Stage.Kiln => l.T("The kiln"), _ => l.T("The reprocessing line") };
        return limit.Kind switch
        {
            BottleneckKind.StageFull => l.T("{0} at {1} is full {2}", stage, limit.Mill, when),
            BottleneckKind.StageStopped => l.T("{0} at {1} is stopped {2}", stage, limit.Mill, when),
            BottleneckKind.SupplierSoldOut => l.T("{0} has no more {1} {2}", limit.Supplier, limit.Log, when),
            _ => l.T("{0} is short of {1} {2} and can order no more", limit.Mill, limit.Log, when),
        };
    }

    public static string Of(this Locale l, OrderReason reason, string currency)
    {
        var amount = reason.Change > 0 ? l.T("{0} more", l.Volume(reason.Change)) : l.T("{0} less", l.Volume(-reason.Change));
        return reason.Kind switch
        {
            OrderReasonKind.NewMonth => l.T("The month came into the horizon."),
            OrderReasonKind.Sawing => l.T("The mill saws {0} of this log that month.", amount),
            OrderReasonKind.OpeningStock => l.T("The yard starts the month with {0} of it.", amount),
            OrderReasonKind.ClosingStock => l.T("The plan ends the month with {0} of it in the yard.", amount),
            OrderReasonKind.OtherSupply => l.T("Other suppliers and deliveries bring {0} of it.", amount),
            OrderReasonKind.Demand => l.T("Demand that month for the boards it yields is {0}.", amount),
            OrderReasonKind.Price => l.T("Its price changed by {0} {1} per m³.", l.Signed(reason.Change, 2), currency),
            OrderReasonKind.Limit => l.T("The supplier's limit on it changed."),
            OrderReasonKind.Downtime => l.T("The mill's downtime changed."),
            _ => l.T("The settings changed."),
        };
    }

    public static string Of(this Locale l, Notice notice) => l.Message(notice.Text);
}
