using System.Globalization;

namespace PlanningService.Domain;

/// <summary>Figures that are so far from the last that a zero or a decimal mark has likely slipped.</summary>
internal static class Slips
{
    public const double Factor = 3;

    private const int MostInTables = 20;

    /// <summary>Where these fall to nothing, a cell has more likely been emptied than meant.</summary>
    private static readonly string[] NeverNothing = ["price", "saw_capacity"];

    public static bool IsFar(double last, double now) => last > 0 && now > 0 && (now >= Factor * last || now * Factor <= last);

    public static IEnumerable<(string Table, Objection Objection)> InTables(Case before, Case after) =>
        (from change in Difference.Between(Case.Schema, before, after)
         where change is { Column: not null, Table: not "settings" }
         let last = Number(change.Before)
         let now = Number(change.After)
         where IsFar(last, now) || (last > 0 && now == 0 && NeverNothing.Contains(change.Column))
         select (change.Table, Moved(change, last, now)))
        .Concat(InNewPrices(before, after))
        .Take(MostInTables);

    /// <summary>What a fact states, where a later one takes its place.</summary>
    public static string? SubjectOf(Fact fact) => fact switch
    {
        DemandUpdate update => $"forecast\n{update.Board}\n{update.Month}",
        SalesOrder order => $"sales\n{DemandBook.KeyOf(order)}\n{Names.Key(order.Line ?? "")}",
        StockCount count => $"stock\n{count.Mill}\n{count.Log}\n{count.Board}",
        _ => null,
    };

    /// <summary>The figures that an event states, by their subjects.</summary>
    public static IEnumerable<(string Subject, double Figure)> StatedBy(object e) => e switch
    {
        FactRecorded recorded => StatedBy(recorded.Fact),
        FactCorrected corrected => StatedBy(corrected.Fact),
        DemandUpdate update => [(SubjectOf(update)!, update.Volume)],
        SalesOrder order => [(SubjectOf(order)!, order.Volume)],
        StockCount count => [(SubjectOf(count)!, count.Volume)],
        OrderRevised { Reason: not null } revised => [(revised.Order.Key.ToString(), revised.Order.Volume)],

        // A price that is removed with its row is put right too.
        MasterDataChanged change => Difference.Between(Case.Schema, change.Removed with { Settings = change.Added.Settings }, change.Added)
            .Select(cell => (SubjectOf(cell.Column is null ? cell with { Column = "price" } : cell), Number(cell.After))),
        _ => [],
    };

    /// <summary>A price for one month or mill is a new row, and is held against the price that it takes the place of.</summary>
    private static IEnumerable<(string Table, Objection Objection)> InNewPrices(Case before, Case after)
    {
        var logPrices = before.LogPrices.ToLookup(row => (row.Supplier, row.Log), row => row.Price);
        var boardPrices = before.Boards.ToLookup(row => row.Board, row => row.Price);
        var newLogRows = after.LogPrices.ExceptBy(before.LogPrices.Select(row => row with { Price = 0 }), row => row with { Price = 0 });
        var priced = before.BoardPrices.Select(row => (row.Board, row.Month));
        var newBoardRows = after.BoardPrices.ExceptBy(priced, row => (row.Board, row.Month));
        IEnumerable<(string Table, object Row, double Now, IEnumerable<double> Others)> prices =
        [
            .. newLogRows.Select(row => ("log_prices", (object)row, row.Price, logPrices[(row.Supplier, row.Log)])),
            .. newBoardRows.Select(row => ("board_prices", (object)row, row.Price ?? 0, boardPrices[row.Board])),
        ];
        foreach (var (table, row, now, others) in prices)
        {
            var last = others.DefaultIfEmpty().Average();
            if (IsFar(last, now))
            {
                var cell = new Difference(table, RowType.Of(row.GetType()).KeyOf(row), "price", null, null);
                yield return (table, Moved(cell, last, now));
            }
        }
    }

    private static Objection Moved(Difference cell, double last, double now)
    {
        var cause = Say($"In {cell.Table}, {cell.Column} of {cell.Row} goes from {last:#,0.####} to {now:#,0.####}.");
        return Objection.ToSlip(cell.Column!, cause, new(now, last, SubjectOf(cell)));
    }

    private static string SubjectOf(Difference cell) => $"{cell.Table}\n{cell.Row}\n{cell.Column}";

    private static double Number(string? text) => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
