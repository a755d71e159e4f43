using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using SQLitePCL;

namespace PlanningService.Tables;

/// <summary>Reads one layer of a GeoPackage, which is an SQLite database, from a read-only copy in memory.</summary>
internal static class GeoPackageStands
{
    /// <summary>SQLite's own steps, in thousands. The most rows that a layer may have take a small part of this.</summary>
    private const int MostSteps = 200_000;

    private static readonly Message Mend = Say("Export it again from your GIS.");

    public static bool IsOne(byte[] bytes) => bytes.AsSpan().StartsWith("SQLite format 3\0"u8);

    /// <param name="layer">Null takes the only layer of polygons.</param>
    public static MapFile Read(string name, byte[] bytes, string? layer)
    {
        var pinned = GCHandle.Alloc(WithoutJournal(bytes), GCHandleType.Pinned);
        try
        {
            using var db = new SqliteConnection("Data Source=:memory:;Pooling=false");
            db.Open();
            var steps = 0;
            raw.sqlite3_progress_handler(db.Handle, 1000, _ => ++steps > MostSteps ? 1 : 0, null);
            raw.sqlite3_limit(db.Handle, raw.SQLITE_LIMIT_LENGTH, Limits.FileBytes);
            SqliteException.ThrowExceptionForRC(
                raw.sqlite3_deserialize(
                    db.Handle, "main", pinned.AddrOfPinnedObject(), bytes.Length, bytes.Length, raw.SQLITE_DESERIALIZE_READONLY),
                db.Handle);
            var chosen = Choose(name, Layers(name, db), layer);
            return new(name, Features(name, db, chosen, bytes.Length), chosen.Crs, DegreesByDefault: false);
        }
        catch (SqliteException e)
        {
            throw new BadInputException(name, null, Say($"The GeoPackage is damaged: {e.Message.ReplaceLineEndings(" ")}"), Mend);
        }
        finally
        {
            pinned.Free();
        }
    }

    /// <summary>QGIS marks a file that it edits as having a write-ahead log, which a database in memory cannot open.</summary>
    private static byte[] WithoutJournal(byte[] bytes) => bytes.Length > 20 && bytes[19] == 2
        ? [.. bytes[..18], 1, 1, .. bytes[20..]]
        : bytes;

    /// <summary>A view is a query of the file's own, so only tables are read.</summary>
    private static List<Layer> Layers(string name, SqliteConnection db)
    {
        using var command = db.CreateCommand();
        command.CommandText =
            "select count(*) from sqlite_master where type = 'table' and name in ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')";
        if (command.ExecuteScalar() is not 2L)
        {
            throw new BadInputException(name, null, Say("This database is not a GeoPackage, or has no layer of shapes."), Mend);
        }

        command.CommandText =
            """
            select g.table_name, g.column_name, upper(g.geometry_type_name), g.srs_id, s.definition,
                s.organization, s.organization_coordsys_id
            from gpkg_geometry_columns g
            join sqlite_master m on m.type = 'table' and lower(m.name) = lower(g.table_name)
            left join gpkg_spatial_ref_sys s on s.srs_id = g.srs_id
            order by 1 limit 1000
            """;
        using var row = command.ExecuteReader();
        var layers = new List<Layer>();
        while (row.Read())
        {
            string Text(int n) => row.IsDBNull(n) ? "" : row.GetString(n);
            var code = $"{Text(5).ToUpperInvariant()}:{Text(6)}";

            // The systems 0 and −1 are the format's way to say that there is none.
            var crs = Text(3) is "0" or "-1" || row.IsDBNull(4) ? null
                : CoordinateSystem.Named(code) is not null || CoordinateSystem.Named(Text(4)) is null ? code
                : Text(4);
            layers.Add(
                new(Text(0), Text(1), Text(2) is "GEOMETRY" || Text(2).EndsWith("POLYGON", StringComparison.Ordinal)
                    || Text(2) is "MULTISURFACE", crs));
        }

        return layers;
    }

    private static Layer Choose(string name, List<Layer> layers, string? wanted)
    {
        var found = layers.FindAll(layer => wanted is null ? layer.MayHoldStands : Names.Key(layer.Table) == Names.Key(wanted));
        if (found is [var only])
        {
            return only;
        }

        throw MapFile.NoSingleLayer(name, found.Count, wanted, layers.Select(layer => layer.Table));
    }

    /// <param name="size">Of the file. Damaged pages or computed columns could give far more than it holds.</param>
    private static List<MapFeature> Features(string name, SqliteConnection db, Layer layer, long size)
    {
        using var command = db.CreateCommand();
        command.CommandText = $"select * from \"{layer.Table.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        using var row = command.ExecuteReader();
        var features = new List<MapFeature>();
        var room = (4 * size) + Limits.LineLength;
        while (row.Read())
        {
            var number = features.Count + 1;
            var fields = new Dictionary<string, string>();
            Geometry? shape = null;
            for (var n = 0; n < row.FieldCount; n++)
            {
                var value = row.GetValue(n);
                room -= (value as byte[])?.Length ?? (value as string)?.Length ?? 1;
                if (value is byte[] blob && row.GetName(n).Equals(layer.Column, StringComparison.OrdinalIgnoreCase))
                {
                    shape = Shape(blob, cause => new([new Problem(name, number, "geometry", cause, Say("Mend it in your GIS."))]));
                }
                else if (value is not (byte[] or DBNull) && Column.Text(value).Trim() is { Length: > 0 } text)
                {
                    fields[row.GetName(n)] = text;
                }
            }

            features.Add(new(number, shape, fields));
            if (number > Limits.Rows || room < 0)
            {
                throw room < 0
                    ? new BadInputException(name, null, Say("Its layer gives more than the file can hold."), Mend)
                    : Limits.Past(name, $"{Limits.Rows} features");
            }
        }

        return features;
    }

    /// <summary>A header of eight bytes, a bounding box whose size the header's flags give, and then well-known binary.</summary>
    private static Geometry Shape(byte[] blob, Func<Message, BadInputException> refusal)
    {
        ReadOnlySpan<int> boxBytes = [0, 32, 48, 48, 64];
        var box = blob is [(byte)'G', (byte)'P', _, var flags, ..] ? (flags >> 1) & 7 : boxBytes.Length;
        if (box >= boxBytes.Length || blob.Length < 8 + boxBytes[box] + 5)
        {
            throw refusal(Say("Its shape is damaged."));
        }

        var binary = blob[(8 + boxBytes[box])..];
        var type = binary[0] == 0
            ? BinaryPrimitives.ReadUInt32BigEndian(binary.AsSpan(1))
            : BinaryPrimitives.ReadUInt32LittleEndian(binary.AsSpan(1));
        try
        {
            // Collections could nest without end, and the types after them have arcs.
            return (type & 0xFFFF) % 1000 < 7
                ? new WKBReader { IsStrict = true }.Read(binary)
                : throw refusal(Say("It has curves, or is a collection of shapes. A stand is a polygon with straight sides."));
        }
        catch (Exception e) when (e is ParseException or IOException or ArgumentException or FormatException or OverflowException)
        {
            throw refusal(Say("Its shape is damaged."));
        }
    }

    private sealed record Layer(string Table, string Column, bool MayHoldStands, string? Crs);
}
