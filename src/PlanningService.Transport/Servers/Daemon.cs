using System.Diagnostics;
using System.Globalization;
using Npgsql;

namespace PlanningService.Hosting;

/// <summary>
/// A server process that outlives a killed service and is found again by the next. Its record holds the process id and
/// start time, so that another process which has since been given that id is never mistaken for it.
/// </summary>
internal sealed class Daemon(string folder, string name)
{
    public string Log => Path.Combine(folder, name + ".log");

    public int? Pid =>
        File.Exists(Record)
        && File.ReadAllText(Record).Split(' ') is [var id, var started]
        && int.TryParse(id, CultureInfo.InvariantCulture, out var pid)
        && StartOf(pid) == started
            ? pid
            : null;

    private string Record => Path.Combine(folder, name + ".pid");

    /// <summary>Runs a short command to its end, and gives what it printed.</summary>
    public static async Task<string> Run(
        IReadOnlyList<string> command, IReadOnlyDictionary<string, string>? environment = null, string? input = null)
    {
        var start = Describe(command, environment);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        return process.ExitCode == 0
            ? await output
            : throw new CannotRunException(Say($"A command of a private server failed: {(await errors).Trim()} {(await output).Trim()}"));
    }

    /// <summary>Null where there is no such process, or it has ended and only waits to be reaped.</summary>
    public static string? StartOf(int pid)
    {
        try
        {
            var stat = File.ReadAllText($"/proc/{pid}/stat");
            var fields = stat[(stat.LastIndexOf(')') + 2)..].Split(' ');
            return fields[0] is "Z" or "X" ? null : $"{File.ReadAllText("/proc/sys/kernel/random/boot_id").Trim()}/{fields[19]}";
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>In a session of its own, so that Ctrl-C reaches only the service, which then stops it in good order.</summary>
    public void Start(IReadOnlyList<string> command, IReadOnlyDictionary<string, string>? environment = null)
    {
        using var process = Process.Start(
            Describe(["/bin/sh", "-c", "log=$1; shift; exec setsid \"$@\" >>\"$log\" 2>&1 </dev/null", "sh", Log, .. command], environment)
        )!;
        File.WriteAllText(Record, FormattableString.Invariant($"{process.Id} {StartOf(process.Id)}"));
    }

    /// <summary>Waits until a probe stops throwing.</summary>
    public async Task Ready(Func<Task> probe, CancellationToken cancel)
    {
        for (var timer = Stopwatch.StartNew(); ; await Task.Delay(150, cancel))
        {
            try
            {
                await probe();
                return;
            }
            catch (PostgresException e) when (e.SqlState == PostgresErrorCodes.InvalidPassword)
            {
                throw new CannotRunException(
                    Say($"The private {name} refuses the password kept in {folder}. Restore its .password files."));
            }
            catch (Exception e) when (Pid is null || timer.Elapsed > TimeSpan.FromMinutes(3))
            {
                var end = File.Exists(Log) ? string.Join('\n', File.ReadLines(Log).Where(line => line != "").TakeLast(8)) : e.Message;
                throw new CannotRunException(Say($"The private {name} did not start. The end of {Log}:\n{end}"));
            }
            catch (Exception e) when (e is not OperationCanceledException)
            {
                // It is still starting.
            }
        }
    }

    public async Task Stop(string signal)
    {
        foreach (var (sent, patience) in new[] { (signal, 30), ("KILL", 10) })
        {
            if (Pid is { } pid)
            {
                await Run(["/bin/sh", "-c", FormattableString.Invariant($"kill -{sent} {pid} || true")]);
            }

            for (var timer = Stopwatch.StartNew(); Pid is not null && timer.Elapsed.TotalSeconds < patience;)
            {
                await Task.Delay(50);
            }
        }

        File.Delete(Record);
    }

    /// <summary>The service's own secrets and the machine's settings for these servers are kept from it.</summary>
    private static ProcessStartInfo Describe(IReadOnlyList<string> command, IReadOnlyDictionary<string, string>? environment)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1)) { WorkingDirectory = "/" };
        start.Environment.Clear();
        start.Environment["PATH"] = Programs.Stated.SearchPath;
        start.Environment["LANG"] = "C.UTF-8";
        foreach (var (variable, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[variable] = value;
        }

        return start;
    }
}
