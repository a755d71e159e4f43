namespace PlanningService.Domain;

/// <summary>History folded into a case, as at the start of one day.</summary>
internal sealed record Situation(Case Case, Books Books, IReadOnlyList<Notice> Notices)
{
    /// <param name="today">Where it is before <paramref name="day"/>, the logs that are due in between are still expected.</param>
    public static Situation On(DateOnly day, MasterData master, Ledger ledger, OrderBook orders, DateOnly? today = null) =>
        Of(day, master, ledger.Morning(day), orders, today, ledger.Rules);

    public static Situation Of(
        DateOnly day, MasterData master, Books books, OrderBook orders, DateOnly? today = null, BookRules rules = Editions.Latest)
    {
        var sales = rules.KeepsOrderLines ? SalesOrders(books) : SingleLineDemand.SalesOrders(books);
        var c = Stated(day, master, books) with
        {
            SalesOrders = [.. sales.Where(row => DemandBook.IsOpen(row) || row.Due >= Month.Of(day).First)],
            InProcess = [.. InProcess(books, master)],
        };
        c = rules.FillsBlankSettings ? c.AsInTheService() : c;
        if (!rules.CountsArrivalsByDay)
        {
            return new(OfKnownNames(ArrivalsInTurn.WithOrders(c, books, orders)), books, []);
        }

        var receipts = new Receipts(books, orders);
        var expectedFrom = today < day ? today.Value : day;
        c = c with
        {
            Deliveries = [.. receipts.OpeningExpected(expectedFrom, master.Tables)],
            LogLimits = [.. LimitsUsed(master, books, Month.Of(day))],
            Contracts = [.. c.Contracts.Select(row => row with { Delivered = CubicMetres.Round(row.Delivered + Taken(row, books)) })],
        };
        c = orders.Into(OfKnownNames(c), receipts.Delivered, expectedFrom);
        return new(c, books, [.. Notice.About(c, books, receipts, master.Zone(), expectedFrom)]);
    }

    /// <summary>What was shipped was demand, even if its order has since been cut or cancelled.</summary>
    public static IEnumerable<SalesOrderRow> SalesOrders(Books books) =>
        books.SalesOrders.Select(row => row with { Volume = Math.Max(row.Volume, row.Shipped) }).Where(row => row.Volume > 0);

    /// <summary>The master data, with the parts of the books that need no matching.</summary>
    public static Case Stated(DateOnly day, MasterData master, Books books) => master.Tables with
    {
        Settings = master.Tables.Settings with { AsOf = day },
        LogStock = [.. books.Logs.Where(row => row.Volume > 0)],
        BoardStock = [.. books.Boards.Where(row => row.Volume > 0)],
        Forecast = [.. OrdersOnTop.RaiseForecast(books, master.Tables).Where(row => row.Month >= Month.Of(day))],
        Backlog = books.Backlog,
    };

    /// <summary>Old facts may name a log or board that has since been removed.</summary>
    public static Case OfKnownNames(Case c)
    {
        var names = Case.Schema.NamesIn(c);
        bool IsKnown(Table table, object row) =>
            table.Row.Columns.All(column => column.Sources is not [var source] || names[source].Contains(Column.Text(column.Get(row))));
        return Case.Schema.Build(c, table =>
            MasterData.StateTables.Contains(table.Name) ? table.Rows(c).Where(row => IsKnown(table, row)) : table.Rows(c));
    }

    public static IEnumerable<InProcessRow> InProcess(Books books, MasterData master)
    {
        var routes = new ProcessRoutes(master.Tables);
        return books.InProcess.Where(batch => routes.Find(batch.Mill, batch.Process, batch.Input) is not null)
            .GroupBy(batch => new InProcessRow(batch.Mill, batch.Process, batch.Input, 0, master.Zone().DayOf(batch.Ready)))
            .Select(same => same.Key with { Volume = CubicMetres.Round(same.Sum(batch => batch.Volume)) });
    }

    private static double Taken(ContractRow contract, Books books) => books.Arrived
        .Where(line => contract.Covers(line.Order.Supplier, line.Order.Log))
        .SelectMany(line => line.Days)
        .Sum(day => contract.Days().Contains(day.Key) ? day.Value : 0);

    /// <summary>
    /// A limit counts what came in the month, whichever order it was for. The delivered column holds only in the opening month.
    /// </summary>
    private static IEnumerable<LogLimitRow> LimitsUsed(MasterData master, Books books, Month month)
    {
        var opensThisMonth = Month.Of(master.Zone().DayOf(books.OpenedAt)) == month;
        var arrived = books.Arrived
            .SelectMany(line => line.Days.Where(day => Month.Of(day.Key) == month), (line, day) => (line.Order, Volume: day.Value))
            .ToLookup(arrival => (arrival.Order.Supplier, arrival.Order.Log), arrival => arrival.Volume);
        return master.Tables.LogLimits.Select(row => row with
        {
            Delivered = (row.Month ?? month) == month
                ? CubicMetres.Round((opensThisMonth ? row.Delivered : 0) + arrived[(row.Supplier, row.Log)].Sum())
                : 0,
        });
    }
}
