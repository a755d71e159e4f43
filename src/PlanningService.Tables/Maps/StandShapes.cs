using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using NetTopologySuite.Simplify;

namespace PlanningService.Tables;

/// <summary>A stand's outline, as the text that travels in the case.</summary>
internal static class StandShapes
{
    /// <summary>Null where it is not the WKT of a polygon.</summary>
    public static Geometry? Parse(string text)
    {
        try
        {
            return new WKTReader().Read(text) is { IsEmpty: false } shape and IPolygonal && shape.Coordinates.All(point => point.IsValid)
                ? shape
                : null;
        }
        catch (Exception e) when (e is ParseException or ArgumentException or FormatException or InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>The outline, or else the point at x and y, or else null.</summary>
    public static Geometry? Of(StandRow stand) =>
        (stand.Shape is null ? null : Parse(stand.Shape)) ?? (stand is { X: { } x, Y: { } y } ? new Point(x, y) : null);

    /// <summary>
    /// One that is too long for a cell loses its finest bends, and if that is not enough its holes and gaps. Only the map uses it.
    /// </summary>
    public static (string Text, bool Simplified) Write(Geometry shape, int decimals)
    {
        string Text(Geometry of) => new WKTWriter(2).Write(of.Moved((x, y) => (Math.Round(x, decimals), Math.Round(y, decimals))));
        var simpler = Enumerable.Range(0, 12)
            .Select(n => TopologyPreservingSimplifier.Simplify(shape, shape.EnvelopeInternal.Diameter * Math.Pow(2, n - 15)));
        var tries = simpler.Prepend(shape).Append(shape.Envelope);
        return tries
            .Select((tried, n) => (Text: Text(tried), Simplified: n > 0))
            .First(written => written.Text.Length <= StandRow.LongestShape);
    }

    /// <summary>The polygons of a shape as one valid whole. Empty where it has none.</summary>
    public static Geometry Whole(IEnumerable<Geometry> shapes)
    {
        var parts = shapes
            .SelectMany(PolygonExtracter.GetPolygons)
            .Select(Valid)
            .SelectMany(PolygonExtracter.GetPolygons)
            .Where(part => !part.IsEmpty);
        return Valid(GeometryFactory.Default.BuildGeometry([.. parts]));
    }

    public static Geometry Valid(Geometry shape) => shape.IsValid ? shape : GeometryFixer.Fix(shape);

    public static IEnumerable<Finding> Check(HarvestCase c) =>
        c.Stands.Where(row => row.Shape is not null && Parse(row.Shape) is null)
            .Select(row => new Finding(
                "stands",
                row,
                "shape",
                Say($"The shape of {row.Stand} is not a polygon in WKT."),
                Say("Write it as POLYGON ((0 0, 100 0, 100 100, 0 0)), or leave it blank.")));
}
