namespace PlanningService.Optimization;

/// <summary>A bottleneck as the model sees it: one step of it raises <paramref name="Row"/> by <paramref name="Raise"/> m³.</summary>
internal sealed record Limit(Bottleneck Bottleneck, Row Row, double Raise);

/// <summary>Reads a solution's duals as the limits that the plan runs into.</summary>
internal sealed class Limits
{
    private const double LogStep = 100;
    private readonly MillModel model;
    private readonly MillData data;
    private readonly Solution solution;
    private readonly ILookup<(int Mill, int Log, int Period), Offer> offers;
    private readonly Dictionary<(int Supplier, int Log, int Period), Row> supplyRows;
    private readonly ILookup<int, (int Cut, double Yield)> makers;

    public Limits(MillModel model, Solution solution)
    {
        this.model = model;
        data = model.Data;
        this.solution = solution;
        offers = data.Supply.Offers.ToLookup(offer => (offer.Mill, offer.Log, offer.Period));
        supplyRows = data.Supply.Limits.Zip(model.SupplyLimits)
            .ToDictionary(x => (x.First.Supplier, x.First.Log, x.First.Period), x => x.Second);
        makers = data.Cuts.SelectMany((cut, n) => cut.Yields.Select(output => (output.Board, Cut: n, output.Yield)))
            .ToLookup(x => x.Board, x => (x.Cut, x.Yield));
    }

    /// <summary>A price per m³ below this is the solver's noise.</summary>
    private double Noise => (solution.Bound > solution.Objective ? 1e-3 : 1e-6) * data.Rates.MeanLogPrice;

    /// <summary>Every stage and supply limit that has a price.</summary>
    public IEnumerable<Limit> Binding() =>
    [
        .. Grid.Map(data.Mills.Count, Stages.All.Length, data.Periods.Length, (j, stage, t) =>
                solution.Dual(model.StageLimits[j, stage, t]) > Noise ? OfStage(j, Stages.All[stage], t) : null)
            .OfType<Limit>(),
        .. data.Supply.Limits.Where((_, n) => solution.Dual(model.SupplyLimits[n]) > Noise)
            .Select(limit => OfSupplier(limit.Supplier, limit.Log, limit.Period)),
    ];

    public bool CanMake(int board) => makers.Contains(board);

    public LogWorth WorthOf(int mill, int log, int period) =>
        new(
            period,
            data.Mills[mill].Mill,
            data.Logs[log].Log,
            CubicMetres.Round(solution.Dual(model.LogBalances[mill, log, period]) / data.Rates.Discount(period)),
            offers[(mill, log, period)].Min(offer => (double?)offer.Price));

    /// <summary>
    /// The limits that make a board dear, the likeliest cause first. Each cut that yields the board pays a scarcity price for its
    /// stages and its log. Those prices are added up by limit, over the cuts in use and, far less, the others.
    /// </summary>
    public IEnumerable<Limit> Behind(int board, int period)
    {
        var scarcity = new Dictionary<(int Mill, Stage? Stage, int Log), double>();
        foreach (var (n, yield) in makers[board])
        {
            var cut = data.Cuts[n];
            var output = yield * (solution[model.Variables.Sawn[n, period]] + 1e-3);
            void Charge(Stage? stage, int log, double price)
            {
                if (price > Noise)
                {
                    scarcity[(cut.Mill, stage, log)] = scarcity.GetValueOrDefault((cut.Mill, stage, log)) + (price * output);
                }
            }

            foreach (var stage in Stages.All)
            {
                Charge(stage, 0, data.Stages.Load(n, stage) * solution.Dual(model.StageLimits[cut.Mill, (int)stage, period]));
            }

            Charge(null, cut.Log, LogScarcity(cut.Mill, cut.Log, period));
        }

        return scarcity.OrderByDescending(x => x.Value)
            .Select(x => x.Key.Stage is { } stage ? OfStage(x.Key.Mill, stage, period) : OfLog(x.Key.Mill, x.Key.Log, period)).Distinct();
    }

    /// <summary>What a log is worth above its price, or above its closing credit where it cannot be ordered.</summary>
    private double LogScarcity(int mill, int log, int period) =>
        solution.Dual(model.LogBalances[mill, log, period])
        - (
            data.Rates.Discount(period)
            * (
                offers[(mill, log, period)].Min(offer => (double?)offer.Price + (offer.Earlier is null ? 0 : data.Rates.OrderChange))
                ?? data.Rates.ClosingLog(log)));

    private Limit OfStage(int mill, Stage stage, int period)
    {
        var weeksUp = data.Stages.WeeksUp(mill, stage, period);
        var weekly = weeksUp > 0 ? data.Stages.Capacity(mill, stage, period) / weeksUp : 0;

        // The power of ten nearest a twentieth of the capacity.
        var step = weekly > 0 ? Math.Pow(10, Math.Max(0, Math.Round(Math.Log10(weekly / 20)))) : 10;
        var named = new Bottleneck(weeksUp > 0 ? BottleneckKind.StageFull : BottleneckKind.StageStopped, period)
        {
            Mill = data.Mills[mill].Mill,
            Stage = stage,
            Step = step,
        };
        return Priced(named, model.StageLimits[mill, (int)stage, period], step * (weeksUp > 0 ? weeksUp : data.Periods[period].Weeks));
    }

    private Limit OfSupplier(int supplier, int log, int period) =>
        Priced(
            new(BottleneckKind.SupplierSoldOut, period)
            {
                Supplier = data.Suppliers[supplier].Supplier,
                Log = data.Logs[log].Log,
                Step = LogStep,
            },
            supplyRows[(supplier, log, period)],
            LogStep);

    private Limit OfLog(int mill, int log, int period) =>
        offers[(mill, log, period)]
            .Where(offer => solution.Dual(supplyRows.GetValueOrDefault((offer.Supplier, log, period))) > Noise)
            .MinBy(offer => offer.Price)
            is { } soldOut
            ? OfSupplier(soldOut.Supplier, log, period)
            : Priced(
                new(BottleneckKind.LogsShort, period) { Mill = data.Mills[mill].Mill, Log = data.Logs[log].Log, Step = LogStep },
                model.LogBalances[mill, log, period],
                LogStep);

    private Limit Priced(Bottleneck named, Row row, double raise) =>
        new(named with { Worth = CubicMetres.Round(solution.Dual(row) * raise) }, row, raise);
}
