using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Reports;
using PlanningService.Storage;

namespace PlanningService.Studies;

internal sealed record Scorecard(DateOnly From, DateOnly To, string Currency, IReadOnlyList<MonthScore> Months) : IRows
{
    public double? OnTime => MonthScore.OnTimeOf([.. Months.SelectMany(month => month.Due)]);

    public IReadOnlyList<SupplierScore> Suppliers =>
    [
        .. Months.SelectMany(month => month.Suppliers).GroupBy(score => score.Supplier, (supplier, scores) => new SupplierScore(
            supplier, CubicMetres.Round(scores.Sum(score => score.Ordered)), CubicMetres.Round(scores.Sum(score => score.Delivered)))),
    ];

    public IEnumerable<object> Rows() => Months;
}

/// <summary>Sets what happened against what was planned, ordered and forecast.</summary>
internal sealed class Scorekeeper(Database database, MasterStore masters, PastFacts past, PastPlans plans, TimeProvider clock)
{
    public async Task<Scorecard> Of(string? from, string? to)
    {
        var company = (await masters.Current()).Loaded();
        var zone = company.Zone;
        var opening = company.Master.Opening!;
        var today = zone.DayOf(clock.GetUtcNow());
        var last = Query.Day(to, nameof(to), zone, isEnd: true) ?? today;
        var first = Query.Day(from, nameof(from), zone, isEnd: false) ?? Month.Of(last).Plus(-11).First;
        if (last < first)
        {
            throw new BadInputException("query", "to", Say("It ends before it starts."), Say("Swap from and to, or mend the date."));
        }

        var days = new Period(Period.Later(first, zone.DayOf(opening.OpenedAt)), Earlier(last, today));
        return new(first, last, company.Settings.Currency, days.To < days.From ? [] : await Months(company, days, today));
    }

    private static DateOnly Earlier(DateOnly a, DateOnly b) => a < b ? a : b;

    private static List<SupplierScore> Suppliers(Month month, OrderBook orders, Books opening, IEnumerable<LogArrival> arrivals)
    {
        bool IsReplaced(DeliveryRow row) =>
            orders.Orders.GetValueOrDefault(new(row.Supplier, row.Mill, row.Log, month))?.ReplacesOpening == true;
        SupplierScore[] parts =
        [
            .. orders.Orders.Values.Where(order => order.Key.Month == month && order.Status == OrderStatus.Firm)
                .Select(order => new SupplierScore(order.Key.Supplier, order.Volume, 0)),
            .. opening.OpeningDeliveries.SelectMany(line => line.Row.ByMonth()).Where(row =>
                Month.Of(row.From) == month && !IsReplaced(row))
                .Select(row => new SupplierScore(row.Supplier, row.Volume, 0)),
            .. arrivals.Select(ticket => new SupplierScore(ticket.Supplier, 0, ticket.Accepted())),
        ];
        return
        [
            .. parts.GroupBy(part => part.Supplier, (supplier, own) => new SupplierScore(
                    supplier, CubicMetres.Round(own.Sum(part => part.Ordered)), CubicMetres.Round(own.Sum(part => part.Delivered))))
                .OrderBy(score => score.Supplier, StringComparer.Ordinal),
        ];
    }

    private async Task<List<MonthScore>> Months(Company company, Period days, DateOnly today)
    {
        var zone = company.Zone;
        var opening = company.Master.Opening!;
        var start = await database.Read(db => Closings.Latest(db, company, zone.StartOf(days.From))) ?? opening;
        var orders = await database.Read(db => OrderStore.OfMonths(db, Month.Of(days.From), Month.Of(days.To).Plus(1)));
        var facts = await past.Since(start.At, company, [.. FactKind.All.Where(kind => kind.IsOfAMill).Select(kind => kind.Type)]);
        var tickets = new Ledger(start, facts, zone).InOrder(DateTimeOffset.MaxValue).OfType<MillFact>().ToList();
        var sales = new SalesRecord(
            opening, await past.Since(opening.OpenedAt, company, typeof(Shipment), typeof(SalesOrder), typeof(DemandUpdate)), zone);

        // Today is not over: what is due or planned today cannot be behind yet.
        var over = days with { To = Earlier(days.To, today.AddDays(-1)) };
        var due = sales.OnTheirDueDays(over).ToLookup(line => Month.Of(line.Due));
        var forecasts = sales.Forecasts(Month.Of(days.From), Month.Of(over.To.AddDays(1))).ToLookup(line => line.Month);
        var byDay = tickets.ToLookup(ticket => zone.DayOf(ticket.At));
        IEnumerable<MillFact> During(Period period) =>
            Enumerable.Range(0, Math.Max(0, period.Days)).SelectMany(n => byDay[period.From.AddDays(n)]);

        var sawing = (await plans.Sawing(company, over, During)).ToLookup(line => Month.Of(line.Week));
        var standards = new Standards(company.Tables);
        var stock = new StockBook(start, company.Unrecorded);
        var entered = 0;
        List<MonthScore> months = [];
        for (var month = Month.Of(days.From); month.First <= days.To; month = month.Plus(1))
        {
            var own = new Period(Period.Later(month.First, days.From), Earlier(month.Last, days.To));
            var end = zone.StartOf(own.To.AddDays(1));
            for (; entered < tickets.Count && tickets[entered].At < end; entered++)
            {
                stock.Enter(tickets[entered]);
            }

            stock.Release(end);
            var books = stock.Into(start);
            var output = During(own).OfType<MillOutput>().ToList();
            var planned = await plans.Margin(company, own with { To = Earlier(own.To, over.To) }, standards);
            months.Add(new(month, own)
            {
                Due = [.. due[month]],
                Forecasts = [.. forecasts[month]],
                Sawing = [.. sawing[month]],
                Suppliers = Suppliers(month, orders, opening, During(own).OfType<LogArrival>()),
                PlanId = planned?.PlanId,
                PlannedMargin = planned?.Margin,
                Margin = Math.Round(During(planned?.Days ?? own).Sum(ticket => standards.Margin(ticket, month)), 2),
                YieldAgainstStandard = MonthScore.Ratio(output.Sum(ticket => ticket.Boards.Values.Sum()), output.Sum(standards.Boards)),
                LogDays = MonthScore.Ratio(
                    own.Days * books.Logs.Sum(row => Math.Max(0, row.Volume)), output.Sum(ticket => ticket.LogVolume)),
                BoardDays = MonthScore.Ratio(
                    own.Days * books.Boards.Sum(row => Math.Max(0, row.Volume)),
                    During(own).OfType<Shipment>().Sum(ticket => ticket.Volume)),
            });
        }

        return months;
    }
}
