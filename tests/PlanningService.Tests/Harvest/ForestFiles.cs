using Microsoft.Data.Sqlite;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using PlanningService.Tables;

namespace PlanningService.Tests;

/// <summary>Small maps in each format: two squares side by side, A and B, with an age and a site.</summary>
internal static class ForestFiles
{
    public const string Yields =
        """
        ; By site
        *Y good
        saw 1 0 100 300
        *Y ? {any site}
        _AGE saw pulp
        1 0 10
        3 100 30
        *YC ?
        total _SUM(saw, pulp)
        """;

    public static Feature[] Stands(double x, double y, double side) =>
    [
        new(Square(x, y, side), new AttributesTable { { "stand", "A" }, { "age", 25 }, { "site", "good" } }),
        new(Square(x + side, y, side), new AttributesTable { { "stand", "B" }, { "age", 20 }, { "site", "poor" } }),
    ];

    /// <param name="more">SQL to run at the end.</param>
    public static byte[] GeoPackage(Feature[] stands, int epsg, string more = "")
    {
        using var scratch = new Scratch();
        using (var db = new SqliteConnection($"Data Source={scratch["map.gpkg"]};Pooling=false"))
        {
            db.Open();
            using var command = db.CreateCommand();
            var rows = stands.Select(stand =>
                $"(x'4750000100000000{Convert.ToHexString(stand.Geometry.AsBinary())}', "
                    + $"'{stand.Attributes["stand"]}', {stand.Attributes["age"]}, '{stand.Attributes["site"]}')");
            command.CommandText =
                $"""
                pragma page_size = 512;
                create table gpkg_spatial_ref_sys (srs_id integer primary key, organization, organization_coordsys_id, definition);
                create table gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                insert into gpkg_spatial_ref_sys values ({epsg}, 'EPSG', {epsg}, 'undefined');
                insert into gpkg_geometry_columns values ('forest 1', 'geom', 'POLYGON', {epsg}), ('roads', 'geom', 'LINESTRING', {epsg});
                create table roads (geom);
                create table "forest 1" (fid integer primary key, geom, stand text, age integer, site text);
                insert into "forest 1" (geom, stand, age, site) values {string.Join(", ", rows)};
                {more}
                """;
            command.ExecuteNonQuery();
        }

        return File.ReadAllBytes(scratch["map.gpkg"]);
    }

    /// <summary>By file name, with no .prj.</summary>
    public static Dictionary<string, byte[]> ShapefileOf(Feature[] stands)
    {
        using var scratch = new Scratch();
        Shapefile.WriteAllFeatures(stands, scratch["map.shp"]);
        return ((string[])["map.shp", "map.dbf"]).ToDictionary(name => name, name => File.ReadAllBytes(scratch[name]));
    }

    public static MapFile Read(Dictionary<string, byte[]> parts) =>
        ShapefileParts.Read("map", parts.ToDictionary(part => part.Key, Func<byte[]> (part) => () => part.Value));

    private static Geometry Square(double x, double y, double side) => GeometryFactory.Default.ToGeometry(new(x, x + side, y, y + side));
}
