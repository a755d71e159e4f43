namespace PlanningService.Domain;

/// <summary>What a change of master data or settings would do to what is on record.</summary>
/// <param name="Now">The case as it stands, with every open order.</param>
/// <param name="Before">The settings as they were stated.</param>
internal sealed record MasterChange(Case Now, Settings Before, Case Next)
{
    private IEnumerable<EarlierOrderRow> Forecasts => Now.EarlierOrders.Where(row => row.Volume > 0);

    /// <summary>Why names that are left out cannot go yet.</summary>
    public IEnumerable<Problem> Refusals()
    {
        var wait = Say(
            "Keep it until its stock is counted as zero and its orders are closed. "
            + "Removing its prices cancels forecast orders at the next plan.");
        var rename = Say("To rename it, use Rename under Set-up, or POST /api/v1/renames.");
        var uses = new (Message What, Message Mend, IEnumerable<object> Rows)[]
        {
            (Say("has stock"), wait, [.. Now.LogStock, .. Now.BoardStock]),
            (Say("has logs on firm order"), wait, Now.Deliveries),
            (Say("has forecast log orders"), wait, Forecasts),
            (Say("has open sales orders"), wait, Now.SalesOrders.Where(DemandBook.IsOpen)),
            (Say("has a backlog"), wait, Now.Backlog),
            (Say("has a forecast, which would be lost"), rename, Now.Forecast.Where(row => row.Volume > 0)),
        };
        var kept = Case.Schema.NamesIn(Next);
        var problems =
            from use in uses
            from row in use.Rows
            from column in RowType.Of(row.GetType()).Columns
            where column.Sources is [var source] && !kept[source].Contains(Column.Text(column.Get(row)))
            select new Problem(
                column.Sources[0], null, column.Name, Say($"{column.Get(row)} cannot be removed: it still {use.What}."), use.Mend);
        var routes = new ProcessRoutes(Next);
        var stranded = Now.InProcess.Where(row => routes.Find(row.Mill, row.Process, row.Input) is null).Select(row => new Problem(
            "processes", null, "process", Say($"{row.Process} of {row.Input} cannot be removed: {row.Mill} has some in process."),
            Say("Keep it until that is ready.")));
        return problems.Concat(stranded).Distinct();
    }

    public IEnumerable<Problem> Warnings() =>
    [
        .. OfSettings().Select(warning => new Problem("settings", null, warning.Setting, warning.Effect)),
        .. Forecasts.Where(row => !row.Pinned && Now.OfferFor(row.Key()) is not null && Next.OfferFor(row.Key()) is null)
            .GroupBy(row => row.Supplier, (supplier, rows) => new Problem(
                "log_prices", null, null,
                Say(
                    $"{supplier} no longer offers {rows.Sum(row => row.Volume):0} m³ that are on forecast order. The next plan "
                        + $"cancels them."))),
        .. from was in Now.Suppliers
           join next in Next.Suppliers on was.Supplier equals next.Supplier
           where was.Terms != next.Terms
           select new Problem(
               "suppliers", null, "terms",
               Say($"{next.Supplier} is now on {Column.Text(next.Terms)} terms. Only contract suppliers get orders; firm ones stand.")),
    ];

    private IEnumerable<(string Setting, Message Effect)> OfSettings()
    {
        var after = Next.Settings;
        double Open(Func<EarlierOrderRow, bool> which) => Forecasts.Where(which).Sum(row => row.Volume);
        Month Due(Settings settings) => Month.Of(Now.AsOf.AddDays(settings.OrderLeadDays));
        if (after.TimeZone != Before.TimeZone)
        {
            yield return ("time_zone", Say(
                $"Tickets on record keep their instants, so in {after.TimeZone} some may fall on another day, or count against another "
                + $"month's order. Those that gave only a date were taken as its midnight in {Before.TimeZone}."));
        }

        if (after.Currency != Before.Currency)
        {
            yield return ("currency", Say(
                $"No price is converted. Firm orders stay in {Before.Currency}, and every price in the tables is now read as "
                    + $"{after.Currency}."));
        }

        if (after.FirmThrough > (Now.Settings.FirmThrough ?? Month.Of(Now.AsOf).Plus(-1)))
        {
            yield return ("firm_through", Say(
                $"No plan can order contract logs through {after.FirmThrough} any more. The next makes "
                    + $"{Open(row => row.Month <= after.FirmThrough):0} m³ "
                + $"of forecast orders firm as they stand."));
        }
        else if (after.FirmThrough != Before.FirmThrough && !(after.FirmThrough >= Now.Settings.FirmThrough)
            && Now.Settings.FirmThrough >= Month.Of(Now.AsOf))
        {
            yield return (
                "firm_through", Say("Months that a plan has made firm stay firm. In any other, plans may order contract logs again."));
        }

        if (after.Months < Before.Months
            && Open(row => !row.Pinned && row.Month >= Month.Of(Now.AsOf).Plus(after.Months)) is > 0 and var lost)
        {
            yield return ("months", Say($"{lost:0} m³ of forecast orders fall past the shorter horizon. The next plan cancels them."));
        }

        if (Open(row => row.Month > Due(Before) && row.Month <= Due(after)) is > 0 and var sooner)
        {
            yield return ("order_lead_days", Say($"The next plan makes the orders through {Due(after)} firm. They are now {sooner:0} m³."));
        }
    }
}
