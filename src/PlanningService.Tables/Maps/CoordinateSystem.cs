using System.Globalization;
using System.Text.RegularExpressions;

namespace PlanningService.Tables;

internal enum MapUnits { Degrees, Metres, Feet }

/// <summary>As much of a coordinate system as measuring needs.</summary>
/// <param name="Metres">In one unit of a projected system. Null for degrees.</param>
internal sealed partial record CoordinateSystem(double? Metres)
{
    public const string LongitudeLatitude = "EPSG:4326";

    public static CoordinateSystem Degrees { get; } = new(Metres: null);

    public bool IsWebMercator { get; init; }

    /// <summary>A projection of the whole world, in which a hectare is not a hectare.</summary>
    public bool Distorts { get; init; }

    public static CoordinateSystem In(MapUnits units) => units == MapUnits.Degrees ? Degrees : new(units == MapUnits.Feet ? 0.3048 : 1);

    /// <summary>From the WKT of a .prj file, or a common EPSG code. Null where its units are not known.</summary>
    public static CoordinateSystem? Named(string? crs) => crs switch
    {
        null => null,
        _ when WebMercator().IsMatch(crs) => new(1) { IsWebMercator = true },
        _ when Geographic().IsMatch(crs) => Degrees,
        _ when MetricCode().IsMatch(crs) => new(1),
        _ => Described(crs),
    };

    /// <summary>The same degrees on another datum are a place that may be hundreds of metres away.</summary>
    public static bool IsWgs84(string crs)
    {
        var datum = WktNode.Parse(crs).Find("DATUM", "ENSEMBLE")?.Values.FirstOrDefault();
        return Named(crs) == Degrees && Wgs84().IsMatch(datum ?? crs);
    }

    /// <summary>A system with heights has several parts, each with a unit. Only the horizontal part counts.</summary>
    private static CoordinateSystem? Described(string wkt)
    {
        const double RadiansInADegree = Math.PI / 180;
        string[] units = ["UNIT", "LENGTHUNIT", "ANGLEUNIT"];
        var horizontal = WktNode.Parse(wkt).Find("PROJCS", "PROJCRS", "GEOGCS", "GEOGCRS");
        var unit = horizontal?.Child(units) ?? horizontal?.Child("AXIS")?.Child(units);
        var isStated = double.TryParse(unit?.Values.ElementAtOrDefault(1), NumberStyles.Float, CultureInfo.InvariantCulture, out var size);
        return horizontal?.Keyword switch
        {
            "PROJCS" or "PROJCRS" when size > 0 && double.IsFinite(size) => new(size) { Distorts = WorldProjection().IsMatch(wkt) },
            "GEOGCS" or "GEOGCRS" when !isStated || Math.Abs(size - RadiansInADegree) < 1e-5 => Degrees,
            _ => null,
        };
    }

    [GeneratedRegex(@"EPSG\D+(3857|900913|102100)$|Auxiliary.Sphere|Pseudo.Mercator|Web.Mercator", RegexOptions.IgnoreCase)]
    private static partial Regex WebMercator();

    [GeneratedRegex(@"CRS:?84$|EPSG\D+(4326|4979)$|WGS.?(19)?84|World.Geodetic.System.1984", RegexOptions.IgnoreCase)]
    private static partial Regex Wgs84();

    [GeneratedRegex(
        @"(PROJECTION|METHOD)\s*\[\s*""(Mercator|Plate.Carree|Equirectangular|Equidistant.Cylindrical|Miller)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WorldProjection();

    /// <summary>WGS 84, NAD27, NAD83, ETRS89, SIRGAS, PSAD56, SAD69, NZGD2000, GDA94 and GDA2020.</summary>
    [GeneratedRegex(
        @"CRS:?84$|EPSG\D+(4326|4269|4258|4674|4167|4283|7844|4248|4618|4267|4617|5360|9184|4979)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Geographic();

    /// <summary>The UTM zones on WGS 84, NAD83, ETRS89, SIRGAS and PSAD56, and the grids of some forest countries.</summary>
    [GeneratedRegex(
        @"EPSG\D+(32[67][0-6][0-9]|269(0[1-9]|1[0-9]|2[0-3])|258[23][0-9]|319(6[5-9]|7[0-9]|8[0-5])"
            + "|2487[7-9]|536[12]|3005|2193|3006|3067|2154|27700)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex MetricCode();
}
