namespace PlanningService.Domain;

/// <summary>The lines of one sales order for one board, and the shipments that count against each.</summary>
internal sealed class OrderLines(string order, string board, IEnumerable<SalesOrderRow> rows, IEnumerable<ShipmentMatch> matches)
{
    private readonly List<Line> lines =
    [
        .. rows.Select(row => Line.Of(row, matches.FirstOrDefault(match => match.Line == row.Line))).Order(Line.ByDue),
    ];

    public string Board => board;

    public bool IsOpen => lines.Exists(line => line.Shipped < line.Volume);

    /// <summary>The earliest due first.</summary>
    public IEnumerable<SalesOrderRow> Rows =>
        lines.Select(line => new SalesOrderRow(order, board, line.Due, line.Volume, line.Shipped, line.Name, line.Customer));

    public IEnumerable<ShipmentMatch> Matches =>
        lines.Where(line => line.ByOrder + line.ByBoard > 0).Select(line =>
            new ShipmentMatch(order, board, line.Name, line.ByOrder, line.ByBoard));

    /// <summary>Whether a shipment that names this line, or none, has something to count against.</summary>
    public bool Takes(string? name) => name is null || Find(name) is not null;

    /// <returns>m³ of unnamed shipments that no longer fit.</returns>
    public double State(string? name, DateOnly due, double volume, string? customer)
    {
        if (Find(name) is not { } line)
        {
            lines.Add(line = new Line(name));
        }

        // What has left on a line that is then cut or cancelled stays on it, and closes no other.
        if (volume < line.Volume && volume < line.Shipped)
        {
            line.Fix();
        }

        line.Due = due;
        // No customer keeps the one on record, and an empty one removes it.
        line.Customer = customer == "" ? null : customer ?? line.Customer;
        line.Volume = volume;
        lines.Sort(Line.ByDue);
        return Spread(0);
    }

    /// <returns>m³ of unnamed shipments that no longer fit.</returns>
    public double Ship(string? name, double volume)
    {
        if (name is null)
        {
            return Spread(volume);
        }

        Find(name)!.Named += volume;
        return Spread(0);
    }

    /// <summary>Opens the lines again, the last due first.</summary>
    public void Return(double volume)
    {
        foreach (var line in Enumerable.Reverse(lines))
        {
            line.Fix();
            var back = Math.Min(volume, line.Named);
            line.Named = CubicMetres.Round(line.Named - back);
            volume -= back;
        }
    }

    /// <summary>Counts a shipment that named no order against a line, and gives what is left of it.</summary>
    public double TakeUnnamed(string? name, double volume, DateOnly dueBy)
    {
        var line = Find(name)!;
        var taken = line.Due <= dueBy ? Math.Clamp(line.Volume - line.Shipped, 0, volume) : 0;
        line.ByBoard = CubicMetres.Round(line.ByBoard + taken);
        return CubicMetres.Round(volume - taken);
    }

    private Line? Find(string? name) => lines.Find(line => Names.Key(line.Name ?? "") == Names.Key(name ?? ""));

    /// <summary>What named only the order fills its lines in turn, and the last takes any excess.</summary>
    private double Spread(double more)
    {
        var left = more + lines.Sum(line => line.ByOrder);
        var last = lines.FindLast(line => line.Volume > 0) ?? lines[^1];
        var freed = 0.0;
        foreach (var line in lines)
        {
            line.ByOrder = CubicMetres.Round(line == last ? left : Math.Clamp(line.Volume - line.Named, 0, left));
            left = CubicMetres.Round(Math.Max(0, left - line.ByOrder));
            var fitting = CubicMetres.Round(Math.Clamp(line.Volume - line.Named - line.ByOrder, 0, line.ByBoard));
            freed += line.ByBoard - fitting;
            line.ByBoard = fitting;
        }

        return CubicMetres.Round(freed);
    }

    private sealed class Line(string? name)
    {
        public static readonly Comparer<Line> ByDue =
            Comparer<Line>.Create((a, b) => a.Due != b.Due ? a.Due.CompareTo(b.Due) : string.CompareOrdinal(a.Name, b.Name));

        public string? Name => name;

        public DateOnly Due { get; set; }

        public double Volume { get; set; }

        public string? Customer { get; set; }

        /// <summary>Shipped on this very line.</summary>
        public double Named { get; set; }

        public double ByOrder { get; set; }

        public double ByBoard { get; set; }

        public double Shipped => CubicMetres.Round(Named + ByOrder + ByBoard);

        public static Line Of(SalesOrderRow row, ShipmentMatch? match) => new(row.Line)
        {
            Due = row.Due,
            Customer = row.Customer,
            Volume = row.Volume,
            Named = CubicMetres.Round(row.Shipped - (match?.ByOrder ?? 0) - (match?.ByBoard ?? 0)),
            ByOrder = match?.ByOrder ?? 0,
            ByBoard = match?.ByBoard ?? 0,
        };

        public void Fix()
        {
            Named = Shipped;
            ByOrder = ByBoard = 0;
        }
    }
}
