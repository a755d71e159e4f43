using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Overlay;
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

    /// <summary>Stands side by side make about four pairs each, corners included. Stacked ones make every pair.</summary>
    private const int MeetingsPerStand = 10, MeetingsBesides = 500;

    /// <summary>Of stands whose bounding boxes are in reach of each other.</summary>
    private const int PairsPerStand = 200, PairsBesides = 50_000;

    /// <param name="within">Metres up to which stands that do not touch are reported as near.</param>
    /// <param name="extents">On one plane, which may shorten distances but never lengthens them.</param>
    /// <param name="near">The second stand's outline, in true metres around the first.</param>
    public static IEnumerable<Meeting> Of(string map, IReadOnlyList<Envelope> extents, Func<int, int, Geometry> near, double within)
    {
        var reach = Math.Max(within, Tolerance);
        var index = new STRtree<int>();
        foreach (var (n, extent) in extents.Index())
        {
            index.Insert(extent, n);
        }

        var pairsLeft = PairsBesides + ((long)PairsPerStand * extents.Count);
        var meetingsLeft = MeetingsBesides + ((long)MeetingsPerStand * extents.Count);
        var inReach = new List<int[]>();
        foreach (var (first, extent) in extents.Index())
        {
            var around = extent.Copy();
            around.ExpandBy(reach);
            inReach.Add([.. index.Query(around).Where(n => n > first).Order()]);
            if ((pairsLeft -= inReach[first].Length) < 0)
            {
                throw Crowded(map, within);
            }
        }

        foreach (var (first, others) in inReach.Index())
        {
            var outline = near(first, first);
            var edges = new IndexedFacetDistance(outline);
            foreach (var second in others)
            {
                var other = near(first, second);
                var distance = other.IsEmpty ? double.PositiveInfinity : edges.Distance(other);
                if (distance <= Tolerance || outline.Intersects(other))
                {
                    if (--meetingsLeft < 0)
                    {
                        throw Crowded(map, within: 0);
                    }

                    var snapped = GeometrySnapper.Snap(outline, other, Tolerance);

                    // Snapping can flatten a narrow spike, which leaves the shape invalid.
                    var common = OverlayNGRobust.Overlay(
                        StandShapes.Valid(snapped[0]), StandShapes.Valid(snapped[1]), SpatialFunction.Intersection);
                    yield return new(first, second, common.Length >= ShortestEdge ? Contact.Edge : Contact.Corner, common.Area);
                }
                else if (distance <= within)
                {
                    yield return new(first, second, Contact.Near, 0);
                }
            }
        }
    }

    private static BadInputException Crowded(string map, double within) => within > 0
        ? new(map, null, Say($"Too many of its stands are within {within:N0} m of each other."), Say("Choose a shorter distance."))
        : new(map, null, Say("Too many of its stands lie on top of each other."), Say("Check that this is the layer of stands."));
}
