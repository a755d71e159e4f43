namespace PlanningService.Domain;

/// <summary>There is one order per contract supplier, mill, log and month.</summary>
internal readonly record struct OrderKey(string Supplier, string Mill, string Log, Month Month)
{
    public static OrderKey? Parse(string id) =>
        id.Split('/') is [var supplier, var mill, var log, var month] && Month.Parse(month.Trim()) is { } parsed
            ? new OrderKey(Unescape(supplier), Unescape(mill), Unescape(log), parsed)
            : null;

    /// <summary>The order's id. A slash inside a name is escaped, so that two orders never share one.</summary>
    public override string ToString() => $"{Escape(Supplier)}/{Escape(Mill)}/{Escape(Log)}/{Month}";

    private static string Escape(string name) => name.Replace("%", "%25").Replace("/", "%2F");

    private static string Unescape(string name) => name.Replace("%2F", "/").Replace("%25", "%");
}
