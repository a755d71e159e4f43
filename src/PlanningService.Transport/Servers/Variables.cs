using Npgsql;

namespace PlanningService.Hosting;

/// <summary>The environment variables that name the servers.</summary>
internal static class Variables
{
    public const string DatabaseKey = "SAWPLAN_DATABASE";
    public const string OwnerKey = "SAWPLAN_DATABASE_OWNER";
    public const string BrokerKey = "SAWPLAN_BROKER";
    public const string AdminKeyKey = "SAWPLAN_ADMIN_KEY";
    public const string WatchKey = "SAWPLAN_WATCH";
    public const string SmtpKey = "SAWPLAN_SMTP";
    public const string MailFromKey = "SAWPLAN_MAIL_FROM";

    public static string? Stated(string key) => Environment.GetEnvironmentVariable(key) is { Length: > 0 } value ? value : null;

    /// <summary>A refusal never repeats the value, which holds a password.</summary>
    public static Uri? StatedUrl(string key, params string[] schemes) =>
        Stated(key) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) && schemes.Contains(url.Scheme) ? url
        : throw new BadInputException(
            key,
            null,
            Say($"This is not a URL that starts with {Either(schemes)}."),
            Say($"Write it as {schemes[0]}://user:password@host:port"));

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
                key, null, Say("This is not an Npgsql connection string."), Say("Write it as Host=…;Database=…;Username=…;Password=…"));
        }
    }
}
