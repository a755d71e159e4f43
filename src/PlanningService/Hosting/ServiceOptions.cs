using MimeKit;
using Npgsql;
using PlanningService.Bus;
using PlanningService.Work;

namespace PlanningService.Hosting;

/// <summary>What a node needs from outside. Everything about the company is in its case.</summary>
internal sealed record ServiceOptions(string Database, Uri Broker)
{
    public const string DatabaseKey = "SAWPLAN_DATABASE";
    public const string OwnerKey = "SAWPLAN_DATABASE_OWNER";
    public const string BrokerKey = "SAWPLAN_BROKER";
    public const string AdminKeyKey = "SAWPLAN_ADMIN_KEY";
    public const string SmtpKey = "SAWPLAN_SMTP";
    public const string MailFromKey = "SAWPLAN_MAIL_FROM";
    public const string UsualUrl = "http://127.0.0.1:5080";

    /// <summary>Used only to create and upgrade the schema. Null: the service's own connection does that.</summary>
    public string? DatabaseOwner { get; init; }

    public string Urls { get; init; } = UsualUrl;

    public string? AdminKey { get; init; }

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

    public static string? Stated(string key) => Environment.GetEnvironmentVariable(key) is { Length: > 0 } value ? value : null;

    /// <summary>A refusal never repeats the value, which holds a password.</summary>
    public static Uri? StatedUrl(string key, params string[] schemes) =>
        Stated(key) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) && schemes.Contains(url.Scheme) ? url
        : throw new BadInputException(
            key,
            null,
            $"This is not a URL that starts with {string.Join(" or ", schemes)}.",
            $"Write it as {schemes[0]}://user:password@host:port");

    public static string? StatedDatabase(string key)
    {
        try
        {
            return Stated(key) is not { } text ? null
                : new NpgsqlConnectionStringBuilder(text).Host is null ? throw new FormatException()
                : text;
        }
        catch (Exception e) when (e is ArgumentException or KeyNotFoundException or FormatException)
        {
            throw new BadInputException(
                key, null, "This is not an Npgsql connection string.", "Write it as Host=…;Database=…;Username=…;Password=…");
        }
    }

    public ServiceOptions WithStated() =>
        this with
        {
            AdminKey = Stated(AdminKeyKey)?.Trim(),
            Trust = Trust.Stated(),
            Smtp = StatedUrl(SmtpKey, "smtp", "smtps"),
            MailFrom =
                Stated(MailFromKey) is not { } from ? MailFrom
                : MailboxAddress.TryParse(from, out var sender) ? sender
                : throw new BadInputException(MailFromKey, null, $"'{from}' is not a mail address."),
        };

    /// <summary>A record would print its passwords.</summary>
    public override string ToString() => nameof(ServiceOptions);
}
