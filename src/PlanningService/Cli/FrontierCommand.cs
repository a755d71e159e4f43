using System.CommandLine;
using PlanningService.Reports;
using PlanningService.Simulation;

namespace PlanningService.Cli;

internal static class FrontierCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        var simulation = new SimulationOptions(terminal);
        var scenarios = SimulationOptions.Count(
            "--scenarios", "Scenarios of yields, for each plan and distribution", new FrontierOptions().Scenarios);
        var gammas = new Option<string?>("--gammas")
        {
            Description = "The budgets to try. Default: from none to full protection",
            HelpName = "0,1,2",
        };
        var deviations = new Option<string?>("--deviations")
        {
            Description = "The yield deviations to try. Default: 5%,10%,15%,20%",
            HelpName = "0.05,0.1",
        };
        var description = Commands.Described(
            "Shows what each level of protection costs and buys.",
            "frontier mill.xlsx --gammas 0,1,2,4 --deviations 10% --chart frontier.svg",
            "frontier forest.xlsx");
        return options.Command("frontier", description, [.. simulation.All, gammas, deviations, scenarios]).Does((parsed, cancel) =>
        {
            var asked = new FrontierOptions
            {
                Seed = simulation.Seed(parsed),
                Scenarios = parsed.GetValue(scenarios),
                Gammas = SimulationOptions.Numbers(parsed, gammas),
                Deviations = SimulationOptions.Numbers(parsed, deviations),
            };
            if (options.IsHarvest(parsed))
            {
                var forest = options.HarvestCase(parsed, terminal).Value;
                var prices = terminal.Watch(progress => HarvestFrontier.Run(forest, asked, progress, cancel));
                options.Deliver(
                    parsed,
                    prices,
                    () => terminal.Show(HarvestRiskReport.Summary(prices), int.MaxValue),
                    () => HarvestRiskReport.Tables(prices));
                simulation.Draw(parsed, () => HarvestRiskReport.Chart(prices));
                return;
            }

            var c = options.MillCase(parsed).Value;
            var result = terminal.Watch(progress => Frontier.Run(c, asked, progress, cancel));
            options.Deliver(
                parsed, result, () => terminal.Show(FrontierReport.Summary(result), int.MaxValue), () => FrontierReport.Tables(result));
            simulation.Draw(parsed, () => FrontierReport.Chart(result));
        });
    }
}
