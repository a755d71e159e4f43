using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class DateTests
{
    [Theory]
    [InlineData("2027-03-17")]
    [InlineData("2027/3/17")]
    [InlineData("20270317")]
    [InlineData("17-03-2027")]
    [InlineData("17.03.2027")]
    [InlineData("17/3/27")]
    [InlineData("3/17/2027")]
    [InlineData("3/17/2027 12:00:00 AM")]
    [InlineData("2027-03-17T00:00:00")]
    [InlineData("17-Mar-27")]
    [InlineData("17MAR2027")]
    [InlineData("March 17th, 2027")]
    [InlineData("Wednesday, 17 March 2027")]
    [InlineData("miércoles, 17 de marzo de 2027")]
    public void A_day_is_read_as_people_write_it(string text) => Assert.Equal(["2027-03-17"], Days(null, text));

    [Theory]
    [InlineData("2027-03", 3)]
    [InlineData("202703", 3)]
    [InlineData("03/2027", 3)]
    [InlineData("mar-27", 3)]
    [InlineData("Mar '27", 3)]
    [InlineData("mar27", 3)]
    [InlineData("sept-27", 9)]
    [InlineData("sept.-27", 9)]
    [InlineData("ene-27", 1)]
    [InlineData("dic 2027", 12)]
    [InlineData("August 2027", 8)]
    [InlineData("abril de 2027", 4)]
    [InlineData("2027-04-01", 4)]
    [InlineData("01-04-2027", 4)]
    [InlineData("4/1/2027", 4)]
    public void A_month_is_read_as_people_and_Excel_write_it(string text, int month) =>
        Assert.Equal(new Month(2027, month), Read(("forecast", $"board;month;volume|B1;{text};1")).Value.Forecast[0].Month);

    [Fact]
    public void One_telling_date_settles_its_whole_column()
    {
        Assert.Equal(["2027-04-03", "2027-03-17"], Days(null, "03/04/2027", "17/03/2027"));
        Assert.Equal(["2027-03-04", "2027-03-17"], Days(null, "03/04/2027", "03/17/2027"));
    }

    [Fact]
    public void Another_column_of_the_file_settles_it_too() =>
        Assert.Equal(new DateOnly(2027, 4, 3), Read(("downtime", "mill,from,to|M1,03/04/2027,17/04/2027")).Value.Downtime[0].From);

    [Fact]
    public void An_ambiguous_date_is_refused_until_the_culture_is_named()
    {
        Refusal(() => Days(null, "03/04/2027")).Is("stock_targets", 2, "date", "--culture");
        Assert.Equal(["2027-04-03"], Days("es-CL", "03/04/2027"));
        Assert.Equal(["2027-03-04"], Days("en-US", "03/04/2027"));
    }

    [Fact]
    public void The_culture_holds_for_a_setting_on_the_command_line_too()
    {
        var options = new ReadOptions { Culture = ReadOptions.CultureNamed("es-CL"), Overrides = ["as_of=03/04/2027", "gamma=1.500"] };
        var settings = MillCases.Read(Sources.In("case", Zip(Entries())), options).Value.Settings;
        Assert.Equal((new DateOnly(2027, 4, 3), 1.5), (settings.AsOf, settings.Gamma));
    }

    [Fact]
    public void In_a_mixed_column_the_stray_date_is_named() =>
        Refusal(() => Days(null, "17/03/2027", "03/18/2027", "19/03/2027")).Is("stock_targets", 3, "date", "has the month first");

    [Theory]
    [InlineData("2027-02-29", "not a date")]
    [InlineData("31/04/2027", "not a date")]
    [InlineData("17 March", "not a date")]
    [InlineData("1927-03-17", "1990 to 2199")]
    [InlineData("46463", "format the cell as a date")]
    public void What_is_no_day_is_refused(string text, string cause) =>
        Refusal(() => Days(null, text)).Is("stock_targets", 2, "date", cause);

    [Theory]
    [InlineData("2027-03-27", "a day, not a month")]
    [InlineData("2027-02-28", "Write the month alone")]
    [InlineData("27-Mar", "not a month")]
    [InlineData("March", "with its year")]
    [InlineData("2027-13", "not a month")]
    public void What_is_no_month_is_refused(string text, string cause) =>
        Refusal(("forecast", $"board,month,volume|B1,{text},1")).Is("forecast", 2, "month", cause);

    [Theory]
    [InlineData("board,month,volume|B1,31/03/2027,1|B1,30/04/2027,2")]
    [InlineData("board,2027-03-31,2027-04-30|B1,1,2")]
    public void Months_may_be_given_by_their_last_days(string text) =>
        Assert.Equal([new("B1", new(2027, 3), 1), new ForecastRow("B1", new(2027, 4), 2)], Read(("forecast", text)).Value.Forecast);

    [Fact]
    public void Orders_may_be_firm_through_a_months_last_day() =>
        Assert.Equal(new Month(2027, 3), Read(("settings", "setting,value|firm_through,2027-03-31")).Value.Settings.FirmThrough);

    private static string[] Days(string? culture, params string[] cells) =>
    [
        .. ReadAs(culture, ("stock_targets", "board;date;volume" + string.Concat(cells.Select(cell => $"|B1;{cell};1"))))
            .Value.StockTargets.Select(row => Column.Text(row.Date)),
    ];
}
