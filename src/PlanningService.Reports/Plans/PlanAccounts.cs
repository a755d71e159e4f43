namespace PlanningService.Reports;

/// <summary>A line of a plan's money. A cost is negative.</summary>
internal sealed record MoneyLine(Message Name, Func<MillPlan, double> Amount, bool IsSum = false);

/// <summary>A plan's money, line by line: the margin, and then what only steers the plan.</summary>
internal static class PlanAccounts
{
    private static readonly MoneyLine[] All =
    [
        .. Lines(AccountKind.Revenue),
        .. Lines(AccountKind.Cost),
        new(Say("Logs on firm order or from the yards"), plan => 0 - plan.Money.EarlierLogs),
        new(Say("Margin"), plan => plan.Money.FullMargin, IsSum: true),
        new(Say("Credit: logs already bought"), plan => plan.Money.EarlierLogs),
        .. Lines(AccountKind.Penalty),
        new(Say("Credit: closing logs"), plan => plan.Money.ClosingCredit),
        new(Say("The months looked ahead to"), plan => plan.Money.LookAhead),
        new(Say("Objective: margin less penalties"), plan => plan.Objective, IsSum: true),
    ];

    /// <summary>Lines that are nothing in all of the plans are left out.</summary>
    public static IEnumerable<MoneyLine> Of(params IEnumerable<MillPlan> plans) =>
        All.Where(line => line.IsSum || plans.Any(plan => Math.Abs(line.Amount(plan)) >= 0.5));

    /// <summary>Added to zero, so that no cost shows as -0.</summary>
    private static IEnumerable<MoneyLine> Lines(AccountKind kind) =>
        Account.OfKind(kind).Select(account => new MoneyLine(account.Title, plan => 0 + (account.Sign * plan.Money[account])));
}
