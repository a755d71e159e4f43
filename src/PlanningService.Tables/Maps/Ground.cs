using NetTopologySuite.Geometries;

namespace PlanningService.Tables;

/// <summary>Changes the coordinates of shapes.</summary>
internal static class Ground
{
    /// <summary>WGS 84.</summary>
    private const double EquatorRadius = 6_378_137, EccentricitySquared = 0.00669437999014;

    public static Geometry Moved(this Geometry shape, Func<double, double, (double X, double Y)> move)
    {
        var copy = shape.Copy();
        copy.Apply(new Mover(move));
        return copy;
    }

    /// <summary>
    /// From longitude and latitude to metres east and north, on the plane that touches the Earth at the given place.
    /// Lengths and areas on it are true to 0.01% within 90 km, and to 0.3% within 500 km.
    /// </summary>
    public static Func<double, double, (double X, double Y)> PlaneAt(Coordinate place)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(place.Y));
        var origin = InSpace(0, place.Y);
        return (longitude, latitude) =>
        {
            var (outward, east, up) = InSpace(longitude - place.X, latitude);
            return (east, (cos * (up - origin.Up)) - (sin * (outward - origin.Outward)));
        };
    }

    /// <summary>Web maps stretch areas by half at 35° and fourfold at 60°, so their metres cannot be measured as they are.</summary>
    public static (double X, double Y) FromWebMercator(double x, double y) =>
        (double.RadiansToDegrees(x / EquatorRadius), double.RadiansToDegrees(Math.Atan(Math.Sinh(y / EquatorRadius))));

    private static (double Outward, double East, double Up) InSpace(double longitude, double latitude)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(latitude));
        var radius = EquatorRadius / Math.Sqrt(1 - (EccentricitySquared * sin * sin));
        var (east, outward) = Math.SinCos(double.DegreesToRadians(longitude));
        return (radius * cos * outward, radius * cos * east, radius * (1 - EccentricitySquared) * sin);
    }

    private sealed class Mover(Func<double, double, (double X, double Y)> move) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            var (x, y) = move(seq.GetX(i), seq.GetY(i));
            seq.SetX(i, x);
            seq.SetY(i, y);
        }
    }
}
