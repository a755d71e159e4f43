using System.Globalization;
using System.Text;
using PlanningService.Simulation;

namespace PlanningService.Reports;

/// <summary>Yields from a file of output tickets: read, worked out, and laid out as tables.</summary>
internal static class YieldReport
{
    /// <summary>Kept with the change of master data.</summary>
    public const string Reason = "Yields and deviations worked out from a file of output tickets.";

    public static MappingTarget Target { get; } = MappingTarget.Named("mill-output");

    /// <summary>Names are not checked, since a history comes before the tables that would define them.</summary>
    /// <param name="known">Gives its spellings, the boards' sizes and the conversions.</param>
    public static Loaded<YieldHistory> Read(string name, byte[] bytes, Mapping? mapping, Case known, CultureInfo? culture)
    {
        var context = new RecordContext(new Dictionary<string, Names>(), Zone.Named(known.Settings.TimeZone), culture);
        var mapped = mapping is null ? null
            : mapping.Into == Target.Name ? Mapper.Apply(mapping, new(name, bytes), context)
            : throw new BadInputException("mapping", "into", Say($"Yields come from mill-output, and this mapping fills {mapping.Into}."));
        var (facts, warnings) = mapped?.Facts(mapping!, known, context, isHistory: true)
            ?? new FactReader(Target.Kind!, known, context) { KeepsImpossibleOutput = true }.Read(bytes);
        var history = YieldHistory.Of(facts.Select(row => (MillOutput)row.Fact), context.Zone, known);
        var byMapping = mapped?.LeftOut.Select(each => new UnusedTickets(Say($"Rows with {each.Column} {each.Code}"), each.Rows, 0, []));
        history = history with { LeftOut = [.. history.LeftOut, .. byMapping ?? []] };
        return history.Yields.Count > 0
            ? new(history, [.. warnings, .. LookAlikes(name, history)])
            : throw new BadInputException(
                name, null, Say("No ticket in it shows a yield."),
                Joined(" ", history.LeftOut.Select(each => Say($"{each.Reason}: {each.Tickets}."))));
    }

    /// <summary>The two that go into a case, and then what stands behind them.</summary>
    public static IReadOnlyList<ReportTable> Tables(YieldHistory history, CultureInfo reader)
    {
        ReportTable[] forTheCase =
        [
            new(
                "yields", [Name("mill"), Name("log"), Name("pattern"), Name("board"), "yield"],
                [.. history.Yields.Select(row => new object?[] { row.Mill, row.Log, row.Pattern, row.Board, row.Yield })]),
            new("logs", [Name("log"), "yield_deviation"], [.. history.Logs.Select(log => new object?[] { log.Log, log.Deviation })]),
        ];
        return [.. forTheCase.For(reader), .. Evidence(history).Select(table => table.In(reader))];
    }

    public static ReportTable Yields(YieldHistory history) => new(
        "Yields", ["Mill", "Log", "Pattern", "Board", ReportColumn.Share("Yield")],
        [.. history.Yields.Select(row => new object?[] { row.Mill, row.Log, row.Pattern, row.Board, row.Yield })]);

    public static IReadOnlyList<ReportTable> Evidence(YieldHistory history) =>
    [
        new(
            "Evidence",
            ["Mill", "Log", "Pattern", "Tickets", ReportColumn.Volume("Sawn"), "From", "To", ReportColumn.Share("Recovery")],
            [
                .. history.Patterns.Select(each =>
                    new object?[] { each.Mill, each.Log, each.Pattern, each.Tickets, each.Sawn, each.From, each.To, each.Recovery }),
            ])
        {
            Title = Say("What stands behind each pattern's yields"),
            Notes = [Say("A yield is all the m³ of a board over all the m³ of logs sawn. Recovery is all the boards together.")],
        },
        new(
            "Deviations",
            [
                "Log",
                ReportColumn.Share("Deviation"),
                ReportColumn.Share("Low"),
                ReportColumn.Share("High"),
                "Months",
                ReportColumn.Volume("Sawn"),
                "Note",
            ],
            [.. history.Logs.Select(log => new object?[] { log.Log, log.Deviation, log.Low, log.High, log.Months, log.Sawn, NoteOn(log) })])
        {
            Title = Say("How far each log's yields stray from month to month"),
            Notes = [Say("The deviation lies between low and high with about 95% confidence.")],
        },
        new(
            "Left out",
            ["Reason", "Tickets", ReportColumn.Volume("Sawn"), "Examples"],
            [.. history.LeftOut.Select(each => new object?[] { each.Reason, each.Tickets, each.Sawn, string.Join(", ", each.Examples) })])
        {
            Title = Say("Tickets that were left out"),
        },
    ];

    /// <summary>With no table to check them against, a slip in a name would split one history in two.</summary>
    private static IEnumerable<Problem> LookAlikes(string place, YieldHistory history) =>
        from name in new Func<YieldRow, string>[] { row => row.Mill!, row => row.Log, row => row.Pattern, row => row.Board }
        from alike in history.Yields.Select(name).Distinct().GroupBy(each =>
            string.Concat(SpanishNames.Words(each.Normalize(NormalizationForm.FormKC))))
        where alike.Count() > 1
        select new Problem(
            place, null, null, Say($"These names look alike, and were kept apart: {alike.ToList()}."),
            Say("If they are one, spell it one way."));

    private static ReportColumn Name(string column) => new(column) { IsText = true };

    public static Message? NoteOn(DeviationEvidence log) =>
        log.Deviation is null ? Say("Too little history: the setting holds")
        : log.FromDays ? Say("Under three months: measured between days, so likely too high")
        : null;
}
