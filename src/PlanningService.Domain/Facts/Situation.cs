namespace PlanningService.Domain;

/// <summary>History folded into a case, as at the start of one day.</summary>
internal sealed record Situation(Case Case, Books Books, IReadOnlyList<Notice> Notices)
{
    public static Situation On(DateOnly day, MasterData master, Ledger ledger, OrderBook orders) =>
        Of(day, master, ledger.Morning(day), orders);

    public static Situation Of(DateOnly day, MasterData master, Books books, OrderBook orders)
    {
        var month = Month.Of(day);
        var all = master.Tables with
        {
            Settings = master.Tables.Settings with { AsOf = day },
            LogStock = [.. books.Logs.Where(row => row.Volume > 0)],
            BoardStock = [.. books.Boards.Where(row => row.Volume > 0)],
            Forecast = [.. books.Forecast.Where(row => row.Month >= month)],
            SalesOrders =
            [
                .. books.SalesOrders.Where(row => row.Volume > 0 && (row.Shipped < row.Volume || row.Due >= month.First))
                    .Select(row => row with { Shipped = Math.Min(row.Shipped, row.Volume) }),
            ],
            Backlog = books.Backlog,
            Deliveries =
            [
                .. books.OpeningDeliveries.Select(delivery => delivery.Row.StillExpected(day, delivery.Received)).OfType<DeliveryRow>(),
            ],
        };

        // Old facts may name a log or board that has since been removed.
        var names = Case.Schema.NamesIn(all);
        var known = Case.Schema.Build(all, table =>
            MasterData.StateTables.Contains(table.Name)
                ? table
                    .Rows(all)
                    .Where(row =>
                        table.Row.Columns.All(column =>
                            column.Sources is not [var source] || names[source].Contains(Column.Text(column.Get(row)))))
                : table.Rows(all));
        var c = orders.Into(known, books.DeliveredByOrder());
        return new(c, books, [.. Doubts(c, books, master.Zone())]);
    }

    private static IEnumerable<Notice> Doubts(Case c, Books books, Zone zone)
    {
        var lastDay = Month.Of(c.AsOf).Plus(c.Settings.Months - 1).Last;
        var forecastEnd = c.Forecast.Max(row => (DateOnly?)row.Month.Last) ?? Month.Of(c.AsOf).First.AddDays(-1);
        var opened = zone.DayOf(books.OpenedAt);

        // What has been removed cannot be counted, so a notice about it could never be cleared.
        var names = Case.Schema.NamesIn(c);
        bool Has(string table, string name) => names[table].Contains(name);
        return
        [
            .. books.Logs.Where(row => row.Volume < -0.01 && Has("mills", row.Mill) && Has("logs", row.Log))
                .Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Log, row.Volume)),
            .. books.Boards.Where(row => row.Volume < -0.01 && Has("mills", row.Mill) && Has("boards", row.Board))
                .Select(row => new Notice(NoticeKind.NegativeStock, row.Mill, row.Board, row.Volume)),
            .. c.Mills.Where(row => row.SawCapacity > 0)
                .Select(row => new Notice(
                    NoticeKind.NoRecentOutput,
                    row.Mill,
                    Day: zone.DayOf(books.LastOutput.GetValueOrDefault(row.Mill, books.OpenedAt))))
                .Where(notice => notice.Day!.Value.AddDays(c.Settings.StaleDays) <= c.AsOf),
            .. forecastEnd < lastDay ? [new Notice(NoticeKind.ShortForecast, Day: forecastEnd)] : Array.Empty<Notice>(),
            .. opened > c.AsOf ? [new Notice(NoticeKind.BeforeOpening, Day: opened)] : Array.Empty<Notice>(),
        ];
    }
}
