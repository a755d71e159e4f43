using System.Globalization;
using System.Xml.Linq;

namespace PlanningService.Tables;

/// <summary>A band of a Sankey diagram, between two named nodes.</summary>
internal sealed record Flow(Message From, Message To, double Volume);

/// <summary>Draws flows as SVG, from left to right. It is built as XML, so a name stays text.</summary>
internal static class Sankey
{
    private const double Width = 1100;
    private const double Height = 460;
    private const double Bar = 10;
    private const double FontSize = 13;
    private const double Line = 15;

    /// <summary>Above each bar, for the two lines of its label.</summary>
    private const double Gap = 40;
    private const double LabelRoom = 170;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#8a5a2b", "#2f7d5b", "#2d6cb0", "#b0672d", "#7a4fa3", "#5f7480"];

    public static string Write(string title, IEnumerable<Flow> all, CultureInfo reader)
    {
        var flows = Forward(all);
        var nodes = flows.SelectMany(flow => new[] { flow.From, flow.To }).Distinct().ToDictionary(name => name, name => new Node(name)
        {
            Volume = Math.Max(flows.Where(flow => flow.From == name).Sum(flow => flow.Volume), flows.Where(flow => flow.To == name)
                .Sum(flow => flow.Volume)),
        });
        foreach (var flow in Enumerable.Repeat(flows, nodes.Count).SelectMany(each => each))
        {
            nodes[flow.To].Column = Math.Max(nodes[flow.To].Column, nodes[flow.From].Column + 1);
        }

        var columns = nodes.Values.GroupBy(node => node.Column).ToList();
        var height = Math.Max(Height, 1.6 * Gap * columns.Select(column => column.Count()).DefaultIfEmpty().Max());
        var scale = columns.Select(column => (height - (Gap * (column.Count() + 1))) / column.Sum(node => node.Volume)).DefaultIfEmpty()
            .Min();
        var spacing = (Width - LabelRoom) / Math.Max(1, columns.Count - 1);
        foreach (var column in columns)
        {
            var top = Gap;
            foreach (var node in column.OrderByDescending(node => node.Volume))
            {
                node.Left = column.Key * spacing;
                node.Room = Math.Min(spacing, Width - node.Left) - Bar;
                node.Top = node.NextIn = node.NextOut = top;
                top += (scale * node.Volume) + Gap;
            }
        }

        var bands = flows.OrderBy(flow => nodes[flow.From].Top).ThenBy(flow => nodes[flow.To].Top)
            .Select(flow => Band(nodes[flow.From], nodes[flow.To], flow.Volume, scale, reader))
            .ToList();
        return new XElement(
            Svg + "svg", Set(("viewBox", $"0 0 {Width} {Text(height)}"), ("role", "img"), ("aria-label", title), ("font-size", FontSize)),
            bands,
            nodes.Values.SelectMany(node => Draw(node, scale, reader))).ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>The largest first, and none that would close a circle.</summary>
    private static List<Flow> Forward(IEnumerable<Flow> all)
    {
        var kept = new List<Flow>();
        bool Leads(Message from, Message to) => from == to || kept.Exists(flow => flow.From == from && Leads(flow.To, to));
        foreach (var flow in all.Where(flow => flow.Volume >= 0.5).OrderByDescending(flow => flow.Volume))
        {
            kept.AddRange(Leads(flow.To, flow.From) ? [] : [flow]);
        }

        return kept;
    }

    private static XElement Band(Node from, Node to, double volume, double scale, CultureInfo reader)
    {
        var thickness = scale * volume;
        var start = Text(from.NextOut + (thickness / 2));
        var end = Text(to.NextIn + (thickness / 2));
        var middle = Text((from.Left + Bar + to.Left) / 2);
        from.NextOut += thickness;
        to.NextIn += thickness;
        return new(
            Svg + "path",
            Set(
                ("d", $"M{Text(from.Left + Bar)},{start}C{middle},{start} {middle},{end} {Text(to.Left)},{end}"),
                ("fill", "none"), ("stroke", Colours[from.Column % Colours.Length]), ("stroke-opacity", "0.3"),
                ("stroke-width", Text(Math.Max(1, thickness)))),
            new XElement(Svg + "title", $"{from.Name.In(reader)} → {to.Name.In(reader)}: {volume.ToString("N0", reader)} m³"));
    }

    private static XElement[] Draw(Node node, double scale, CultureInfo reader) =>
    [
        new(Svg + "rect", Set(
            ("x", Text(node.Left)), ("y", Text(node.Top)), ("width", Bar), ("height", Text(Math.Max(1, scale * node.Volume))),
            ("fill", Colours[node.Column % Colours.Length]))),
        .. Label(node, reader),
    ];

    /// <summary>It keeps within its column: on one line, else on two, with the end of a name that is still too long left out.</summary>
    private static IEnumerable<XElement> Label(Node node, CultureInfo reader)
    {
        var name = node.Name.In(reader);
        var volume = node.Volume.ToString("N0", reader);
        string[] lines = [$"{name} {volume}"];
        if (TextSizes.Width(lines[0], FontSize) > node.Room)
        {
            var first = TextSizes.FirstLine(name, FontSize, node.Room);
            var rest = TextSizes.Shortened(name[first.Length..].Trim(), FontSize, node.Room - TextSizes.Width($" {volume}", FontSize));
            lines = [first, $"{rest} {volume}".Trim()];
        }

        return lines.Select((line, n) => new XElement(
            Svg + "text",
            Set(("x", Text(node.Left)), ("y", Text(node.Top - 5 - (Line * (lines.Length - 1 - n)))), ("fill", "currentColor")),
            line,
            lines.Length > 1 ? new XElement(Svg + "title", name) : null));
    }

    private static IEnumerable<XAttribute> Set(params (string Name, object Value)[] attributes) =>
        attributes.Select(each => new XAttribute(each.Name, each.Value));

    private static string Text(double number) => number.ToString("0.#", CultureInfo.InvariantCulture);

    private sealed class Node(Message name)
    {
        public Message Name => name;

        public double Volume { get; init; }

        public int Column { get; set; }

        public double Left { get; set; }

        /// <summary>The width that its label may take.</summary>
        public double Room { get; set; }

        public double Top { get; set; }

        public double NextIn { get; set; }

        public double NextOut { get; set; }
    }
}
