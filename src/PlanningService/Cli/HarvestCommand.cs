using System.CommandLine;
using System.Text;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class HarvestCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        var gap = new Option<string?>("--gap")
        {
            Description = "Stops once the plan is proven this close to the optimum, such as 0.001 (the default) or 0.5%",
            HelpName = "G",
        };
        var limit = new Option<string?>("--time-limit")
        {
            Description = "Seconds after which the best plan so far is taken. The default is 600",
            HelpName = "S",
        };
        var maps = new Option<string[]>("--map")
        {
            Description = "Also writes the plan as a map. Repeat it for both kinds",
            HelpName = "FILE.svg|FILE.geojson",
        };
        var season = new Option<string?>("--season")
        {
            Description = "The season that the maps show, with its bare stands, its openings, and why ripe stands wait",
            HelpName = "NAME",
        };
        var description = Commands.Described(
            "Plans which stands to cut in each season, and where their logs go.",
            "harvest forest.xlsx --out plan.xlsx --map plan.svg",
            "harvest forest --gap 0.005 --time-limit 60");
        return options.Command("harvest", description, gap, limit, maps, season).Does((parsed, cancel) =>
        {
            var stated = new[]
            {
                (Setting: "gap", Value: parsed.GetValue(gap)),
                (Setting: "time_limit", Value: parsed.GetValue(limit)),
            }.Where(x => x.Value is not null);
            var loaded = options.HarvestCase(parsed, terminal, stated.Select(x => $"{x.Setting}={x.Value}"));
            var c = loaded.Value;
            var shown = parsed.GetValue(season) is { } name ? StandStates.SeasonNamed(c, name, "--season") : null;
            var drawings = (parsed.GetValue(maps)
                ?? []).Select(path => (Path: path, Draw: Drawing(path, c, new(shown, terminal.Reader)))).ToList();
            terminal.Warn(drawings.Count > 0 ? PlanMap.Warnings(c) : []);
            var plan = HarvestPlanner.Plan(c, options: new SolveOptions { Cancel = cancel, Progress = terminal.Tell });
            terminal.Warn(plan.Warnings);
            plan = plan with { Warnings = loaded.WarningsWith(plan.Warnings) };
            options.Deliver(parsed, plan, () => Show(terminal, plan), () => HarvestTables.Workbook(plan, options.Origin(parsed)));
            foreach (var (path, draw) in drawings)
            {
                TableFiles.Save(path, Encoding.UTF8.GetBytes(draw(plan)));
                terminal.Tell(Say($"Wrote {path}"));
            }
        });
    }

    /// <summary>Refuses now, and not after minutes of work.</summary>
    private static Func<HarvestPlan, string> Drawing(string path, HarvestCase c, MapView view) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            _ when !PlanMap.CanDraw(c) => throw new BadInputException(
                "--map",
                null,
                Say("No stand has a shape, or an x and a y."),
                Say("Add them to stands, or take them from a map with 'sawplan stands'.")),
            ".svg" => plan => PlanMap.Write(c, plan, view)!,
            ".geojson" or ".json" when Overwrites.IsUsersMap(path) => throw new BadInputException(
                "--map", null, Say($"'{path}' is not a plan that Sawplan wrote, and would be overwritten."), Say("Name another file.")),
            ".geojson" or ".json" => plan => PlanGeoJson.Write(c, plan, view.Season, view.Culture),
            _ => throw new BadInputException("--map", null, Say($"'{path}' is not the name of a map."), Say("End it in .svg or .geojson.")),
        };

    private static void Show(Terminal terminal, HarvestPlan plan)
    {
        terminal.Show(HarvestTables.Cuts(plan), mostRows: 40);
        terminal.Show(HarvestTables.Deliveries(plan), mostRows: 40);
        terminal.Show(HarvestTables.YardStock(plan), mostRows: 20);
        terminal.Show(HarvestTables.Shortfalls(plan), mostRows: 20);
        terminal.Show(HarvestTables.Seasons(plan));
        terminal.Show(HarvestTables.Summary(plan));
        terminal.Print(Say($"The plan is within a proven {Math.Ceiling(1e6 * plan.Gap) / 1e4:0.####}% of the optimum."));
    }
}
