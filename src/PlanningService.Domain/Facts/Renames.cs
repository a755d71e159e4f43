namespace PlanningService.Domain;

internal enum NameKind { Board, Log, Mill, Supplier, Pattern }

/// <summary>A name has changed. Earlier events keep the old one, and are read with the new.</summary>
internal sealed record Renamed(
    [Column("board, log, mill, supplier or pattern.")] NameKind Kind,
    [Column("Its name until now.")] string From,
    [Column("Its new name.")] string To);

/// <summary>Ends a stream's part in the books, when a company starts again. What came before stays in the history.</summary>
internal sealed record SetAside(string Reason, DateTimeOffset At);

/// <summary>
/// Some renames, in order. A former name is never given to another thing, so they make today's name of a name from any time.
/// </summary>
internal sealed class Renames(IReadOnlyList<Renamed> all)
{
    public int Count => all.Count;

    public static string TableOf(NameKind kind) => $"{Column.Text(kind)}s";

    public static IEnumerable<string> NamesIn(Case c, NameKind kind) =>
        kind == NameKind.Pattern ? c.PatternNames() : Case.Schema.NamesIn(c)[TableOf(kind)];

    /// <summary>The open orders go out again under their ids, with the new name in their fields.</summary>
    public static IReadOnlyList<OrderEvent> InOrders(OrderBook book, Renamed rename, DateOnly today, DateTimeOffset now)
    {
        var names = new Renames([rename]);
        var renamed = new OrdersRenamed(
            [.. book.InOrder().Select(order => new Rekeyed(order.Key, names.Now(order.Key))).Where(key => key.From != key.To)]);
        var after = book.After(renamed);
        return renamed.Keys.Count == 0 ? [] :
        [
            renamed,
            .. from order in renamed.Keys.Select(key => after.Orders[key.To])
               where order.Volume > 0 && order.Key.Month.Last >= today
               select after.Revise(order, order.Status, order.Volume, now, $"{rename.From} is now called {rename.To}."),
        ];
    }

    public string Now(NameKind kind, string name) =>
        all.Aggregate(name, (was, rename) => rename.Kind == kind && Names.Key(rename.From) == Names.Key(was) ? rename.To : was);

    /// <summary>The name that never changes. A supplier's queue keeps it.</summary>
    public string First(NameKind kind, string name) =>
        all.Reverse().Aggregate(name, (later, rename) => rename.Kind == kind && rename.To == later ? rename.From : later);

    public IEnumerable<string> Former(NameKind kind) => all.Where(rename => rename.Kind == kind).Select(rename => rename.From);

    public OrderKey Now(OrderKey key) => new(Now(NameKind.Supplier, key.Supplier), Mill(key.Mill), Log(key.Log), key.Month);

    public Case Now(Case c) => all.Count == 0 ? c : Case.Schema.Build(c, table => table.Rows(c).Select(Row));

    public HarvestCase Now(HarvestCase forest) => forest with
    {
        Settings = forest.Settings with { Supplier = forest.Settings.Supplier is { } own ? Now(NameKind.Supplier, own) : null },
        MillDestinations = [.. forest.MillDestinations.Select(row => row with { Mill = Mill(row.Mill) })],
        LogProducts = [.. forest.LogProducts.Select(row => row with { LogClass = Log(row.LogClass) })],
    };

    /// <param name="opening">With no fact entered yet.</param>
    public Books Now(Books opening) => opening with
    {
        Logs = Rows(opening.Logs),
        Boards = Rows(opening.Boards),
        Forecast = Rows(opening.Forecast),
        SalesOrders = Rows(opening.SalesOrders),
        Backlog = Rows(opening.Backlog),
        InProcess = [.. opening.InProcess.Select(Now)],
        OpeningDeliveries = [.. opening.OpeningDeliveries.Select(line => line with { Row = (DeliveryRow)Row(line.Row) })],
    };

    public FactHistory Now(FactHistory history) =>
        all.Count == 0
            ? history
            : history with { Original = Now(history.Original), Current = history.Current is { } fact ? Now(fact) : null };

    /// <summary>Release 1.1 also gave a log class's new name to a forest's own log of that name, in the tickets of its yards.</summary>
    public FactHistory InForestYards(FactHistory history) => history.Current switch
    {
        YardMovement moved => history with { Current = moved with { Log = Log(moved.Log) } },
        YardCount count => history with { Current = count with { Log = Log(count.Log) } },
        _ => history,
    };

    public Fact Now(Fact fact) => fact switch
    {
        LogArrival ticket => (LogArrival)Ticket(ticket) with
        {
            OrderId = OrderKey.Parse(ticket.OrderId ?? "") is { } order ? Now(order).ToString() : null,
        },
        MillOutput ticket => ticket with
        {
            Mill = Mill(ticket.Mill),
            Log = Log(ticket.Log),
            Pattern = ticket.Pattern is { } pattern ? Now(NameKind.Pattern, pattern) : null,
            Boards = ticket.Boards.ToDictionary(board => Now(NameKind.Board, board.Key), board => board.Value),
        },
        ProcessRun run when Now(run.Batch) is var batch => run with
        {
            Mill = batch.Mill,
            Input = batch.Input,
            Batch = batch,
            Outputs = run.Outputs is null ? null : batch.Outputs,
        },
        _ => Ticket(fact),
    };

    private Batch Now(Batch batch)
    {
        var kind = batch.IsLog ? NameKind.Log : NameKind.Board;
        return batch with
        {
            Mill = Mill(batch.Mill),
            ToMill = Mill(batch.ToMill),
            Input = Now(kind, batch.Input),
            Outputs = batch.Outputs.ToDictionary(output => Now(kind, output.Key), output => output.Value),
        };
    }

    private string Mill(string name) => Now(NameKind.Mill, name);

    private string Log(string name) => Now(NameKind.Log, name);

    public List<T> Rows<T>(IEnumerable<T> rows)
        where T : notnull => [.. rows.Select(row => (T)Row(row))];

    private object Row(object row)
    {
        var type = RowType.Of(row.GetType());
        return type.Create([.. type.Columns.Select(column => Cell(column, row))]);
    }

    /// <summary>A copy, since a fact also holds things that are not columns.</summary>
    private Fact Ticket(Fact fact)
    {
        var copy = fact with { };
        foreach (var column in RowType.Of(fact.GetType()).Columns.Where(column => column.Type == typeof(string)))
        {
            column.Set(copy, Cell(column, fact));
        }

        return copy;
    }

    /// <summary>A column holds a kind of name if it defines it or refers to its table. The forest's logs are its own.</summary>
    private object? Cell(Column column, object row)
    {
        var value = column.Get(row);
        if (value is not string name || row is ForestFact)
        {
            return value;
        }

        foreach (var rename in all)
        {
            var holdsKind = column.Name == Column.Text(rename.Kind) || column.Sources.Contains(TableOf(rename.Kind));
            name = holdsKind && Names.Key(rename.From) == Names.Key(name) ? rename.To : name;
        }

        return name;
    }
}
