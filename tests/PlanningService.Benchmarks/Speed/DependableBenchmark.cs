using PlanningService.Optimization;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// Plans both levels of random companies of a real mill's shape, each under a short limit, and fails unless every one gets a checked plan
/// within 10% or 2 s of it. It takes the number of companies, and the first seed.
/// </summary>
internal sealed class DependableBenchmark : IBenchmark
{
    public string Name => "dependable";

    public Task Run(string[] args)
    {
        var count = args.Length > 0 ? int.Parse(args[0], null) : 2000;
        var firstSeed = args.Length > 1 ? int.Parse(args[1], null) : 1;
        var runs = Enumerable.Range(firstSeed, count).Select(Plan).OfType<Planned>().ToList();

        Console.WriteLine($"{runs.Count:N0} of {count:N0} companies got a checked plan by their limit.");
        SpeedBenchmark.Heading("", "median", "9 in 10", "most");
        Print("seconds", runs.Select(run => run.Seconds));
        Print("seconds over the limit", runs.Select(run => Math.Max(0, run.Seconds - run.Limit)));
        Print("monthly gap, % of the money that moves", runs.Select(run => 100 * run.MonthlyGap));
        Print("weekly gap, % of the money that moves", runs.Select(run => 100 * run.WeeklyGap));
        return runs.Count == count ? Task.CompletedTask : Task.FromException(new TimeoutException("Some got no plan by their limit."));
    }

    private static Planned? Plan(int seed)
    {
        var random = new Random(seed);

        // One company in twenty is as large as a real one.
        var c = seed % 20 == 0 ? SyntheticWideMill.Any(random, 30, 60) : SyntheticWideMill.Any(random, 8, 15);
        var limit = random.GetItems([1.0, 1, 2], 1)[0];
        var deadline = Deadline.In(TimeSpan.FromSeconds(limit));
        try
        {
            var months = MillPlanner.Plan(c, Level.Tactical, new SolveOptions { Explain = true, Deadline = deadline.Share(0.7) });
            var weeks = MillPlanner.PlanWeeks(c, months, new SolveOptions { Explain = true, Deadline = deadline });
            if (deadline.Spent.TotalSeconds <= limit + 2)
            {
                return new(limit, deadline.Spent.TotalSeconds, GapInMoneyMoved(months), GapInMoneyMoved(weeks));
            }

            Console.Error.WriteLine($"Seed {seed} took {deadline.Spent.TotalSeconds:0.0} s of {limit}.");
        }
        catch (Exception e)
        {
            Console.Error.WriteLine($"Seed {seed}: {e}");
        }

        return null;
    }

    /// <summary>A thin margin makes the objective small, and a gap in per cent of it says little.</summary>
    private static double GapInMoneyMoved(MillPlan plan) => plan.Gap * Math.Max(1, Math.Abs(plan.Objective)) / plan.Money.Gross();

    private static void Print(string name, IEnumerable<double> figures)
    {
        var sorted = figures.Order().ToList();
        Console.WriteLine($"| {name} | {sorted[sorted.Count / 2]:0.00} | {sorted[9 * sorted.Count / 10]:0.00} | {sorted[^1]:0.00} |");
    }

    private sealed record Planned(double Limit, double Seconds, double MonthlyGap, double WeeklyGap);
}
