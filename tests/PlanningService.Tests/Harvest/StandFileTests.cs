using System.Globalization;
using System.Text;
using System.Text.Json;
using NetTopologySuite.Features;
using PlanningService.Tables;

namespace PlanningService.Tests;

public class StandFileTests
{
    private const string SecondLayer =
        """
        create table burns as select * from "forest 1" limit 1;
        insert into gpkg_geometry_columns values ('burns', 'geom', 'POLYGON', 32718);
        """;

    [Theory]
    [InlineData(32718, 600_000, 5_900_000, 200, 4, "")]
    [InlineData(32718, 600_000, 5_900_000, 200, 4, "pragma journal_mode = wal")]
    [InlineData(4326, 10, 59.995, 0.01, 62.2, "")]
    [InlineData(0, 10, 59.995, 0.01, 62.2, "")]
    public void A_geopackage_gives_its_layer_of_polygons(int epsg, double x, double y, double side, double hectares, string sql)
    {
        var map = StandMap.Read(MapFile.In("map.gpkg", ForestFiles.GeoPackage(ForestFiles.Stands(x, y, side), epsg, sql)), new()).Value;

        Assert.Equal([("A", hectares), ("B", hectares)], map.Stands.Select(row => (row.Stand, Math.Round(row.Area, 1))));
        Assert.Equal([new NeighbourRow("A", "B")], map.Neighbours);
    }

    [Fact]
    public void Of_several_layers_one_must_be_named()
    {
        var bytes = ForestFiles.GeoPackage(ForestFiles.Stands(0, 0, 200), 32718, SecondLayer);

        Assert.Contains("--layer: burns, forest 1, roads.", Assert.Throws<BadInputException>(() => MapFile.In("map.gpkg", bytes)).Message);
        Assert.Equal(2, MapFile.In("map.gpkg", bytes, "Forest 1").Features.Count);
    }

    [Theory]
    [InlineData(
        """update "forest 1" set geom = x'47500001000000000107000000' where stand = 'B'""", "row 2, column geometry: It has curves")]
    [InlineData(
        """update "forest 1" set geom = x'4750000100000000010300000001000000ffffff7f'""", "row 1, column geometry: Its shape is damaged")]
    [InlineData("drop table gpkg_geometry_columns", "is not a GeoPackage")]
    [InlineData(
        """drop table "forest 1"; create view "forest 1" as select 1 as geom""", "no layer of polygons")]
    public void A_bad_geopackage_is_refused_with_its_place(string sql, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<BadInputException>(() =>
                MapFile.In("map.gpkg", ForestFiles.GeoPackage(ForestFiles.Stands(0, 0, 200), 32718, sql))).Message);

    [Fact]
    public void A_shapefile_in_degrees_that_has_lost_its_prj_is_projected_with_a_warning()
    {
        var (map, warnings) = StandMap.Read(ForestFiles.Read(ForestFiles.ShapefileOf(ForestFiles.Stands(10, 59.995, 0.01))), new());

        Assert.Equal(62.2, map.Stands[0].Area, 0.05);
        Assert.Contains("read as longitude and latitude", Assert.Single(warnings).ToString());
    }

    [Fact]
    public async Task Ages_and_woodstock_curves_reach_the_plan()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["map.gpkg"], ForestFiles.GeoPackage(ForestFiles.Stands(0, 0, 200), 32718));
        File.WriteAllText(scratch["model.yld"], ForestFiles.Yields);
        TableFiles.Save(scratch["grove"], CaseTables.Of(HarvestCase.Schema, Grove.Two with { StandYields = [new("A", "pulp", null, 7)] }));
        var run = await CommandRun.Of(
            "stands", scratch["map.gpkg"], "--age", "age", "--curve", "site", "--yields", scratch["model.yld"], "--period", "10",
            "--case", scratch["grove"], "--out", scratch["mapped"]);
        var forest = new Forest(HarvestCases.Read(Sources.At(scratch["mapped"]), new ReadOptions()).Value);

        // Pulp, then saw. A is halfway from 100 to 300 on its own curve, and its row for pulp wins. B is halfway along the table.
        Assert.Equal([7, 200, 20, 50], Grid.Flat<double>(forest.Yield).ToArray());
        Assert.Contains("computed yields are not read", run.Error);
    }

    /// <summary>SAWPLAN_FUZZ_ROUNDS makes the run longer. A round is six files.</summary>
    [Fact]
    public void No_damage_to_a_map_crashes_its_reader_or_uses_up_the_memory()
    {
        var stands = ForestFiles.Stands(600_000, 5_900_000, 200);
        var degrees = ForestFiles.Stands(-72.5, -37.5, 0.01);
        var package = ForestFiles.GeoPackage(stands, 32718);
        var parts = ForestFiles.ShapefileOf(stands);
        parts["map.prj"] = Encoding.UTF8.GetBytes("""PROJCS["UTM",GEOGCS["WGS 84",UNIT["Degree",0.01745]],UNIT["Meter",1.0]]""");
        parts["map.cpg"] = Encoding.UTF8.GetBytes("1252");
        var json = JsonSerializer.SerializeToUtf8Bytes(new FeatureCollection { degrees[0], degrees[1] }, GeoJsonStands.Shapes);
        var count = 6 * int.Parse(Environment.GetEnvironmentVariable("SAWPLAN_FUZZ_ROUNDS") ?? "250", CultureInfo.InvariantCulture);
        var refused = 0;
        var crashes = new HashSet<string>();
        RandomCases.ForSeeds(count, random =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var options = new MapOptions { Age = "age", Curve = ["site"], Merge = random.Next(2) == 0, Within = 20 * random.Next(2) };
            var part = random.GetItems<string>(["map.shp", "map.shp", "map.shp", "map.dbf", "map.dbf", "map.prj", "map.cpg"], 1)[0];
            WoodstockYields Yields() =>
                new("yld", Encoding.UTF8.GetString(Damaged(Encoding.UTF8.GetBytes(ForestFiles.Yields), random)), 10);
            var kind = random.Next(7);
            try
            {
                var (map, _) = kind switch
                {
                    < 2 => StandMap.Read(MapFile.In("map", Damaged(package, random)), options),
                    < 4 => StandMap.Read(MapFile.In("map", Damaged(json, random)), options),
                    < 6 => StandMap.Read(ForestFiles.Read(new(parts) { [part] = Damaged(parts[part], random) }), options),
                    _ => StandMap.Read(MapFile.In("map", json), options with { Yields = Yields() }),
                };
                Assert.All(map.Stands, row => Assert.True(double.IsFinite(row.Area) && row.Area >= 0));
            }
            catch (BadInputException)
            {
                refused++;
            }
            catch (Exception e)
            {
                crashes.Add(
                    $"{e.GetType().Name} "
                        + $"{string.Concat(e.StackTrace!.Split('\n').Where(line => line.Contains("PlanningService")).Take(1))}");
            }

            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 64 << 20, $"Too much memory for kind {kind}, {part}.");
        });

        Assert.True(crashes.Count == 0, string.Join('\n', crashes));
        Assert.InRange(refused, count / 10, count * 9 / 10);
    }

    private static byte[] Damaged(byte[] whole, Random random)
    {
        byte[][] nasty =
        [
            [0xFF, 0xFF, 0xFF, 0x7F], [0x7F, 0xFF, 0xFF, 0xFF], [0xFF, 0xFF, 0xFF, 0xFF], [0, 0, 0, 0], [0, 0, 0, 1], [0xF8, 0x7F],
            [0xEF, 0x7F],
            .. ((string[])["1e308", "-", "null", "[]", "[[", "\"", "\\ud800", "{}", "9", "0", "\n", " "]).Select(Encoding.UTF8.GetBytes),
        ];
        List<byte> bytes = [.. whole];
        for (var changes = 1 + random.Next(3); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(1 + random.Next(24), bytes.Count - at);
            var put = nasty[random.Next(nasty.Length)];
            (int Taken, byte[] Put) change = random.Next(12) switch
            {
                0 => (bytes.Count - at, []),
                1 => (length, []),
                2 => (0, [.. bytes.GetRange(at, length)]),
                3 => (0, put),
                < 8 => (Math.Min(put.Length, bytes.Count - at), put),
                _ => (1, [(byte)(bytes[at] ^ (1 << random.Next(8)))]),
            };
            bytes.RemoveRange(at, change.Taken);
            bytes.InsertRange(at, change.Put);
        }

        return [.. bytes];
    }
}
