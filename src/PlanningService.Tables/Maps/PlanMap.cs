using System.Globalization;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using static System.FormattableString;

namespace PlanningService.Tables;

/// <param name="Season">The one to show. Null shows every season's cuts, and the other stands as they are in the first.</param>
/// <param name="Culture">Of its words and numbers. Null is English.</param>
internal sealed record MapView(string? Season = null, CultureInfo? Culture = null)
{
    /// <summary>Where a click on a stand leads.</summary>
    public Func<string, string>? Link { get; init; }

    /// <summary>A stand to mark.</summary>
    public string? Chosen { get; init; }

    public string Words(Message message) => message.In(Culture ?? CultureInfo.InvariantCulture);

    public string Hectares(double area, string format = "#,0.#") => $"{area.ToString(format, Culture ?? CultureInfo.InvariantCulture)} ha";
}

/// <summary>
/// Draws a harvest plan as one SVG element, coloured by season. It has no ids, styles or scripts, so it can stand inside a page.
/// </summary>
internal static class PlanMap
{
    private const double Width = 900, Tallest = 720, Margin = 20, Line = 24;
    private const string Ink = "#26302b", OpeningInk = "#7a2e0e";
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
    public static string? Write(HarvestCase c, HarvestPlan plan, MapView? view = null)
    {
        view ??= new();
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

        var states = new StandStates(c, plan);
        var cuts = plan.Cuts.ToLookup(cut => cut.Stand);
        var shown = stands.ConvertAll(stand => new Shown(
            stand.Row, stand.Shape.Moved(OnPage), dot * Math.Sqrt(stand.Row.Area), states.Of(stand.Row.Stand, view.Season),
            [.. cuts[stand.Row.Stand]],
            cuts[stand.Row.Stand].Where(cut => cut.Season == (view.Season ?? cut.Season)).MaxBy(cut => cut.Area)));
        var (legend, height) = Legend(plan, shown, view, bottom);
        var drawn = shown.OrderBy(stand => stand.Main is not null).Select(stand => Stand(stand, states.Forest, view));
        var sizes = view.Season is null
            ? []
            : shown.Where(stand => stand.State.Opening is not null).GroupBy(stand => stand.State.Opening!.Value.Number).ToList();
        var places = new LabelPlaces();
        var labels = shown.Where(stand => stand.Main is not null).Select(stand => Label(stand, places, raised: view.Season is not null))
            .Concat(sizes.Select(opening => Size([.. opening], view, places)));
        var outlines = sizes.Select(opening => Outline([.. opening], OpeningInk, 1.6))
            .Concat(shown.Where(stand => stand.Row.Stand == view.Chosen).Select(stand => Outline([stand], "black", 3.5)));
        var title = view.Words(Say("Harvest plan"));
        return Element(
                "svg",
                new
                {
                    viewBox = Invariant($"0 0 {Width} {height:0}"),
                    width = Width,
                    height = Math.Round(height),
                    role = view.Link is null ? "img" : "group",
                    font_family = "sans-serif",
                    font_size = 14,
                },
                new XElement(Svg + "title", title),
                Element("rect", new { width = "100%", height = "100%", fill = "white" }),
                Element(
                    "text",
                    new { x = Margin, y = Line + 4, fill = Ink, font_size = 17, font_weight = "bold" },
                    view.Season is null ? title : $"{title}: {view.Season}"),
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
                Element("g", new { fill = "none", stroke_linejoin = "round", pointer_events = "none" }, outlines),
                Element(
                    "g", new { fill = Ink, stroke = "white", stroke_width = 2, paint_order = "stroke", pointer_events = "none" }, labels),
                system is { IsWebMercator: false } && extent.Diameter > 0
                    ? ScaleBar(scale / (system.Metres ?? 1), view.Culture ?? CultureInfo.InvariantCulture)
                    : null,
                legend)
            .ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>Past the eighth season, hues a golden angle apart.</summary>
    private static string Colour(int season) => season < Colours.Length ? Colours[season] : Invariant($"hsl({season * 137 % 360},55%,42%)");

    private static string Colour(StandStatus status) => status switch
    {
        StandStatus.Bare => "#dcc29a",
        StandStatus.Regrowing => "#d9efb5",
        StandStatus.Waiting => "#a9c0ab",
        _ => "#f1f3ee",
    };

    /// <summary>
    /// A stand that is cut in several seasons takes the colour of its largest cut on show. Its tooltip lists them all, and why it waits.
    /// </summary>
    private static XElement Stand(Shown stand, Forest forest, MapView view)
    {
        var drawn = Figure(stand.Shape, stand.Radius);
        drawn.SetAttributeValue("fill", stand.Main is null ? Colour(stand.State.Status) : Colour(forest.SeasonOf(stand.Main.Season)));
        drawn.SetAttributeValue("fill-opacity", stand.Main?.Area < 0.99 * stand.Row.Area ? "0.5" : null);
        string Exactly(double area) => view.Hectares(area, "#,0.##");
        string?[] story =
        [
            $"{stand.Row.Stand}, {Exactly(stand.Row.Area)}.",
            stand.Cuts.Length == 0 ? null : string.Join("; ", stand.Cuts.Select(cut => $"{cut.Season}: {Exactly(cut.Area)}")) + ".",
            stand.Main is null ? view.Words(StandState.NameOf(stand.State.Status)) + "." : null,
            stand is { Main: null, State.Why: { } wait } ? view.Words(wait.Why) : null,
        ];
        drawn.Add(new XElement(Svg + "title", string.Join(' ', story.OfType<string>())));

        // Thousands of stands must not each be a stop for the keyboard. The page has a list of them.
        return view.Link is null
            ? drawn
            : Element("a", new { href = view.Link(stand.Row.Stand), tabindex = -1, aria_label = stand.Row.Stand }, drawn);
    }

    private static XElement Figure(Geometry shape, double radius)
    {
        var rings = LinearComponentExtracter
            .GetLines(shape)
            .Select(ring => $"M{string.Join(' ', ring.Coordinates.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}")))}Z");
        return shape is Point point
            ? Element("circle", new { cx = point.X, cy = point.Y, r = Math.Max(1, radius) })
            : Element("path", new { d = string.Concat(rings) });
    }

    /// <summary>One line around stands that touch. Growing them by a hair first closes the slivers between outlines drawn twice.</summary>
    private static XElement Outline(List<Shown> stands, string colour, double width)
    {
        var land = stands.Where(stand => stand.Shape is not Point).Select(stand => StandShapes.Valid(stand.Shape).Buffer(0.3, 1)).ToList();
        var dots = stands.Where(stand => stand.Shape is Point).Select(stand => Figure(stand.Shape, stand.Radius));
        return Element(
            "g", new { stroke = colour, stroke_width = width }, dots, land.Count == 0 ? null : Figure(OverlayNGRobust.Union(land), 0));
    }

    /// <summary>The opening's hectares, on its largest stand that has room. Null where none has: the list of openings gives it.</summary>
    private static XElement? Size(List<Shown> opening, MapView view, LabelPlaces places)
    {
        const double FontSize = 11;
        var text = view.Hectares(opening[0].State.Opening!.Value.Ground.Area);
        var points = opening.OrderByDescending(stand => stand.Row.Area).Select(stand => stand.Shape.InteriorPoint);
        var at = points.FirstOrDefault(point => !point.IsEmpty && places.TryTake(text, FontSize, point.X, point.Y + 12));
        if (at is null)
        {
            return null;
        }

        return Element(
            "text",
            new { x = at.X, y = at.Y + 12, font_size = FontSize, font_weight = "bold", text_anchor = "middle", fill = OpeningInk },
            text);
    }

    /// <summary>Paper has no tooltips. Null where the name would spill over the stand's edge even in the smallest type.</summary>
    /// <param name="raised">Leaves room below it for the size of its opening.</param>
    private static XElement? Label(Shown stand, LabelPlaces places, bool raised)
    {
        var shape = stand.Shape;
        var at = shape.InteriorPoint;
        bool Fits(double size)
        {
            var half = TextSizes.Width(stand.Row.Stand, size) / 2;
            return shape is Point
                ? half <= stand.Radius
                : !shape.Factory.ToGeometry(new Envelope(at.X - half, at.X + half, at.Y - (size / 2), at.Y + (size / 2)))
                    .Intersects(shape.Boundary);
        }

        var fitting = at.IsEmpty ? 0 : LabelSizes.FirstOrDefault(Fits);
        if (fitting == 0)
        {
            return null;
        }

        var baseline = at.Y + (raised ? -2 : 0.35 * fitting);
        return places.TryTake(stand.Row.Stand, fitting, at.X, baseline)
            ? Element("text", new { x = at.X, y = baseline, font_size = fitting, text_anchor = "middle" }, stand.Row.Stand)
            : null;
    }

    private static (List<XElement> Entries, double Bottom) Legend(HarvestPlan plan, List<Shown> stands, MapView view, double top)
    {
        var seasons = plan.Seasons.Index().Where(line => line.Item.Season == (view.Season ?? line.Item.Season))
            .Select(line => (Colour(line.Index), $"{line.Item.Season}: {view.Hectares(line.Item.Area)}"));
        var others = stands.Where(stand => stand.Main is null).Select(stand => stand.State.Status).Distinct().Order()
            .Select(status => (Colour(status), view.Words(StandState.NameOf(status))));
        var entries = seasons.Concat(others).Append(("", view.Words(Say("Paler: partly cut"))))
            .Concat(view.Season is null ? [] : [("", view.Words(Say("Outlined: an opening, with its size")))]);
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



    /// <param name="attributes">An underscore in a name stands for a hyphen.</param>
    private static XElement Element(string name, object attributes, params object?[] content) => new(
        Svg + name,
        from property in attributes.GetType().GetProperties()
        let value = property.GetValue(attributes)
        select new XAttribute(property.Name.Replace('_', '-'), value is double number ? Math.Round(number, 2) : value),
        content);

    /// <param name="Shape">On the page.</param>
    /// <param name="Radius">Of its dot, where it has no outline.</param>
    /// <param name="Main">Its largest cut on show.</param>
    private sealed record Shown(StandRow Row, Geometry Shape, double Radius, StandState State, CutLine[] Cuts, CutLine? Main);
}
