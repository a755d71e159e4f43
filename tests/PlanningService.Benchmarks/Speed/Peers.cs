using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Benchmarks;

/// <param name="Seconds">Of the solve alone, as the peer reports them.</param>
/// <param name="Objective">Null where it found no plan.</param>
/// <param name="Bound">Only from a search for whole numbers.</param>
internal sealed record PeerRun(double Seconds, bool Ended, double? Objective, double? Bound);

/// <summary>What an analyst would run instead: HiGHS and SCIP, as programs of their own, on the model that Sawplan exports.</summary>
internal static class Peers
{
    private const string Number = @"([-+]?\d[\d.]*(?:e[-+]?\d+)?)";

    public static Task<PeerRun> InteriorPoint(string model, int seconds) => Highs(model, seconds, "solver=ipm");

    /// <summary>Its answer is not exactly feasible, and proves nothing. It does not end on a maximum, so the signs are turned.</summary>
    public static async Task<PeerRun> FirstOrder(string model, int seconds)
    {
        static string Turned(string line) => line.Split(' ') is ["", var name, "objective", var figure]
            ? $" {name} objective {-double.Parse(figure, CultureInfo.InvariantCulture)}"
            : line;
        var minimum = Path.ChangeExtension(model, ".minimum.mps");
        await File.WriteAllLinesAsync(minimum, File.ReadLines(model).Where(line => line is not ("OBJSENSE" or " MAX")).Select(Turned));
        var run = await Highs(minimum, seconds, "solver=hipdlp\nkkt_tolerance=1e-4");
        return run with { Objective = -run.Objective };
    }

    public static Task<PeerRun> HighsInLots(string model, int seconds, double gap) => Highs(model, seconds, $"mip_rel_gap={gap}");

    public static async Task<PeerRun> Scip(string model, int seconds, double gap)
    {
        var script = $"set limits time {seconds} set limits gap {gap} read {model} optimize quit";
        var log = (await Timed.Run(Program("scip"), ["-c", script], mayFail: true)).Output;
        return new(
            Figure(log, @"Solving Time \(sec\)") ?? seconds, !log.Contains("time limit", StringComparison.Ordinal),
            Figure(log, "Primal Bound"), Figure(log, "Dual Bound"));
    }

    private static async Task<PeerRun> Highs(string model, int seconds, string options)
    {
        await File.WriteAllTextAsync($"{model}.options", $"{options}\ntime_limit={seconds}\nlog_file={model}.log\n");
        var log = (await Timed.Run(Program("highs"), [model, "--options_file", $"{model}.options"], mayFail: true)).Output;
        return new(
            Figure(log, "HiGHS run time") ?? Figure(log, "Timing") ?? seconds, !log.Contains("Time limit", StringComparison.Ordinal),
            Figure(log, "Objective value") ?? Figure(log, "Primal bound"), Figure(log, "Dual bound"));
    }

    private static string Program(string name) => Path.Combine(Environment.GetEnvironmentVariable("SAWPLAN_PEERS") ?? "", name);

    /// <summary>SCIP writes infinity as 1e20.</summary>
    private static double? Figure(string log, string label)
    {
        var match = Regex.Match(log, $@"^\s*{label}\s*:?\s*{Number}", RegexOptions.Multiline);
        var figure = match.Success ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : double.NaN;
        return Math.Abs(figure) < 1e19 ? figure : null;
    }
}
