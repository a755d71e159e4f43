using PlanningService.Optimization;

namespace PlanningService.Tests;

public class PlanPropertyTests
{
    private static MillPlan Tactical(Case c) => MillPlanner.Plan(c, Level.Tactical);

    private static double Tolerance(MillPlan plan) => 1e-6 * (1 + plan.Money.Gross());

    [Fact]
    public void Every_valid_case_has_a_plan_whose_balances_close() => RandomCases.ForSeeds(150, random =>
        {
            var c = RandomCases.Mill(random);
            Assert.DoesNotContain(CaseRules.Check(c), finding => !finding.IsWarning);
            var months = Tactical(c);
            foreach (var plan in new[] { months, MillPlanner.PlanWeeks(c, months) })
            {
                var last = plan.Periods.Count - 1;
                Assert.Equal(
                    c.LogStock.Sum(row => row.Volume) + plan.Logs.Sum(line => line.Arriving),
                    plan.Sawing.Sum(line => line.Volume) + plan.Logs.Where(line => line.Period == last).Sum(line => line.Stock),
                    1e-3);
                var made = plan.Sawing.Sum(line =>
                    line.Volume * c.Yields.Where(row => (row.Log, row.Pattern) == (line.Log, line.Pattern)).Sum(row => row.Yield));
                Assert.Equal(
                    c.BoardStock.Sum(row => row.Volume) + made + plan.Boards.Sum(line => line.Outsourced),
                    plan.Boards.Sum(line => line.Shipped + line.Surplus + line.WrittenOff + (line.Period == last ? line.Stock : 0)),
                    1e-3);
                Assert.Equal(
                    plan.Cover.Sum(line => line.Demand),
                    plan.Boards.Sum(line => line.Shipped) + plan.Late.Where(line => line.Period == last).Sum(line => line.Volume),
                    1e-3);
            }
        });

    [Fact]
    public void Every_valid_real_mill_has_a_plan_and_its_processes_conserve_volume() => RandomCases.ForSeeds(150, random =>
    {
        var c = RandomCases.RealMill(random);
        Assert.DoesNotContain(CaseRules.Check(c), finding => !finding.IsWarning);
        double Yield(string process, string input) =>
            c.ProcessYields.Where(row => (row.Process, row.Input) == (process, input)).Select(row => row.Yield).DefaultIfEmpty(1).Sum();

        var months = Tactical(c);
        foreach (var plan in new[] { months, MillPlanner.PlanWeeks(c, months) })
        {
            var last = plan.Periods.Count - 1;
            var end = plan.Periods[last].To;
            double ReadyInTime(WorkLine line) => plan.Periods[line.Period].EachDay().Average(day => day.AddDays(line.Days) <= end ? 1 : 0);

            var entered = c.LogStock.Sum(row => row.Volume) + c.BoardStock.Sum(row => row.Volume)
                + c.InProcess.Where(row => row.Ready <= end).Sum(row => row.Volume * Yield(row.Process, row.Input))
                + plan.Logs.Sum(line => line.Arriving) + plan.Boards.Sum(line => line.Outsourced);
            var sawdust = plan.Sawing.Sum(line =>
                line.Volume * (1 - c.Yields.Where(row => (row.Log, row.Pattern) == (line.Log, line.Pattern)).Sum(row => row.Yield)));
            var lostOrUnderWay = plan.Work.Sum(line => line.Volume * (1 - (Yield(line.Name!, line.Item!) * ReadyInTime(line))));
            var left = plan.Boards.Sum(line => line.Shipped + line.Surplus + line.WrittenOff + (line.Period == last ? line.Stock : 0))
                + plan.Logs.Where(line => line.Period == last).Sum(line => line.Stock);
            Assert.Equal(entered, sawdust + lostOrUnderWay + left, 1e-3);
        }
    });

    /// <summary>An explained plan comes from another simplex method, with no scaling.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(1e-2)]
    [InlineData(1e4)]
    public void Explaining_keeps_the_optimum_of_a_mill_of_any_size(double size) => RandomCases.ForSeeds(50, random =>
        {
            var c = RandomCases.Any(random);
            object? Sized(Column column, object row) =>
                column.Name.Split('_')[^1] is "volume" or "capacity" or "minimum" or "shipped" or "delivered"
                    ? (double?)column.Get(row) * size
                    : column.Get(row);
            c = Case.Schema.Build(c, table =>
                table.Rows(c).Select(row => table.Row.Create([.. table.Row.Columns.Select(column => Sized(column, row))])));
            var plain = Tactical(c);
            Assert.Equal(
                plain.Objective, MillPlanner.Plan(c, Level.Tactical, new SolveOptions { Explain = true }).Objective, Tolerance(plain));
        });

    [Fact]
    public void More_gamma_never_raises_the_objective() => RandomCases.ForSeeds(40, random =>
    {
        var c = RandomCases.Any(random).With(s => s with { Protection = random.Next(2) == 0 ? Protection.Static : Protection.Buffer });
        var plans = new[] { 0, 0.4, 1, 2.5, 50 }.Select(gamma => Tactical(c.With(s => s with { Gamma = gamma }))).ToList();
        Assert.All(plans.Zip(plans.Skip(1)), pair => Assert.True(pair.Second.Objective <= pair.First.Objective + Tolerance(pair.First)));
    });

    /// <summary>The log buffer does not depend on Γ, and static raises late_cost to 150 P, so both are set aside.</summary>
    [Theory]
    [InlineData("Static")]
    [InlineData("Buffer")]
    public void A_gamma_of_zero_is_no_protection(string protection) => RandomCases.ForSeeds(40, random =>
        {
            var c = RandomCases.Any(random).With(s => s with { Gamma = 0, SupplyDeviation = 0 });
            c = c with { Boards = [.. c.Boards.Select(row => row with { LateCost = 150 * c.MeanLogPrice() })] };
            var none = Tactical(c.With(s => s with { Protection = Protection.None }));
            Assert.Equal(
                none.Objective,
                Tactical(c.With(s => s with { Protection = Enum.Parse<Protection>(protection) })).Objective,
                Tolerance(none));
        });

    [Fact]
    public void The_order_of_rows_changes_nothing() => RandomCases.ForSeeds(40, random =>
    {
        var c = RandomCases.Any(random);
        var shuffled = Case.Schema.Build(c, table => table.Rows(c).OrderBy(_ => random.Next()));
        Assert.Equal(Case.Schema.Hash(c), Case.Schema.Hash(shuffled));
        Assert.Equal(Json.Write(Tactical(c)), Json.Write(Tactical(shuffled)));
    });

    [Theory]
    [InlineData(950)]
    [InlineData(1e-3)]
    [InlineData(1e6)]
    public void The_scale_of_the_currency_changes_nothing(double rate) => RandomCases.ForSeeds(30, random =>
        {
            var c = RandomCases.Any(random);
            var scaled = Case.Schema.Build(c, table =>
                table
                    .Rows(c)
                    .Select(row =>
                        table.Row.Create([
                            .. table.Row.Columns.Select(column =>
                                column.Name.Split('_')[^1] is "price" or "cost" ? (double?)column.Get(row) * rate : column.Get(row)),
                        ])));
            var plan = Tactical(c);
            Assert.Equal(plan.Objective, Tactical(scaled).Objective / rate, Tolerance(plan));
        });
}
