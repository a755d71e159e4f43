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
         let cause = Say($"In {change.Table}, {change.Column} of {change.Row} goes from {last:#,0.####} to {now:#,0.####}.")
         select (change.Table, Objection.ToSlip(change.Column!, cause, new(now, last, SubjectOf(change)))))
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
        MasterDataChanged change => Difference.Between(Case.Schema, change.Removed with { Settings = change.Added.Settings }, change.Added)
            .Select(cell => (SubjectOf(cell), Number(cell.After))),
        _ => [],
    };

    private static string SubjectOf(Difference cell) => $"{cell.Table}\n{cell.Row}\n{cell.Column}";

    private static double Number(string? text) => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
