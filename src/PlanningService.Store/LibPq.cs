using Npgsql;

namespace PlanningService.Storage;

/// <summary>Says to PostgreSQL's own tools what a connection string says to Npgsql.</summary>
internal static class LibPq
{
    private const string SystemAuthorities = "/etc/ssl/certs/ca-certificates.crt";

    public static IEnumerable<KeyValuePair<string, string>> Variables(string connectionString)
    {
        var to = new NpgsqlConnectionStringBuilder(connectionString);
        var hosts = to.Host!.Split(',', StringSplitOptions.TrimEntries).Select(host => Split(host, to.Port)).ToList();
        var verifies = to.SslMode is SslMode.VerifyCA or SslMode.VerifyFull;
        var variables = new Dictionary<string, string?>
        {
            ["PGHOST"] = string.Join(',', hosts.Select(host => host.Name)),
            ["PGPORT"] = string.Join(',', hosts.Select(host => host.Port)),
            ["PGDATABASE"] = to.Database,
            ["PGUSER"] = to.Username,
            ["PGPASSWORD"] = to.Password,
            ["PGPASSFILE"] = to.Passfile,
            ["PGTARGETSESSIONATTRS"] = to.TargetSessionAttributes,
            ["PGSSLMODE"] = to.SslMode.ToString().ToLowerInvariant().Replace("verify", "verify-"),
            ["PGSSLROOTCERT"] = verifies
                ? to.RootCertificate ?? Environment.GetEnvironmentVariable("PGSSLROOTCERT") ?? SystemAuthorities
                : null,
            ["PGSSLCERT"] = to.SslCertificate,
            ["PGSSLKEY"] = to.SslKey,
        };
        return variables.Where(variable => variable.Value is not null)!;
    }

    /// <summary>Takes db, db:5433, [::1]:5433, ::1 or a socket's folder.</summary>
    private static (string Name, string Port) Split(string host, int usualPort) =>
        host.LastIndexOf(':') is > 0 and var colon && (host[colon - 1] == ']' || host.IndexOf(':') == colon)
            ? (host[..colon].Trim('[', ']'), host[(colon + 1)..])
            : (host.Trim('[', ']'), Column.Text(usualPort));
}
