using PlanningService.Optimization;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class RunTests
{
    private static readonly SolveOptions ForPeople = new() { Explain = true };

    /// <summary>One week with 25 m³ due, from a yard of 200 m³ whose logs are credited 9 each.</summary>
    private static readonly Case Week = Base.With(s => s with { Weeks = 1 }) with { LogStock = [new("M", "L", 200)] };

    [Fact]
    public void A_run_is_at_least_the_minimum_and_the_patterns_own_wins()
    {
        var c = Week.Mill(m => m with { MinRun = 80 });

        Makes(2500 + (120 * 9), c, Level.Operational);
        Makes(2500 + (140 * 9), c with { Patterns = [new(null, "L", "P", MinRun: 60)] }, Level.Operational);
    }

    /// <summary>40 of the saw's 50 m³ are left, so 5 m³ are late for 14 weeks.</summary>
    [Fact]
    public void A_changeover_takes_saw_time() =>
        Makes(2000 + (160 * 9) - (5 * 28), Week.Saw(50).Mill(m => m with { Changeover = 10 }), Level.Operational);

    [Theory]
    [InlineData(0, 0, 2500 - 450 + (25 * 28), false)]
    [InlineData(120, 120, 70 * 9, false)]
    [InlineData(900, 200, 150 * 9, true)]
    public void A_fixed_run_is_kept_as_far_as_the_logs_reach_and_its_cost_is_told(double volume, double sawn, double cost, bool warns)
    {
        var plan = MillPlanner.Plan(Week with { FixedRuns = [new("M", "L", "P", Day(3), volume)] }, Level.Operational, ForPeople);

        Assert.Equal(sawn, plan.Sawing.Sum(line => line.Volume), 3);
        Assert.Equal(cost, plan.CostOfFixedRuns!.Value, 2);
        Assert.Equal(warns, plan.Warnings.Any(warning => warning.ToString().Contains("gets 200 of its 900", StringComparison.Ordinal)));
    }

    [Fact]
    public void Brute_force_agrees() => RandomCases.ForSeeds(40, random =>
    {
        var c = WithRuns(RandomCases.Mill(random), random).With(s => s with { Weeks = 2, Gap = 0 });
        var cuts = c.Yields.Select(row => (row.Log, row.Pattern)).Distinct().Take(3).ToList();
        c = c with { Yields = [.. c.Yields.Where(row => cuts.Contains((row.Log, row.Pattern))).Select(row => row with { Mill = "M1" })] };
        var model = new MillModel(new MillData(c, Level.Operational));
        using var live = new LiveProgram(model.Program);
        double Best(int choice)
        {
            foreach (var (n, run) in model.Lots.Index())
            {
                var on = Math.Min((choice >> n) & 1, model.Program.Most[run.Count.Index]);
                live.Bound(run.Count, on, on);
            }

            return live.TrySolve(default)?.Objective ?? double.NegativeInfinity;
        }

        var plan = MillPlanner.Plan(c, Level.Operational);
        Assert.Equal(Enumerable.Range(0, 1 << model.Lots.Length).Max(Best), plan.Objective, 1e-6 * (1 + plan.Money.Gross()));
    });

    [Fact]
    public void What_is_due_first_is_sawn_first_and_only_on_work_days()
    {
        var c = Week.Saw(100).Mill(m => m with { WorkDays = "tue-fri" }) with
        {
            Boards = [Tiny.Board, Tiny.Board with { Board = "A" }],
            Yields = [new(null, "L", "for A", "A", 0.5), new(null, "L", "for B", "B", 0.5)],
            Forecast = [],
            SalesOrders = [new("1", "A", Day(5), 20), new("2", "B", Day(3), 15)],
        };

        Assert.Equal(
            [(2, "for B", 25), (3, "for B", 5), (3, "for A", 20), (4, "for A", 20)],
            MillPlanner.Plan(c, Level.Operational, ForPeople).Runs.Select(run => (run.Day.Day, run.Pattern, Math.Round(run.Volume))));
    }

    [Fact]
    public void The_day_list_adds_up_to_the_week_and_overdraws_no_day() => RandomCases.ForSeeds(80, random =>
    {
        var c = WithRuns(RandomCases.Any(random), random).With(s => s with { Weeks = 1, Gap = 0.01 }) with { SupplierStops = [] };
        var inTheYard = random.Next(2) == 0;
        c = inTheYard
            ? c with { LogStock = [.. from mill in c.Mills from log in c.Logs select new LogStockRow(mill.Mill, log.Log, 2000)] }
            : c;
        var plan = MillPlanner.Plan(c, Level.Operational, ForPeople);
        var week = plan.Periods[0];
        var missing = plan.Sawing.Select(line =>
            line.Volume - plan.Runs.Where(run => (run.Mill, run.Log, run.Pattern) == (line.Mill, line.Log, line.Pattern)).Sum(run =>
                run.Volume)).ToList();
        var warns = plan.Warnings.Any(warning => warning.ToString().Contains("day list", StringComparison.Ordinal));

        Assert.All(missing, volume => Assert.InRange(volume, -1e-3, warns && !inTheYard ? double.MaxValue : 0.05));
        foreach (var (mill, day) in c.Mills.SelectMany(_ => week.EachDay(), (mill, day) => (mill, day)))
        {
            var days = WorkWeek.Parse(mill.WorkDays)!;
            var runs = plan.Runs.Where(run => run.Mill == mill.Mill && run.Day <= day).ToList();
            double Effort(RunLine run) => c.Logs.Single(row => row.Log == run.Log).SawEffort
                * (c.Patterns.SingleOrDefault(row => (row.Log, row.Pattern) == (run.Log, run.Pattern))?.Effort ?? 1);
            Assert.InRange(runs.Where(run => run.Day == day).Sum(run => run.Volume * Effort(run)), 0, (days.Has(day)
                ? mill.SawCapacity / days.Days
                : 0) + 1e-3);

            var soFar = week with { To = day };
            double Come(string log) => c.LogStock.Where(row => (row.Mill, row.Log) == (mill.Mill, log)).Sum(row => row.Volume)
                + c.Deliveries.Where(row => (row.Mill, row.Log) == (mill.Mill, log)).Sum(row =>
                    row.Volume * row.DaysLeft(c.AsOf).DaysShared(soFar) / row.DaysLeft(c.AsOf).Days)
                + plan.Orders.Where(line => (line.Mill, line.Log) == (mill.Mill, log)).Sum(line => line.Volume * soFar.Days / week.Days)
                + plan.Starts.Where(start => start.Ready <= day).Sum(start => start.Volume * Share(c, start, mill.Mill, log));
            Assert.All(runs.GroupBy(run => run.Log), log => Assert.InRange(log.Sum(run => run.Volume), 0, Come(log.Key) + 1e-3));
        }
    });

    [Fact]
    public void A_crumb_of_an_order_becomes_one_truck()
    {
        var c = Base.With(s => s with { Months = 3 }).Mill(m => m with { LogHoldingCost = 0.1, GreenHoldingCost = 0.5 }) with
        {
            Suppliers = [new("S", Load: 30)],
            Forecast = [new("B", Tiny.February, 2)],
        };

        Assert.Equal((0, 30), MillPlanner.Plan(c, Level.Tactical).Orders.Select(line => (line.Period, line.Volume)).Single());
    }

    [Fact]
    public void Orders_are_whole_loads_within_the_limits_and_contracts() => RandomCases.ForSeeds(40, random =>
    {
        var free = RandomCases.Any(random);
        var c = free with { Suppliers = [.. free.Suppliers.Select(row => row with { Load = 28 })], EarlierOrders = [] };
        var unrounded = MillPlanner.Plan(free with { EarlierOrders = [] }, Level.Tactical);
        var plan = MillPlanner.Plan(c, Level.Tactical);
        var data = new MillData(c, Level.Tactical);
        bool HasRoom(OrderLine line) => data.Supply.LimitOf(line.Supplier, data.Logs[line.Log]) is var limit && limit.Most(line.Period)
            - limit.Least(line.Period) >= 28;

        Assert.All(plan.Orders.Where(HasRoom), line => Assert.Equal(0, Math.IEEERemainder(line.Volume, 28), 5));
        Assert.InRange(plan.Objective, double.MinValue, unrounded.Objective + 1e-2);
        Assert.All(plan.Contracts.Zip(unrounded.Contracts).Where(_ => c.LogLimits.All(row => row.Minimum == 0)), both =>
            Assert.InRange(both.First.Planned, 0, Math.Max(both.First.Most!.Value, both.Second.Planned) + 1e-3));
    });

    [Fact]
    public void Whole_loads_cost_a_real_company_little()
    {
        var c = Repo.Case("three-mills");

        Assert.InRange(
            MillPlanner.Plan(c with { Suppliers = [.. c.Suppliers.Select(row => row with { Load = 30 })] }, Level.Tactical).Gap, 1e-9,
            0.002);
    }

    private static double Share(Case c, StartLine start, string mill, string log) =>
        new ProcessRoutes(c).Find(start.Mill, start.Process, start.Input) is { } process && process.ToMill == mill
            ? process.Outputs.Where(output => output.Item == log).Sum(output => output.Yield)
            : 0;

    private static Case WithRuns(Case c, Random random) =>
        c with { Mills = [.. c.Mills.Select(row => row with { MinRun = 60 * random.Next(3), Changeover = 15 * random.Next(3) })] };
}
