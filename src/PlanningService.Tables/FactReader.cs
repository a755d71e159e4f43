namespace PlanningService.Tables;

internal sealed record NumberedFact(int Row, Fact Fact);

/// <summary>Reads facts of one kind, and refuses those that break <see cref="FactRules"/>.</summary>
internal sealed class FactReader(FactKind kind, Case master, RecordContext context, Remarks? remarks = null)
{
    private readonly RecordReader reader = new(kind.Route, context) { Master = master, Remarks = remarks ?? new() };
    private readonly Dictionary<(string, string, string?), (string Basis, double? Factor, string? Clash)> bases = [];
    private readonly Lazy<Names> patterns = new(() =>
        context.Names.GetValueOrDefault("patterns") ?? new(master.PatternNames()));

    /// <summary>For a history, where a ticket with more boards than logs is counted and left out, and does not stop the rest.</summary>
    public bool KeepsImpossibleOutput { get; init; }

    /// <summary>The column whose values may instead run across the header.</summary>
    public static string? AcrossOf(FactKind kind) =>
        kind.Type == typeof(MillOutput)
            ? "board"
            : kind.Type == typeof(ProcessRun) ? "output" : kind.Type == typeof(DemandUpdate) ? "month" : null;

    public static IReadOnlyList<Column> ColumnsOf(FactKind kind) => RowType.Of(RowOf(kind)).Columns;

    /// <summary>The record that one row of a file is.</summary>
    public static Type RowOf(FactKind kind) =>
        kind.Type == typeof(MillOutput) ? typeof(OutputRow)
        : kind.Type == typeof(ProcessRun) ? typeof(ProcessRunReader.Row)
        : kind.Type == typeof(DemandUpdate) ? typeof(ForecastLine)
        : kind.Type;

    public Loaded<IReadOnlyList<NumberedFact>> Read(RecordInput input)
    {
        var rows =
            kind.Type == typeof(MillOutput) ? Outputs(input)
            : kind.Type == typeof(ProcessRun) ? new ProcessRunReader(reader, master, context.Zone, context.History).Read(input)
            : kind.Type == typeof(DemandUpdate) ? Forecasts(input)
            : reader.Read(kind.Type, input).Select(row => new NumberedFact(row.Number, Stating((Fact)row.Row, [row.Row])));
        List<NumberedFact> facts = [.. rows.Select(row => row with { Fact = Checked(row.Row, row.Fact) })];
        reader.Remarks.ThrowIfRefused();
        return new(facts, reader.Remarks.Warnings);
    }

    /// <summary>A file has a column per board, or a row per board under one id.</summary>
    private IEnumerable<NumberedFact> Outputs(RecordInput input)
    {
        var rows = reader
            .Read(typeof(OutputRow), input, across: "board", new JsonMap("boards", "board", "volume"))
            .Select(row => (row.Number, Row: (OutputRow)row.Row));
        var tickets = rows.GroupBy(line => (Item: reader.IsJson ? line.Number : 0, Head: line.Row with { Board = null, Volume = null }));
        foreach (var ticket in tickets)
        {
            var boards = new Dictionary<string, double>();
            foreach (var (number, row) in ticket)
            {
                if ((row.Board is null) != (row.Volume is null))
                {
                    reader.Refuse(
                        number, row.Board is null ? "board" : "volume", Say("A board and its volume go together."), Say("Give both."));
                }
                else if (row.Board is not null && !boards.TryAdd(row.Board, row.Volume!.Value) && boards[row.Board] != row.Volume)
                {
                    reader.Refuse(number, "board", Say($"{row.Id} gives two volumes for {row.Board}."), Say("Keep one."));
                }
            }

            var head = ticket.Key.Head;
            var pattern = head.Pattern is null ? null : patterns.Value.Find(head.Pattern) ?? head.Pattern;
            yield return new(
                ticket.First().Number,
                Stating(new MillOutput(head.Id, head.At, head.Mill, head.Log, head.LogVolume, boards, pattern), ticket.Select(line =>
                    line.Row)));
        }
    }

    /// <summary>The months may run across the columns. A figure with no id of its own gets an empty one.</summary>
    private IEnumerable<NumberedFact> Forecasts(RecordInput input)
    {
        var rows = reader.Read(typeof(ForecastLine), input, across: "month").Select(row => (row.Number, Line: (ForecastLine)row.Row))
            .ToList();
        return from row in rows
               let id = row.Line.Id is { } own && reader.RanAcross ? $"{own}/{row.Line.Month}" : row.Line.Id
               select new NumberedFact(
                   row.Number, Stating(new DemandUpdate(id ?? "", row.Line.Board, row.Line.Month, row.Line.Volume), [row.Line]));
    }

    private Fact Stating(Fact fact, IEnumerable<object> rows) => reader.StatedIn(rows) is { } stated ? fact with { Stated = stated } : fact;

    private Fact Checked(int row, Fact fact)
    {
        if (!(KeepsImpossibleOutput && fact is MillOutput))
        {
            foreach (var broken in FactRules.BrokenBy(fact, master, context.Zone))
            {
                reader.Refuse(row, broken.Column, broken.Cause, broken.Mend!);
            }
        }

        return fact is LogArrival arrival ? Converted(row, Matched(row, arrival)) : fact;
    }

    private LogArrival Matched(int row, LogArrival arrival)
    {
        if (arrival.OrderId is not { } named)
        {
            return arrival;
        }

        if (OrderKey.Parse(named) is { } key)
        {
            named = new OrderKey(Spelt("suppliers", key.Supplier), Spelt("mills", key.Mill), Spelt("logs", key.Log), key.Month).ToString();
        }

        if (FactRules.AgainstOrder(arrival, named, context.Zone) is { } broken)
        {
            reader.Refuse(row, broken.Column, broken.Cause, broken.Mend!);
        }

        return arrival with { OrderId = arrival.Order(context.Zone).ToString() };
    }

    private string Spelt(string table, string name) => context.Names[table].Find(name) ?? name;

    private LogArrival Converted(int row, LogArrival arrival)
    {
        var key = (arrival.Supplier, arrival.Log, arrival.Basis);
        if (!bases.TryGetValue(key, out var found))
        {
            bases[key] = found = BasisOf(arrival);
        }

        if (found.Clash is { } heading)
        {
            reader.Refuse(
                row, heading, Say($"The heading names another unit than the ticket's, '{Usual(arrival)}'."), Say("Keep one of them."));
        }

        if (found.Factor is null)
        {
            var cause = Say($"Nothing says how '{found.Basis}' of {arrival.Log} from {arrival.Supplier} converts to m³.");
            reader.Refuse(row, "basis", cause, Conversion.Mend(found.Basis));
        }

        return arrival with { Factor = found.Factor ?? 1, Basis = found.Basis == Usual(arrival) ? arrival.Basis : found.Basis };
    }

    /// <summary>What the ticket measures, unless a heading says otherwise.</summary>
    private string Usual(LogArrival arrival) =>
        arrival.Basis ?? master.Suppliers.FirstOrDefault(supplier => supplier.Supplier == arrival.Supplier)?.Basis ?? Conversion.OurBasis;

    /// <returns>Also the heading that goes against the ticket or against another heading, if one does.</returns>
    private (string Basis, double? Factor, string? Clash) BasisOf(LogArrival arrival)
    {
        var basis = Usual(arrival);
        string? clash = null;
        var named = reader.UnitHeadings.Where(heading => heading.Key is "volume" or "rejected_volume").Select(heading => heading.Value);
        foreach (var (n, heading) in named.Index())
        {
            var meant = BasisOf(Units.Of(heading), arrival.Supplier, basis);
            if (meant != basis && (arrival.Basis is not null || n > 0 || !reader.UnitHeadings.ContainsKey("volume")))
            {
                clash = heading;
            }

            basis = meant;
        }

        return (basis, Conversion.Factor(master, arrival.Supplier, arrival.Log, basis), clash);
    }

    /// <summary>
    /// The basis that a heading's unit means, as conversions spells it. A bare m³ says nothing of bark, and rules out only other measures.
    /// </summary>
    private string BasisOf(string unit, string supplier, string stated)
    {
        var key = Units.BasisKey(unit);
        if (!Units.IsForeign(unit, ColumnsOf(kind).First(column => column.Name == "volume")))
        {
            var isOurs = Units.SaysUnderBark(unit) || Measure.In(stated) is not null;
            return isOurs && !Conversion.IsOurs(stated) ? Conversion.OurBasis : stated;
        }

        var known = master.Conversions.Where(row => row.Supplier == supplier).Select(row => row.Basis).Prepend(stated);
        return known.FirstOrDefault(basis => Units.BasisKey(basis) == key || Measure.Ratio(basis, unit) == 1) ?? unit;
    }

    private sealed record ForecastLine(
        [Column("The sender's own number. Blank: it is recorded if it changes the forecast.")] string? Id,
        [Column("The product.", In = "boards")] string Board,
        [Column("Such as 2027-03.")] Month Month,
        [Column("m³. It replaces that month's forecast.")] double Volume);

    private sealed record OutputRow(
        [Column(Fact.IdNote)] string Id,
        [Column(Fact.AtNote)] DateTimeOffset At,
        [Column("The mill.", In = "mills")] string Mill,
        [Column("The log class.", In = "logs")] string Log,
        [Column("m³ of logs sawn.")] double LogVolume,
        [Column("The sawing pattern.")] string? Pattern,
        [Column("The product. Or give each product a column of its own.", In = "boards", Required = true)] string? Board,
        [Column("m³ of that product.", Required = true)] double? Volume);
}
