using System.Globalization;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using static System.FormattableString;

namespace PlanningService.Tables;

/// <summary>The words of a map, and how it writes numbers.</summary>
internal sealed record MapCaptions(
    string Title = "Harvest plan", string NotCut = "Not cut", string PartlyCut = "Paler: partly cut", string OtherSeasons = "Other seasons")
{
    public CultureInfo Culture { get; init; } = CultureInfo.InvariantCulture;
}

/// <summary>
/// Draws a harvest plan as one SVG element, coloured by season. It has no ids, styles or scripts, so it can stand inside a page.
/// </summary>
internal static class PlanMap
{
    private const double Width = 900, Tallest = 720, Margin = 20, Line = 24;
    private const string Standing = "#e7ebe4", Elsewhere = "#aab1a8", Ink = "#26302b";
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly double[] LabelSizes = [13, 11, 9, 7];

    /// <summary>Okabe and Ito's colours, which people with any common colour blindness can tell apart.</summary>
    private static readonly string[] Colours = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#f0e442", "#000000"];

    public static bool CanDraw(HarvestCase c) => c.Stands.Any(stand => StandShapes.Of(stand) is not null);

    /// <summary>A map of some stands passes for one of all.</summary>
    public static IReadOnlyList<Message> Warnings(HarvestCase c) =>
        c.Stands.Where(stand => StandShapes.Of(stand) is null).Select(stand => stand.Stand).ToList() is [_, ..] left
            ? [Say($"The map leaves out {left.Count} of {c.Stands.Count} stands, which have no shape and no x and y: {Names.Some(left)}.")]
            : [];

    /// <summary>Null where no stand has a shape or a position.</summary>
    /// <param name="season">The one to show in colour. Null shows them all.</param>
    public static string? Write(HarvestCase c, HarvestPlan plan, string? season = null, MapCaptions? captions = null)
    {
        captions ??= new();
        var system = CoordinateSystem.Named(c.Settings.Crs);
        var stands = c.Stands.Select(stand => (Row: stand, Shape: StandShapes.Of(stand)!))
            .Where(stand => stand.Shape is not null)
            .ToList();
        if (stands.Count == 0)
        {
            return null;
        }

        if (system == CoordinateSystem.Degrees && Ground.PlaneAt(stands[0].Shape.Coordinate) is var plane)
        {
            stands = stands.ConvertAll(stand => (stand.Row, stand.Shape.Moved(plane)));
        }

        var extent = stands.Aggregate(new Envelope(), (all, stand) => all.ExpandedBy(stand.Shape.EnvelopeInternal));

        // A stand with no outline is a circle, whose radius is this times the root of its area.
        var dot = Math.Clamp(200 / Math.Sqrt(stands.Count), 1.5, 12) / Math.Sqrt(Math.Max(1e-9, stands.Average(stand => stand.Row.Area)));
        var inset = Margin + stands.Max(stand => stand.Shape is Point ? dot * Math.Sqrt(stand.Row.Area) : 0);
        var scale = Math.Min((Width - (2 * inset)) / extent.Width, Tallest / extent.Height) is var fit && double.IsFinite(fit) ? fit : 1;
        var bottom = Line + (2 * inset) + (scale * extent.Height);
        (double, double) OnPage(double x, double y) =>
            ((Width / 2) + (scale * (x - extent.Centre.X)), Line + inset + (scale * (extent.MaxY - y)));

        var colours = plan.Seasons.Index()
            .ToDictionary(line => line.Item.Season, line => season is null || season == line.Item.Season ? Colour(line.Index) : Elsewhere);
        var cuts = plan.Cuts.ToLookup(cut => cut.Stand);
        var (legend, height) = Legend(plan, colours, captions, bottom);
        var drawn = stands
            .OrderBy(stand => cuts.Contains(stand.Row.Stand))
            .Select(stand => Stand(stand.Row, stand.Shape.Moved(OnPage), dot, [.. cuts[stand.Row.Stand]], colours, captions));
        var labels = stands
            .Where(stand => cuts[stand.Row.Stand].Any(cut => colours[cut.Season] != Elsewhere))
            .Select(stand => Label(stand.Row, stand.Shape.Moved(OnPage), dot));
        return Element(
                "svg",
                new
                {
                    viewBox = Invariant($"0 0 {Width} {height:0}"),
                    width = Width,
                    height = Math.Round(height),
                    role = "img",
                    font_family = "sans-serif",
                    font_size = 14,
                },
                new XElement(Svg + "title", captions.Title),
                Element("rect", new { width = "100%", height = "100%", fill = "white" }),
                Element(
                    "text",
                    new { x = Margin, y = Line + 4, fill = Ink, font_size = 17, font_weight = "bold" },
                    season is null ? captions.Title : $"{captions.Title}: {season}"),
                Element(
                    "g",
                    new
                    {
                        stroke = "#56615a",
                        stroke_width = stands.Count > 1000 ? 0.25 : 0.6,
                        stroke_linejoin = "round",
                        fill_rule = "evenodd",
                    },
                    drawn),
                Element(
                    "g", new { fill = Ink, stroke = "white", stroke_width = 2, paint_order = "stroke", pointer_events = "none" }, labels),
                system is { IsWebMercator: false } && extent.Diameter > 0
                    ? ScaleBar(scale / (system.Metres ?? 1), captions.Culture)
                    : null,
                legend)
            .ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Past the eighth season, hues a golden angle apart.</summary>
    private static string Colour(int season) => season < Colours.Length ? Colours[season] : Invariant($"hsl({season * 137 % 360},55%,42%)");

    /// <summary>
    /// A stand that is cut in several seasons takes the colour of its largest cut on show, and its tooltip lists them all.
    /// </summary>
    private static XElement Stand(
        StandRow stand, Geometry shape, double dot, CutLine[] cuts, Dictionary<string, string> colours, MapCaptions captions)
    {
        var main = cuts.OrderBy(cut => colours[cut.Season] == Elsewhere).ThenByDescending(cut => cut.Area).FirstOrDefault();
        var rings = LinearComponentExtracter
            .GetLines(shape)
            .Select(ring => $"M{string.Join(' ', ring.Coordinates.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")))}Z");
        var drawn = shape is Point point
            ? Element("circle", new { cx = point.X, cy = point.Y, r = Math.Max(1, dot * Math.Sqrt(stand.Area)) })
            : Element("path", new { d = string.Concat(rings) });
        drawn.SetAttributeValue("fill", main is null ? Standing : colours[main.Season]);
        drawn.SetAttributeValue("fill-opacity", main?.Area < 0.99 * stand.Area ? "0.5" : null);
        var story = cuts.Select(cut => $"{cut.Season}: {Hectares(cut.Area, captions)}").DefaultIfEmpty(captions.NotCut);
        drawn.Add(new XElement(Svg + "title", $"{stand.Stand}, {Hectares(stand.Area, captions)}. {string.Join("; ", story)}"));
        return drawn;
    }

    /// <summary>Paper has no tooltips. Null where the name would spill over the stand's edge even in the smallest type.</summary>
    private static XElement? Label(StandRow stand, Geometry shape, double dot)
    {
        var at = shape.InteriorPoint;
        bool Fits(double size)
        {
            var half = TextSizes.Width(stand.Stand, size) / 2;
            return shape is Point
                ? half <= dot * Math.Sqrt(stand.Area)
                : !shape.Factory.ToGeometry(new Envelope(at.X - half, at.X + half, at.Y - (size / 2), at.Y + (size / 2)))
                    .Intersects(shape.Boundary);
        }

        return !at.IsEmpty && LabelSizes.FirstOrDefault(Fits) is > 0 and var fitting
            ? Element("text", new { x = at.X, y = at.Y + (0.35 * fitting), font_size = fitting, text_anchor = "middle" }, stand.Stand)
            : null;
    }

    private static (List<XElement> Entries, double Bottom) Legend(
        HarvestPlan plan, Dictionary<string, string> colours, MapCaptions captions, double top)
    {
        string Caption(SeasonLine line) =>
            colours[line.Season] == Elsewhere ? captions.OtherSeasons : $"{line.Season}: {Hectares(line.Area, captions)}";
        var entries = plan.Seasons.Select(line => (colours[line.Season], Caption(line)))
            .Distinct()
            .Append((Standing, captions.NotCut))
            .Append(("", captions.PartlyCut));
        var drawn = new List<XElement>();
        var x = Margin;
        var y = top;
        foreach (var (colour, label) in entries)
        {
            var room = 40 + TextSizes.Width(label, 14);
            (x, y) = x > Margin && x + room > Width ? (Margin, y + Line) : (x, y);
            drawn.AddRange(
                colour == ""
                    ? []
                    :
                    [
                        Element("rect", new { x, y, width = 14, height = 14, fill = colour, stroke = Ink, stroke_width = 0.6 }),
                    ]);
            drawn.Add(Element("text", new { x = colour == "" ? x : x + 20, y = y + 12, fill = Ink }, label));
            x += room;
        }

        return (drawn, y + Line + 8);
    }

    private static XElement ScaleBar(double pixelsPerMetre, CultureInfo culture)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(150 / pixelsPerMetre)));
        var metres = power * (5 * power * pixelsPerMetre <= 150 ? 5 : 2 * power * pixelsPerMetre <= 150 ? 2 : 1);
        var label = metres >= 1000 ? $"{(metres / 1000).ToString(culture)} km" : $"{metres.ToString(culture)} m";
        var left = Width - Margin - (metres * pixelsPerMetre);
        return Element(
            "g",
            new { fill = Ink },
            Element("rect", new { x = left, y = Line - 2, width = metres * pixelsPerMetre, height = 3 }),
            Element("text", new { x = left - 6, y = Line + 4, text_anchor = "end" }, label));
    }

    private static string Hectares(double area, MapCaptions captions) => $"{area.ToString("#,0.#", captions.Culture)} ha";

    /// <param name="attributes">An underscore in a name stands for a hyphen.</param>
    private static XElement Element(string name, object attributes, params object?[] content) => new(
        Svg + name,
        from property in attributes.GetType().GetProperties()
        let value = property.GetValue(attributes)
        select new XAttribute(property.Name.Replace('_', '-'), value is double number ? Math.Round(number, 2) : value),
        content);
}
