namespace PlanningService.Optimization;

/// <summary>What a mill and its outside help can do in a period.</summary>
internal static class CapacityRules
{
    /// <summary>Σ cuts load · sawn + worst(extra load, Γ) − contract drying ≤ capacity</summary>
    public static Row[,,] StagesStayWithinCapacity(this MillModel model)
    {
        var (data, program, v) = model;
        var cuts = data.Cuts.Index().ToLookup(cut => cut.Item.Mill, cut => cut.Index);
        return Grid.Of(data.Mills.Count, Stages.All.Length, data.Periods.Length, (j, n, t) =>
        {
            var stage = Stages.All[n];
            var capacity = data.Stages.Capacity(j, stage, t);
            if (double.IsPositiveInfinity(capacity))
            {
                return default;
            }

            var load = cuts[j].Aggregate(new Sum(), (sum, cut) => sum.Plus(v.Sawn[cut, t], data.Stages.Load(cut, stage)));
            var reserve = program.Worst(v.Losses(data.Risk.ExtraLoads(j, stage), t), data.Settings.Gamma);
            return program.AtMost(load.Plus(reserve).Minus(stage == Stage.Kiln ? v.ContractDried[j, t] : default), capacity);
        });
    }

    /// <summary>Σ boards bought in ≤ outsource_capacity · weeks</summary>
    public static void OutsourcingStaysWithinCapacity(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var (j, t) in Grid.Cells(data.Mills.Count, data.Periods.Length))
        {
            program.AtMost(
                Sum.Of(data.Boards.Each.Select(m => v.Outsourced[j, m, t])), data.Mills[j].OutsourceCapacity * data.Periods[t].Weeks);
        }
    }
}
