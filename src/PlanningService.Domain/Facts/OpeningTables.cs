namespace PlanningService.Domain;

/// <summary>The stock, demand and deliveries that the books opened with, as the tables of a case.</summary>
internal static class OpeningTables
{
    /// <summary>A case's other state, such as its earlier orders, only ever comes from plans and facts.</summary>
    public static readonly string[] All = ["forecast", "sales_orders", "backlog", "log_stock", "board_stock", "in_process", "deliveries"];

    public static bool AreIn(Case c) => Case.Schema.Tables.Any(table => All.Contains(table.Name) && table.Rows(c).Count > 0);

    /// <summary>The case with the books' own opening rows in each of these tables that it leaves empty.</summary>
    public static Case Completed(Case c, MasterData master)
    {
        var standing = Beside(master);
        return Case.Schema.Build(c, table => table.Rows(All.Contains(table.Name) && table.Rows(c).Count == 0 ? standing : c));
    }

    /// <summary>The master data with its opening, which loads as the same books.</summary>
    public static Case Beside(MasterData master)
    {
        if (master.Opening is not { } books)
        {
            return master.Tables;
        }

        return master.Tables with
        {
            Settings = master.Tables.Settings with { AsOf = master.Zone().DayOf(books.OpenedAt) },
            Forecast = books.Forecast,
            SalesOrders = books.SalesOrders,
            Backlog = books.Backlog,
            LogStock = books.Logs,
            BoardStock = books.Boards,
            InProcess = [.. Charges.Rows(books, master, Editions.Latest)],
            Deliveries = [.. books.OpeningDeliveries.Select(delivery => delivery.Row)],
        };
    }
}
