namespace PlanningService.Contracts;

/// <summary>Where messages travel. All are plain JSON in camelCase, and persistent.</summary>
public static class Queues
{
    /// <summary>Carries a <see cref="WeeklyPlanMessage"/> per mill and published weekly plan.</summary>
    public const string WeeklyPlans = "sawplan.weekly-plans";

    /// <summary>Takes confirmations, requests for the order book, and facts.</summary>
    public const string Inbox = "sawplan.inbox";

    /// <summary>Holds what the inbox refused, with the reason in the <c>x-sawplan-reason</c> header.</summary>
    public const string InboxErrors = "sawplan.inbox.errors";

    /// <summary>Carries a <see cref="LogOrderMessage"/> per changed order of one supplier.</summary>
    public static string Orders(string supplier) => $"sawplan.orders.{supplier}";

    /// <summary>The exchange through which a supplier's own account reaches the inbox. It proves who is speaking.</summary>
    public static string Replies(string supplier) => $"sawplan.replies.{supplier}";
}
