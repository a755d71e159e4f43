using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace PlanningService.Tables;

/// <summary>Draws a chart as one SVG element, which serves as a file or inside a page and scales with its container.</summary>
internal static class SvgChart
{
    private static readonly OxyColor Ink = OxyColor.Parse("#26302b");
    private static readonly OxyColor Rule = OxyColor.Parse("#e1e6e2");
    private static readonly OxyColor Grey = OxyColor.Parse("#b9c0bb");
    private static readonly OxyColor[] Palette =
    [
        .. new[] { "#24513f", "#c98a2b", "#4f86a8", "#a5503c", "#7fae8e", "#75608f", "#8a8574", "#d9b97a", "#2f4a6b", "#c98f9b" }.Select(
            OxyColor.Parse),
    ];

    /// <summary>Shapes tell series apart where colour does not.</summary>
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    /// <param name="culture">For the numbers on the axes. Null is the invariant one.</param>
    public static string Write(Chart chart, CultureInfo? culture = null)
    {
        culture ??= CultureInfo.InvariantCulture;
        var model = new PlotModel
        {
            Title = chart.ShowTitle ? Plain(chart.Title) : null,
            TitleFontSize = 15,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            DefaultFont = "sans-serif",
            Culture = culture,
            Background = OxyColors.White,
            TextColor = Ink,
            PlotAreaBorderColor = Ink,
            PlotAreaBorderThickness = new OxyThickness(0, 0, 0, 1),
            Padding = new OxyThickness(8, 8, 20, 8),
            IsLegendVisible = chart.Series.Count > 1,
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                },
            },
            Axes =
            {
                chart.Categories is null ? Numeric(chart.X, AxisPosition.Bottom, culture) : Categories(chart, chart.Categories),
                Values(chart, culture),
            },
        };
        var tops = new Dictionary<(double X, bool Up), double>();
        foreach (var (n, series) in chart.Series.Index().OrderBy(series => (series.Item.Kind != SeriesKind.Column, !series.Item.Faint)))
        {
            var colour = series.Faint ? Grey : Palette[n % Palette.Length].ChangeIntensity(1 + (0.25 * (n / Palette.Length % 3)));
            Series drawn =
                series.Kind == SeriesKind.Column ? Columns(chart, n, colour, tops) : Line(series, colour, Markers[n % Markers.Length]);
            drawn.Title = Plain(series.Name);
            model.Series.Add(drawn);
        }

        var svg = XElement.Parse(SvgExporter.ExportToString(model, chart.Width, chart.Height, false, new TextSizes()));
        return ForPages(svg, chart);
    }

    private static LinearAxis Numeric(ChartAxis axis, AxisPosition position, CultureInfo culture) => new()
    {
        Position = position,
        Title = Plain(axis.Unit is null ? axis.Title : axis.Title == "" ? axis.Unit : $"{axis.Title} ({axis.Unit})"),
        AxisTitleDistance = 10,
        Minimum = axis.Least ?? double.NaN,
        Maximum = axis.Most ?? double.NaN,
        MinimumPadding = 0.04,
        MaximumPadding = 0.04,
        MinorTickSize = 0,
        IntervalLength = position == AxisPosition.Left ? 45 : 80,
        LabelFormatter = value => (Math.Round(axis.Unit == "%" ? 100 * value : value, 6) + 0.0).ToString("#,0.######", culture),
    };

    private static LinearAxis Values(Chart chart, CultureInfo culture)
    {
        var axis = Numeric(chart.Y, AxisPosition.Left, culture);
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Rule;
        axis.TickStyle = TickStyle.None;
        if (chart.Series.Any(series => series.Kind == SeriesKind.Column))
        {
            axis.MinimumPadding = 0;
        }

        return axis;
    }

    /// <summary>Labels that would collide are slanted, and then thinned out.</summary>
    private static LinearAxis Categories(Chart chart, IReadOnlyList<string> labels)
    {
        var room = (chart.Width - 100.0) / Math.Max(1, labels.Count);
        var slanted = labels.Any(label => TextSizes.Width(label, 12) + 6 > room);
        var axis = Numeric(
            chart.X with { Least = -0.5, Most = Math.Max(1, labels.Count) - 0.5 }, AxisPosition.Bottom, CultureInfo.InvariantCulture);
        axis.MajorStep = axis.MinorStep = slanted ? Math.Ceiling(22 / room) : 1;
        axis.Angle = slanted ? -40 : 0;
        axis.LabelFormatter = position => Plain(labels.ElementAtOrDefault((int)Math.Round(position)) ?? "");
        return axis;
    }

    private static LineSeries Line(ChartSeries series, OxyColor colour, MarkerType marker)
    {
        var scatter = series.Kind == SeriesKind.Scatter;
        var line = new LineSeries
        {
            Color = colour,
            LineStyle = scatter ? LineStyle.None : LineStyle.Solid,
            MarkerType = scatter || series.Points.Count <= 30 ? marker : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = scatter ? 5 : 3,
        };
        line.Points.AddRange(
            series.Points.Select(point => double.IsFinite(point.X + point.Y) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined));
        return line;
    }

    /// <param name="tops">How far the stack at each place has grown, upwards and downwards.</param>
    private static RectangleBarSeries Columns(Chart chart, int n, OxyColor colour, Dictionary<(double X, bool Up), double> tops)
    {
        static bool IsColumn(ChartSeries series) => series.Kind == SeriesKind.Column;
        var places = chart.Series.Where(IsColumn).SelectMany(series => series.Points).Select(point => point.X).Distinct().Order().ToList();
        var group = 0.72 * (chart.Categories is null ? places.Zip(places.Skip(1), (a, b) => b - a).DefaultIfEmpty(1).Min() : 1);
        var (slot, slots) = chart.Stacked ? (0, 1) : (chart.Series.Take(n).Count(IsColumn), chart.Series.Count(IsColumn));
        var columns = new RectangleBarSeries { FillColor = colour, StrokeThickness = 0, LabelFormatString = null };
        foreach (var (x, y) in chart.Series[n].Points.Where(point => double.IsFinite(point.Y)))
        {
            var foot = chart.Stacked ? tops.GetValueOrDefault((x, y >= 0)) : 0;
            tops[(x, y >= 0)] = foot + y;
            var left = x - (group / 2) + (group * slot / slots);
            columns.Items.Add(new RectangleBarItem(left, foot, left + (group / slots), foot + y));
        }

        return columns;
    }

    /// <summary>OxyPlot reads <c>_{</c> and <c>^{</c> as sub- and superscripts, and XML has no room for control characters.</summary>
    private static string Plain(string text) =>
        string.Concat(
                text.EnumerateRunes()
                    .Select(rune => rune.IsBmp && (rune.Value < ' ' || !XmlConvert.IsXmlChar((char)rune.Value)) ? " " : rune.ToString()))
            .Replace("_{", "_\u2060{")
            .Replace("^{", "^\u2060{");

    /// <summary>Ids would clash between the charts of one page, and a strict content policy forbids style attributes.</summary>
    private static string ForPages(XElement svg, Chart chart)
    {
        var tag = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(svg.ToString())))[..8];
        foreach (var attribute in svg.Descendants().Attributes().ToList())
        {
            if (attribute.Name == "style")
            {
                var rules = attribute.Value.Split(';', StringSplitOptions.RemoveEmptyEntries);
                foreach (var rule in rules.Select(rule => rule.Split(':', 2, StringSplitOptions.TrimEntries)))
                {
                    attribute.Parent!.SetAttributeValue(rule[0], rule[1]);
                }

                attribute.Remove();
            }
            else if (attribute.Name == "id" || attribute.Name == "clip-path")
            {
                attribute.Value = attribute.Value.Replace("clipPath", $"clip-{tag}-");
            }
        }

        svg.SetAttributeValue("width", chart.Width);
        svg.SetAttributeValue("height", chart.Height);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {chart.Width} {chart.Height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Plain(chart.Title)));
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
