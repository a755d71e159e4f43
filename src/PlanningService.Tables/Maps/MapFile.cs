using NetTopologySuite.Geometries;

namespace PlanningService.Tables;

/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Fields">Its attributes as text, without the blank ones.</param>
internal sealed record MapFeature(int Number, Geometry? Shape, IReadOnlyDictionary<string, string> Fields)
{
    /// <summary>What an invalid shape means, where its format has a rule for that.</summary>
    public Geometry? Mended { get; init; }
}

/// <summary>The features of a shapefile, a GeoPackage or a GeoJSON file, as the file has them.</summary>
/// <param name="Crs">The coordinate system that the file states, if it does.</param>
/// <param name="DegreesByDefault">The format says that coordinates are longitude and latitude unless the file says otherwise.</param>
internal sealed record MapFile(string Name, IReadOnlyList<MapFeature> Features, string? Crs, bool DegreesByDefault)
{
    /// <summary>A .shp with its companions beside it, a zip or folder that holds one, a GeoPackage, or GeoJSON.</summary>
    public static MapFile At(string path, string? layer = null)
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        if (Directory.Exists(path))
        {
            return Shapefile(name, Disk.FilesIn(path), layer);
        }

        if (!File.Exists(path))
        {
            throw new BadInputException(
                path, null, Say("There is no such file."), Say("Name a .shp, a zip of a shapefile, a GeoPackage or a GeoJSON file."));
        }

        if (Path.GetExtension(path).ToLowerInvariant() is ".shp" or ".dbf" or ".shx" or ".prj")
        {
            var beside = Disk.FilesIn(Path.GetDirectoryName(Path.GetFullPath(path))!);
            var parts = beside.Where(file => Path.GetFileNameWithoutExtension(file) == Path.GetFileNameWithoutExtension(path));
            return Shapefile(name, parts, layer);
        }

        return new FileInfo(path + "-wal") is { Exists: true, Length: > 0 }
            ? throw new BadInputException(
                name, null, Say("A GIS has it open, and the latest edits are not in the file yet."), Say("Close it there, and try again."))
            : In(name, Bytes(path), layer);
    }

    /// <summary>A zip of a shapefile, a GeoPackage, or GeoJSON. The content decides.</summary>
    public static MapFile In(string name, byte[] bytes, string? layer = null)
    {
        if (IsShapes(bytes))
        {
            throw new BadInputException(
                name, null, Say("A shapefile is several files, and this is one of them."), Say("Put its .shp, .dbf and .prj in one zip."));
        }

        if (!Archive.IsZip(bytes))
        {
            return GeoPackageStands.IsOne(bytes) ? GeoPackageStands.Read(name, bytes, layer) : GeoJsonStands.Read(name, bytes);
        }

        var entries = Archive.Open(name, bytes, new ReadingBudget(bytes.Length))
            .Where(entry => !Path.GetFileName(entry.Path).StartsWith('.'))
            .DistinctBy(entry => entry.Path);
        return ShapefileParts.Read(name, entries.ToDictionary(entry => entry.Path, Func<byte[]> (entry) => () => entry.Bytes.Value), layer);
    }

    /// <summary>Whether it is a map, or a part of one, and not tables.</summary>
    public static bool IsMap(string name, byte[] bytes)
    {
        if (!Archive.IsZip(bytes))
        {
            var isGeoJson = TextFile.Start(bytes) is ['{', ..] start && start.Contains("\"Feature", StringComparison.Ordinal);
            return isGeoJson || IsShapes(bytes) || GeoPackageStands.IsOne(bytes);
        }

        var endings = Archive.Open(name, bytes, new()).Select(entry => Path.GetExtension(entry.Path).ToUpperInvariant()).ToList();
        return endings.Contains(".SHP") && !endings.Exists(ending => ending is ".CSV" or ".XLSX");
    }

    /// <param name="found">How many layers suit what was asked for.</param>
    public static BadInputException NoSingleLayer(string name, int found, string? wanted, IEnumerable<string> layers)
    {
        var all = string.Join(", ", layers.Take(30));
        var cause = found > 0 ? Say("It has several layers of polygons.")
            : wanted is null ? Say("It has no layer of polygons.")
            : Say($"It has no layer '{wanted}'.");
        var mend = all == "" ? Say("Export it again from your GIS.") : Say($"Name the one that holds the stands with --layer: {all}.");
        return new(name, null, cause, mend);
    }

    private static bool IsShapes(byte[] bytes) => bytes is [0, 0, 0x27, 0x0A, ..];

    private static MapFile Shapefile(string name, IEnumerable<string> paths, string? layer) =>
        ShapefileParts.Read(name, paths.ToDictionary(path => Path.GetFileName(path), Func<byte[]> (path) => () => Bytes(path)), layer);

    private static byte[] Bytes(string path) => Disk.Bytes(path, Limits.ExpandedBytes);
}
