namespace PlanningService.Pages;

/// <summary>What the pages call things.</summary>
internal static class Words
{
    public static string Of(this Locale l, Level level) => level switch
    {
        Level.Tactical => l.T("Monthly plan"),
        Level.Operational => l.T("Weekly plan"),
        _ => l.T("Harvest plan"),
    };

    public static string Of(this Locale l, PlanState state) => state switch
    {
        PlanState.Queued => l.T("Queued"),
        PlanState.Running => l.T("Running"),
        PlanState.Published => l.T("Published"),
        PlanState.Trial => l.T("Trial"),
        PlanState.Failed => l.T("Failed"),
        PlanState.Draft => l.T("Draft"),
        _ => l.T("Discarded"),
    };

    public static Tone Tone(this PlanState state) => state switch
    {
        PlanState.Published => Pages.Tone.Good,
        PlanState.Failed => Pages.Tone.Bad,
        PlanState.Draft => Pages.Tone.Warn,
        PlanState.Queued or PlanState.Running => Pages.Tone.Info,
        _ => Pages.Tone.Plain,
    };

    public static string Of(this Locale l, PlanCause cause) => cause switch
    {
        PlanCause.Schedule => l.T("On schedule"),
        PlanCause.Request => l.T("On request"),
        PlanCause.SetUp => l.T("At set-up"),
        PlanCause.SupplierCut => l.T("After a supplier's cut"),
        _ => l.T("After an approval"),
    };

    public static string Of(this Locale l, OrderStatus status) => status switch
    {
        OrderStatus.Forecast => l.T("Forecast"),
        OrderStatus.Firm => l.T("Firm"),
        _ => l.T("Cancelled"),
    };

    public static Tone Tone(this OrderStatus status) =>
        status switch
        {
            OrderStatus.Firm => Pages.Tone.Good,
            OrderStatus.Forecast => Pages.Tone.Info,
            _ => Pages.Tone.Plain,
        };

    public static string Of(this Locale l, Role role) => role switch
    {
        Role.Admin => l.T("Administrator"),
        Role.Planner => l.T("Planner"),
        Role.Operator => l.T("Mill operator"),
        Role.Supplier => l.T("Supplier"),
        _ => l.T("Auditor"),
    };

    public static string Of(this Locale l, Stage? stage) => stage switch
    {
        null => l.T("Every stage"),
        { Name: "saw" } => l.T("Saw"),
        { Name: "kiln" } => l.T("Kiln"),
        { Name: "reprocess" } => l.T("Reprocessing"),
        { Name: var name } => l.Capital(name),
    };

    public static string Of(this Locale l, FactKind kind) => l.Message(kind.Title);

    public static string PeriodName(this Locale l, Level level) => level == Level.Tactical ? l.T("Month") : l.T("Week");

    /// <summary>A period as a table's cell, which sorts by time.</summary>
    public static object When(this MillPlan plan, Level level, int period) =>
        level == Level.Tactical ? plan.Periods[period].Month : plan.Periods[period].From;

    /// <summary>Short labels for an axis or a row of headings.</summary>
    public static IReadOnlyList<string> Periods(this Locale l, MillPlan plan, Level level) =>
    [
        .. plan.Periods.Select(period =>
            level == Level.Tactical ? period.From.ToString("MMM\u00a0’yy", l.Culture) : l.ShortDay(period.From)),
    ];

    public static string Some(this Locale l, IEnumerable<string> names, int most = 5) => names.ToList() is var all && all.Count > most
        ? l.T("{0} and {1:N0} more", string.Join(", ", all.Take(most)), all.Count - most)
        : string.Join(", ", all);
}
