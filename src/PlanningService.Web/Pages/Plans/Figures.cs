using PlanningService.Reports;

namespace PlanningService.Pages;

/// <summary>One period of a plan over all mills, for one board or for all. Stocks are at its end.</summary>
internal sealed record PeriodTotals(
    int Period, double Demand, double Made, double Bought, double Shipped, double Surplus, double Late, double Stock, double Buffer);

/// <summary>A late line, and its reason where the plan was explained.</summary>
internal sealed record Lateness(int Period, string Board, double Volume, LateReason? Reason)
{
    public static IEnumerable<Lateness> Of(MillPlan plan)
    {
        var reasons = (plan.Explanations?.Late ?? []).ToDictionary(reason => (reason.Period, reason.Board));
        return plan.Late.Where(line => line.Volume >= LateLine.Noticeable)
            .Select(line => new Lateness(line.Period, line.Board, line.Volume, reasons.GetValueOrDefault((line.Period, line.Board))));
    }

    public string Why(Locale l, MillPlan plan) => Reason is null ? "" : l.Sentence(Sentences.Of(plan, Reason));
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
                        boards[t].Sum(line => line.Made + line.FromWork - line.ToWork),
                        boards[t].Sum(line => line.Outsourced),
                        boards[t].Sum(line => line.Shipped),
                        boards[t].Sum(line => line.Surplus),
                        late[t].Sum(),
                        cover[t].Sum(line => line.Stock),
                        cover[t].Sum(line => line.Buffer))),
        ];
    }

    public static double? Used(LoadLine line) => line.Capacity > 0 ? line.Load / line.Capacity : null;

    public static double MeanBoardStock(MillPlan plan) => plan.Cover.Sum(line => line.Stock) / plan.Periods.Count;

    public static double MeanLogStock(MillPlan plan) => plan.Logs.Sum(line => line.Stock) / plan.Periods.Count;
}
