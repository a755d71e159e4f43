using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using PlanningService.Cli;
using PlanningService.Demo;
using PlanningService.Hosting;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

/// <summary>
/// The command line in a process of its own. That process is this test program again, which is how it gets the test's clock.
/// </summary>
internal sealed class Node : IAsyncDisposable
{
    private const string ClockKey = "SAWPLAN_TEST_CLOCK_AHEAD";
    private readonly Process process;
    private readonly ConcurrentQueue<string> output = new();
    private readonly ConcurrentQueue<string> errors = new();

    public Node(TimeProvider clock, string[] args, Dictionary<string, string> environment, string? program = null)
    {
        var start = new ProcessStartInfo(program ?? Program, args) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment.Keys.Where(key =>
                (key.StartsWith("SAWPLAN_", StringComparison.Ordinal) && key != Programs.Key)
                    || key.StartsWith("OTEL_", StringComparison.Ordinal))
            .ToList()
            .ForEach(key => start.Environment.Remove(key));
        environment
            .Append(new(ClockKey, (clock.GetUtcNow() - DateTimeOffset.UtcNow).ToString()))
            .Append(new("SAWPLAN_PROGRAM", Program))
            .ToList()
            .ForEach(pair => start.Environment[pair.Key] = pair.Value);
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => errors.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Out => string.Join('\n', output);

    public string Error => string.Join('\n', errors);

    public bool HasEnded => process.HasExited;

    private static string Program => Path.Combine(AppContext.BaseDirectory, typeof(Node).Assembly.GetName().Name!);

    public static Task<int> Main(string[] args)
    {
        if (Environment.GetEnvironmentVariable(ClockKey) is not { } ahead)
        {
            return Xunit.Runner.InProc.SystemConsole.ConsoleRunner.Run(args);
        }

        var clock = new MovableClock(TimeProvider.System);
        clock.MoveTo(DateTimeOffset.UtcNow + TimeSpan.Parse(ahead, CultureInfo.InvariantCulture));
        return Commands.Run(args, new Terminal(Console.Out, Console.Error, clock));
    }

    public static async Task Kill(Daemon server)
    {
        using var process = Process.GetProcessById(server.Pid!.Value);
        process.Kill(entireProcessTree: true);
        await Wait.Until("the server is dead", () => server.Pid is null);
    }

    public Task Says(string words) =>
        Wait.Until($"it says '{words}'", () =>
            Out.Contains(words, StringComparison.Ordinal)
            || (HasEnded ? throw new InvalidOperationException($"It ended: {Error}") : false));

    public async Task<CommandRun> Ended()
    {
        await process.WaitForExitAsync();
        return new(process.ExitCode, Out, Error);
    }

    /// <summary>The process alone, as the kernel would kill it.</summary>
    public async Task Kill()
    {
        process.Kill();
        await Wait.Until("it is dead", () => HasEnded);
    }

    public async Task<CommandRun> Terminate()
    {
        await Daemon.Run(["/bin/sh", "-c", FormattableString.Invariant($"kill -TERM {process.Id}")]);
        return await Ended();
    }

    public async ValueTask DisposeAsync()
    {
        await Kill();
        process.Dispose();
    }
}
