using System.CommandLine;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class StandsCommand
{
    public static Command Create(Terminal terminal)
    {
        var map = new Argument<string>("MAP") { Description = "A .shp, a zip of a shapefile, or a GeoJSON file" };
        var id = new Option<string?>("--id")
        {
            Description = "The field that names the stands. Default: stand, stand_id, rodal, id_rodal, id or name",
            HelpName = "FIELD",
        };
        var merge = new Option<bool>("--merge") { Description = "Features with the same name are parts of one stand" };
        var corners = new Option<bool>("--corners") { Description = "Stands that touch only at a point are neighbours too" };
        var within = new Option<double>("--within")
        {
            Description = "All stands this close are neighbours, such as across a road",
            HelpName = "METRES",
        };
        var units = Commands.Choice<MapUnits>("--units", "Of the coordinates, where the file does not say");
        var into = new Option<string?>("--case")
        {
            Description = "A harvest case whose other tables go into the new one",
            HelpName = "CASE",
        };
        var format = Commands.Format();
        var output = new Option<string?>("--out")
        {
            Description = "Writes a harvest case with these stands: a new .xlsx workbook or folder",
            HelpName = "PATH",
        };
        var description = Commands.Described(
            "Takes stands, areas and neighbours from a map.",
            "stands stands.shp --id RODAL --out forest.xlsx",
            "stands stands.geojson --within 20 --case forest.xlsx --out mapped.xlsx");
        return new Command("stands", description) { map, id, merge, corners, within, units, into, format, output }.Does((parsed, _) =>
        {
            Simulation.Require.Within("--within", parsed.GetValue(within), 0, 10_000, Say("in metres"));
            var options = new MapOptions
            {
                Id = parsed.GetValue(id),
                Merge = parsed.GetValue(merge),
                Corners = parsed.GetValue(corners),
                Within = parsed.GetValue(within),
                Units = parsed.GetResult(units) is null ? null : parsed.GetValue(units),
            };
            var (stands, warnings) = StandMap.Read(MapFile.At(parsed.GetRequiredValue(map)), options);
            terminal.Warn(warnings);
            if (parsed.GetValue(output) is { } target)
            {
                Save(terminal, stands, parsed.GetValue(into), target);
            }
            else if (parsed.GetValue(into) is not null)
            {
                throw new BadInputException(
                    "--case", null, Say("The case is only read, so nothing would be written."),
                    Say("Add --out with a new file or folder."));
            }

            var area = Math.Round(stands.Stands.Sum(row => row.Area), 4);
            if (parsed.GetValue(format) == OutputFormat.Json)
            {
                terminal.Json(
                    new
                    {
                        Area = area,
                        stands.Edges,
                        stands.Corners,
                        Stands = stands.Stands.Select(row => new { row.Stand, row.Area, row.X, row.Y }),
                        stands.Neighbours,
                    });
            }
            else
            {
                terminal.Print(
                    Say($"Stands: {stands.Stands.Count}, hectares: {area:N1}, pairs of neighbours: {stands.Neighbours.Count}."));
                terminal.Print(Say($"Pairs that share an edge: {stands.Edges}. Pairs that touch only at a point: {stands.Corners}."));
            }
        });
    }

    private static void Save(Terminal terminal, StandMap stands, string? from, string target)
    {
        InitCommand.RequireNew(target, "stands");
        var (c, warnings) = stands.Into(
            from is null ? new HarvestCase() : HarvestOptions.Read(from, Sources.At(from), new ReadOptions()).Value);
        terminal.Warn(warnings);
        TableFiles.Save(target, HarvestCases.Template(c, Say("Areas are hectares, and volumes are solid m³ under bark.")));
        terminal.Tell(
            from is null
                ? Say(
                    $"Wrote {target}. Fill in seasons, harvest_cost, stand_yields, routes and log_demand, then run: sawplan check {target}")
                : Say($"Wrote {target}. Now run: sawplan check {target}"));
    }
}
