namespace PlanningService.Optimization;

/// <summary>A bottleneck as the model sees it: one step of it raises <paramref name="Row"/> by <paramref name="Raise"/> m³.</summary>
internal sealed record Limit(Bottleneck Bottleneck, Row Row, double Raise);

/// <summary>Reads a solution's duals as the limits that the plan runs into.</summary>
internal sealed class Limits(MillModel model, Solution solution)
{
    private const double LogStep = 100;

    /// <summary>How many processes back the cause of a board's scarcity is looked for.</summary>
    private const int MostSteps = 4;

    private readonly MillData data = model.Data;
    private readonly ByPeriod<StockPoint, double?> logScarcity = new(model.Data.Points, model.Data.Periods.Length);
    private readonly ILookup<(StockPoint, int), Offer> offers = model.Data.Supply.Offers.ToLookup(offer => (offer.Point, offer.Period));
    private readonly List<(ContractRow Contract, Row Row)> contracts =
        [
            .. model.Data.SoftLimits.Zip(model.SoftLimits).Where(x => x.First.Contract is not null).Select(x =>
                (x.First.Contract!, x.Second)),
        ];

    /// <summary>A price per m³ below this is the solver's noise.</summary>
    private double Noise => (solution.DualsAreExact ? 1e-6 : 1e-3) * data.Rates.MeanLogPrice;

    /// <summary>Every machine, supply limit and contract that has a price.</summary>
    public IEnumerable<Limit> Binding() =>
    [
        .. from machine in data.Machines
           from period in data.EachPeriod
           where Binds(model.CapacityLimits[machine, period])
           select OfMachine(machine, period),
        .. from supply in data.Supply.Limits
           from period in data.EachPeriod
           where Binds(model.CapacityLimits[supply.Value, period])
           select OfSupplier(supply.Key.Supplier, supply.Key.Log, period),
        .. contracts.Where(each => Binds(each.Row)).Select(OfContract),
    ];

    public LogWorth WorthOf(StockPoint log, int period) => new(
        period,
        log.Mill.Name,
        log.Item.Name,
        CubicMetres.Round(solution.Dual(model.Balances[log, period]) / data.Rates.Discount(period)),
        OffersOf(log, period).Min(offer => (double?)offer.Price));

    /// <summary>
    /// The limits that make a board dear, the likeliest cause first. Each way of making the board pays a scarcity price for its
    /// machines and its input. Those prices are added up by limit, over the ways in use and, far less, the others.
    /// </summary>
    public IEnumerable<Limit> Behind(Board board, int period)
    {
        var scarcity = new Dictionary<Numbered, double>();
        void Charge(Numbered limit, double price, double output)
        {
            if (price > Noise)
            {
                scarcity[limit] = scarcity.GetValueOrDefault(limit) + (price * output);
            }
        }

        void Trace(StockPoint point, double? needed, int steps)
        {
            double Output((Decision Decision, double Yield) way) =>
                way.Yield * (solution[model.Variables.Volume[way.Decision, period]] + 1e-3);
            var ways = point.Givers.FindAll(way => way.Decision.Takes is not null);
            var share = needed / ways.Sum(Output) ?? 1;
            foreach (var way in ways)
            {
                var input = way.Decision.Takes!;
                var output = share * Output(way);
                foreach (var (capacity, rate) in way.Decision.Loads.Where(load => load.Capacity is Machine))
                {
                    Charge(capacity, rate * solution.Dual(model.CapacityLimits[capacity, period]), output);
                }

                var isMade = input.Givers.Exists(giver => giver.Decision.Takes is not null);
                if (input.Item is Log && (!isMade || OffersOf(input, period).Any()))
                {
                    Charge(input, LogScarcity(input, period), output);
                }

                if (isMade && steps < MostSteps)
                {
                    Trace(input, output, steps + 1);
                }
            }
        }

        data.PointsOf(board).ToList().ForEach(point => Trace(point, null, 0));
        return scarcity.OrderByDescending(each => each.Value)
            .Select(each => each.Key is Machine machine ? OfMachine(machine, period) : OfLog((StockPoint)each.Key, period))
            .Distinct();
    }

    /// <summary>Those that bring logs in a period. A contract's is in its month's first.</summary>
    private IEnumerable<Offer> OffersOf(StockPoint log, int period) =>
        offers[(log, period)].Union(
            offers[(log, data.Horizon.PartsOfWhole(period)[0])].Where(offer => offer.Supplier.Terms == Terms.Contract));

    private bool Binds(Row row) => solution.Dual(row) > Noise;

    /// <summary>What a log is worth above its price, or above its closing credit where it cannot be ordered.</summary>
    private double LogScarcity(StockPoint log, int period) => logScarcity[log, period] ??= WorthAbovePrice(log, period);

    private double WorthAbovePrice(StockPoint log, int period)
    {
        var price = OffersOf(log, period).Where(offer => offer.Most > 0)
            .Min(offer => (double?)offer.Price + (offer.Earlier is null ? 0 : data.Rates.OrderChange));
        return solution.Dual(model.Balances[log, period]) - (data.Rates.Discount(period) * (price ?? data.Rates.ClosingLog((Log)log.Item)));
    }

    private Limit OfMachine(Machine machine, int period)
    {
        var weeksUp = machine.WeeksUp(period);
        var weekly = weeksUp > 0 ? machine.Most(period) / weeksUp : 0;

        // The power of ten nearest a twentieth of the capacity.
        var step = weekly > 0 ? Math.Pow(10, Math.Max(0, Math.Round(Math.Log10(weekly / 20)))) : 10;
        var named = new Bottleneck(weeksUp > 0 ? BottleneckKind.StageFull : BottleneckKind.StageStopped, period)
        {
            Mill = machine.Mill.Name,
            Stage = machine.Stage,
            Step = step,
        };
        return Priced(named, model.CapacityLimits[machine, period], step * (weeksUp > 0 ? weeksUp : data.Periods[period].Weeks));
    }

    private Limit OfSupplier(string supplier, Item log, int period) => Priced(
        new(BottleneckKind.SupplierSoldOut, period) { Supplier = supplier, Log = log.Name, Step = LogStep },
        model.CapacityLimits[data.Supply.LimitOf(supplier, log), period],
        LogStep);

    private Limit OfContract((ContractRow Contract, Row Row) used) => Priced(
        new(BottleneckKind.ContractUsedUp, data.PeriodOf(Period.Later(used.Contract.From.First, data.Case.AsOf)))
        {
            Supplier = used.Contract.Supplier,
            Log = used.Contract.Log,
            Step = LogStep,
        },
        used.Row,
        LogStep);

    private Limit OfLog(StockPoint log, int period)
    {
        foreach (var (supplier, ordered) in OffersOf(log, period).OrderBy(offer => offer.Price).Select(offer =>
            (offer.Supplier.Supplier, offer.Period)))
        {
            if (Binds(model.CapacityLimits[data.Supply.LimitOf(supplier, log.Item), ordered]))
            {
                return OfSupplier(supplier, log.Item, ordered);
            }

            if (contracts.Find(each => each.Contract.Covers(supplier, log.Item.Name) && Binds(each.Row)
                && each.Contract.Days().Contains(data.Periods[period].From)) is { Contract: not null } used)
            {
                return OfContract(used);
            }
        }

        return Priced(
            new(BottleneckKind.LogsShort, period) { Mill = log.Mill.Name, Log = log.Item.Name, Step = LogStep },
            model.Balances[log, period], LogStep);
    }

    private Limit Priced(Bottleneck named, Row row, double raise) =>
        new(named with { Worth = CubicMetres.Round(solution.Dual(row) * raise) }, row, raise);
}
