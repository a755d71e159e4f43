using System.Globalization;
using PlanningService.Simulation;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// The default protection against the best days of stock, where demand is unsure too. It takes cases, or makes two mills.
/// </summary>
internal sealed class UncertainBenchmark : IBenchmark
{
    /// <summary>No default was chosen on these draws.</summary>
    private const int FreshSeed = 77;

    public string Name => "uncertain";

    public async Task Run(string[] args)
    {
        var reading = new ReadOptions { Overrides = [.. args.Where(arg => arg.Contains('='))] };
        var own = args.Where(Path.Exists).Select(path =>
            (Name: Path.GetFileName(path), Case: MillCases.Read(Sources.At(path), reading).Value)).ToList();
        foreach (var (name, c) in own.Count > 0 ? own : [("mill 1", Mill(1)), ("mill 2", Mill(2))])
        {
            // A few runs on other draws find the best rule, and the full twenty judge it.
            var rule = (await Backtest.Run(c, new() { Runs = 4, Seed = FreshSeed + 1, Policies = [Policies.Rule] })).Rules[0];
            var days = rule.Settings.TakeLast(2).Select(setting => double.Parse(setting.Split('=')[1], CultureInfo.InvariantCulture))
                .ToList();
            var trial = new Trial(c, new() { Seed = FreshSeed }, 0, null, null) { WithHindsight = true };
            var scores = await trial.Score(
                Wording.Verbatim(name),
                [("defaults", c), ($"{days[0]} and {days[1]} days", Policies.DaysOfStock(c, new(days[0], days[1])))], default);
            var saved = scores[1].ExtraCosts.Zip(scores[0].ExtraCosts, (other, ours) => other - ours).ToList();
            Array.ForEach(scores, s => Console.WriteLine(
                $"| {name} | {s.Name} | {Both(s.OnTime, s.OnTimeError)} | {Both(s.ExtraCost, s.ExtraCostError)} "
                + $"| {Both(s.OverHindsight, s.OverHindsightError)} | {100 * s.OverHindsightInHolding:0.00} "
                + $"| {100 * s.OverHindsightInLateness:0.00} | {100 * s.OnTimeInHindsight:0.00} |"));
            Console.WriteLine($"The defaults save {Both(saved.Average(), Score.StandardError(saved))} points.");
        }
    }

    private static string Both(double? mean, double? error) => $"{100 * mean:0.00} ± {100 * error:0.00}";

    /// <summary>
    /// Sales and late costs are as in <see cref="SyntheticCases"/>. Only contract logs can be had, and nothing is kept by rule.
    /// </summary>
    private static Case Mill(int seed)
    {
        var random = new Random(seed);
        var c = SyntheticCases.Of(new Shape("mill", 1, 4, 6, 3, Demand: 0.7), 100 + seed);
        return c with
        {
            Settings = c.Settings with { Months = 3, TimeDetail = TimeDetail.Weeks },
            Logs =
            [
                .. c.Logs.Select(row =>
                    row with { YieldDeviation = 0.03 + (0.12 * random.NextDouble()), SupplyDeviation = 0.35 * random.NextDouble() }),
            ],
            Boards = [.. c.Boards.Select(row => row with { MinStock = 0, DemandDeviation = 0.5 * random.NextDouble() })],
            LogPrices = [.. c.LogPrices.Where(row => row.Supplier == "forestry")],
            LogLimits = [],
        };
    }
}
