using NetTopologySuite.Geometries;

namespace PlanningService.Tables;

/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Fields">Its attributes as text, without the blank ones.</param>
internal sealed record MapFeature(int Number, Geometry? Shape, IReadOnlyDictionary<string, string> Fields)
{
    /// <summary>What an invalid shape means, where its format has a rule for that.</summary>
    public Geometry? Mended { get; init; }
}

/// <summary>The features of a shapefile or a GeoJSON file, as the file has them.</summary>
/// <param name="Crs">The coordinate system that the file states, if it does.</param>
/// <param name="DegreesByDefault">The format says that coordinates are longitude and latitude unless the file says otherwise.</param>
internal sealed record MapFile(string Name, IReadOnlyList<MapFeature> Features, string? Crs, bool DegreesByDefault)
{
    /// <summary>A .shp with its companions beside it, a zip or folder that holds one, or GeoJSON.</summary>
    public static MapFile At(string path)
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        if (Directory.Exists(path))
        {
            return ShapefileParts.Read(name, Directory.GetFiles(path).ToDictionary(file => Path.GetFileName(file), Loader));
        }

        if (!File.Exists(path))
        {
            throw new BadInputException(path, null, "There is no such file.", "Name a .shp, a zip of a shapefile, or a GeoJSON file.");
        }

        return Path.GetExtension(path).ToLowerInvariant() is ".shp" or ".dbf" or ".shx" or ".prj"
            ? ShapefileParts.Read(name, Directory.GetFiles(Path.GetDirectoryName(Path.GetFullPath(path))!)
                .Where(file => Path.GetFileNameWithoutExtension(file) == Path.GetFileNameWithoutExtension(path)).ToDictionary(file => Path.GetFileName(file), Loader))
            : In(name, Loader(path)());
    }

    /// <summary>A zip of a shapefile, or GeoJSON. The content decides.</summary>
    public static MapFile In(string name, byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, ..]
        ? ShapefileParts.Read(name, Sources.Unzip(name, bytes).Where(entry => !Path.GetFileName(entry.Path).StartsWith('.')).DistinctBy(entry => entry.Path).ToDictionary(entry => entry.Path, entry => (Func<byte[]>)(() => entry.Bytes)))
        : GeoJsonStands.Read(name, bytes);

    private static Func<byte[]> Loader(string path) => () =>
    {
        try
        {
            return new FileInfo(path).Length <= Limits.ExpandedBytes ? File.ReadAllBytes(path) : throw Limits.Past(path, $"{Limits.ExpandedBytes >> 20} MB");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(path, null, $"It cannot be read: {e.Message}");
        }
    };
}
