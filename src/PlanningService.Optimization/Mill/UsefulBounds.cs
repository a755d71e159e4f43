namespace PlanningService.Optimization;

/// <summary>
/// The proof of a gap needs, for each column, a volume that some optimum stays below. Most follow from the rows, and
/// <see cref="ImpliedBounds"/> finds those. The rest are derived here from what each decision takes, gives and loads.
/// </summary>
internal sealed class UsefulBounds
{
    /// <summary>A route that goes round in a circle and loses no volume loses at least a day, so it fits a month this often.</summary>
    private const int MostRoundsInAPeriod = 31;

    private readonly MillModel model;
    private readonly MillData data;
    private readonly double[] most;
    private readonly Dictionary<StockPoint, double> usable = [];

    private UsefulBounds(MillModel model)
    {
        this.model = model;
        data = model.Data;
        most = [.. model.Program.Most];
    }

    public static double[] For(MillModel model)
    {
        var bounds = new UsefulBounds(model);
        bounds.LimitPurchases();
        bounds.LimitWork();
        return bounds.most;
    }

    /// <summary>Logs beyond all that could be used, and their buffer, earn only the closing credit, which is below every price.</summary>
    private void LimitPurchases()
    {
        var leastOrders = data.Supply.Limits.Values.SelectMany(limit => data.EachPeriod.Select(limit.Least));
        var promised = leastOrders.Append(0).Max() + data.Case.Contracts.Sum(row => row.Minimum);
        var arriving = data.Supply.Arriving.All.Sum();
        var shortestPeriod = data.Periods.Min(period => period.Days);
        double Needed(Offer offer) =>
            Usable(offer.Point, []) + promised + offer.Least + (offer.Earlier ?? 0) + (offer.Truck?.Most ?? 0);

        foreach (var offers in data.Supply.Offers.GroupBy(offer => offer.Supplier))
        {
            // A steady rate may be worth more logs, but no higher a rate than the supplier's highest month needs.
            var steady = 0.0;
            if (offers.Key.SwingCost > 0)
            {
                var highestMonth = offers.GroupBy(offer => offer.Period).Max(month => month.Sum(Needed));
                steady = (highestMonth + arriving) * 31 / shortestPeriod;
            }

            foreach (var offer in offers)
            {
                Limit(data.OrderOf(offer), offer.Period, Needed(offer) + steady);
            }
        }
    }

    /// <summary>No work can take more than all the wood there is, each time round.</summary>
    private void LimitWork()
    {
        var atHand = data.Points.Sum(point => point.Opening) + data.UnderWay.All.Sum() + data.Supply.Arriving.All.Sum();
        var bought = data.Decisions.Where(decision => decision.Takes is null && decision.Gives.Length > 0).ToList();
        var logs = atHand + bought.Where(decision => decision.Item is Log).Sum(MostInAll);
        var sawn = data.Decisions.Where(decision => decision.IsSawing).GroupBy(decision => decision.Machine).Sum(saw => saw.Max(MostInAll));
        var boards = atHand + sawn + bought.Where(decision => decision.Item is Board).Sum(MostInAll);

        var work = data.Decisions.Where(decision => decision is { Takes: not null, Gives.Length: > 0, IsSawing: false }).ToList();
        var losses = work.Select(decision => 1 - decision.Gives.Sum(output => output.Yield)).Where(loss => loss > 1e-9);
        var rounds = losses.Select(loss => 1 / loss).Append(MostRoundsInAPeriod).Max();
        foreach (var decision in work)
        {
            var wood = decision.Takes!.Item is Log ? logs : boards;
            var inACircle = Feeds(decision, decision.Takes, []);
            foreach (var period in data.EachPeriod)
            {
                Limit(decision, period, inACircle ? rounds * wood : wood);
            }
        }
    }

    /// <summary>The m³ of a stock that could be of use over the whole plan: sawn, sold, or turned into a stock that is.</summary>
    /// <param name="path">The stocks that were turned into this one.</param>
    private double Usable(StockPoint log, HashSet<StockPoint> path)
    {
        if (path.Count == 0 && usable.TryGetValue(log, out var known))
        {
            return known;
        }

        // The patterns of one saw share its time, so the quickest of them sets the most.
        var use = log.Takers.Where(taker => taker.IsSawing).GroupBy(taker => taker.Machine).Sum(saw => saw.Max(MostInAll));
        foreach (var taker in log.Takers.Where(taker => !taker.IsSawing))
        {
            use += data.EachPeriod.Sum(period => taker.Earning(period) > 0 ? data.MostAlone(taker, period) : 0);
            foreach (var (point, yield) in taker.Gives.Where(output => output.Point != log && !path.Contains(output.Point)))
            {
                use += path.Count > 6 ? double.PositiveInfinity : Usable(point, [.. path, log]) / yield;
            }
        }

        var withBuffer = use * (1 + data.EachPeriod.Max(period => data.Risk.LogBuffer((Log)log.Item, period)));
        if (path.Count == 0)
        {
            usable[log] = withBuffer;
        }

        return withBuffer;
    }

    private double MostInAll(Decision decision)
    {
        var sum = 0.0;
        for (var period = 0; period < data.Periods.Length; period++)
        {
            if (model.Variables.Volume[decision, period] is { Exists: true } volume)
            {
                sum += Math.Min(most[volume.Index], data.MostAlone(decision, period));
            }
        }

        return sum;
    }

    private void Limit(Decision decision, int period, double volume)
    {
        if (model.Variables.Volume[decision, period] is { Exists: true, Index: var column })
        {
            most[column] = Math.Min(most[column], volume);
        }
    }

    private static bool Feeds(Decision decision, StockPoint target, HashSet<StockPoint> seen)
    {
        foreach (var (point, _) in decision.Gives)
        {
            if (point == target || (seen.Add(point) && point.Takers.Exists(next => Feeds(next, target, seen))))
            {
                return true;
            }
        }

        return false;
    }
}
