using System.Diagnostics.Metrics;
using PlanningService.Bus;
using PlanningService.Messaging;
using PlanningService.Planning;
using PlanningService.Storage;
using RabbitMQ.Client.Exceptions;

namespace PlanningService.Hosting;

/// <param name="Status">healthy, degraded (it takes facts, but something needs attention) or unhealthy (it cannot).</param>
/// <param name="OutboxLagSeconds">How long the oldest unsent message has waited.</param>
/// <param name="PlanAgeSeconds">Of the last good plan, by level.</param>
/// <param name="FailedLevels">The levels whose last cycle failed.</param>
internal sealed record Health(
    string Status,
    bool Database,
    bool Broker,
    double OutboxLagSeconds,
    IReadOnlyDictionary<string, double> PlanAgeSeconds,
    IReadOnlyList<string> FailedLevels)
{
    /// <summary>In the inbox's error queue, as last counted. They are their senders' faults, and leave the status alone.</summary>
    public int RefusedMessages { get; init; }

    /// <summary>Why the status is not healthy.</summary>
    public IReadOnlyList<Message> Causes { get; init; } = [];
}

/// <summary>How the service is doing, for the health routes and as metrics.</summary>
internal sealed class HealthMonitor : Loop
{
    /// <summary>Seconds that a message may wait in the outbox before something is amiss.</summary>
    public const double LongestFairLag = 60;
    private readonly Database database;
    private readonly Broker broker;
    private readonly BrokerAlarm alarm;
    private readonly PlanStore plans;
    private readonly TimeProvider clock;
    private readonly InboxErrors errors;
    private Health last = Down(false, Say("The database is out of reach."));
    private int refused;

    public HealthMonitor(
        Database database, Broker broker, BrokerAlarm alarm, InboxErrors errors, PlanStore plans, TimeProvider clock,
        IMeterFactory meters, Wakeups wakeups, ILogger<HealthMonitor> log)
        : base(wakeups, log)
    {
        this.database = database;
        this.broker = broker;
        this.alarm = alarm;
        this.errors = errors;
        this.plans = plans;
        this.clock = clock;
        var meter = meters.Create(Metrics.Name);
        meter.CreateObservableGauge(
            "sawplan.plan.age",
            () =>
                last.PlanAgeSeconds.Select(age => new Measurement<double>(age.Value, new KeyValuePair<string, object?>("level", age.Key))),
            "s",
            "Age of the last good plan");
        meter.CreateObservableGauge("sawplan.outbox.lag", () => last.OutboxLagSeconds, "s", "Wait of the oldest unsent message");
        meter.CreateObservableGauge("sawplan.cycles.failing", () => last.FailedLevels.Count, "{level}", "Levels whose last cycle failed");
        meter.CreateObservableGauge("sawplan.inbox.refused", () => refused, "{message}", "Messages in the inbox's error queue");
        meter.CreateObservableGauge("sawplan.database.up", () => last.Database ? 1 : 0);
    }

    protected override TimeSpan Poll => TimeSpan.FromSeconds(5);

    public async Task<Health> Now()
    {
        try
        {
            if (!await database.IsWritable())
            {
                return last = Down(broker.IsUp, Say("The database is read-only."));
            }

            var now = clock.GetUtcNow();
            var message = await Outbox.Oldest(database, mail: false);
            var letter = await Outbox.Oldest(database, mail: true);
            var oldest = new[] { message, letter }.Min();
            var published = await plans.LastPublished();
            var lag = Math.Max(0, (now - (oldest ?? now)).TotalSeconds);
            var failed = (await plans.Failing()).ConvertAll(plan => Column.Text(plan.Level));
            bool Lags(DateTimeOffset? since) => since?.AddSeconds(LongestFairLag) <= now;
            Message?[] causes =
            [
                broker.IsUp ? null : Say("The broker is out of reach."),
                alarm.Cause is { } cause ? Say($"The broker takes no messages: it is {cause}.") : null,
                Lags(message) ? Say("Messages are waiting for the broker.") : null,
                Lags(letter) ? Say("Letters are waiting for the mail server.") : null,
                failed.Count > 0 ? Say("A cycle has failed.") : null,
            ];
            var status = causes.All(each => each is null) ? "healthy" : "degraded";
            var ages = published.ToDictionary(plan => plan.Key, plan => Math.Round((now - plan.Value).TotalSeconds));
            return last = new(status, true, broker.IsUp, Math.Round(lag, 1), ages, failed)
            {
                RefusedMessages = refused,
                Causes = [.. causes.OfType<Message>()],
            };
        }
        catch (Exception e) when (Database.IsOutage(e))
        {
            return last = Down(broker.IsUp, Say("The database is out of reach."));
        }
    }

    protected override async Task<bool> Step(CancellationToken stopping)
    {
        await Now();
        try
        {
            refused = broker.IsUp && !await alarm.IsRaised(stopping) ? await errors.Count(stopping) : refused;
        }
        catch (Exception e) when (e is RabbitMQClientException or BrokerUnreachableException)
        {
            // The broker has just gone, or the queue is not declared yet. The last count stands.
        }

        return false;
    }

    private static Health Down(bool broker, Message cause) =>
        new("unhealthy", false, broker, 0, new Dictionary<string, double>(), []) { Causes = [cause] };
}
