using System.Diagnostics;

namespace PlanningService.Benchmarks;

/// <summary>A whole process, from its start to its exit. Processor time and memory are sampled, since they go when it does.</summary>
internal sealed record Timed(string Output, double Seconds, double CpuSeconds, double Megabytes)
{
    public static string Sawplan =>
        Environment.GetEnvironmentVariable("SAWPLAN_PROGRAM")
        ?? throw new InvalidOperationException("Run this through ops/bench, which publishes the program.");

    public static async Task<Timed> Run(string program, string[] args, bool mayFail = false)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var (output, errors, exit) = (
            process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync(), process.WaitForExitAsync());
        var (cpu, peak) = (0.0, 0L);
        while (await Task.WhenAny(exit, Task.Delay(25)) != exit)
        {
            try
            {
                process.Refresh();
                (cpu, peak) = (process.TotalProcessorTime.TotalSeconds, Math.Max(peak, process.PeakWorkingSet64));
            }
            catch (Exception e) when (e is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It ended between two looks.
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0 || mayFail
            ? new(await output, seconds, cpu, peak / 1e6)
            : throw new InvalidOperationException($"{string.Join(' ', args)} failed: {await errors}");
    }

    public static async Task<Timed> MedianOf(int runs, string program, string[] args)
    {
        var all = new List<Timed>();
        while (all.Count < runs)
        {
            all.Add(await Run(program, args));
        }

        return all.OrderBy(run => run.Seconds).ElementAt(runs / 2);
    }
}
