namespace PlanningService.Pages;

/// <summary>One period of a plan over all mills, for one board or for all. Stocks are at its end.</summary>
internal sealed record PeriodTotals(
    int Period, double Demand, double Made, double Bought, double Shipped, double Surplus, double Late, double Stock, double Buffer);

/// <summary>A line of a plan's accounts.</summary>
internal sealed record Account(string Name, Func<MillPlan, double> Amount, bool IsSum = false);

/// <summary>A late line, and its reason where the plan was explained.</summary>
internal sealed record Lateness(int Period, string Board, double Volume, LateReason? Reason)
{
    public static IEnumerable<Lateness> Of(MillPlan plan)
    {
        var reasons = (plan.Explanations?.Late ?? []).ToDictionary(reason => (reason.Period, reason.Board));
        return plan.Late.Where(line => line.Volume >= LateLine.Noticeable)
            .Select(line => new Lateness(line.Period, line.Board, line.Volume, reasons.GetValueOrDefault((line.Period, line.Board))));
    }

    public string Why(Locale l, MillPlan plan, Level level) => Reason is null ? "" : l.Of(plan, level, Reason);
}

/// <summary>Sums over a mill plan's lines.</summary>
internal static class Figures
{
    public static List<PeriodTotals> ByPeriod(MillPlan plan, string? board = null)
    {
        var cover = plan.Cover.Where(line => line.Board == (board ?? line.Board)).ToLookup(line => line.Period);
        var boards = plan.Boards.Where(line => line.Board == (board ?? line.Board)).ToLookup(line => line.Period);
        var late = plan.Late.Where(line => line.Board == (board ?? line.Board)).ToLookup(line => line.Period, line => line.Volume);
        return
        [
            .. plan.Periods.Select(
                (_, t) =>
                    new PeriodTotals(
                        t,
                        cover[t].Sum(line => line.Demand),
                        boards[t].Sum(line => line.Made),
                        boards[t].Sum(line => line.Outsourced),
                        boards[t].Sum(line => line.Shipped),
                        boards[t].Sum(line => line.Surplus),
                        late[t].Sum(),
                        cover[t].Sum(line => line.Stock),
                        cover[t].Sum(line => line.Buffer))),
        ];
    }

    /// <summary>
    /// The share of demand that ships in its own period.
    /// The oldest demand ships first, so what is late at a period's end is its own, up to all of it.
    /// </summary>
    public static double? OnTime(MillPlan plan)
    {
        var late = plan.Late.ToDictionary(line => (line.Period, line.Board), line => line.Volume);
        return plan.Cover.Sum(line => line.Demand) is > 0 and var demand
            ? 1 - (plan.Cover.Sum(line => Math.Min(line.Demand, late.GetValueOrDefault((line.Period, line.Board)))) / demand)
            : null;
    }

    public static double? Used(LoadLine line) => line.Capacity > 0 ? line.Load / line.Capacity : null;

    public static double MeanBoardStock(MillPlan plan) => plan.Cover.Sum(line => line.Stock) / plan.Periods.Count;

    public static double MeanLogStock(MillPlan plan) => plan.Logs.Sum(line => line.Stock) / plan.Periods.Count;

    /// <summary>Lines that are nothing in all of the plans are left out.</summary>
    public static IEnumerable<Account> Accounts(Locale l, params MillPlan[] plans) => new Account[]
    {
        new(l.T("Sales"), plan => plan.Money.Revenue.Sales),
        new(l.T("Surplus sales"), plan => plan.Money.Revenue.Surplus),
        new(l.T("Chips and sawdust"), plan => plan.Money.Revenue.Residue),
        new(l.T("Logs"), plan => -plan.Money.Costs.Logs),
        new(l.T("Sawing, drying and reprocessing"), plan => -plan.Money.Costs.Processing),
        new(l.T("Outside help"), plan => -plan.Money.Costs.OutsideHelp),
        new(l.T("Holding stock"), plan => -plan.Money.Costs.Holding),
        new(l.T("Write-offs"), plan => -plan.Money.Costs.WriteOffs),
        new(l.T("Logs on firm order or from the yards"), plan => -plan.Money.EarlierLogs),
        new(l.T("Margin"), plan => plan.Money.FullMargin, IsSum: true),
        new(l.T("Credit: logs already bought"), plan => plan.Money.EarlierLogs),
        new(l.T("Penalty: late demand"), plan => -plan.Money.Penalties.Late),
        new(l.T("Penalty: missing board buffer"), plan => -plan.Money.Penalties.BoardCover),
        new(l.T("Penalty: missing log buffer"), plan => -plan.Money.Penalties.LogCover),
        new(l.T("Penalty: yard overflow"), plan => -plan.Money.Penalties.Overflow),
        new(l.T("Penalty: changed orders"), plan => -plan.Money.Penalties.OrderChanges),
        new(l.T("Credit: closing logs"), plan => plan.Money.ClosingCredit),
        new(l.T("Objective"), plan => plan.Objective, IsSum: true),
    }.Where(account => account.IsSum || plans.Any(plan => Math.Abs(account.Amount(plan)) >= 0.5));
}
