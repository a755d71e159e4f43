namespace PlanningService.Reports;

/// <summary>The columns of the stress tests and frontiers in plain words. docs/protection.md says the same.</summary>
internal static class Meanings
{
    private static readonly Message Bound = Say(
        "the most that theory allows a row with full cover to fail, whatever the shape of the deviations.");

    private static readonly Dictionary<string, Message> OfColumn = new()
    {
        ["Meets all demand"] = Say("the share of scenarios in which nothing at all is late or short."),
        ["Never later than planned"] = Say("the share of scenarios that are no later than the plan, which may be late on purpose."),
        ["No shorter than planned"] = Say("the share of scenarios that fall no shorter than the plan, which may fall short on purpose."),
        ["Mean unmet"] = Say("the share of demand that is not served on time, on average."),
        ["Misses over 5%"] = Say("the share of scenarios in which more than 5% of demand is not served on time."),
        ["Worst row fails"] = Say("how often poor yields take more than the cover, in the most exposed row that has its full cover."),
        ["Bertsimas–Sim bound"] = Bound,
        ["Bound"] = Bound,
        ["Rows short of cover"] = Say("how many rows hold less cover than gamma asks for. The worst row and the bound leave them out."),
        ["Price"] = Say("the share of the unprotected plan's objective that is lost, penalties included."),
        ["Price of the monthly plan"] = Say("the share of the unprotected plan's objective that is lost, penalties included."),
        ["Margin lost"] = Say("the share of the margin that is lost, with no penalties."),
        ["With closing logs"] = Say("the margin lost once the logs left at the end count as money. Price counts them too."),
        ["Missing cover"] = Say("the part of Price that is only the penalty for cover that the forest cannot give. Nobody pays it."),
        ["Gap"] = Say("how far the plan may be from the best one. A smaller Price is noise."),
        ["Patterns kept"] = Say("of the unprotected plan's choices of mill, log and pattern, the share still in use."),
        ["Orders kept"] = Say("of the unprotected plan's choices of supplier, mill and log, the share still in use."),
        ["Stands kept"] = Say("of the unprotected plan's stands, the share still cut."),
        ["Unmet if all logs come"] = Say("the share of demand that is late even with every delivery as ordered."),
        ["Flows"] = Say("fixed keeps the trucks as planned, and re-solved redirects them once the wood is known."),
        ["Meets, flows fixed"] = Say("the share of scenarios that meet all demand with the trucks as planned. Re-solved redirects them."),
        ["Unmet, flows fixed"] = Say("the share of demand that then falls short, on average."),
    };

    /// <summary>The table with a note under it for each column that needs one.</summary>
    /// <param name="row">What a protected row is in this kind of case, where the table speaks of rows.</param>
    public static ReportTable Explained(this ReportTable table, Message? row = null) => table with
    {
        Notes =
        [
            .. table.Columns.Where(column => OfColumn.ContainsKey(column.Name))
                .Select(column => Say($"{Labelled(column.Name)}: {OfColumn[column.Name]}")),
            .. row is null ? [] : new[] { Say($"A row is {row}, and its cover is the spare volume held against poor yields.") },
        ],
    };
}
