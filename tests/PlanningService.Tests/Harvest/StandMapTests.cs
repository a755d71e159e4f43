using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using NetTopologySuite.Features;
using NetTopologySuite.IO.Esri;
using PlanningService.Tables;
using static System.FormattableString;

namespace PlanningService.Tests;

public class StandMapTests
{
    private const string Utm = "urn:ogc:def:crs:EPSG::32718";
    private const string FeetProjection =
        """PROJCS["State plane",GEOGCS["NAD83",UNIT["Degree",0.0174532925199433]],"""
        + """PROJECTION["Lambert_Conformal_Conic"],UNIT["Foot",0.3048]]""";

    /// <summary>B shares part of A's east side with no vertex in common. C touches A's corner. D lies 10 m south of A.</summary>
    private static readonly string[] Four =
    [
        Square("A", 0, 0, 200), Square("B", 200, 50, 100), Square("C", -100, 200, 100), Square("D", 50, -110, 100),
    ];

    [Fact]
    public void Areas_and_shared_edges_come_from_the_outlines()
    {
        var map = Read(Four).Value;

        Assert.Equal([4, 1, 1, 1], map.Stands.Select(row => row.Area));
        Assert.Equal([new NeighbourRow("A", "B")], map.Neighbours);
    }

    [Theory]
    [InlineData(true, 0, "B C")]
    [InlineData(false, 9, "B C")]
    [InlineData(false, 11, "B C D")]
    public void Corners_and_a_distance_are_options(bool corners, double within, string expected) =>
        Assert.Equal(
            expected,
            string.Join(' ', Read(Four, new() { Corners = corners, Within = within }).Value.Neighbours.Select(row => row.Neighbour)));

    [Fact]
    public void A_boundary_drawn_twice_a_few_centimetres_apart_is_shared() =>
        Assert.Single(Read([Square("A", 0, 0, 200), Square("B", 200.05, 50, 100)]).Value.Neighbours);

    [Fact]
    public void Overlapping_stands_are_neighbours_with_a_warning()
    {
        var (map, warnings) = Read([Square("A", 0, 0, 200), Square("B", 50, 50, 100)]);

        Assert.Single(map.Neighbours);
        Assert.Contains("A and B overlap by 1 ha", Assert.Single(warnings).Cause.ToString());
    }

    [Fact]
    public void Longitude_and_latitude_are_measured_on_the_ellipsoid()
    {
        // At 60° a degree is 111,412 m north and 55,800 m east.
        var map = Read([Square("A", 10, 59.995, 0.01), Square("B", 10.011, 59.995, 0.01)], new() { Within = 57 }, crs: null).Value;

        Assert.Equal(1114.12 * 558.00 / 10_000, map.Stands[0].Area, 0.005);
        Assert.Single(map.Neighbours);
        Assert.Empty(
            Read([Square("A", 10, 59.995, 0.01), Square("B", 10.011, 59.995, 0.01)], new() { Within = 55 }, crs: null).Value.Neighbours);
    }

    [Fact]
    public void Web_Mercator_is_not_taken_at_face_value() =>
        Assert.Equal(25, Read([Square("A", 0, 8_399_238, 1000)], crs: "EPSG:3857").Value.Stands[0].Area, 0.1);

    [Fact]
    public void Parts_add_up_and_holes_do_not_count()
    {
        var holed = Feature("A", "MultiPolygon", $"[[{Ring(0, 0, 200)},{Ring(50, 50, 100)}],[{Ring(500, 0, 100)}]]");
        var (map, warnings) = Read([holed, Square("island", 50, 50, 100), Square("far", 600, 0, 100)]);

        Assert.Equal(4, map.Stands[0].Area);
        Assert.Equal(["island", "far"], map.Neighbours.Select(row => row.Neighbour));
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_bow_tie_is_repaired_and_keeps_both_halves()
    {
        var (map, warnings) = Read([Feature("A", "Polygon", "[[[0,0],[200,200],[200,0],[0,200],[0,0]]]")]);

        Assert.Equal(2, map.Stands[0].Area);
        Assert.Contains("self-intersection near 100 100", Assert.Single(warnings).Cause.ToString());
    }

    [Fact]
    public void A_repeated_name_is_refused_unless_the_parts_are_to_be_merged()
    {
        string[] twice = [Square("A", 0, 0, 100), Square("a", 100, 0, 100)];

        Refuses("row 2, column stand: 'A' is also the name of row 1. Add --merge", twice);
        Assert.Equal(2, Assert.Single(Read(twice, new() { Merge = true }).Value.Stands).Area);
    }

    [Fact]
    public void A_feature_with_no_name_is_refused() =>
        Refuses("row 2, column stand: This feature has no name.", [Four[0], Square(" ", 500, 0, 100)]);

    [Fact]
    public void Stands_are_numbered_where_no_field_names_them()
    {
        var (map, warnings) = Read([.. Four.Select(feature => feature.Replace("stand", "lote"))]);

        Assert.Equal(["1", "2", "3", "4"], map.Stands.Select(row => row.Stand));
        Assert.Contains("Its fields are lote.", Assert.Single(warnings).Mend?.ToString());
    }

    [Theory]
    [InlineData("Point", "[1,2]", "It is a Point")]
    [InlineData("Polygon", "[[[0,0],[1,1],[2,2],[0,0]]]", "no area")]
    [InlineData("Polygon", "[[[0,0],[9,0],[9,9],[0,9]]]", "row 1, column geometry: It cannot be read")]
    [InlineData("Polygon", "[[[0,0],[9,\"x\"],[9,9],[0,0]]]", "row 1, column geometry: It cannot be read")]
    [InlineData("Polygon", "null", "row 1, column geometry")]
    public void What_is_no_polygon_is_refused(string type, string coordinates, string message) =>
        Refuses(message, [Feature("A", type, coordinates)]);

    [Fact]
    public void Stands_a_continent_apart_are_each_measured_where_they_lie()
    {
        // At the equator a degree is 110,574 m north and 111,319 m east.
        var map = Read([Square("A", 10, 59.995, 0.01), Square("B", -70, -0.005, 0.01), Square("C", -69.99, -0.005, 0.01)], crs: null).Value;

        Assert.Equal([62.2, 123.1, 123.1], map.Stands.Select(row => Math.Round(row.Area, 1)));
        Assert.Equal([new NeighbourRow("B", "C")], map.Neighbours);
    }

    [Fact]
    public void A_map_that_says_it_is_in_degrees_is_never_told_to_try_metres() =>
        Refuses("which no stand is. Check that this is the layer of stands.", [Square("A", 0, 0, 50)], crs: "EPSG:4326");

    [Fact]
    public void Metres_that_claim_to_be_degrees_are_refused()
    {
        Refuses("are not longitude and latitude. Add --units", Four, crs: null);
        Refuses("over 100 km across", [Square("A", 0, 0, 50)], crs: null);
        Assert.Equal(4, Read(Four, new() { Units = MapUnits.Metres }, crs: null).Value.Stands[0].Area);
    }

    [Fact]
    public async Task A_shapefile_in_feet_gives_hectares_and_its_accents()
    {
        using var scratch = new Scratch();
        var stand = new Feature(
            StandShapes.Parse("POLYGON ((0 0, 0 1000, 1000 1000, 1000 0, 0 0))"), new AttributesTable { { "RODAL", "Ñuble 1" } });
        Shapefile.WriteAllFeatures([stand], scratch["stands.shp"], FeetProjection, Encoding.Latin1);
        var read = (await CommandRun.Of("stands", scratch["stands.shp"], "--format", "json")).Json["stands"]![0]!;
        File.Delete(scratch["stands.prj"]);
        var unknown = await CommandRun.Of("stands", scratch["stands.shp"]);
        File.WriteAllBytes(scratch["stands.shp"], File.ReadAllBytes(scratch["stands.shp"])[..150]);
        var damaged = await CommandRun.Of("stands", scratch["stands.shp"], "--units", "feet");

        Assert.Equal(("Ñuble 1", 9.2903), ((string)read["stand"]!, (double)read["area"]!));
        Assert.Equal((2, 2), (unknown.Exit, damaged.Exit));
        Assert.Contains("no .prj file", unknown.Error);
    }

    [Fact]
    public void Names_in_an_unstated_code_page_are_refused_until_a_cpg_file_states_it()
    {
        using var scratch = new Scratch();
        var stand = new Feature(
            StandShapes.Parse("POLYGON ((0 0, 0 100, 100 100, 100 0, 0 0))"), new AttributesTable { { "RODAL", "Pe#a" } });
        Shapefile.WriteAllFeatures([stand], scratch["stands.shp"]);
        var table = File.ReadAllBytes(scratch["stands.dbf"]);
        (table[29], table[Array.LastIndexOf(table, (byte)'#')]) = (0, 0xF1); // No language mark, and ñ as Windows writes it.
        File.WriteAllBytes(scratch["stands.dbf"], table);
        File.Delete(scratch["stands.cpg"]);
        File.WriteAllText(scratch["stands.prj"], FeetProjection, Encoding.Unicode);
        StandMap Stands() => StandMap.Read(MapFile.At(scratch["stands.shp"]), new()).Value;

        Assert.Contains("put a .cpg file beside", Assert.Throws<BadInputException>(Stands).Message);
        File.WriteAllText(scratch["stands.cpg"], "1252\r\n", Encoding.Unicode);
        Assert.Equal(("Peña", 0.0929), (Stands().Stands[0].Stand, Stands().Stands[0].Area));
    }

    [Fact]
    public void A_coordinate_that_is_no_number_is_refused() =>
        Refuses(
            "row 1, column geometry: It cannot be read: its coordinates are not all numbers",
            [Feature("A", "Polygon", "[[[null,0],[1,0],[1,1],[0,0]]]")]);

    [Fact]
    public void A_shapefile_does_not_lose_a_part_that_crosses_itself()
    {
        using var scratch = new Scratch();
        var squareAndBowTie = StandShapes.Parse(
            "MULTIPOLYGON (((500 0, 500 100, 600 100, 600 0, 500 0)), ((0 0, 200 200, 200 0, 0 200, 0 0)))");
        Shapefile.WriteAllFeatures([new Feature(squareAndBowTie, new AttributesTable { { "ID", 7 } })], scratch["stands.shp"]);
        var (map, warnings) = StandMap.Read(MapFile.At(scratch["stands.shp"]), new() { Units = MapUnits.Metres });

        Assert.Equal(("7", 3.0), (map.Stands[0].Stand, map.Stands[0].Area));
        Assert.Contains("was repaired", Assert.Single(warnings).Cause.ToString());
    }

    [Fact]
    public void An_outline_too_long_for_a_cell_is_simplified_and_keeps_its_area()
    {
        var circle = Enumerable.Range(0, 5001)
            .Select(n => Math.SinCos(2 * Math.PI * (n % 5000) / 5000))
            .Select(point => Invariant($"[{1000 * point.Cos},{1000 * point.Sin}]"));
        var stand = Read([Feature("A", "Polygon", $"[[{string.Join(',', circle)}]]")]).Value.Stands[0];

        Assert.Equal(100 * Math.PI, stand.Area, 0.001);
        Assert.InRange(stand.Shape!.Length, 1000, StandRow.LongestShape);
    }

    [Theory]
    [InlineData("mapped")]
    [InlineData("mapped.xlsx")]
    public async Task Outlines_travel_in_the_case_to_the_plans_GeoJson(string name)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["stands.geojson"], Collection(Four[..2], Utm));
        TableFiles.Save(scratch["grove"], CaseTables.Of(HarvestCase.Schema, Grove.Two));
        await CommandRun.Of("stands", scratch["stands.geojson"], "--case", scratch["grove"], "--out", scratch[name]);
        var run = await CommandRun.Of("harvest", scratch[name], "--format", "json", "--map", scratch["plan.geojson"]);
        var features = JsonNode.Parse(File.ReadAllText(scratch["plan.geojson"]))!["features"]!.AsArray();

        Assert.Equal(4 * 3500, (double)run.Json["objective"]!, 1e-3);
        Assert.Equal(["wet", null], features.Select(feature => (string?)feature!["properties"]!["season"]));
        Assert.Equal([4, 1], StandMap.Read(MapFile.At(scratch["plan.geojson"]), new()).Value.Stands.Select(row => row.Area));
    }

    [Fact]
    public void The_map_colours_by_season_in_the_readers_language_and_keeps_names_as_text()
    {
        const string Wet = "<script>wet</script>";
        var c = Read(Four).Value.Into(new HarvestCase { Seasons = [new(Wet), new("dry")] }).Value;
        var plan = c.Plan() with
        {
            Seasons = [new(Wet, null, null, 1, 4, null, 0, 0, 0), new("dry", null, null, 1, 0.5, null, 0, 0, 0)],
            Cuts = [new(Wet, "A", 4), new("dry", "B", 0.5)],
        };

        List<XElement> Stands(string? season) =>
        [
            .. XElement
                .Parse(PlanMap.Write(c, plan, new(season, CultureInfo.GetCultureInfo("es-CL")))!)
                .Descendants()
                .Where(element => element.Name.LocalName == "path" && element.HasElements)
                .OrderBy(path => path.Value),
        ];

        Assert.Equal(
            [$"A, 4 ha. {Wet}: 4 ha.", "B, 1 ha. dry: 0,5 ha.", "C, 1 ha. Muy joven.", "D, 1 ha. Muy joven."],
            Stands(null).Select(path => path.Value));
        Assert.Equal(3, Stands(null).Select(path => (string?)path.Attribute("fill")).Distinct().Count());
        Assert.Equal(
            [false, true, true, true],
            Stands(null).Zip(Stands("dry"), (all, one) => (string?)all.Attribute("fill") == (string?)one.Attribute("fill")));
        Assert.Null(PlanMap.Write(Grove.One, plan));
    }

    private static string Ring(double x, double y, double side) =>
        Invariant($"[[{x},{y}],[{x + side},{y}],[{x + side},{y + side}],[{x},{y + side}],[{x},{y}]]");

    private static string Square(string name, double x, double y, double side) => Feature(name, "Polygon", $"[{Ring(x, y, side)}]");

    private static string Feature(string name, string type, string coordinates) =>
        $$$"""{"type":"Feature","properties":{"stand":"{{{name}}}"},"geometry":{"type":"{{{type}}}","coordinates":{{{coordinates}}}}}""";

    private static byte[] Collection(string[] features, string? crs) =>
        Encoding.UTF8.GetBytes(
            $$$"""{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"{{{crs}}}"}},"""
                + $$$""" "features":[{{{string.Join(',', features)}}}]}""");

    private static Loaded<StandMap> Read(string[] features, MapOptions? options = null, string? crs = Utm) =>
        StandMap.Read(MapFile.In("stands.geojson", Collection(features, crs)), options ?? new());

    private static void Refuses(string message, string[] features, string? crs = Utm) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Read(features, crs: crs)).Message);
}
