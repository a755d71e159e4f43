using PlanningService.Optimization;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>Four weeks in a row, one of them into a new month, each solved cold and from the plan of the week before.</summary>
internal static class Replanning
{
    private const int Weeks = 4;

    public static Task Print()
    {
        SpeedBenchmark.Heading("case", "seed", "cold solve", "from last week's plan", "times faster", "steps, cold and warm");
        foreach (var (shape, seed) in new[] { (Shape.Ten, 1), (Shape.Ten, 2), (Shape.Ten, 3), (Shape.Hundred, 1), (Shape.Hundred, 2) })
        {
            var c = SyntheticCases.Of(shape, seed);
            var plan = MillPlanner.Plan(c, Level.Tactical);
            var times = new List<(double Cold, double Warm, int ColdSteps, int WarmSteps)>();
            for (var week = 1; week <= Weeks; week++)
            {
                c = SyntheticCases.AWeekLater(c, plan, (100 * seed) + week);
                var model = new MillModel(new MillData(c, Level.Tactical));
                (Candidate, double) Solve(MillPlan? previous) => Phases.Quickest(2, () =>
                {
                    using var solver = new LinearSolver(model, new SolveOptions { Previous = previous });
                    return solver.Approximately(new(c.Settings.Gap, Insists: true), Deadline.Never, inLots: true);
                });
                var ((cold, coldTime), (warm, warmTime)) = (Solve(null), Solve(plan));
                times.Add((coldTime, warmTime, cold.Steps, warm.Steps));
                plan = MillPlanner.Solved(model, Deadline.Never, new SolveOptions { Previous = plan });
            }

            var (meanCold, meanWarm) = (times.Average(week => week.Cold), times.Average(week => week.Warm));
            Console.WriteLine(
                $"| {shape.Name} | {seed} | {meanCold:N0} ms | {meanWarm:N0} ms | {meanCold / meanWarm:0.0} | "
                    + $"{times.Average(week => week.ColdSteps):0}, {times.Average(week => week.WarmSteps):0} |");
        }

        return Task.CompletedTask;
    }
}
