namespace PlanningService.Domain;

/// <summary>The rules that span cells or rows. Types, ranges, names and keys follow from the schema.</summary>
internal static class CaseRules
{
    /// <summary>Room for yields that were rounded one by one.</summary>
    private const double MostYield = 1.0005;

    /// <param name="statesDeliveries">False where demand and orders are kept elsewhere, as in a service that is already running.</param>
    public static IEnumerable<Finding> Check(Case c, bool statesDeliveries = true) =>
    [
        .. Errors(c),
        .. Warnings(c).Concat(statesDeliveries ? HorizonWarnings(c) : []).Concat(Oversights.InMoney(c)).Concat(Oversights.InDueDates(c))
            .Concat(statesDeliveries ? Oversights.InDeliveries(c) : [])
            .Select(finding => finding with { IsWarning = true }),
    ];

    private static IEnumerable<Finding> Errors(Case c) =>
    [
        .. ZoneErrors(c.Settings),
        .. SharedRules.Currency(c.Settings.Currency),
        .. c.LogLimits.Where(row => row.Minimum > row.Volume)
            .Select(row => new Finding(
                "log_limits",
                row,
                "minimum",
                Say($"The minimum {row.Minimum} is above the volume {row.Volume}."),
                Say("Lower the minimum or raise the volume."))),
        .. c.Deliveries.Where(row => row.To < row.From).Select(row => SharedRules.EndsBeforeItStarts("deliveries", row)),
        .. c.Deliveries.Where(row => row.To == Period.NoEnd).Select(row => new Finding(
            "deliveries", row, "to", Say("A delivery is spread over its days, so it needs a last one."),
            Say("Write the day by which it will all have come."))),
        .. c.Downtime.Where(row => row.To < row.From).Select(row => SharedRules.EndsBeforeItStarts("downtime", row)),
        .. c.Suppliers.Where(row =>
                row.Basis is { } basis
                && !Conversion.IsOurs(basis)
                && !c.Conversions.Any(x => x.Supplier == row.Supplier && Names.Key(x.Basis) == Names.Key(basis)))
            .Select(row => new Finding(
                "suppliers", row, "basis", Say($"Nothing says how '{row.Basis}' converts to m³."), Say("Add its factor to conversions."))),
        .. OverfullPatterns(c),
        .. RealMillRules.Errors(c),
        .. DrawingRules.Errors(c),
    ];

    private static IEnumerable<Finding> ZoneErrors(Settings settings)
    {
        if (Zone.Find(settings.TimeZone) is null)
        {
            yield return new(
                "settings",
                "time_zone",
                "value",
                Say($"time_zone '{settings.TimeZone}' is not a time zone."),
                Say("Use an IANA name such as America/Santiago."));
        }
    }

    private static IEnumerable<Finding> OverfullPatterns(Case c) =>
        Cut.AllOf(c).Select(cut => (cut.Log, cut.Pattern, cut.Rows, Total: cut.Rows.Sum(row => row.Yield)))
            .Where(cut => cut.Total > MostYield)
            .Select(cut => new Finding(
                "yields",
                cut.Rows.FirstOrDefault(row => row.Mill is not null) ?? cut.Rows[0],
                "yield",
                Say($"Pattern {cut.Pattern} yields {cut.Total:0.####} m³ of board from 1 m³ of {cut.Log}, more than the log."),
                Say("A pattern's yields must add up to at most 1.")))
            .Distinct();

    private static IEnumerable<Finding> Warnings(Case c)
    {
        var yields = c.AllYields();
        var made = yields.Where(row => row.Yield > 0).Select(row => row.Board).ToHashSet();
        var sawn = yields.Select(row => row.Log).ToHashSet();
        var offered = c.LogPrices.Select(row => row.Log).ToHashSet();
        made.UnionWith(c.ProcessYields.Select(row => row.Output));
        offered.UnionWith(c.ProcessYields.Select(row => row.Output));
        sawn.UnionWith(c.ProcessYields.Select(row => row.Input));
        var sawing = yields.Select(row => row.Mill).ToHashSet();
        if (DrawnPatterns.LogsWithoutPatterns(c) is [_, ..] undrawn)
        {
            // One warning says that they have none yet.
            sawn.UnionWith(undrawn);
            made.UnionWith(new DrawnPatterns(c).Boards.Select(board => board.Name));
            sawing.Add(null);
        }

        return
        [
            .. c.Mills.Where(row => !sawing.Contains(null) && !sawing.Contains(row.Mill))
                .Select(row =>
                    new Finding("mills", row, "mill", Say($"{row.Mill} has no pattern, so it saws nothing."), Say("Add it to yields."))),
            .. c.Boards.Where(row => !made.Contains(row.Board))
                .Select(row => new Finding(
                    "boards", row, "board", Say($"No pattern yields {row.Board}."), Say("Add it to yields, or its demand will be late."))),
            .. c.Logs.Where(row => !sawn.Contains(row.Log))
                .Select(row => new Finding("logs", row, "log", Say($"No pattern saws {row.Log}."), Say("Add it to yields."))),
            .. c.Logs.Where(row => !offered.Contains(row.Log))
                .Select(row => new Finding("logs", row, "log", Say($"No supplier offers {row.Log}."), Say("Add it to log_prices."))),
            .. RealMillRules.Warnings(c),
            .. DrawingRules.Warnings(c),
            .. c.SalesOrders.Where(row => row.Shipped > row.Volume)
                .Select(row => new Finding(
                    "sales_orders", row, "shipped", Say($"More of {row.Order} is shipped than was ordered."),
                    Say("It counts as complete."))),
            .. c.Deliveries.GroupBy(row => row)
                .SelectMany(same => same.Skip(1))
                .Select(row => new Finding(
                    "deliveries", row, "volume", Say("An earlier row is the same, and both count."),
                    Say("Remove one if it is the same delivery."))),
            .. c.Settings.DiscountRate >= 1
                ?
                [
                    new Finding(
                        "settings",
                        "discount_rate",
                        "value",
                        Say($"discount_rate {c.Settings.DiscountRate} is {100 * c.Settings.DiscountRate}% a year."),
                        Say("It is a share: write 0.08 or 8%.")),
                ]
                : Array.Empty<Finding>(),
        ];
    }

    private static IEnumerable<Finding> HorizonWarnings(Case c)
    {
        var first = Month.Of(c.AsOf);
        var last = first.Plus(c.Settings.Months - 1);
        if (c.Settings.FirmThrough < first)
        {
            yield return new(
                "settings",
                "firm_through",
                "value",
                Say($"firm_through {c.Settings.FirmThrough} is in the past, so the plan may still order contract logs for {first}."),
                Say("Set it to the last month whose orders are placed."));
        }

        if (c.Forecast.Count == 0 && c.SalesOrders.Count == 0 && c.Backlog.Count == 0)
        {
            yield return new("forecast", null, null, Say("There is no demand."), Say("Add a forecast or sales orders."));
        }
        else if (c.Forecast.Count > 0 && c.Forecast.Max(row => row.Month) is var end && end < last)
        {
            yield return new(
                "forecast",
                null,
                "month",
                Say($"The forecast ends in {end}, before the horizon does in {last}."),
                Say("Extend it, or the plan will run stock down."));
        }
    }
}
