using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Overlay.Snap;
using NetTopologySuite.Operation.OverlayNG;

namespace PlanningService.Tables;

internal enum Contact { Edge, Corner, Near }

/// <param name="Overlap">m² that lie in both.</param>
internal sealed record Meeting(int First, int Second, Contact Contact, double Overlap);

/// <summary>Finds which stands meet, from outlines in metres. They need no vertex in common.</summary>
internal static class Adjacency
{
    /// <summary>Outlines this many metres apart are one line drawn twice. Six decimals of a degree can be off by this much.</summary>
    private const double Tolerance = 0.2;

    /// <summary>A common boundary of fewer metres is a corner.</summary>
    private const double ShortestEdge = 0.5;

    /// <param name="within">Metres up to which stands that do not touch are reported as near.</param>
    public static IEnumerable<Meeting> Of(IReadOnlyList<Geometry> outlines, double within)
    {
        var reach = Math.Max(within, Tolerance);
        var index = new STRtree<int>();
        foreach (var (n, outline) in outlines.Index())
        {
            index.Insert(outline.EnvelopeInternal, n);
        }

        foreach (var (first, a) in outlines.Index())
        {
            var around = a.EnvelopeInternal.Copy();
            around.ExpandBy(reach);
            var edges = new IndexedFacetDistance(a);
            foreach (var second in index.Query(around).Where(n => n > first).Order())
            {
                var b = outlines[second];
                var distance = edges.Distance(b);
                if (distance <= Tolerance || a.Intersects(b))
                {
                    var snapped = GeometrySnapper.Snap(a, b, Tolerance);
                    var common = OverlayNGRobust.Overlay(Valid(snapped[0]), Valid(snapped[1]), NetTopologySuite.Operation.Overlay.SpatialFunction.Intersection);
                    yield return new(first, second, common.Length >= ShortestEdge ? Contact.Edge : Contact.Corner, common.Area);
                }
                else if (distance <= within)
                {
                    yield return new(first, second, Contact.Near, 0);
                }
            }
        }
    }

    /// <summary>Snapping can flatten a narrow spike.</summary>
    private static Geometry Valid(Geometry shape) => shape.IsValid ? shape : GeometryFixer.Fix(shape);
}
