namespace PlanningService.Reports;

/// <summary>The master data's prices and yields, by which plans and tickets are valued alike.</summary>
internal sealed class Standards(Case c)
{
    private readonly Dictionary<string, double> boardPrices = c.Boards.ToDictionary(row => row.Board, row => row.Price);
    private readonly Dictionary<(string, Month?), double> monthlyPrices = c.BoardPrices.Where(row => row.Price is not null)
        .ToDictionary(row => (row.Board, (Month?)row.Month), row => row.Price!.Value);
    private readonly Dictionary<string, double> sawCosts = c.Mills.ToDictionary(row => row.Mill, row => row.SawCost);

    private readonly Dictionary<string, double> logPrices =
        c.LogPrices.GroupBy(row => row.Log).ToDictionary(rows => rows.Key, rows => rows.Average(row => row.Price));

    private readonly ILookup<string, YieldRow> yields = c.Yields.ToLookup(row => row.Log);
    private readonly Dictionary<(string, string, string?), double> known = [];

    public double Margin(MillFact ticket, Month month) => ticket switch
    {
        Shipment sent => sent.Volume * Price(sent.Board, month),
        LogArrival load => -load.Accepted() * logPrices.GetValueOrDefault(load.Log),
        MillOutput sawn => -sawn.LogVolume * sawCosts.GetValueOrDefault(sawn.Mill),
        _ => 0,
    };

    public double Margin(MillPlan plan, int period, Renames names) =>
        plan.Boards.Where(line => line.Period == period)
            .Sum(line => (line.Shipped + line.Surplus) * Price(names.Now(NameKind.Board, line.Board), plan.Periods[period].Month))
        - plan.Logs.Where(line => line.Period == period).Sum(line =>
            (line.Arriving * logPrices.GetValueOrDefault(names.Now(NameKind.Log, line.Log)))
            + (line.Sawn * sawCosts.GetValueOrDefault(names.Now(NameKind.Mill, line.Mill))));

    /// <summary>The m³ of boards that a ticket's logs should give. With no pattern named, by the mean of the log's patterns.</summary>
    public double Boards(MillOutput ticket)
    {
        var key = (ticket.Mill, ticket.Log, ticket.Pattern);
        if (!known.TryGetValue(key, out var yield))
        {
            var patterns = yields[ticket.Log].Where(row => (row.Mill ?? ticket.Mill) == ticket.Mill).GroupBy(row => row.Pattern).ToList();
            known[key] = yield = (patterns.Find(rows => rows.Key == ticket.Pattern) is { } named ? [named] : patterns)
                .Select(rows => rows.GroupBy(row => row.Mill is not null).MaxBy(own => own.Key)!.Sum(row => row.Yield))
                .DefaultIfEmpty()
                .Average();
        }

        return yield * ticket.LogVolume;
    }

    private double Price(string board, Month month) =>
        monthlyPrices.GetValueOrDefault((board, month), boardPrices.GetValueOrDefault(board));
}
