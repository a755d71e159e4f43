namespace PlanningService.Domain;

/// <summary>History folded into a case, for a plan from one day on.</summary>
internal sealed record Situation(Case Case, Books Books, IReadOnlyList<Notice> Notices)
{
    /// <summary>The part of the stock that came today, by the order that it counts against.</summary>
    public IReadOnlyList<Delivered> CameToday { get; init; } = [];

    /// <summary>Those of its own day that it counts.</summary>
    public IReadOnlyList<Fact> TicketsToday { get; init; } = [];

    /// <summary>From the morning of a day.</summary>
    /// <param name="today">Where it is before <paramref name="day"/>, the logs that are due in between are still expected.</param>
    public static Situation On(DateOnly day, MasterData master, Ledger ledger, OrderBook orders, DateOnly? today = null) =>
        Of(day, master, ledger.Morning(day), orders, today, ledger.Rules).WithTickets(ledger, ledger.Zone.StartOf(day));

    /// <summary>From now: today's tickets are in the stock, and the day has left what they have not used.</summary>
    public static Situation Now(DateOnly today, MasterData master, Ledger ledger, OrderBook orders)
    {
        var books = ledger.SoFar(today);
        var situation = Of(today, master, books, orders, today, ledger.Rules).WithTickets(ledger, ledger.Zone.StartOf(today.AddDays(1)));
        return situation with { CameToday = ArrivalsToday.ByOrder(books, orders, today) };
    }

    public static Situation Of(
        DateOnly day, MasterData master, Books books, OrderBook orders, DateOnly? today = null, BookRules rules = Editions.Latest)
    {
        books = rules.CountsWorkUnderWay ? Charges.LessWhatWasTaken(books) : books;
        var sales = rules.KeepsOrderLines ? SalesOrders(books) : SingleLineDemand.SalesOrders(books);
        var c = Stated(day, master, books) with
        {
            SalesOrders = [.. sales.Where(row => DemandBook.IsOpen(row) || row.Due >= Month.Of(day).First)],
            InProcess = [.. Charges.Rows(books, master, rules)],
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
            LogLimits = [.. LimitsUsed(master, books, Month.Of(day))],
            Contracts = [.. c.Contracts.Select(row => row with { Delivered = CubicMetres.Round(row.Delivered + Taken(row, books)) })],
        };
        Case WithOrders(Case into, Receipts by, DateOnly from) =>
            orders.Into(OfKnownNames(into with { Deliveries = [.. by.OpeningExpected(from, master.Tables)] }), by.Delivered, from);
        var ordered = WithOrders(c, receipts, expectedFrom);
        if (rules.StartsFromNow && books.Arrived.Any(line => line.Days.ContainsKey(expectedFrom)))
        {
            var tables = master.Tables with { Settings = c.Settings };
            var expected = ArrivalsToday.StillExpected(
                books, expectedFrom, (then, from) => WithOrders(tables, then == books ? receipts : new(then, orders), from).Deliveries);
            ordered = ordered with { Deliveries = [.. expected] };
        }

        return new(ordered, books, [.. Notice.About(ordered, books, receipts, master.Zone(), expectedFrom)]);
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
            table.Row.Columns.All(column => column.Sources.Count == 0 || column.Get(row) is not string name
                || column.Sources.Any(source => names[source].Contains(name)));
        return Case.Schema.Build(c, table =>
            MasterData.StateTables.Contains(table.Name) ? table.Rows(c).Where(row => IsKnown(table, row)) : table.Rows(c));
    }

    private Situation WithTickets(Ledger ledger, DateTimeOffset before)
    {
        var monday = ledger.Zone.StartOf(Period.MondayOf(Case.AsOf));
        var tickets = ledger.InOrder(before).OfType<MillFact>().Where(ticket => ticket.At >= monday).ToList();
        if (!ledger.Rules.CountsWorkUnderWay || tickets.Count == 0)
        {
            return this;
        }

        var week = new WeekSoFar(Case, tickets, ledger.Zone);
        var morning = ledger.Zone.StartOf(Case.AsOf);
        return this with
        {
            TicketsToday = [.. tickets.Where(ticket => ticket.At >= morning)],
            Case = Case with
            {
                FixedRuns = [.. week.FixedRuns()],
                MachineUse = [.. week.MachineUse(ledger.Master)],
                ForecastMet = before > morning ? [.. week.ForecastMet(Books)] : [],
            },
        };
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
