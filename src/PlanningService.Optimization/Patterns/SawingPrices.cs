namespace PlanningService.Optimization;

/// <summary>What a pattern that is not in the model would earn in it, read from the model's duals.</summary>
internal sealed class SawingPrices(MillModel model, Solution solution)
{
    private readonly MillData data = model.Data;
    private readonly ILookup<(Board, object), LossRow> losses = model.LossRows.ToLookup(row => (row.Board, row.Source));
    private readonly ByPeriod<Decision, double> softLimits = PricesOfSoftLimits(model, solution);

    /// <summary>One m³ of a board as it is sawn, less its finishing, the buffer that it needs and the chips that it is not.</summary>
    public double BoardWorth(StockPoint log, Board board, int period)
    {
        var point = data.Point(log.Mill, board);
        var finishing = Finishing.AsSawn(data, point);
        var paid = finishing.Prices.Sum(price => price.Earning(period)) - log.Mill.Row.ResiduePrice;
        var loads = finishing.Loads.Sum(load => load.Rate * solution.Dual(model.CapacityLimits[load.Capacity, period]));
        var deviation = ((Log)log.Item).Row.YieldDeviation ?? data.Settings.YieldDeviation;
        var buffer = losses[(board, log.Item)].Where(row => row.Periods.Contains(period)).Sum(row => -row.Weight * solution.Dual(row.Row));
        return solution.Dual(model.Balances[point, period]) + (data.Rates.Discount(period) * paid) - loads - (deviation * buffer);
    }

    /// <summary>What it costs to saw one m³ of a log, all into chips. The log must have some pattern in the model.</summary>
    public double CostOfSawing(StockPoint log, int period)
    {
        var mill = log.Mill;
        var row = ((Log)log.Item).Row;
        var paid = mill.Row.SawCost + row.ExtraSawCost - mill.Row.ResiduePrice;
        var saw = row.SawEffort * solution.Dual(model.CapacityLimits[data.MachineOf(mill, Stage.Saw), period]);

        // A log's buffer and its ageing count every use of it alike.
        var likeAnyOther = softLimits[log.Takers.First(taker => taker.IsSawing), period];
        return (data.Rates.Discount(period) * paid) + saw + solution.Dual(model.Balances[log, period]) + likeAnyOther;
    }

    private static ByPeriod<Decision, double> PricesOfSoftLimits(MillModel model, Solution solution)
    {
        var prices = new ByPeriod<Decision, double>(model.Data.Decisions, model.Data.Periods.Length);
        foreach (var (limit, row) in model.Data.SoftLimits.Zip(model.SoftLimits))
        {
            foreach (var (decision, period, weight) in limit.Volumes)
            {
                prices[decision, period] += weight * solution.Dual(row);
            }
        }

        return prices;
    }
}
