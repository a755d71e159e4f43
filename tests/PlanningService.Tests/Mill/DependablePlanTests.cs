using System.Diagnostics;
using PlanningService.Optimization;
using PlanningService.Tables;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

/// <summary>Every valid case gets a checked plan, by its deadline. <c>ops/bench dependable</c> does the same on a real clock.</summary>
public class DependablePlanTests
{
    private static readonly SolveOptions ForPeople = new() { Explain = true };

    [Fact]
    public void Companies_of_a_real_mills_shape_always_get_a_checked_plan_by_the_limit() => RandomCases.ForSeeds(6, random =>
    {
        var c = SyntheticWideMill.Any(random, mostClasses: 6, mostSizes: 10);
        var limit = TimeSpan.FromSeconds(random.GetItems([1, 5, 30], 1)[0]);
        var deadline = Deadline.In(limit, new TickingClock(TimeSpan.FromMilliseconds(5)));

        var months = MillPlanner.Plan(c, Level.Tactical, ForPeople with { Deadline = deadline.Share(0.7) });
        var weeks = MillPlanner.PlanWeeks(c, months, ForPeople with { Deadline = deadline });

        Assert.Empty(PlanCheck.Faults(new MillData(c, Level.Tactical), months));
        Assert.Empty(PlanCheck.Faults(new MillData(HandOver.Weekly(c, months), Level.Operational), weeks));
        Assert.InRange(deadline.Spent, TimeSpan.Zero, limit + TimeSpan.FromSeconds(2));
    });

    [Fact]
    public void A_mill_of_many_products_gets_its_weeks_without_waiting_for_a_proof()
    {
        var plan = MillPlanner.Plan(Repo.Case("many-products", "gap=0.01%", "time_limit=86400"), Level.Operational);

        Assert.InRange(plan.Gap, 0, 0.005);
        Assert.DoesNotContain(plan.Warnings, warning => warning.ToString().Contains("time_limit", StringComparison.Ordinal));
    }

    [Fact]
    public void A_fixed_run_does_not_spend_the_limit_twice()
    {
        var shape = new WideShape(1, 6, 12, 5, 0.1) { MinRun = 250, Changeover = 40, FixedRuns = 2 };
        var c = new SyntheticWideMill(shape, new Random(3)).Case();
        var deadline = Deadline.In(TimeSpan.FromSeconds(20), new TickingClock(TimeSpan.FromMilliseconds(60)));

        var plan = MillPlanner.Plan(c, Level.Operational, ForPeople with { Deadline = deadline });

        Assert.NotNull(plan.CostOfFixedRuns);
        Assert.InRange(deadline.Spent.TotalSeconds, 10, 22);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    public void With_no_time_at_all_there_is_still_a_checked_plan_and_a_true_bound(double gap) => RandomCases.ForSeeds(12, random =>
    {
        var c = SyntheticWideMill.Any(random, mostClasses: 3, mostSizes: 5).With(s => s with { Gap = gap, Months = 2, Weeks = 2 });
        var late = ForPeople with { Deadline = Deadline.In(TimeSpan.FromSeconds(-5)) };
        foreach (var level in new[] { Level.Tactical, Level.Operational })
        {
            var hurried = MillPlanner.Plan(c, level, late);
            var model = new MillModel(new MillData(c, level));
            var inFractions = ExactSolver.TrySolve(model.Program, Deadline.Never, new SolveOptions())!.Objective;

            Assert.Empty(PlanCheck.Faults(model.Data, hurried));
            Assert.InRange(inFractions, hurried.Objective, hurried.Objective + (hurried.Gap * Math.Max(1, Math.Abs(hurried.Objective))));
            Assert.Equal(hurried.Gap > gap, hurried.Status == "feasible");
            Assert.Equal(hurried.Gap > gap, hurried.Warnings.Any(each => each.ToString().Contains("time_limit", StringComparison.Ordinal)));
        }
    });

    [Fact]
    public void Figures_that_lie_many_orders_of_magnitude_apart_still_give_a_plan() => RandomCases.ForSeeds(30, random =>
    {
        double Stretched(double figure) => figure * Math.Pow(10, random.Next(-6, 7));
        var c = RandomCases.Any(random);
        c = c with
        {
            Mills = [.. c.Mills.Select(row => row with { SawCapacity = Stretched(row.SawCapacity), MinRun = Stretched(random.Next(2)) })],
            Boards = [.. c.Boards.Select(row => row with { Price = Stretched(row.Price), LateCost = Stretched(100) })],
            Yields = [.. c.Yields.Select(row => row with { Yield = Math.Min(row.Yield, Stretched(row.Yield)) })],
            Forecast = [.. c.Forecast.Select(row => row with { Volume = Math.Min(1e8, Stretched(row.Volume)) })],
        };
        var level = random.GetItems([Level.Tactical, Level.Operational], 1)[0];

        var plan = MillPlanner.Plan(c, level, ForPeople);

        Assert.Empty(PlanCheck.Faults(new MillData(c, level), plan));
        Assert.True(double.IsFinite(plan.Objective) && double.IsFinite(plan.Gap));
    });

    /// <summary>200 m³ are needed. The first supplier's 100 are three loads, or 84, and the other 116 take five loads more.</summary>
    [Fact]
    public void What_whole_loads_leave_of_a_limit_is_bought_from_a_second_supplier()
    {
        var c = Base with
        {
            Suppliers = [new("S", Load: 28), new("T", Load: 28)],
            LogPrices = [new("S", null, "L", null, 10), new("T", null, "L", null, 12)],
            LogLimits = [new("S", "L", null, 100)],
        };

        var plan = MillPlanner.Plan(c, Level.Tactical);

        Assert.Equal([("S", 84), ("T", 140)], plan.Orders.Select(line => (line.Supplier, line.Volume)));
        Assert.Empty(plan.Late);
        Assert.Equal("optimal", plan.Status);
    }

    [Fact]
    public void A_native_solver_that_overlooks_its_limit_is_left_behind()
    {
        using var release = new ManualResetEventSlim();
        Solution? Endless()
        {
            release.Wait();
            return new(1, 1, [], null, "too late");
        }

        Assert.Null(NativeCall.Within(Deadline.In(TimeSpan.FromMilliseconds(50)), Endless, _ => { }, CancellationToken.None));
        release.Set();
    }

    [Fact]
    public async Task Ctrl_C_stops_a_search_for_runs_and_nothing_is_printed()
    {
        using var scratch = new Scratch();
        var shape = new WideShape(1, 8, 20, 5, 0.1) { MinRun = 250, Changeover = 40 };
        TableFiles.Save(scratch["case"], CaseTables.Of(Case.Schema, new SyntheticWideMill(shape, new Random(1)).Case()));

        // A shell that starts the tests in the background makes them ignore Ctrl-C, and they would pass that on.
        var program = Path.Combine(AppContext.BaseDirectory, "sawplan.dll");
        string[] command = ["--default-signal=INT", "dotnet", program, "plan", scratch["case"]];
        var start = new ProcessStartInfo("env", [.. command, "--level", "operational", "--gap", "0", "--format", "json"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var sawplan = Process.Start(start)!;
        while (await sawplan.StandardError.ReadLineAsync() is { } line && !line.EndsWith(": 5 s.", StringComparison.Ordinal))
        {
            // That line comes once SCIP has been at work for a while.
        }

        await Process.Start("kill", ["-INT", $"{sawplan.Id}"]).WaitForExitAsync();
        await sawplan.WaitForExitAsync();

        Assert.Equal((1, ""), (sawplan.ExitCode, await sawplan.StandardOutput.ReadToEndAsync()));
        Assert.Contains("Stopped.", await sawplan.StandardError.ReadToEndAsync(), StringComparison.Ordinal);
    }

    /// <summary>Moves on each time that it is read, so that a solve runs out of time at the same point on any machine.</summary>
    private sealed class TickingClock(TimeSpan tick) : TimeProvider
    {
        private long now;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Interlocked.Add(ref now, tick.Ticks);
    }
}
