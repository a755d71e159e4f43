using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace PlanningService.Tables;

internal sealed record MapOptions
{
    /// <summary>The field that names the stands. Null looks for a usual one.</summary>
    public string? Id { get; init; }

    /// <summary>Features of one name are parts of one stand, and not a mistake.</summary>
    public bool Merge { get; init; }

    /// <summary>Stands that touch only at a point are neighbours too.</summary>
    public bool Corners { get; init; }

    /// <summary>So are all stands within this many metres, such as across a road.</summary>
    public double Within { get; init; }

    /// <summary>Null takes them from the file.</summary>
    public MapUnits? Units { get; init; }
}

/// <summary>The stands of a map, with the areas and neighbours that their outlines give.</summary>
/// <param name="Edges">Pairs that share an edge or overlap.</param>
/// <param name="Corners">Pairs that touch only at a point, whether or not they count as neighbours.</param>
internal sealed record StandMap(IReadOnlyList<StandRow> Stands, IReadOnlyList<NeighbourRow> Neighbours, string? Crs, int Edges, int Corners)
{
    /// <summary>No stand is this many metres across: its coordinates are not in the units that they seem to be.</summary>
    private const double TooWide = 100_000;

    /// <summary>Up to this many metres from the plane's origin, distances on it are good to 1%.</summary>
    private const double TooFar = 900_000;

    public static Loaded<StandMap> Read(MapFile map, MapOptions options)
    {
        var remarks = new Remarks();
        var stands = StandNames.Group(map, options, remarks);
        CheckShapes(map, remarks);
        remarks.ThrowIfRefused();

        var system = SystemOf(map, options);
        var degrees = system.Metres is null || system.IsWebMercator;
        List<Geometry> shapes = [.. stands.Select(stand => StandShapes.Whole(stand.Select(feature => feature.Mended ?? feature.Shape!))).Select(shape => system.IsWebMercator ? shape.Moved(Ground.FromWebMercator) : shape)];
        var middle = shapes.OrderBy(shape => shape.Coordinate.X).ElementAt(shapes.Count / 2).Coordinate;
        Geometry InMetres(Geometry shape, Coordinate near) => StandShapes.Whole([shape.Moved(degrees ? Ground.PlaneAt(near) : (x, y) => ((x - near.X) * system.Metres!.Value, (y - near.Y) * system.Metres.Value))]);
        List<Geometry> outlines = [.. shapes.Select(shape => InMetres(shape, middle))];
        if (degrees && outlines.Exists(outline => outline.EnvelopeInternal.Diameter > TooWide || outline.IsEmpty || outline.Coordinate.Distance(new(0, 0)) > TooFar))
        {
            throw new BadInputException(map.Name, null, "Read as longitude and latitude, a stand is over 100 km across or over 900 km from the others.", "Add --units metres if they are not degrees, or split the map.");
        }

        var rows = stands.Select((stand, n) => Row(stand.Key, shapes[n], InMetres(shapes[n], shapes[n].Coordinate).Area, degrees ? 7 : 2, warning => remarks.Warn(new(map.Name, stand.First().Number, null, warning)))).ToList();
        var meetings = Adjacency.Of(outlines, options.Within).ToList();
        foreach (var overlap in meetings.Where(pair => pair.Overlap > 0.01 * Math.Min(outlines[pair.First].Area, outlines[pair.Second].Area)))
        {
            var cause = Invariant($"{rows[overlap.First].Stand} and {rows[overlap.Second].Stand} overlap by {overlap.Overlap / 10_000:0.###} ha, which counts in both.");
            remarks.Warn(new(map.Name, stands[overlap.Second].First().Number, null, cause, "Mend the boundary in your GIS."));
        }

        var neighbours = meetings.Where(pair => pair.Contact != Contact.Corner || options.Corners || options.Within > 0).Select(pair => new NeighbourRow(rows[pair.First].Stand, rows[pair.Second].Stand));
        var crs = degrees ? CoordinateSystem.LongitudeLatitude : map.Crs is null ? null : Names.Tidy(map.Crs);
        return new(new(rows, [.. neighbours], crs, meetings.Count(pair => pair.Contact == Contact.Edge), meetings.Count(pair => pair.Contact == Contact.Corner)), remarks.Warnings);
    }

    /// <summary>The map decides areas, positions and the neighbours among its own stands. Everything else in the case stays.</summary>
    public Loaded<HarvestCase> Into(HarvestCase c)
    {
        var spelling = new Names(c.Stands.Select(row => row.Stand));
        var before = c.Stands.ToDictionary(row => row.Stand);
        var mapped = Stands.Select(row => spelling.Add(row.Stand)).ToHashSet();
        List<StandRow> unmapped = [.. c.Stands.Where(row => !mapped.Contains(row.Stand))];
        var merged = c with
        {
            Settings = c.Settings with { Crs = Crs },
            Stands =
            [
                .. Stands.Select(row => before.GetValueOrDefault(spelling.Add(row.Stand)) is { } known ? known with { Area = row.Area, X = row.X, Y = row.Y, Shape = row.Shape } : row),
                .. unmapped.Select(row => row with { X = null, Y = null, Shape = null }),
            ],
            Neighbours = [.. Neighbours.Select(row => new NeighbourRow(spelling.Add(row.Stand), spelling.Add(row.Neighbour))), .. c.Neighbours.Where(row => !mapped.Contains(row.Stand) || !mapped.Contains(row.Neighbour))],
        };
        return new(merged, [.. unmapped.Select(row => new Problem("stands", null, "stand", $"{row.Stand} is not on the map, so it keeps its area and neighbours and is not drawn."))]);
    }

    private static void CheckShapes(MapFile map, Remarks remarks)
    {
        if (map.Features.Count == 0)
        {
            remarks.Refuse(new(map.Name, null, null, "It has no features.", "Export the layer that holds the stands."));
        }

        foreach (var (number, shape, mended) in map.Features.Select(feature => (feature.Number, feature.Shape, feature.Mended)))
        {
            if (shape is null || !shape.Coordinates.All(point => point.IsValid) || StandShapes.Whole([mended ?? shape]).IsEmpty)
            {
                var cause = shape is { IsEmpty: false, Dimension: not Dimension.Surface } ? $"It is a {shape.GeometryType}, and a stand is a polygon." : "It has no shape, a ring that is not closed, or no area.";
                remarks.Refuse(new(map.Name, number, "geometry", cause, "Mend it in your GIS, or remove the feature."));
            }
            else if (new NetTopologySuite.Operation.Valid.IsValidOp(shape).ValidationError is { } error)
            {
                remarks.Warn(new(map.Name, number, "geometry", Invariant($"The polygon is invalid ({error.Message.ToLowerInvariant()} near {error.Coordinate.X:0.######} {error.Coordinate.Y:0.######}), and was repaired."), "Check its area."));
            }
        }
    }

    private static CoordinateSystem SystemOf(MapFile map, MapOptions options)
    {
        const string Mend = "Add --units metres, feet or degrees.";
        var system = options.Units is { } units ? CoordinateSystem.In(units)
            : map.Crs is null && map.DegreesByDefault ? CoordinateSystem.Degrees
            : CoordinateSystem.Named(map.Crs) ?? throw new BadInputException(
                map.Name, null, map.Crs is null ? "It has no .prj file, so the units of its coordinates are not known." : $"The units of '{map.Crs[..Math.Min(60, map.Crs.Length)]}' are not known.", Mend);
        if (system.Distorts)
        {
            throw new BadInputException(map.Name, null, "Its projection distorts areas.", "Export it in UTM, or in longitude and latitude.");
        }

        return system.Metres is null && map.Features.FirstOrDefault(feature => !new Envelope(-180, 360, -90, 90).Covers(feature.Shape!.EnvelopeInternal)) is { } outside
            ? throw new BadInputException([new(map.Name, outside.Number, "geometry", Invariant($"Its coordinates, such as {outside.Shape!.Coordinate.X} {outside.Shape.Coordinate.Y}, are not longitude and latitude."), Mend)])
            : system;
    }

    private static StandRow Row(string name, Geometry shape, double squareMetres, int decimals, Action<string> warn)
    {
        var (text, simplified) = StandShapes.Write(shape, decimals);
        if (simplified)
        {
            warn($"The outline of {name} is too long for a cell, and is drawn more simply. Its area and neighbours come from the whole outline.");
        }

        var inside = shape.InteriorPoint;
        return new(name, Math.Round(squareMetres / 10_000, 4), X: Math.Round(inside.X, decimals), Y: Math.Round(inside.Y, decimals), Shape: text);
    }
}
