using System.Globalization;
using System.Xml.Linq;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

public class ChartTests
{
    private static readonly Chart Sawing = new(
        "Sawing",
        "Month",
        new("Logs", "m³"),
        [ChartSeries.Of("North", SeriesKind.Column, [1000.0, 3000]), ChartSeries.Of("South", SeriesKind.Column, [2000.0, 3000])])
    {
        Categories = ["2027-01", "2027-02"],
    };

    [Theory]
    [InlineData("<script>alert(1)</script> & co")]
    [InlineData("製材所 Лесопилка Ñuble 🌲")]
    public void A_name_stays_text(string name)
    {
        var svg = XElement.Parse(
            SvgChart.Write(Sawing with { Categories = [name, "x"], Series = [Sawing.Series[0] with { Name = name }, Sawing.Series[1]] }));

        Assert.Equal(2, Texts(svg).Count(text => text == name));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }

    [Fact]
    public void Stacked_columns_reach_their_sum_and_grouped_ones_do_not()
    {
        Assert.Contains("6,000", Texts(XElement.Parse(SvgChart.Write(Sawing with { Stacked = true }))));
        Assert.DoesNotContain("6,000", Texts(XElement.Parse(SvgChart.Write(Sawing))));
    }

    [Fact]
    public void Numbers_follow_the_culture_and_axes_name_their_unit()
    {
        var texts = Texts(XElement.Parse(SvgChart.Write(Sawing, CultureInfo.GetCultureInfo("es-CL"))));

        Assert.Contains("3.000", texts);
        Assert.Contains("Logs (m³)", texts);
    }

    [Fact]
    public void A_chart_with_no_data_still_has_its_title() =>
        Assert.Contains("Sawing", Texts(XElement.Parse(SvgChart.Write(Sawing with { Series = [], Categories = [] }))));

    private static List<string> Texts(XElement svg) =>
        [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];
}
