using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;

namespace PlanningService.Tables;

/// <summary>Counts where an outline crosses itself. Repairing one takes time by the square of its crossings.</summary>
internal sealed class Tangles : ISegmentIntersector
{
    private const int MostCrossings = 200;

    private readonly RobustLineIntersector intersector = new();
    private int crossings;

    public bool IsDone => crossings > MostCrossings;

    public static bool IsTangled(Geometry shape)
    {
        var tangles = new Tangles();
        new MCIndexNoder(tangles).ComputeNodes([.. SegmentStringUtil.ExtractSegmentStrings(shape).Where(line => line.Count > 1)]);
        return tangles.IsDone;
    }

    public void ProcessIntersections(ISegmentString e0, int segIndex0, ISegmentString e1, int segIndex1)
    {
        var first = e0.Coordinates;
        var second = e1.Coordinates;
        intersector.ComputeIntersection(first[segIndex0], first[segIndex0 + 1], second[segIndex1], second[segIndex1 + 1]);
        crossings += intersector.IsProper ? 1 : 0;
    }
}
