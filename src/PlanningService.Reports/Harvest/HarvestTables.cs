using static PlanningService.Tables.ReportColumn;

namespace PlanningService.Reports;

/// <summary>A harvest plan as the tables that a forester prints.</summary>
internal static class HarvestTables
{
    public static IReadOnlyList<ReportTable> Workbook(HarvestPlan plan, PlanOrigin? origin = null) =>
    [
        Summary(plan) with { Notes = origin?.Notes ?? [] },
        .. ReportTable.Warnings(plan.Warnings),
        Seasons(plan), Cuts(plan), Flows(plan), Deliveries(plan), YardStock(plan), Shortfalls(plan), Cover(plan),
        Openings(plan), Waiting(plan),
    ];

    public static ReportTable Summary(HarvestPlan plan)
    {
        var money = plan.Money;
        IEnumerable<object?[]> Costs(params (Message Name, double Amount)[] lines) =>
            lines.Where(line => line.Amount >= 0.5).Select(line => new object?[] { line.Name, -line.Amount });
        object?[] margin = [Say("MARGIN"), money.Margin], objective = [Say("OBJECTIVE"), plan.Objective];
        List<object?[]> rows =
        [
            [Say("Sales"), money.Sales],
            .. Costs((Say("Harvesting"), money.Harvesting), (Say("Opening stands"), money.OpeningStands), (Say("Haulage"), money.Haulage),
                (Say("Holding stock"), money.Holding)),
            margin,
            .. money.StandingValue >= 0.5 ? [[Say("Value left standing"), money.StandingValue]] : Array.Empty<object?[]>(),
            .. Costs(
                (Say("Penalty: demand not delivered"), money.ShortPenalty),
                (Say("Penalty: missing cover"), money.CoverPenalty),
                (Say("Penalty: planned cuts given up"), money.ChangePenalty),
                (Say("Penalty: yards above capacity"), money.OverflowPenalty)),
            objective,
            [Say("Proven bound"), plan.Bound],
        ];
        return new("Summary", ["Item", new("Amount", plan.Currency, 0)], rows)
        {
            Title = Say("Money. Penalties only steer the plan"),
            Totals = [rows.IndexOf(margin), rows.IndexOf(objective)],
        };
    }

    public static ReportTable Seasons(HarvestPlan plan) =>
        new(
            "Seasons",
            ["Season", "Stands", Hectares("Cut"), Hectares("Allowed"), Volume("Felled"), Volume("Delivered"), Volume("Short")],
            [
                .. plan.Seasons.Select(line =>
                    new object?[] { line.Season, line.Stands, line.Area, line.MaxArea, line.Felled, line.Delivered, line.Shortfall }),
            ])
        { Title = Say("The harvest by season") };

    public static ReportTable Cuts(HarvestPlan plan) => new(
        "Cuts",
        ["Season", "Stand", Hectares("Area", decimals: 2)],
        [.. plan.Cuts.Select(line => new object?[] { line.Season, line.Stand, line.Area })])
    { Title = Say("Stands to cut") };

    private static ReportTable Flows(HarvestPlan plan) => new(
        "Flows",
        ["Season", "From", "To", "Log", Volume("Volume")],
        [.. plan.Flows.Where(line => line.Volume >= PlanTables.Noticeable)
            .Select(line => new object?[] { line.Season, line.From, line.To, line.Log, Math.Round(line.Volume, 3) })])
    { Title = Say("Where the logs go") };

    public static ReportTable Deliveries(HarvestPlan plan) =>
        new(
            "Arrivals",
            ["Season", "Place", "Log", Volume("Volume")],
            [
                .. plan.Flows.GroupBy(line => line.Season)
                    .SelectMany(season =>
                        season
                            .GroupBy(line => (line.To, line.Log), line => line.Volume)
                            .Where(group => group.Sum() >= PlanTables.Noticeable)
                            .OrderBy(group => group.Key.To, StringComparer.Ordinal)
                            .ThenBy(group => group.Key.Log, StringComparer.Ordinal)
                            .Select(group => new object?[] { season.Key, group.Key.To, group.Key.Log, Math.Round(group.Sum(), 3) })),
            ])
        { Title = Say("What each destination and yard receives") };

    public static ReportTable YardStock(HarvestPlan plan) => new(
        "Yard stock",
        ["Season", "Yard", "Log", Volume("Closing stock")],
        [.. plan.YardStock.Select(line => new object?[] { line.Season, line.Yard, line.Log, line.Volume })])
    { Title = Say("Logs in the yards at each season's end") };

    public static ReportTable Shortfalls(HarvestPlan plan) => new(
        "Shortfalls",
        ["Season", "Destination", "Log", Volume("Wanted"), Volume("Short")],
        [.. plan.Shortfalls.Select(line => new object?[] { line.Season, line.Destination, line.Log, line.Wanted, line.Volume })])
    { Title = Say("Demand that falls short") };

    private static ReportTable Cover(HarvestPlan plan) => new(
        "Cover",
        ["Season", "Log", Volume("Buffer"), Volume("Missing")],
        [.. plan.Cover.Select(line => new object?[] { line.Season, line.Log, line.Buffer, line.Missing })])
    { Title = Say("Spare wood against poor yields") };

    private static ReportTable Openings(HarvestPlan plan) => new(
        "Openings",
        ["Season", "Stands", Hectares("Area")],
        [.. plan.Openings.Select(line => new object?[] { line.Season, string.Join(", ", line.Stands), line.Area })])
    { Title = Say("Bare stands that touch") };

    private static ReportTable Waiting(HarvestPlan plan) => new(
        "Waiting",
        ["Season", "Stand", "Why"],
        [.. plan.Waiting.Select(line => new object?[] { line.Season, line.Stand, line.Why })])
    { Title = Say("Why ripe stands wait") };

    private static ReportColumn Hectares(string name, int decimals = 1) => new(name, "ha", decimals);
}
