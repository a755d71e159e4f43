using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class NumberTests
{
    [Theory]
    [InlineData("1250,5", 1250.5)]
    [InlineData("1.250,5", 1250.5)]
    [InlineData("1,250.5", 1250.5)]
    [InlineData("1 250,5", 1250.5)]
    [InlineData("1\u00a0250", 1250)]
    [InlineData("1\u202f250,5", 1250.5)]
    [InlineData("1'250.5", 1250.5)]
    [InlineData("1.250.000", 1_250_000)]
    [InlineData("1,250,000", 1_250_000)]
    [InlineData("0,125", 0.125)]
    [InlineData(".5", 0.5)]
    [InlineData("+12", 12)]
    [InlineData("'12", 12)]
    [InlineData("1,25E+03", 1250)]
    [InlineData("1.250E+03", 1250)]
    [InlineData("$44.30", 44.3)]
    [InlineData("$ 1.250,50", 1250.5)]
    [InlineData("44,30 €", 44.3)]
    [InlineData("US$ 44", 44)]
    [InlineData("CLP 44", 44)]
    public void A_number_is_read_as_people_type_it(string text, double value) => Assert.Equal([value], Prices(null, text));

    [Theory]
    [InlineData("5%", 0.05)]
    [InlineData("7,5 %", 0.075)]
    [InlineData("1.125%", 0.01125)]
    public void A_share_may_be_a_percentage(string text, double value) =>
        Assert.Equal(value, Read(("logs", $"log;yield_deviation|L1;{text}")).Value.Logs[0].YieldDeviation);

    [Theory]
    [InlineData("-")]
    [InlineData("–")]
    [InlineData(" $ -   ")]
    public void A_dash_is_a_blank(string dash) =>
        Assert.Null(Read(("mills", $"mill,saw_capacity,kiln_capacity|M1,1,{dash}")).Value.Mills[0].KilnCapacity);

    [Fact]
    public void One_telling_cell_settles_its_whole_column()
    {
        Assert.Equal([1250, 2.5], Prices(null, "1.250", "2,5"));
        Assert.Equal([1.25, 2.5], Prices(null, "1.250", "2.5"));
    }

    [Fact]
    public void Another_column_of_the_file_settles_it_too() =>
        Assert.Equal(4180, Read(("mills", "mill;saw_capacity;saw_cost|M1;4.180;19,7")).Value.Mills[0].SawCapacity);

    [Theory]
    [InlineData("mill;saw_capacity|M1;1.250")]
    [InlineData("mill;saw_capacity|M1;1,250")]
    [InlineData("mill,saw_capacity|M1,1.250")]
    public void A_number_that_stays_ambiguous_is_refused_with_the_option_that_settles_it(string mills)
    {
        var problem = Refusal(("mills", mills));
        problem.Is("mills", 2, "saw_capacity", "ambiguous");
        Assert.Contains("--culture", problem.Mend?.ToString());
    }

    [Fact]
    public void The_culture_settles_only_what_the_file_leaves_open()
    {
        Assert.Equal([1250], Prices("es-CL", "1.250"));
        Assert.Equal([1.25], Prices("en-US", "1.250"));
        Assert.Equal([1.25, 2.5], Prices("es-CL", "1.250", "2.5"));
    }

    [Fact]
    public void In_a_mixed_column_the_stray_cell_is_named_and_not_the_others() =>
        Refusal(() => Prices(null, "1.5", "2,5", "3.5", "4.5")).Is("mills", 3, "saw_cost", "'2,5' has a decimal comma");

    [Theory]
    [InlineData("-5", "negative")]
    [InlineData("(5)", "negative")]
    [InlineData("5-", "negative")]
    [InlineData("NaN", "not a number")]
    [InlineData("Infinity", "not a number")]
    [InlineData("1e999", "not a finite number")]
    [InlineData("1e13", "outside")]
    [InlineData("NA", "not a number")]
    [InlineData("12 m3", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("12 34", "not a number")]
    [InlineData("5%", "not a share")]
    [InlineData("#DIV/0!", "the error #DIV/0!")]
    [InlineData("#¡REF!", "the error #¡REF!")]
    [InlineData("#N/A", "the error #N/A")]
    [InlineData("", "needed")]
    public void What_is_no_volume_is_refused_with_its_place_and_cause(string text, string cause) =>
        Refusal(("log_stock", $"mill;log;volume|M1;L1;1|M2;L1;{text}")).Is("log_stock", 3, "volume", cause);

    [Theory]
    [InlineData("mills", "mill,saw_capacity (m3/month)|M1,1", "saw_capacity (m3/month)")]
    public void A_heading_in_another_unit_is_refused(string table, string text, string heading) =>
        Refusal((table, text)).Is(table, 1, heading, "not converted");

    [Fact]
    public void A_heading_may_state_our_own_unit() =>
        Assert.Equal(
            [new MillRow("M1", 7, SawCost: 2)], Read(("mills", "Mill,Saw capacity (m³/week),Saw cost [USD/m3]|M1,7,2")).Value.Mills);

    private static double[] Prices(string? culture, params string[] cells) =>
    [
        .. ReadAs(culture, ("mills", "mill;saw_capacity;saw_cost" + string.Concat(cells.Select((cell, n) => $"|M{n};1;{cell}"))))
            .Value.Mills.Select(row => row.SawCost),
    ];
}
