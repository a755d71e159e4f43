using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using static System.FormattableString;

namespace PlanningService.Tables;

/// <summary>Checks the features of a map, and measures their areas and which of them meet.</summary>
internal sealed class StandSurvey(MapFile map, MapOptions options)
{
    /// <summary>No stand is this many metres across: its coordinates are not in the units that they seem to be.</summary>
    private const double TooWide = 100_000;

    /// <summary>Up to this many metres from the plane's origin, distances on it are good to 1%.</summary>
    private const double TooFar = 900_000;
    private const double SquareMetresPerHectare = 10_000;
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

        var outlines = OnOnePlane(shapes, system);
        var rows = stands.Zip(shapes, (stand, shape) => Row(stand, shape, system)).ToList();
        var meetings = Adjacency.Of(outlines, options.Within).ToList();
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
        var crs =
            system.Metres is null ? CoordinateSystem.LongitudeLatitude
            : map.Crs is null ? null
            : Names.Tidy(map.Crs);
        int Pairs(Contact contact) => meetings.Count(pair => pair.Contact == contact);
        return new(new(rows, [.. neighbours], crs, Pairs(Contact.Edge), Pairs(Contact.Corner)), remarks.Warnings);
    }

    private static Geometry InMetres(Geometry shape, Coordinate origin, CoordinateSystem system) =>
        StandShapes.Whole([
            shape.Moved(
                system.Metres is { } metres ? (x, y) => ((x - origin.X) * metres, (y - origin.Y) * metres) : Ground.PlaneAt(origin)),
        ]);

    private void CheckShapes()
    {
        if (map.Features.Count == 0)
        {
            remarks.Refuse(new(map.Name, null, null, Say("It has no features."), Say("Export the layer that holds the stands.")));
        }

        foreach (var feature in map.Features)
        {
            var shape = feature.Shape;
            if (shape is null || !shape.Coordinates.All(point => point.IsValid) || StandShapes.Whole([feature.Mended ?? shape]).IsEmpty)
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
            _ => throw new BadInputException(
                map.Name, null, Say("It has no .prj file, so the units of its coordinates are not known."), NameTheUnits),
        };

    private void CheckFit(CoordinateSystem system)
    {
        if (system.Distorts)
        {
            throw new BadInputException(
                map.Name, null, Say("Its projection distorts areas."), Say("Export it in UTM, or in longitude and latitude."));
        }

        var globe = new Envelope(-180, 360, -90, 90);
        if (system.Metres is null
            && map.Features.FirstOrDefault(feature => !globe.Covers(feature.Shape!.EnvelopeInternal)) is { } outside)
        {
            var point = outside.Shape!.Coordinate;
            var cause = Say($"Its coordinates, such as {point.X} {point.Y}, are not longitude and latitude.");
            throw new BadInputException([new(map.Name, outside.Number, "geometry", cause, NameTheUnits)]);
        }
    }

    /// <summary>In metres from a stand in the middle.</summary>
    private List<Geometry> OnOnePlane(List<Geometry> shapes, CoordinateSystem system)
    {
        var middle = shapes.OrderBy(shape => shape.Coordinate.X).ElementAt(shapes.Count / 2).Coordinate;
        var outlines = shapes.ConvertAll(shape => InMetres(shape, middle, system));
        if (system.Metres is null
            && outlines.Exists(outline =>
                outline.IsEmpty || outline.EnvelopeInternal.Diameter > TooWide || outline.Coordinate.Distance(new(0, 0)) > TooFar))
        {
            var cause = Say("Read as longitude and latitude, a stand is over 100 km across or over 900 km from the others.");
            throw new BadInputException(map.Name, null, cause, Say("Add --units metres if they are not degrees, or split the map."));
        }

        return outlines;
    }

    /// <summary>Its area is measured on a plane of its own, which is truer than the common one.</summary>
    private StandRow Row(IGrouping<string, MapFeature> stand, Geometry shape, CoordinateSystem system)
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

        var area = InMetres(shape, shape.Coordinate, system).Area / SquareMetresPerHectare;
        var inside = shape.InteriorPoint;
        return new(stand.Key, Math.Round(area, 4), X: Math.Round(inside.X, decimals), Y: Math.Round(inside.Y, decimals), Shape: text);
    }
}
