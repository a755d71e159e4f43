using Google.OrTools.ModelBuilder;
using PlanningService.Optimization;
using PlanningService.Tables;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class ModelExportTests
{
    [Fact]
    public void Another_solver_finds_an_optimum_within_the_proven_gap_in_the_exported_model() => RandomCases.ForSeeds(25, random =>
    {
        var c = RandomCases.Any(random).With(s => s with { Gap = 0.01 * random.Next(2), Weeks = 2, Months = Math.Min(2, s.Months) });
        c = c with
        {
            Mills = [.. c.Mills.Select(row => row with { MinRun = 60 * random.Next(2) })],
            Suppliers = [.. c.Suppliers.Select(row => row with { Load = row.Terms == Terms.Spot ? 28 * random.Next(2) : 0 })],
        };
        using var file = new StringWriter();
        var level = random.GetItems([Level.Tactical, Level.Operational], 1)[0];

        var plan = MillPlanner.Plan(c, level);
        ModelExport.Write(new MillModel(new MillData(c, level)), file);

        var size = Math.Max(1, Math.Abs(plan.Objective));
        Assert.InRange(Optimum(file.ToString()), plan.Objective - (1e-6 * size), plan.Objective + ((plan.Gap + 1e-6) * size));
    });

    /// <summary>Seven loads of 30 hold the 200 m³ that are needed, and the 10 left over are credited 9 each.</summary>
    [Fact]
    public async Task The_command_writes_a_model_for_each_level_whatever_the_names()
    {
        using var scratch = new Scratch();
        var c = Base with { Suppliers = [new("Ñandú & hijos", Load: 30)], LogPrices = [new("Ñandú & hijos", null, "L", null, 10)] };
        TableFiles.Save(scratch["case"], CaseTables.Of(Case.Schema, c));

        var run = await CommandRun.Of("plan", scratch["case"], "--export-model", scratch["model.mps"], "--format", "json");

        Assert.Equal(10_000 - 2100 + 90, Optimum(await File.ReadAllTextAsync(scratch["model.mps"])), 3);
        Assert.Equal((double)run.Json["operational"]!["objective"]!, Optimum(await File.ReadAllTextAsync(scratch["model.weekly.mps"])), 3);
        Assert.Equal(2, (await CommandRun.Of("plan", scratch["case"], "--export-model", scratch["case.xlsx"])).Exit);
    }

    private static double Optimum(string mps)
    {
        using var model = new ModelBuilderHelper();
        Assert.True(model.ImportFromMpsString(mps));
        using var solver = new ModelSolverHelper("scip");
        solver.Solve(model);
        Assert.Equal(SolveStatus.OPTIMAL, solver.Status());
        return solver.ObjectiveValue();
    }
}
