using System.Diagnostics;
using System.Text;

namespace PlanningService.Work;

/// <summary>Runs each job in a process of its own, so that a solver that crashes or hangs costs one attempt and not the service.</summary>
/// <param name="command">The program and its arguments.</param>
internal sealed class SolverProcess(IReadOnlyList<string> command) : ISolver, IDisposable
{
    public const string CommandName = "solve-job";

    /// <summary>Marks the answer, in case a native library prints something.</summary>
    private const string AnswerMark = "answer:";
    private readonly SemaphoreSlim cores = new(Math.Max(2, Environment.ProcessorCount));

    /// <summary>This program again, however it was started.</summary>
    public static string[] Own => Path.GetFileNameWithoutExtension(Environment.ProcessPath) switch
    {
        "sawplan" => [Environment.ProcessPath!, CommandName],
        "dotnet" => [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, "sawplan.dll"), CommandName],
        _ => [Path.Combine(AppContext.BaseDirectory, "sawplan"), CommandName],
    };

    /// <summary>The other end: one job in, one answer out. It ends when its input does, so it never outlives a killed parent.</summary>
    public static void Serve(Func<string, CancellationToken, JobOutcome> solve)
    {
        using var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8, false, 1 << 16);
        var job = input.ReadLine() ?? "";
        new Thread(() => Environment.Exit(input.Read() < 0 ? 1 : 2)) { IsBackground = true }.Start();
        var outcome = solve(job, CancellationToken.None);
        using var output = Console.OpenStandardOutput();
        output.Write(Encoding.UTF8.GetBytes($"\n{AnswerMark}{Json.Write(outcome)}\n"));
        output.Flush();
        Environment.Exit(0);
    }

    public async Task<JobOutcome> Run(string job, TimeSpan patience, CancellationToken cancel)
    {
        await cores.WaitAsync(cancel);
        try
        {
            return await Supervise(job, patience, cancel);
        }
        finally
        {
            cores.Release();
        }
    }

    public void Dispose() => cores.Dispose();

    private async Task<JobOutcome> Supervise(string job, TimeSpan patience, CancellationToken cancel)
    {
        var utf8 = new UTF8Encoding(false);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(patience);
        using var process = Process.Start(
            new ProcessStartInfo(command[0], command.Skip(1))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardInputEncoding = utf8,
                StandardOutputEncoding = utf8,
            }
        )!;
        using var killer = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);

        // A process that dies early breaks the pipe. Its exit code says more than that does.
        await process.StandardInput.BaseStream.WriteAsync(utf8.GetBytes(job + "\n"), CancellationToken.None)
            .AsTask()
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await process.WaitForExitAsync(CancellationToken.None);
        cancel.ThrowIfCancellationRequested();
        return
            process.ExitCode == 0
            && (await output).Split('\n').LastOrDefault(line => line.StartsWith(AnswerMark, StringComparison.Ordinal)) is { } answer
            ? Json.Read<JobOutcome>(answer[AnswerMark.Length..])
            : new(
                null,
                deadline.IsCancellationRequested
                    ? Say($"The solver gave no answer within {patience.TotalSeconds:0} s, and was stopped.")
                    : Joined(
                        " ",
                        Say($"The solver crashed with exit code {process.ExitCode}."),
                        (await errors).Split('\n')[0].Trim() is [_, ..] said ? Verbatim(said) : null));
    }
}
