using PlanningService.Reports;

namespace PlanningService.Pages;

/// <summary>Why an order changed, in the visitor's language.</summary>
internal static class Reasons
{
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
            OrderReasonKind.OtherPrices => l.T("Other log prices changed."),
            OrderReasonKind.Limit => l.T("The supplier's limit on it changed."),
            OrderReasonKind.Downtime => l.T("The mill's downtime changed."),
            _ => l.T("The settings changed."),
        };
    }

    public static string Of(this Locale l, Notice notice) => l.Message(notice.Text);
}
