using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Hosting;

/// <summary>Finds the installed programs of PostgreSQL and RabbitMQ.</summary>
/// <param name="Prefix">An installation of their own, such as a conda environment. Null is the system's.</param>
internal sealed partial record Programs(string? Prefix)
{
    public const string Key = "SAWPLAN_SERVER_PREFIX";

    private const string DebianPostgres = "/usr/lib/postgresql";

    public static Programs Stated =>
        new(Environment.GetEnvironmentVariable(Key) is { Length: > 0 } prefix ? Path.GetFullPath(prefix) : null);

    /// <summary>What the programs need on their own path, such as Erlang.</summary>
    public string SearchPath =>
        $"{(Prefix is null ? "" : $"{Prefix}/bin:")}{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin:/usr/bin:/sbin:/bin";

    /// <summary>Of one major version, or else the newest.</summary>
    public (string Path, int Version)? Postgres(string name, int? version = null)
    {
        IEnumerable<string> debian = Directory.Exists(DebianPostgres)
            ? Directory.GetDirectories(DebianPostgres).Select(dir => dir + "/bin")
            : [];
        return Installed(name, Prefix is null ? debian.Concat(SearchPath.Split(':')) : [$"{Prefix}/bin"])
            .Select(path => (Path: path, Version: MajorVersion(path)))
            .Where(program => program.Version == (version ?? program.Version))
            .OrderByDescending(program => program.Version)
            .Cast<(string, int)?>()
            .FirstOrDefault();
    }

    /// <summary>Not the wrappers in /usr/sbin, which change to the system's broker user.</summary>
    public string? Rabbit(string name) =>
        Installed(
            name, Prefix is null ? ["/usr/lib/rabbitmq/bin", .. SearchPath.Split(':')] : [$"{Prefix}/lib/rabbitmq/sbin", $"{Prefix}/sbin"])
            .FirstOrDefault();

    private static IEnumerable<string> Installed(string name, IEnumerable<string> folders) =>
        folders.Where(folder => folder != "").Distinct().Select(folder => Path.Combine(folder, name)).Where(File.Exists);

    private static int MajorVersion(string program)
    {
        using var process =
            Process.Start(new ProcessStartInfo(program, "--version") { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var match = Version().Match(process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(@"\(PostgreSQL\) ([0-9]+)")]
    private static partial Regex Version();
}
