using MimeKit;
using PlanningService.Bus;
using PlanningService.Work;

namespace PlanningService.Hosting;

/// <summary>What a node needs from outside. Everything about the company is in its case.</summary>
internal sealed record ServiceOptions(string Database, Uri Broker)
{
    public const string UsualUrl = "http://127.0.0.1:5080";

    /// <summary>Used only to create and upgrade the schema. Null: the service's own connection does that.</summary>
    public string? DatabaseOwner { get; init; }

    public string Urls { get; init; } = UsualUrl;

    public string? AdminKey { get; init; }

    /// <summary>Where other systems drop their files. Null: nowhere.</summary>
    public string? WatchedFolder { get; init; }

    public Uri? Smtp { get; init; }

    public MailboxAddress MailFrom { get; init; } = new("Sawplan", "sawplan@localhost");

    public Trust Trust { get; init; } = Trust.System;

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>How soon Quartz notices a missed firing, a moved clock or a dead node.</summary>
    public TimeSpan SchedulerPoll { get; init; } = TimeSpan.FromSeconds(5);

    public IReadOnlyList<string> SolverCommand { get; init; } = SolverProcess.Own;

    /// <summary>Null: each job runs in a process of its own, started by <see cref="SolverCommand"/>.</summary>
    public ISolver? Solver { get; init; }

    public Action<ILoggingBuilder> Logging { get; init; } = Telemetry.JsonLogs;

    public static ServiceOptions On(Servers servers) => new(servers.Database, servers.Broker) { DatabaseOwner = servers.DatabaseOwner };

    public ServiceOptions WithStated() =>
        this with
        {
            AdminKey = Variables.Stated(Variables.AdminKeyKey)?.Trim(),
            Trust = Trust.Stated(),
            WatchedFolder = Variables.Stated(Variables.WatchKey),
            Smtp = Variables.StatedUrl(Variables.SmtpKey, "smtp", "smtps"),
            MailFrom =
                Variables.Stated(Variables.MailFromKey) is not { } from ? MailFrom
                : MailboxAddress.TryParse(from, out var sender) ? sender
                : throw new BadInputException(Variables.MailFromKey, null, Say($"'{from}' is not a mail address.")),
        };

    /// <summary>A record would print its passwords.</summary>
    public override string ToString() => nameof(ServiceOptions);
}
