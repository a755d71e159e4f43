namespace PlanningService.Tables;

/// <summary>The synthetic sample companies that are built into the program.</summary>
internal static class SampleCase
{
    public static IReadOnlyList<Source> Sources(string name) =>
    [
        .. typeof(SampleCase)
            .Assembly.GetManifestResourceNames()
            .Where(resource => resource.Replace('\\', '/').StartsWith(name + "/", StringComparison.Ordinal))
            .Select(resource => CsvFile.Source(resource[(name.Length + 1)..], () => Bytes(resource))),
    ];

    /// <summary>Two pine mills that sort, saw, dry and plane, under a supply contract.</summary>
    public static Case Pine(DateOnly asOf) => Read("pine-company").MovedTo(asOf);

    /// <summary>The workbook to start from.</summary>
    /// <param name="small">One mill, with only the sheets that it fills.</param>
    public static IReadOnlyList<ReportTable> Template(DateOnly asOf, bool small) =>
        small
            ? CaseTables.Template(Case.Schema, Read("one-mill").MovedTo(asOf), onlyFilled: true)
            : CaseTables.Template(Case.Schema, Pine(asOf));

    /// <summary>The same company, starting on the given day with that month's logs on order.</summary>
    public static Case MovedTo(this Case c, DateOnly asOf)
    {
        var month = Month.Of(asOf);
        var months = ((asOf.Year - c.AsOf.Year) * 12) + asOf.Month - c.AsOf.Month;
        var daysLeft = new Period(asOf, month.Last).Days;
        DateOnly Moved(DateOnly day) => day.AddDays(asOf.DayNumber - c.AsOf.DayNumber);
        return c with
        {
            Settings = c.Settings with { AsOf = asOf, FirmThrough = month },
            LogPrices = [.. c.LogPrices.Select(row => row with { Month = row.Month?.Plus(months) })],
            LogLimits = [.. c.LogLimits.Select(row => row with { Month = row.Month?.Plus(months) })],
            Forecast = [.. c.Forecast.Select(row => row with { Month = row.Month.Plus(months) })],
            Contracts = [.. c.Contracts.Select(row => row with { From = row.From.Plus(months), To = row.To.Plus(months) })],
            SupplierStops = [.. c.SupplierStops.Select(row => row with { From = Moved(row.From), To = Moved(row.To ?? row.From) })],
            InProcess = [.. c.InProcess.Select(row => row with { Ready = Moved(row.Ready) })],
            SalesOrders = [.. c.SalesOrders.Select(row => row with { Due = Moved(row.Due) })],
            StockTargets = [.. c.StockTargets.Select(row => row with { Date = Moved(row.Date) })],
            Downtime = [.. c.Downtime.Select(row => row with { From = Moved(row.From), To = Moved(row.To ?? row.From) })],
            Deliveries =
            [
                .. c.Deliveries.Select(row =>
                    row with { From = asOf, To = month.Last, Volume = Math.Round(row.Volume * daysLeft / row.DaysLeft(c.AsOf).Days) }),
            ],
        };
    }

    private static Case Read(string name) => MillCases.Read(Sources(name), new ReadOptions()).Value;

    private static byte[] Bytes(string resource)
    {
        using var stream = typeof(SampleCase).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
