using System.CommandLine;
using PlanningService.Hosting;

namespace PlanningService.Cli;

/// <summary>How commands are told where the servers are, and reach them.</summary>
internal static class ServerOptions
{
    public static Option<string> DataOption() =>
        new("--data")
        {
            Description = "Where the private servers keep their data",
            HelpName = "DIR",
            DefaultValueFactory = _ => Servers.UsualFolder,
        };

    public static Option<string?> UrlsOption() =>
        new("--urls") { Description = $"Where to listen. The default is {ServiceOptions.UsualUrl}", HelpName = "URL" };

    public static string Urls(string? stated)
    {
        var urls = stated ?? Variables.Stated("ASPNETCORE_URLS") ?? ServiceOptions.UsualUrl;
        return urls.Split(';')
            .All(url =>
                Uri.TryCreate(url.Replace("*", "any").Replace("+", "any"), UriKind.Absolute, out var parsed)
                && parsed is { Scheme: "http" or "https", AbsolutePath: "/" })
            ? urls
            : throw new BadInputException(
                "--urls", null, Say($"'{urls}' is not an address to listen on."), Say($"Write it as {ServiceOptions.UsualUrl}."));
    }

    public static async Task<Servers> Own(string folder, CancellationToken cancel, bool start = true) =>
        await Servers.Open(folder, Servers.Kinds.Both, cancel, start) is { IsGuest: false } servers
            ? servers
            : throw new CannotRunException(Say($"Another Sawplan is using {folder}. Stop it, or name another folder with --data."));

    public static async Task<T> RunningBroker<T>(string folder, Func<Servers, Task<T>> use, CancellationToken cancel)
    {
        if (Variables.Stated(Variables.BrokerKey) is null
            && new Daemon(Path.Combine(folder, "rabbitmq"), "rabbitmq").Pid is null)
        {
            throw new CannotRunException(
                Say($"No service is running under {folder}. Start one, name its folder with --data, or set {Variables.BrokerKey}."));
        }

        await using var servers = await Servers.Open(folder, Servers.Kinds.Broker, cancel);
        return await use(servers);
    }
}
