namespace PlanningService.Reports;

/// <summary>The columns of the stress tests and frontiers in plain words. docs/protection.md says the same.</summary>
internal static class Meanings
{
    private const string Bound = "the most that theory allows a row with full cover to fail, whatever the shape of the deviations.";

    private static readonly Dictionary<string, string> OfColumn = new()
    {
        ["Meets all demand"] = "the share of scenarios in which nothing at all is late or short.",
        ["Never later than planned"] = "the share of scenarios that are no later than the plan, which may be late on purpose.",
        ["No shorter than planned"] = "the share of scenarios that fall no shorter than the plan, which may fall short on purpose.",
        ["Mean unmet"] = "the share of demand that is not served on time, on average.",
        ["Misses over 5%"] = "the share of scenarios in which more than 5% of demand is not served on time.",
        ["Worst row fails"] = "how often poor yields take more than the cover, in the most exposed row that has its full cover.",
        ["Bertsimas–Sim bound"] = Bound,
        ["Bound"] = Bound,
        ["Rows short of cover"] = "how many rows hold less cover than gamma asks for. The worst row and the bound leave them out.",
        ["Price"] = "the share of the unprotected plan's objective that is lost, penalties included.",
        ["Price of the monthly plan"] = "the share of the unprotected plan's objective that is lost, penalties included.",
        ["Margin lost"] = "the share of the margin that is lost, with no penalties.",
        ["With closing logs"] = "the margin lost once the logs left at the end count as money. Price counts them too.",
        ["Missing cover"] = "the part of Price that is only the penalty for cover that the forest cannot give. Nobody pays it.",
        ["Gap"] = "how far the plan may be from the best one. A smaller Price is noise.",
        ["Patterns kept"] = "of the unprotected plan's choices of mill, log and pattern, the share still in use.",
        ["Orders kept"] = "of the unprotected plan's choices of supplier, mill and log, the share still in use.",
        ["Stands kept"] = "of the unprotected plan's stands, the share still cut.",
        ["Unmet if all logs come"] = "the share of demand that is late even with every delivery as ordered.",
        ["Flows"] = "fixed keeps the trucks as planned, and re-solved redirects them once the wood is known.",
        ["Meets, flows fixed"] = "the share of scenarios that meet all demand with the trucks as planned. Re-solved redirects them.",
        ["Unmet, flows fixed"] = "the share of demand that then falls short, on average.",
    };

    /// <summary>The table with a note under it for each column that needs one.</summary>
    /// <param name="row">What a protected row is in this kind of case, where the table speaks of rows.</param>
    public static ReportTable Explained(this ReportTable table, string? row = null) => table with
    {
        Notes =
        [
            .. table.Columns.Where(column => OfColumn.ContainsKey(column.Name))
                .Select(column => $"{column.Name}: {OfColumn[column.Name]}"),
            .. row is null ? [] : new[] { $"A row is {row}, and its cover is the spare volume held against poor yields." },
        ],
    };
}
