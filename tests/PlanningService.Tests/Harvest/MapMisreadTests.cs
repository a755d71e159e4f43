using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using PlanningService.Tables;
using PlanningService.Tests.Files;

namespace PlanningService.Tests;

public class MapMisreadTests
{
    private const string Degree = """UNIT["Degree",0.0174532925199433]""";
    private const string Psad56 = $"""GEOGCS["PSAD56",DATUM["D_Provisional_S_American_1956",TOWGS84[-288,175,-376]],{Degree}]""";
    private const string InFeet = $"""PROJCS["Plane",GEOGCS["NAD83",{Degree}],PROJECTION["Lambert"],UNIT["foot",0.3048]]""";
    private const string Heights = """VERTCS["NAVD_1988",UNIT["Meter",1.0]]""";

    /// <summary>1,000 feet square is 304.8 m square.</summary>
    [Theory]
    [InlineData($"{InFeet},{Heights}")]
    [InlineData($"""COMPD_CS["Both (feet and metres)",{InFeet},{Heights}]""")]
    [InlineData("""COMPOUNDCRS["Both",PROJCRS["Plane",AXIS["x",LENGTHUNIT["foot",3.048E-1]]],VERTCRS["Up",LENGTHUNIT["metre",1]]]""")]
    public void The_unit_of_heights_is_not_that_of_the_plane(string prj) =>
        Assert.Equal(9.2903, Read(ForestFiles.Stands(0, 0, 1000), prj).Stands[0].Area);

    [Theory]
    [InlineData(Psad56, Psad56)]
    [InlineData($"""GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984"],{Degree}]""", null)]
    public void Degrees_on_another_datum_are_exported_on_that_datum(string prj, string? exported)
    {
        var c = Read(ForestFiles.Stands(-73, -37, 0.01), prj).Into(Grove.Two).Value;

        var map = System.Text.Json.Nodes.JsonNode.Parse(PlanGeoJson.Write(c, c.Plan()))!;

        Assert.Equal(exported, (string?)map["crs"]?["properties"]!["name"]);
    }

    [Theory]
    [InlineData(0x57, null)]
    [InlineData(0x03, null)]
    [InlineData(0, "latin1")]
    [InlineData(0, "ISO 88591")]
    [InlineData(0, "28591")]
    [InlineData(0, "8859-15")]
    [InlineData(0, "CP1252")]
    [InlineData(0x57, "System")]
    public void A_shapefiles_code_page_is_taken_from_its_cpg_or_its_dbf(byte mark, string? cpg)
    {
        var stands = ForestFiles.Stands(0, 0, 200);
        stands[0].Attributes["stand"] = "Ca#ete";
        var parts = ForestFiles.ShapefileOf(stands);
        parts["map.dbf"][parts["map.dbf"].AsSpan().IndexOf("#ete"u8)] = 0xF1;
        parts["map.dbf"][29] = mark;
        parts["map.cpg"] = Encoding.ASCII.GetBytes(cpg ?? "");

        Assert.Equal("Cañete", ForestFiles.Read(parts).Features[0].Fields["stand"]);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(7, true)]
    public void Stands_are_numbered_where_their_ids_are_all_zero_or_on_request(int id, bool number)
    {
        var stands = ForestFiles.Stands(0, 0, 200);
        Array.ForEach(stands, stand => stand.Attributes = new AttributesTable { { "Id", id } });

        Assert.Equal(["1", "2"], Read(stands, InFeet, new() { Number = number }).Stands.Select(row => row.Stand));
    }

    [Fact]
    public void One_shapefile_of_a_zip_is_chosen_by_its_name()
    {
        var stands = ForestFiles.Stands(0, 0, 200);
        IEnumerable<(string, byte[])> Layer(string name, Feature[] features) =>
            ForestFiles.ShapefileOf(features).Select(part => (part.Key.Replace("map", name), part.Value));
        var zip = CsvCase.Zip([.. Layer("gis/plots", stands[..1]), .. Layer("gis/stands", stands)]);

        Assert.Contains("--layer: gis/plots, gis/stands.", CsvCase.Refusal(() => MapFile.In("forest.zip", zip)).ToString());
        Assert.All(["Stands", "gis/stands", "stands.shp"], layer => Assert.Equal(2, MapFile.In("forest.zip", zip, layer).Features.Count));
    }

    [Theory]
    [InlineData(60)]
    [InlineData(1000)]
    public void A_map_of_stacked_polygons_is_refused(int count)
    {
        var square = ForestFiles.Stands(0, 0, 200)[0].Geometry;
        MapFeature[] stacked = [.. Enumerable.Range(1, count).Select(n => new MapFeature(n, square, new Dictionary<string, string>()))];

        Assert.Contains("on top of each other", CsvCase.Refusal(() => StandMap.Read(new("map", stacked, InFeet, false), new())).ToString());
    }

    [Fact]
    public void A_scribbled_outline_is_refused_and_not_repaired()
    {
        var random = new Random(1);
        Coordinate[] points = [.. Enumerable.Range(0, 2000).Select(_ => new Coordinate(random.Next(1000), random.Next(1000)))];
        MapFeature[] scribble = [new(1, new Polygon(new LinearRing([.. points, points[0]])), new Dictionary<string, string>())];

        Assert.Contains("crosses itself", CsvCase.Refusal(() => StandMap.Read(new("map", scribble, InFeet, false), new())).ToString());
    }

    private static StandMap Read(Feature[] stands, string prj, MapOptions? options = null)
    {
        var parts = ForestFiles.ShapefileOf(stands);
        parts["map.prj"] = Encoding.UTF8.GetBytes(prj);
        return StandMap.Read(ForestFiles.Read(parts), options ?? new()).Value;
    }
}
