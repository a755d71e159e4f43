namespace PlanningService.Domain;

/// <summary>The prices and yields of one version of the master data, as they value tickets.</summary>
internal sealed class Standards(Case c)
{
    private readonly Dictionary<string, double> boardPrices = c.Boards.ToDictionary(row => row.Board, row => row.Price);
    private readonly Dictionary<(string, Month), double> monthlyPrices = c.BoardPrices.Where(row => row.Price is not null)
        .ToDictionary(row => (row.Board, row.Month), row => row.Price!.Value);
    private readonly Dictionary<string, double> sawCosts = c.Mills.ToDictionary(row => row.Mill, row => row.SawCost);
    private readonly ILookup<(string, string), LogPriceRow> offers = c.LogPrices.ToLookup(row => (row.Supplier, row.Log));

    private ILookup<(string Mill, string Log), (string Pattern, double Yield)> Yields =>
        field ??= Cut.AllOf(c).ToLookup(cut => (cut.Mill, cut.Log), cut => (Names.Key(cut.Pattern), cut.Rows.Sum(row => row.Yield)));

    public double BoardPrice(string board, Month month) =>
        monthlyPrices.GetValueOrDefault((board, month), boardPrices.GetValueOrDefault(board));

    public double SawCost(string mill) => sawCosts.GetValueOrDefault(mill);

    /// <summary>
    /// The supplier's own price for that mill and month. Failing that, the mean of its prices for the log, and then of everyone's.
    /// </summary>
    public double LogPrice(OrderKey key)
    {
        var own = offers[(key.Supplier, key.Log)];
        var exact = own.Where(row => key.Mill == (row.Mill ?? key.Mill) && key.Month == (row.Month ?? key.Month))
            .MaxBy(row => (row.Month is not null, row.Mill is not null));
        return exact?.Price ?? own.Average(row => (double?)row.Price) ?? MeanLogPrice(key.Log);
    }

    public double MeanLogPrice(string log) => c.LogPrices.Where(row => row.Log == log).Average(row => (double?)row.Price) ?? 0;

    /// <summary>The m³ of boards that a ticket's logs should give. With no pattern named, by the mean of the log's patterns.</summary>
    public double Boards(MillOutput ticket)
    {
        var patterns = Yields[(ticket.Mill, ticket.Log)];
        var pattern = Names.Key(ticket.Pattern ?? "");
        var named = patterns.Where(each => each.Pattern == pattern);
        return ticket.LogVolume * ((named.Any() ? named : patterns).Average(each => (double?)each.Yield) ?? 0);
    }
}
