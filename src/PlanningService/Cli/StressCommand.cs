using System.CommandLine;
using PlanningService.Reports;
using PlanningService.Simulation;

namespace PlanningService.Cli;

internal static class StressCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        var simulation = new SimulationOptions(terminal);
        var usual = new StressOptions();
        var scenarios = SimulationOptions.Count("--scenarios", "Scenarios of yields, for each distribution", usual.Scenarios);
        var weekly = SimulationOptions.Count(
            "--weekly-scenarios",
            "Scenarios of deliveries, on which the weeks are planned again. 0 leaves them out",
            usual.WeeklyScenarios);
        var description = Commands.Described(
            "Shows how one plan stands up to poor yields and short deliveries.",
            "stress mill.xlsx --set gamma=3 --chart stress.svg",
            "stress forest.xlsx");
        return options.Command("stress", description, [.. simulation.All, scenarios, weekly]).Does((parsed, cancel) =>
        {
            var asked = new StressOptions
            {
                Seed = simulation.Seed(parsed),
                Scenarios = parsed.GetValue(scenarios),
                WeeklyScenarios = parsed.GetValue(weekly),
            };
            if (options.IsHarvest(parsed))
            {
                var forest = options.HarvestCase(parsed, terminal).Value;
                var risk = terminal.Watch(progress => HarvestStress.Run(forest, asked.Scenarios, asked.Seed, progress, cancel));
                options.Deliver(parsed, risk, () => terminal.Show(HarvestRiskReport.Summary(risk)), () => HarvestRiskReport.Tables(risk));
                simulation.Draw(parsed, () => HarvestRiskReport.Chart(risk));
                return;
            }

            var c = options.MillCase(parsed).Value;
            var result = terminal.Watch(progress => StressTest.Run(c, asked, progress, cancel));
            options.Deliver(parsed, result, () => Show(terminal, result), () => StressReport.Tables(result));
            simulation.Draw(parsed, () => StressReport.Chart(result));
        });
    }

    private static void Show(Terminal terminal, StressResult result)
    {
        foreach (var table in StressReport.Summary(result))
        {
            terminal.Show(table);
        }

        terminal.Print(StressReport.Notes(result));
    }
}
