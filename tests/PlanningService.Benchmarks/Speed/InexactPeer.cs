using System.Globalization;
using System.Text.RegularExpressions;
using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Benchmarks;

/// <summary>
/// The first-order method of HiGHS, stopped at a tolerance of 1e-4. Its answer is not exactly feasible, and proves nothing.
/// </summary>
internal static class InexactPeer
{
    private const int MostSeconds = 120;

    /// <returns>The seconds of its solve alone, as it reports them, and whether it met its tolerance in that time.</returns>
    public static async Task<(double Seconds, bool Ended)> On(string folder)
    {
        var c = MillCases.Read(Sources.At(folder), new ReadOptions()).Value;
        var work = Directory.CreateTempSubdirectory("sawplan-peer").FullName;
        using (var model = ExactSolver.Load(new MillModel(new MillData(c, Level.Tactical)).Program))
        {
            await File.WriteAllTextAsync($"{work}/model.mps", model.ExportToMpsString(false));
        }

        await File.WriteAllTextAsync($"{work}/options", $"kkt_tolerance=1e-4\ntime_limit={MostSeconds}\nlog_file={work}/log\n");
        var run = await Timed.Run(
            Environment.GetEnvironmentVariable("SAWPLAN_HIGHS") ?? "highs",
            [$"{work}/model.mps", "--solver", "hipdlp", "--options_file", $"{work}/options"],
            mayFail: true);
        Directory.Delete(work, recursive: true);
        var seconds = Regex.Match(run.Output, @"HiGHS run time\s*:\s*([\d.]+)").Groups[1].Value;
        return (double.Parse(seconds, CultureInfo.InvariantCulture), !run.Output.Contains("Time limit", StringComparison.Ordinal));
    }
}
