namespace PlanningService.Reports;

/// <summary>A line of a plan's money. A cost is negative.</summary>
internal sealed record MoneyLine(Message Name, Func<MillPlan, double> Amount, bool IsSum = false);

/// <summary>A plan's money, line by line: the margin, and then what only steers the plan.</summary>
internal static class PlanAccounts
{
    private static readonly MoneyLine[] All =
    [
        new(Say("Sales"), plan => plan.Money.Revenue.Sales),
        new(Say("Surplus sales"), plan => plan.Money.Revenue.Surplus),
        new(Say("Chips and sawdust"), plan => plan.Money.Revenue.Residue),
        Cost(Say("Logs"), money => money.Costs.Logs),
        Cost(Say("Sawing and processing"), money => money.Costs.Processing),
        Cost(Say("Outside help"), money => money.Costs.OutsideHelp),
        Cost(Say("Freight"), money => money.Costs.Freight),
        Cost(Say("Holding stock"), money => money.Costs.Holding),
        Cost(Say("Write-offs"), money => money.Costs.WriteOffs),
        Cost(Say("Logs on firm order or from the yards"), money => money.EarlierLogs),
        new(Say("Margin"), plan => plan.Money.FullMargin, IsSum: true),
        new(Say("Credit: logs already bought"), plan => plan.Money.EarlierLogs),
        Cost(Say("Penalty: late demand"), money => money.Penalties.Late),
        Cost(Say("Penalty: missing board buffer"), money => money.Penalties.BoardCover),
        Cost(Say("Penalty: missing log buffer"), money => money.Penalties.LogCover),
        Cost(Say("Penalty: yard overflow"), money => money.Penalties.Overflow),
        Cost(Say("Penalty: old logs"), money => money.Penalties.OldLogs),
        Cost(Say("Penalty: contracts"), money => money.Penalties.Contracts),
        Cost(Say("Penalty: swings in supply"), money => money.Penalties.Swings),
        Cost(Say("Penalty: fixed runs that fall short"), money => money.Penalties.FixedRuns),
        Cost(Say("Penalty: changed orders"), money => money.Penalties.OrderChanges),
        new(Say("Credit: closing logs"), plan => plan.Money.ClosingCredit),
        new(Say("The months looked ahead to"), plan => plan.Money.LookAhead),
        new(Say("Objective: margin less penalties"), plan => plan.Objective, IsSum: true),
    ];

    /// <summary>Lines that are nothing in all of the plans are left out.</summary>
    public static IEnumerable<MoneyLine> Of(params IEnumerable<MillPlan> plans) =>
        All.Where(line => line.IsSum || plans.Any(plan => Math.Abs(line.Amount(plan)) >= 0.5));

    /// <summary>Taken from zero, so that no cost shows as -0.</summary>
    private static MoneyLine Cost(Message name, Func<Money, double> amount) => new(name, plan => 0 - amount(plan.Money));
}
