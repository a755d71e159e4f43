namespace PlanningService.Optimization;

/// <summary>For the columns that no row limits, a value that some optimum stays below. The proof of a gap needs one for each.</summary>
internal static class UsefulBounds
{
    public static double[] Of(MillModel model)
    {
        var (data, program, variables) = model;
        double[] most = [.. program.Most];
        void Bound(Decision decision, int period, double volume)
        {
            if (variables.Volume[decision, period] is { Exists: true, Index: var column })
            {
                most[column] = Math.Min(most[column], volume);
            }
        }

        // Logs beyond all that could be used, and their buffer, earn only the closing credit, which is below every price.
        var usable = Usable(data);
        var promised = data.Supply.Limits.Values.SelectMany(limit => data.EachPeriod.Select(limit.Least)).DefaultIfEmpty().Max()
            + data.Case.Contracts.Sum(row => row.Minimum);
        double Needed(Offer offer) => usable[offer.Point] + promised + offer.Least + (offer.Earlier ?? 0);
        var logs = data.Supply.Arriving.All.Sum();
        foreach (var offers in data.Supply.Offers.GroupBy(offer => offer.Supplier))
        {
            // A steady rate may be worth more logs, but no higher a rate than the supplier's highest month needs.
            var steady = offers.Key.SwingCost == 0 ? 0 : offers.GroupBy(offer => offer.Period).Max(month => month.Sum(Needed)) + logs;
            foreach (var offer in offers)
            {
                Bound(data.OrderOf(offer), offer.Period, Needed(offer) + (steady * 31 / data.Periods.Min(period => period.Days)));
            }
        }

        // A process cannot take more than all the wood there is, unless it goes round in a circle, losing days or volume each time.
        var processes = data.Decisions.Where(decision => decision.Kind == DecisionKind.Process).ToList();
        var rounds = processes.Select(process => 1 - process.Gives.Sum(output => output.Yield)).Where(loss => loss > 1e-9)
            .Select(loss => 1 / loss).Append(31).Max();
        var given = data.Points.Sum(point => point.Opening) + data.UnderWay.All.Sum();
        var boards = given
            + data.Mills.Sum(mill => Sawable(data, mill) + (mill.Row.OutsourceCapacity * data.Periods.Sum(period => period.Weeks)));
        logs += given + data.Supply.Offers.Sum(offer =>
            variables.Volume[data.OrderOf(offer), offer.Period] is { Exists: true } at ? most[at.Index] : 0);
        foreach (var (process, period) in processes.SelectMany(_ => data.EachPeriod, (process, period) => (process, period)))
        {
            Bound(process, period, (process.Item is Log ? logs : boards) * (Feeds(process, process.Takes!, []) ? rounds : 1));
        }

        return most;
    }

    private static bool Feeds(Decision decision, StockPoint target, HashSet<StockPoint> seen) => decision.Gives.Any(output =>
        output.Point == target || (seen.Add(output.Point) && output.Point.Takers.Exists(next => Feeds(next, target, seen))));

    private static double Sawable(MillData data, Mill mill) => data.MachineOf(mill, Stage.Saw) is var saw
        && saw.Users.Where(user => user.Decision.Kind == DecisionKind.Saw).Min(user => (double?)user.Rate) is { } effort
            ? data.EachPeriod.Sum(saw.Most) / effort
            : 0;

    /// <summary>The m³ of each log that could be of use over the whole plan: sawn, sold, or processed into logs that are.</summary>
    private static ByKey<StockPoint, double> Usable(MillData data)
    {
        double Of(StockPoint point, HashSet<StockPoint> path)
        {
            var saw = data.MachineOf(point.Mill, Stage.Saw);
            var effort = point.Takers.Where(use => use.Kind == DecisionKind.Saw).Min(use => (double?)use.Loads[0].Rate);
            var processed = point.Takers.Where(use => use.Kind != DecisionKind.Saw).SelectMany(use => use.Gives)
                .Where(output => output.Point != point && !path.Contains(output.Point))
                .Sum(output => path.Count > 6 ? double.PositiveInfinity : Of(output.Point, [.. path, point]) / output.Yield);
            var buffer = data.EachPeriod.Max(period => data.Risk.LogBuffer((Log)point.Item, period));
            var sold = point.Takers.Where(use => use.Kind != DecisionKind.Saw)
                .Sum(use => data.EachPeriod.Sum(period => use.Earning(period) > 0 ? use.Most(period) : 0));
            return ((data.EachPeriod.Sum(period => saw.Most(period) / effort) ?? 0) + processed + sold) * (1 + buffer);
        }

        return new(data.Points, point => point.Item is Log ? Of(point, []) : 0);
    }
}
