namespace PlanningService.Reports;

/// <param name="Yields">By board, m³ from one m³ of log.</param>
/// <param name="Sawn">m³ of logs that the monthly plan saws on it.</param>
internal sealed record NewPattern(
    string Mill, string Log, string Pattern, string Centre, string? Outer, string? Side, IReadOnlyDictionary<string, double> Yields,
    double Sawn);

internal sealed record UnusedPattern(string Log, string Pattern);

/// <summary>The patterns that a plan wants, as programs and people get them.</summary>
/// <param name="Before">The monthly plan's objective without them. Null where there were no others.</param>
/// <param name="Bound">No set of patterns gives a better objective.</param>
/// <param name="Unused">The case's own patterns that no mill saws once the new ones are there.</param>
internal sealed record PatternReport(
    double? Before, double Objective, double Bound, string Currency, IReadOnlyList<NewPattern> Patterns,
    IReadOnlyList<UnusedPattern> Unused)
{
    /// <param name="plan">With the new patterns.</param>
    public static PatternReport For(Case c, IReadOnlyList<PatternRow> added, MillPlan plan, double? before, double bound)
    {
        var yields = (c with { Patterns = added, Yields = [] }).AllYields().ToLookup(row => (row.Mill, row.Log, row.Pattern));
        var sawn = plan.Sawing.ToLookup(line => (line.Log, line.Pattern), line => line.Volume);
        NewPattern Described(PatternRow row) => new(
            row.Mill!, row.Log, row.Pattern, row.Centre!, row.Outer, row.Side,
            yields[(row.Mill, row.Log, row.Pattern)].ToDictionary(each => each.Board, each => Math.Round(each.Yield, 6)),
            CubicMetres.Round(sawn[(row.Log, row.Pattern)].Sum()));
        var unused = c.AllYields().Select(row => new UnusedPattern(row.Log, row.Pattern)).Distinct()
            .Where(own => sawn[(own.Log, own.Pattern)].Sum() < LateLine.Noticeable);
        return new(before, plan.Objective, bound, plan.Currency, [.. added.Select(Described)], [.. unused]);
    }

    public ReportTable Table() => new(
        "Patterns",
        ["Mill", "Log", "Pattern", "Centre", "Outer", "Side", ReportColumn.Share("Yield"), ReportColumn.Volume("Sawn")],
        [.. Patterns.Select(Cells)])
    {
        Title = Gain(),
        Notes = [.. Notes()],
    };

    private static object?[] Cells(NewPattern each) =>
        [each.Mill, each.Log, each.Pattern, each.Centre, each.Outer, each.Side, each.Yields.Values.Sum(), each.Sawn];

    private Message Gain()
    {
        if (Patterns.Count == 0)
        {
            return Say("No new pattern was found that adds to the plan");
        }

        return Before is { } without
            ? Say($"New patterns: {Patterns.Count}. They add {Objective - without:N0} {Currency} to the plan's objective")
            : Say($"Patterns that the plan wants: {Patterns.Count}");
    }

    private IEnumerable<Message> Notes()
    {
        yield return Say($"No other patterns can add more than {Math.Ceiling(Bound - Objective):N0} {Currency}.");
        if (Unused.Count > 0)
        {
            yield return Say($"The plan does not use {Names.Some([.. Unused.Select(own => $"{own.Pattern} ({own.Log})")])}.");
        }

        yield return Say("Drawn yields are an estimate until calibration has seen real tickets.");
    }
}
