using System.CommandLine;
using System.Text;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class StandsCommand
{
    public static Command Create(Terminal terminal)
    {
        var map = new Argument<string>("MAP") { Description = "A .shp, a zip of a shapefile, a GeoPackage or a GeoJSON file" };
        var id = new Option<string?>("--id")
        {
            Description = "The field that names the stands. Default: stand, stand_id, rodal, id_rodal, id or name",
            HelpName = "FIELD",
        };
        var number = new Option<bool>("--number") { Description = "Numbers the stands in the order of the file, in place of --id" };
        var layer = new Option<string?>("--layer") { Description = "Of a GeoPackage, zip or folder that has several", HelpName = "NAME" };
        var age = new Option<string?>("--age") { Description = "The field that has each stand's age in years", HelpName = "FIELD" };
        var curve = new Option<string?>("--curve")
        {
            Description = "The field that names each stand's yield curve. With --yields, the fields of its themes, with commas between",
            HelpName = "FIELD",
        };
        var yields =
            new Option<string?>("--yields") { Description = "A Woodstock yields section, to take the curves from", HelpName = "FILE" };
        var period = new Option<double?>("--period") { Description = "Years in an age class of that file", HelpName = "YEARS" };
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
        var command = new Command("stands", description)
        {
            map, id, number, layer, merge, corners, within, units, age, curve, yields, period, into, format, output,
        };
        return command.Does((parsed, _) =>
        {
            Simulation.Require.Within("--within", parsed.GetValue(within), 0, 10_000, Say("in metres"));
            var options = new MapOptions
            {
                Id = parsed.GetValue(id),
                Number = parsed.GetValue(number),
                Age = parsed.GetValue(age),
                Curve = parsed.GetValue(curve)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [],
                Yields = parsed.GetValue(yields) is { } file
                    ? Yields(
                        terminal, file, parsed.GetValue(period), parsed.GetValue(age) is not null && parsed.GetValue(curve) is not null)
                    : null,
                Merge = parsed.GetValue(merge),
                Corners = parsed.GetValue(corners),
                Within = parsed.GetValue(within),
                Units = parsed.GetResult(units) is null ? null : parsed.GetValue(units),
            };
            var (stands, warnings) = StandMap.Read(MapFile.At(parsed.GetRequiredValue(map), parsed.GetValue(layer)), options);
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

    private static WoodstockYields Yields(Terminal terminal, string file, double? period, bool hasFields)
    {
        if (period is not { } years || !hasFields)
        {
            throw new BadInputException("--yields", null, Say("It needs --age, --curve and --period."));
        }

        Simulation.Require.Within("--period", years, 0.01, 100);
        var yields =
            new WoodstockYields(Path.GetFileName(file), Encoding.UTF8.GetString(Disk.Bytes(file, Limits.FileBytes)).Trim('\ufeff'), years);
        terminal.Warn(yields.LeftOut > 0
            ? [Say($"Time-dependent and computed yields are not read. The file has {yields.LeftOut}.")]
            : Array.Empty<Message>());
        return yields;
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
