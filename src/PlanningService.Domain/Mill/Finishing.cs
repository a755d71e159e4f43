namespace PlanningService.Domain;

/// <summary>
/// The short way to describe drying and reprocessing: a board's <c>finish</c> and <c>reprocess_share</c>, at the mill's
/// <c>kiln_cost</c> and <c>reprocess_cost</c>. The work is done as the board is sawn, and takes no days. Only this class reads those
/// columns as work. It turns them into the loads and the price that a process would declare.
/// </summary>
internal static class Finishing
{
    /// <summary>What one m³ of a board brings with it as it is sawn.</summary>
    public static OutputTerms AsSawn(MillData data, StockPoint board)
    {
        var mill = board.Mill;
        var row = ((Board)board.Item).Row;
        var dried = row.Finish == Finish.Dry ? 1.0 : 0;
        Load[] loads = [new(data.MachineOf(mill, Stage.Kiln), dried), new(data.MachineOf(mill, Stage.Reprocess), row.ReprocessShare)];
        var cost = (mill.Row.KilnCost * dried) + (mill.Row.ReprocessCost * row.ReprocessShare);
        return new(Array.FindAll(loads, load => load.Rate > 0), [new(Account.Processing, cost)]);
    }
}
