using System.Text.RegularExpressions;
using PlanningService.Contracts;

namespace PlanningService.Bus;

/// <summary>An account on the broker that may configure nothing, write to one exchange and read one queue.</summary>
internal sealed record BrokerAccount(string Name, string Exchange, string Queue)
{
    /// <summary>As RabbitMQ takes them: configure, write and read.</summary>
    public string[] Rights => ["^$", $"^{Regex.Escape(Exchange)}$", $"^{Regex.Escape(Queue)}$"];

    public static BrokerAccount OfSupplier(string supplier) =>
        new($"supplier-{supplier}", Queues.Replies(supplier), Queues.Orders(supplier));

    /// <summary>For one of the company's own systems, such as a weighbridge.</summary>
    public static BrokerAccount OfSystem(string system) => new($"system-{system}", Queues.Inbox, Queues.WeeklyPlans);
}
