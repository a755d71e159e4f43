using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;

namespace PlanningService.Tables;

/// <summary>Reads a shapefile from its parts: shapes in .shp, attributes in .dbf, coordinate system in .prj and encoding in .cpg.</summary>
internal static class ShapefileParts
{
    /// <param name="layer">Null takes the only shapefile of polygons.</param>
    public static MapFile Read(string name, IReadOnlyDictionary<string, Func<byte[]>> files, string? layer = null)
    {
        var shp = Choose(name, files, layer);
        byte[]? Part(string extension) =>
            files
                .FirstOrDefault(file => file.Key.Equals(Path.ChangeExtension(shp, extension), StringComparison.OrdinalIgnoreCase))
                .Value?.Invoke();
        string? Text(string extension) => Part(extension) is { } bytes && Decoded(bytes) is { Length: > 0 } text ? text : null;
        var geometry = files[shp]();
        var table = Part(".dbf")
            ?? throw new BadInputException(
                name, null, Say("Its .dbf file is missing."), Say("A shapefile is several files: keep the .shp, .dbf and .prj together."));

        if (!ShapefileSizes.AreWhole(geometry, table))
        {
            throw new BadInputException(
                name, null, Say("The shapefile is damaged: its .shp or .dbf is shorter than it says."),
                Say("Export it again from your GIS."));
        }

        if (ShapefileSizes.FirstUnsound(geometry) is { } number)
        {
            throw new BadInputException(
                [new(name, number, "geometry", Say("Its shape is damaged."), Say("Export it again from your GIS."))]);
        }

        // This mode hands invalid shapes over as they are. The modes that fix them drop a part that crosses itself, without a word.
        var options = new ShapefileReaderOptions
        {
            GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes,
            Encoding = CodePages.OfTable(table, Text(".cpg")),
        };
        try
        {
            var features = Shapefile.ReadAllFeatures(new MemoryStream(geometry), new MemoryStream(table), options);
            return new(name, [.. features.Select((feature, n) => FeatureOf(feature, n + 1))], Text(".prj"), DegreesByDefault: false);
        }
        catch (Exception e)
            when (e
                    is ShapefileException
                        or IOException
                    or InvalidDataException
                        or ArgumentException
                        or FormatException
                        or OverflowException
                        or InvalidOperationException
                        or NotSupportedException
                        or IndexOutOfRangeException)
        {
            throw new BadInputException(
                name, null, Say($"The shapefile is damaged: {e.Message.ReplaceLineEndings(" ")}"), Say("Export it again from your GIS."));
        }
    }

    private static string Choose(string name, IReadOnlyDictionary<string, Func<byte[]>> files, string? layer)
    {
        var all = files.Keys.Where(file => file.EndsWith(".shp", StringComparison.OrdinalIgnoreCase))
            .Order(StringComparer.Ordinal)
            .ToList();
        if (all.Count == 0)
        {
            throw new BadInputException(name, null, Say("There is no .shp file."), Say("Name the one that holds the stands."));
        }

        // Two folders of a zip may hold shapefiles of one name.
        static string LayerOf(string file) => Path.ChangeExtension(file, null);
        bool IsWanted(string file) => layer is null
            ? all.Count == 1 || ShapefileSizes.HoldsPolygons(files[file]())
            : new Names([file, LayerOf(file), Path.GetFileName(file), Path.GetFileNameWithoutExtension(file)]).Find(layer) is not null;
        var found = all.FindAll(IsWanted);
        if (found is [var only])
        {
            return only;
        }

        throw MapFile.NoSingleLayer(name, found.Count, layer, all.Select(LayerOf));
    }

    private static MapFeature FeatureOf(Feature feature, int number)
    {
        var fields = feature.Attributes.GetNames()
            .Select(name => (name, Text: Column.Text(feature.Attributes[name]).Trim()))
            .Where(field => field.Text != "");
        var mendable =
            feature.Geometry is IPolygonal and Geometry { IsValid: false } && feature.Geometry.Coordinates.All(point => point.IsValid)
                && !Tangles.IsTangled(feature.Geometry);
        return new(number, feature.Geometry, fields.ToDictionary()) { Mended = mendable ? ByNesting(feature.Geometry) : null };
    }

    private static string Decoded(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Trim('\ufeff', ' ', '\t', '\r', '\n', '\u001a', '\0');
    }

    /// <summary>
    /// A shapefile's rings come in any order, and not always turning the right way. One that lies inside the land so far is a hole.
    /// </summary>
    private static Geometry ByNesting(Geometry shape)
    {
        var parts = LinearComponentExtracter
            .GetLines(shape)
            .Select(ring => StandShapes.Whole([shape.Factory.CreatePolygon(ring.Coordinates)]))
            .OrderByDescending(part => part.Area)
            .ToList();

        // The reader leaves a ring with no area in place of one that it could not read, and then the stand's area is not known.
        return parts is [.., { IsEmpty: false }]
            ? parts.Aggregate((land, part) => land.Covers(part) && !part.Covers(land) ? land.Difference(part) : land.Union(part))
            : Polygon.Empty;
    }
}
