namespace PlanningService.Reports;

internal static class InputTables
{
    /// <summary>The case that a plan solved, as the tables that would load it again.</summary>
    public static IReadOnlyList<ReportTable> Tables(this PlanInputs inputs) =>
        inputs.Case is { } c ? CaseTables.Of(Case.Schema, c) : CaseTables.Of(HarvestCase.Schema, inputs.Forest!);
}
