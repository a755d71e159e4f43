namespace PlanningService.Optimization;

/// <summary>Cover against poor yields and short deliveries.</summary>
internal static class ProtectionRules
{
    /// <summary>
    /// held + missing ≥ exposure · worst(loss, Γ). A buffer holds stock, which is bought once and carried.
    /// Static protection makes extra boards in every period and lets them go.
    /// </summary>
    public static void BoardsCoverTheWorstLoss(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var (m, t) in Grid.Cells(data.Boards.Count, data.Periods.Length))
        {
            if (data.Risk.BoardExposure(t) is > 0 and var exposure && data.Risk.Gamma(m) > 0 && data.Risk.Losses(m).Length > 0)
            {
                var held = data.Risk.Protection == Protection.Buffer
                    ? Sum.Of(v.OverMills(v.BoardStock, m, t))
                    : Sum.Of(v.OverMills(v.Surplus, m, t)).Plus(v.OverMills(v.WrittenOff, m, t));
                var worst = program.Worst(v.Losses(data.Risk.Losses(m), t), data.Risk.Gamma(m));
                program.AtLeast(held.Plus(v.Shortfall(data.Rates.BoardCover(m), t)).Plus(worst, -exposure), 0);
            }
        }
    }

    /// <summary>stock + missing ≥ (exposure · supply_deviation + days of stock) · Σ patterns sawn</summary>
    public static void LogsCoverShortDeliveries(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var cuts in data.Cuts.Index().GroupBy(cut => (cut.Item.Mill, cut.Item.Log), cut => cut.Index))
        {
            var (j, k) = cuts.Key;
            foreach (var t in data.EachPeriod.Where(t => data.Risk.LogCover(k, t) > 0))
            {
                program.AtLeast(
                    Sum.Of(v.LogStock[j, k, t])
                        .Plus(v.Shortfall(data.Rates.LogCover, t))
                        .Plus(cuts.Select(cut => v.Sawn[cut, t]), -data.Risk.LogCover(k, t)),
                    0);
            }
        }
    }
}
