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
internal sealed class Scorekeeper(
    Database database, MasterStore masters, KnowledgeReader knowledge, TotalsStore totals, PastPlans plans, TimeProvider clock)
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

    private static List<SupplierScore> Suppliers(Month month, OrderBook orders, Books opening, List<DayTotals> days)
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
            .. days.SelectMany(day => day.Arrived).Select(logs => new SupplierScore(logs.Order.Supplier, 0, logs.Volume)),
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
        var past = await totals.Read(await knowledge.Now());
        var named = past.During(days).SelectMany(day => day.Arrived).Select(logs => logs.Order.Month).ToHashSet();
        named.UnionWith([Month.Of(days.From), Month.Of(days.To)]);
        var orders = await database.Read(db => OrderStore.OfMonths(db, named.Min(), named.Max().Plus(1)));

        // Today is not over: what is due or planned today cannot be behind yet.
        var over = days with { To = Earlier(days.To, today.AddDays(-1)) };
        var due = past.Due(over).ToLookup(line => Month.Of(line.Due));
        var forecasts = past.Forecasts(Month.Of(days.From), Month.Of(over.To.AddDays(1))).ToLookup(line => line.Month);
        var sawing = (await plans.Sawing(company, over, past)).ToLookup(line => Month.Of(line.Week));
        var monthly = await plans.Monthly();
        List<MonthScore> months = [];
        foreach (var own in days.ByMonth())
        {
            var month = own.Month;
            var during = past.During(own);
            var planned = await plans.Margin(company, own with { To = Earlier(own.To, over.To) }, monthly, orders);
            var valued = planned?.Days ?? own;
            var sawn = during.Sum(day => day.Sawn.Sum(line => line.Volume));
            months.Add(new(month, own)
            {
                Due = [.. due[month]],
                Forecasts = [.. forecasts[month]],
                Sawing = [.. sawing[month]],
                Suppliers = Suppliers(month, orders, company.Master.Opening!, during),
                PlanId = planned?.PlanId,
                PlannedMargin = planned?.Margin,
                MarginParts = MarginParts.Over(valued, past.During(valued), orders),
                YieldAgainstStandard = MonthScore.Ratio(during.Sum(day => day.BoardsMade), during.Sum(day => day.StandardBoards)),
                LogDays = MonthScore.Ratio(own.Days * (during.LastOrDefault()?.LogStock ?? 0), sawn),
                BoardDays = MonthScore.Ratio(own.Days * (during.LastOrDefault()?.BoardStock ?? 0), during.Sum(day => day.Sold)),
            });
        }

        return months;
    }
}
