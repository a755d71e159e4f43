namespace PlanningService.Optimization;

/// <summary>Cover against poor yields. Static protection needs no rule: it is in <see cref="Forest.Shippable"/>.</summary>
internal static class BufferRules
{
    /// <summary>
    /// spare + missing ≥ worst(deviation · yield · area cut, Γ). Spare wood is delivered beyond demand, in a yard, or felled
    /// and not shipped. By the balances that is felled + stock before + short − volume, wherever the trucks go.
    /// </summary>
    public static List<LossRows> SpareWoodCoversTheWorstLoss(this HarvestModel model)
    {
        var (forest, program) = model;
        var waiting = new List<LossRows>();
        foreach (var (k, t) in Grid.Cells(forest.Logs.Count, forest.Seasons.Count))
        {
            if (!forest.NeedsBuffer(k, t))
            {
                continue;
            }

            double Whole(int i) => forest.Yield[i, k, t] * forest.Standing(i) / model.Unit;
            var wood = forest.Stands.Each.Aggregate(Sum.Of(program.Add(-forest.CoverCost * model.Unit)), (sum, i) =>
                    sum.Plus(model.Share[i, t], Whole(i)))
                .Plus(forest.Yards.Each.Where(_ => t > 0).Select(j => model.Stock[j, k, t - 1]))
                .Plus(forest.Destinations.Select(d => model.Short[d, k, t]));
            List<Sum> losses =
            [
                .. forest.Stands.Each.Select(i => Sum.Of(model.Share[i, t], forest.Deviation(i) * Whole(i)))
                    .Where(loss => loss.Terms.Count > 0),
            ];
            var gamma = forest.Settings.Gamma;
            var wanted = (forest.Wanted(k, t) - (t > 0 ? 0 : forest.Yards.Each.Sum(j => forest.OpeningStock[j, k]))) / model.Unit;
            var later =
                model.Formulation == Formulation.Lean && gamma < losses.Count ? new LossRows(model, k, t, losses, wood, wanted) : null;
            model.Covers[k, t] = program.AtLeast(new Sum().Plus(wood).Plus(later?.Worst ?? program.Worst(losses, gamma), -1), wanted);
            if (later is not null)
            {
                waiting.Add(later);
            }
        }

        return waiting;
    }
}
