using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using static System.FormattableString;

namespace PlanningService.Tables;

/// <summary>Checks the features of a map, and measures their areas and which of them meet.</summary>
internal sealed class StandSurvey(MapFile map, MapOptions options)
{
    /// <summary>No stand is this many metres across: its coordinates are not in the units that they seem to be.</summary>
    private const double TooWide = 100_000;

    /// <summary>No map is this many metres from its system's origin, and shapes that far out cannot be measured.</summary>
    private const double TooFar = 1e9;
    private const double SquareMetresPerHectare = 10_000;
    private static readonly Envelope Globe = new(-180, 360, -90, 90);
    private static readonly Message NameTheUnits = Say("Add --units metres, feet or degrees.");
    private readonly Remarks remarks = new();

    public Loaded<StandMap> Measure()
    {
        var stands = StandNames.Group(map, options, remarks);
        CheckShapes();
        remarks.ThrowIfRefused();

        var system = StatedSystem();
        CheckFit(system);
        var shapes = stands.Select(stand => StandShapes.Whole(stand.Select(feature => feature.Mended ?? feature.Shape!))).ToList();
        if (system.IsWebMercator)
        {
            shapes = shapes.ConvertAll(shape => shape.Moved(Ground.FromWebMercator));
            system = CoordinateSystem.Degrees;
        }

        var outlines = OnTheirOwnPlanes(stands, shapes, system);
        var rows = stands.Select((stand, n) => Row(stand, shapes[n], outlines[n].Area, system)).ToList();
        var meetings = Meetings(shapes, outlines, system);
        foreach (var pair in meetings.Where(pair => pair.Overlap > 0.01 * Math.Min(outlines[pair.First].Area, outlines[pair.Second].Area)))
        {
            var cause = Say(
                $"{rows[pair.First].Stand} and {rows[pair.Second].Stand} overlap by {pair.Overlap / SquareMetresPerHectare:0.###} ha, "
                    + $"which counts in both.");
            remarks.Warn(new(map.Name, stands[pair.Second].First().Number, null, cause, Say("Mend the boundary in your GIS.")));
        }

        var neighbours = meetings
            .Where(pair => pair.Contact != Contact.Corner || options.Corners || options.Within > 0)
            .Select(pair => new NeighbourRow(rows[pair.First].Stand, rows[pair.Second].Stand));
        var crs = NameOf(system);
        int Pairs(Contact contact) => meetings.Count(pair => pair.Contact == contact);
        var grown = new StandGrowth(map, options, remarks).Of(stands, rows);
        remarks.ThrowIfRefused();
        return new(
            new(grown.Stands, [.. neighbours], crs, Pairs(Contact.Edge), Pairs(Contact.Corner)) { Curves = grown.Curves },
            remarks.Warnings);
    }

    private static Geometry Projected(Geometry shape, Coordinate origin, CoordinateSystem system) =>
        shape.Moved(system.Metres is { } metres ? (x, y) => ((x - origin.X) * metres, (y - origin.Y) * metres) : Ground.PlaneAt(origin));

    private static Geometry InMetres(Geometry shape, Coordinate origin, CoordinateSystem system) =>
        StandShapes.Whole([Projected(shape, origin, system)]);

    /// <summary>Degrees are on WGS 84 unless the map names another datum.</summary>
    private string? NameOf(CoordinateSystem system)
    {
        var stated = map.Crs is null ? null : Names.Tidy(map.Crs);
        var isOtherDatum = CoordinateSystem.Named(stated) == CoordinateSystem.Degrees && !CoordinateSystem.IsWgs84(stated!);
        return system.Metres is null && !isOtherDatum ? CoordinateSystem.LongitudeLatitude : stated;
    }

    private void CheckShapes()
    {
        if (map.Features.Count == 0)
        {
            remarks.Refuse(new(map.Name, null, null, Say("It has no features."), Say("Export the layer that holds the stands.")));
        }

        foreach (var feature in map.Features)
        {
            var shape = feature.Shape;
            var isOnTheMap = shape?.Coordinates.All(point => Math.Abs(point.X) < TooFar && Math.Abs(point.Y) < TooFar) == true;
            if (isOnTheMap && Tangles.IsTangled(shape!))
            {
                var cause = Say("Its outline crosses itself too often to be repaired.");
                remarks.Refuse(new(map.Name, feature.Number, "geometry", cause, Say("Mend it in your GIS, or remove the feature.")));
            }
            else if (!isOnTheMap || StandShapes.Whole([feature.Mended ?? shape!]).IsEmpty)
            {
                var cause = shape is { IsEmpty: false, Dimension: not Dimension.Surface }
                    ? Say($"It is a {shape.GeometryType}, and a stand is a polygon.")
                    : Say("It has no shape, a ring that is not closed, or no area.");
                remarks.Refuse(new(map.Name, feature.Number, "geometry", cause, Say("Mend it in your GIS, or remove the feature.")));
            }
            else if (new IsValidOp(shape).ValidationError is { } error)
            {
                var fault = Invariant(
                    $"{error.Message.ToLowerInvariant()} near {error.Coordinate.X:0.######} {error.Coordinate.Y:0.######}");
                remarks.Warn(
                    new(map.Name, feature.Number, "geometry", Say($"The polygon is invalid ({fault}), and was repaired."), Say(
                        "Check its area.")));
            }
        }
    }

    private CoordinateSystem StatedSystem() =>
        (options.Units, map.Crs) switch
        {
            ({ } units, _) => CoordinateSystem.In(units),
            (_, { } crs) => CoordinateSystem.Named(crs)
                ?? throw new BadInputException(
                    map.Name, null, Say($"The units of '{crs[..Math.Min(60, crs.Length)]}' are not known."), NameTheUnits),
            _ when map.DegreesByDefault => CoordinateSystem.Degrees,
            _ when LooksLikeDegrees() => TakenAsDegrees(),
            _ => throw new BadInputException(
                map.Name, null, Say("It has no .prj file or other coordinate system, so the units of its coordinates are not known."),
                NameTheUnits),
        };

    /// <summary>It lies on the globe, and in metres no stand of it would be as much as a metre across.</summary>
    private bool LooksLikeDegrees() =>
        map.Features.All(feature => feature.Shape!.EnvelopeInternal is { Diameter: < 1 } extent && Globe.Covers(extent));

    private CoordinateSystem TakenAsDegrees()
    {
        remarks.Warn(new(map.Name, null, null, Say("It names no coordinate system, and is read as longitude and latitude.")));
        return CoordinateSystem.Degrees;
    }

    private void CheckFit(CoordinateSystem system)
    {
        if (system.Distorts)
        {
            throw new BadInputException(
                map.Name, null, Say("Its projection distorts areas."), Say("Export it in UTM, or in longitude and latitude."));
        }


        if (system.Metres is null
            && map.Features.FirstOrDefault(feature => !Globe.Covers(feature.Shape!.EnvelopeInternal)) is { } outside)
        {
            var point = outside.Shape!.Coordinate;
            var cause = Say($"Its coordinates, such as {point.X} {point.Y}, are not longitude and latitude.");
            throw new BadInputException([new(map.Name, outside.Number, "geometry", cause, NameTheUnits)]);
        }
    }

    /// <summary>Each in metres on the plane that touches the Earth at it, so a map may be as wide as it likes.</summary>
    private List<Geometry> OnTheirOwnPlanes(
        IReadOnlyList<IGrouping<string, MapFeature>> stands, List<Geometry> shapes, CoordinateSystem system)
    {
        var outlines = shapes.ConvertAll(shape => shape.IsEmpty ? shape : InMetres(shape, shape.Coordinate, system));
        var odd = outlines.FindIndex(outline => outline.IsEmpty || (system.Metres is null && outline.EnvelopeInternal.Diameter > TooWide));
        if (odd >= 0)
        {
            var cause = system.Metres is null
                ? Say($"In longitude and latitude, {stands[odd].Key} is over 100 km across, which no stand is.")
                : Say("It has no shape, a ring that is not closed, or no area.");
            var mend = map.Crs is null && options.Units is null ? NameTheUnits : Say("Check that this is the layer of stands.");
            throw new BadInputException([new(map.Name, stands[odd].First().Number, "geometry", cause, mend)]);
        }

        return outlines;
    }

    private List<Meeting> Meetings(List<Geometry> shapes, List<Geometry> outlines, CoordinateSystem system)
    {
        var middle = shapes.OrderBy(shape => shape.Coordinate.X).ElementAt(shapes.Count / 2).Coordinate;
        Geometry Near(int first, int second) => first == second
            ? outlines[first]
            : InMetres(shapes[second], shapes[first].Coordinate, system);
        var extents = shapes.ConvertAll(shape => Projected(shape, middle, system).EnvelopeInternal);
        return [.. Adjacency.Of(map.Name, extents, Near, options.Within)];
    }

    private StandRow Row(IGrouping<string, MapFeature> stand, Geometry shape, double squareMetres, CoordinateSystem system)
    {
        var decimals = system.Metres is null ? 7 : 2;
        var (text, simplified) = StandShapes.Write(shape, decimals);
        if (simplified)
        {
            var cause =
                Say(
                    $"The outline of {stand.Key} is too long for a cell, and is drawn more simply. Its area and neighbours come from the "
                        + $"whole outline.");
            remarks.Warn(new(map.Name, stand.First().Number, null, cause));
        }

        var area = squareMetres / SquareMetresPerHectare;
        var inside = shape.InteriorPoint;
        return new(stand.Key, Math.Round(area, 4), X: Math.Round(inside.X, decimals), Y: Math.Round(inside.Y, decimals), Shape: text);
    }
}
