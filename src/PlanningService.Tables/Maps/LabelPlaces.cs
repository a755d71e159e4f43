using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Quadtree;

namespace PlanningService.Tables;

/// <summary>The places on a map that labels have taken, so that no other is written over them.</summary>
internal sealed class LabelPlaces
{
    private readonly Quadtree<Envelope> taken = new();

    /// <summary>False where it would touch an earlier label.</summary>
    /// <param name="x">The middle of the text.</param>
    /// <param name="y">Its baseline.</param>
    public bool TryTake(string text, double fontSize, double x, double y)
    {
        var half = TextSizes.Width(text, fontSize) / 2;
        var box = new Envelope(x - half, x + half, y - (0.95 * fontSize), y + (0.25 * fontSize));
        if (taken.Query(box).Any(box.Intersects))
        {
            return false;
        }

        taken.Insert(box, box);
        return true;
    }
}
