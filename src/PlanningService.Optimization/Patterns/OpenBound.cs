namespace PlanningService.Optimization;

/// <summary>
/// Turns approximate duals into a bound that still holds when any patterns are added, once what those could earn at the duals is added
/// to it. The usual bound does not, since it limits each board to what the present patterns make.
/// </summary>
internal static class OpenBound
{
    public static Solution From(MillModel model, Solution near)
    {
        var (data, program, _) = model;
        var leastEffort = data.Logs.Min(log => log.Row.SawEffort);
        var open = program.Copy();
        var allSawn = 0.0;
        foreach (var (mill, period) in data.Mills.SelectMany(_ => data.EachPeriod, (mill, period) => (mill, period)))
        {
            var sawn = data.MachineOf(mill, Stage.Saw).Most(period) / leastEffort;
            allSawn += sawn;
            foreach (var board in data.Boards)
            {
                open.RowMost[model.Balances[data.Point(mill, board), period].Index] += sawn;
            }
        }

        foreach (var loss in model.LossRows.DistinctBy(loss => loss.Row))
        {
            open.RowLeast[loss.Row.Index] += Math.Max(1, data.EachPeriod.Max(data.Risk.BoardExposure)) * allSawn;
        }

        var rows = SparseMatrix.RowsOf(program);
        var columns = rows.Transposed(program.Columns);
        var most = ImpliedBounds.Tighten(open, rows, columns, UsefulBounds.For(model));
        var duals = Array.ConvertAll(near.Duals!, dual => dual / program.MoneyUnit);
        var bound = new DualBound(program, rows, columns, most).Improving(duals);
        return near with { Bound = bound, Duals = Array.ConvertAll(duals, dual => dual * program.MoneyUnit) };
    }
}
