using PlanningService.Optimization;
using PlanningService.Tables;

namespace PlanningService.Tests;

/// <summary>The solver of large cases, with the exact solver as its judge.</summary>
public class LargeCaseTests
{
    /// <summary>About the smallest company that counts as large.</summary>
    private static readonly Case Large = SyntheticCases.Of(new Shape("large", 3, 8, 20, 8, Demand: 1.1), seed: 1);
    private static readonly Lazy<MillPlan> Exact = new(() =>
        MillPlanner.Plan(Large.With(s => s with { Gap = 0 }), Level.Tactical, new SolveOptions { Explain = true }));
    private static readonly Lazy<MillPlan> Near = new(() => MillPlanner.Plan(Large, Level.Tactical, new SolveOptions { Explain = true }));

    private static int Steps(Case c, MillPlan? previous) =>
        Approximately(new MillModel(new MillData(c, Level.Tactical)), new SolveOptions { Previous = previous }).Steps;

    private static Candidate Approximately(MillModel model, SolveOptions options)
    {
        using var solver = new LinearSolver(model, options);
        return solver.Approximately(new(1e-4, Insists: true), Deadline.Never, inLots: true);
    }

    [Theory]
    [InlineData("Tactical")]
    [InlineData("Operational")]
    public void The_optimum_lies_between_a_sound_plan_and_its_bound(string levelName) => RandomCases.ForSeeds(120, random =>
    {
        var (c, level) = (RandomCases.Any(random), Enum.Parse<Level>(levelName));
        var (model, exact) = (new MillModel(new MillData(c, level)), MillPlanner.Plan(c, level));
        var tolerance = 1e-7 * (1 + exact.Money.Gross());

        var result = Approximately(model, new SolveOptions());

        Assert.Empty(PlanCheck.Faults(model.Data, PlanLines.Of(result.Outcome)));
        Assert.InRange(exact.Objective, result.Solution.Objective - tolerance, result.Solution.Bound + tolerance);
        Assert.Equal(Ending.GapMet, result.Ending);
    });

    [Fact]
    public void Any_duals_give_a_bound_and_any_values_give_a_sound_plan() => RandomCases.ForSeeds(150, random =>
        {
            var c = RandomCases.Any(random);
            var (model, exact) = (new MillModel(new MillData(c, Level.Tactical)), ExactOf(c));
            var (program, tolerance) = (model.Program, 1e-7 * (1 + Math.Abs(exact.Objective)));
            var noise = Math.Pow(10, random.Next(-6, 2));
            double Shaken(double value) => value + (noise * (1 + Math.Abs(value)) * (random.NextDouble() - 0.5));
            var rows = SparseMatrix.RowsOf(program);
            var columns = rows.Transposed(program.Columns);
            double[] duals =
            [
                .. exact.Duals!.Select(
                    (dual, r) =>
                        Math.Clamp(
                            Shaken(dual / program.MoneyUnit),
                            double.IsFinite(program.RowLeast[r]) ? double.MinValue : 0,
                            double.IsFinite(program.RowMost[r]) ? double.MaxValue : 0)),
            ];

            double[] values = [.. exact.Values.Select((value, n) => Math.Clamp(Shaken(value), program.Least[n], program.Most[n]))];

            var most = ImpliedBounds.Tighten(program, rows, columns, UsefulBounds.For(model));
            var bound = new DualBound(program, rows, columns, most).From(duals);
            var repaired = Candidate.Repaired(model, exact with { Values = values }, 0.01, inLots: true);

            Assert.True(double.IsFinite(bound));
            Assert.InRange(exact.Objective, repaired.Objective - tolerance, bound + tolerance);
            Assert.Empty(PlanCheck.Faults(model.Data, PlanLines.Of(repaired.Outcome)));
        });

    [Fact]
    public void A_large_case_stops_within_the_gap_that_it_reports()
    {
        var (plan, optimum) = (Near.Value, Exact.Value.Objective);

        Assert.Equal(("optimal", 0), (plan.Status, Exact.Value.Gap));
        Assert.InRange(plan.Gap, double.Epsilon, 1e-4);
        Assert.InRange(optimum, plan.Objective, plan.Objective + (plan.Gap * Math.Abs(plan.Objective)));
    }

    [Fact]
    public void A_company_of_three_mills_is_solved_exactly_however_long_its_horizon()
    {
        var c = SyntheticCases
            .Of(Shape.Three, 1)
            .With(s => s with { Months = 24, UncertaintyBy = UncertaintyBy.Pattern, ProtectCapacity = true });

        Assert.False(ExactSolver.SuitsSimplex(new MillModel(new MillData(c, Level.Tactical)).Program));
        Assert.Equal(0, MillPlanner.Plan(c, Level.Tactical).Gap);
    }

    [Fact]
    public void A_large_case_is_explained_and_its_worst_bottleneck_is_real()
    {
        Assert.All([Near.Value, Exact.Value], plan =>
            Assert.Equal(plan.Late.Count(line => line.Volume >= LateLine.Noticeable), plan.Explanations!.Late.Count));
        Assert.NotEmpty(Near.Value.Explanations!.Late);
        var worst = Near.Value.Explanations.Bottlenecks[0];
        var model = new MillModel(new MillData(Large, Level.Tactical));
        var machine = model.Data.MachineOf(model.Data.Mills[worst.Mill!], worst.Stage!.Value);
        model.Program.RowMost[model.CapacityLimits[machine, worst.Period].Index] += machine.WeeksUp(worst.Period);

        var gain = ExactSolver.TrySolve(model.Program, Deadline.Never, new SolveOptions())!.Objective - Exact.Value.Objective;

        Assert.Equal(1, worst.Worth / worst.Step / gain, 0.05);
    }

    [Fact]
    public void Last_weeks_plan_saves_steps_after_a_trip_through_json()
    {
        var (later, stored) = (
            SyntheticCases.AWeekLater(Large, Near.Value, seed: 1), Json.Read<MillPlan>(Json.Write(Near.Value.AsStart())));

        Assert.True(Steps(later, stored) < Steps(later, null));
    }

    [Theory]
    [InlineData("")]
    [InlineData("not base 64")]
    [InlineData("AAAAAAAA")]
    public void A_damaged_warm_start_is_ignored(string saved) =>
        Assert.Equal(Steps(Large, null), Steps(Large, Near.Value with { WarmStart = saved }));

    [Fact]
    public void A_solve_can_be_cancelled_in_its_course()
    {
        using var cancel = new CancellationTokenSource();
        var model = new MillModel(new MillData(Large, Level.Tactical));
        using var solver = new LinearSolver(model, new SolveOptions { Cancel = cancel.Token });
        var proofs = 0;
        double CancelAtTheFirstProof(double[] values)
        {
            proofs++;
            cancel.Cancel();
            return 0;
        }

        Assert.Throws<OperationCanceledException>(() =>
            solver.FirstOrder().Solve(new(0, Insists: true), Deadline.Never, CancelAtTheFirstProof));
        Assert.Equal(1, proofs);
    }

    [Fact]
    public void Out_of_time_the_plan_is_sound_and_says_how_far_off_it_may_be()
    {
        var model = new MillModel(new MillData(Large, Level.Tactical));

        var plan = MillPlanner.Solved(model, Deadline.In(TimeSpan.FromSeconds(-5)), new SolveOptions());

        Assert.Equal("feasible", plan.Status);
        Assert.Contains("time_limit", Assert.Single(plan.Warnings).ToString(), StringComparison.Ordinal);
        Assert.Empty(PlanCheck.Faults(model.Data, plan));
        Assert.InRange(Exact.Value.Objective, plan.Objective, plan.Objective + (plan.Gap * Math.Abs(plan.Objective)));
    }

    [Fact]
    public async Task The_command_line_takes_a_gap_and_keeps_the_warm_start_to_itself()
    {
        using var scratch = new Scratch();
        TableFiles.Save(scratch["case"], CaseTables.Of(Case.Schema, Large));

        var plan = (await CommandRun.Of("plan", scratch["case"], "--level", "tactical", "--gap", "1%", "--format", "json")).Json[
            "tactical"
        ]!;

        Assert.InRange((double)plan["gap"]!, 1e-4, 0.01);
        Assert.Null(plan["warmStart"]);
    }

    private static Solution ExactOf(Case c) =>
        ExactSolver.TrySolve(new MillModel(new MillData(c, Level.Tactical)).Program, Deadline.Never, new SolveOptions())!;
}
