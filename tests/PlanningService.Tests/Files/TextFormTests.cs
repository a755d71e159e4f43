using System.Text;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class TextFormTests
{
    private const string Mills = "mill,saw_capacity\nÑuble €,1000\nConstitución,500\n";
    private static readonly MillRow[] Expected = [new("Ñuble €", 1000), new("Constitución", 500)];

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(1252, false)]
    public void Each_encoding_gives_the_same_names(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(Expected, ReadWith("mills.csv", encoding.GetBytes((marked ? "\ufeff" : "") + Mills)).Value.Mills);
    }

    [Theory]
    [InlineData("", ",", "\r\n")]
    [InlineData("", ",", "\r")]
    [InlineData("", ",", "\r\r\n")]
    [InlineData("", ";", "\n")]
    [InlineData("", "\t", "\r\n")]
    [InlineData("", " , ", "\n")]
    [InlineData("sep=;\r\n", ";", "\r\n")]
    [InlineData("sep=^\n", "^", "\n")]
    public void Any_separator_and_line_end_gives_the_same_rows(string first, string separator, string end) =>
        Assert.Equal(
            Expected, ReadWith("mills.csv", Encoding.UTF8.GetBytes(first + Mills.Replace(",", separator).Replace("\n", end))).Value.Mills);

    [Fact]
    public void Quoted_cells_hold_separators_quotes_and_line_ends_and_a_bare_quote_is_an_inch_mark() =>
        Assert.Equal(
            ["North, upper", "The \"old\" one", "Two lines", "Saw 48\""],
            Read(("mills", "mill,saw_capacity|\"North, upper\",1|\"The \"\"old\"\" one\",2|\"Two|lines\",3|Saw 48\",4"))
                .Value.Mills.Select(row => row.Mill));

    [Fact]
    public void A_quote_that_is_never_closed_is_refused_at_its_row() =>
        Refusal(("mills", "saw_capacity,mill|1,M1|2,\"M2|3,M3")).Is("mills.csv", 3, null, "not closed");

    [Fact]
    public void Damaged_characters_are_refused_at_their_line() =>
        Refusal(() => ReadWith("mills.csv", [.. "\ufeffmill,saw_capacity\nM"u8, 0xD1, .. ",1\n"u8])).Is("mills.csv", 2, null, "damaged");

    [Fact]
    public void Mixed_encodings_and_other_code_pages_are_refused_and_not_garbled()
    {
        Refusal(() => ReadWith("mills.csv", [.. "mill,saw_capacity\nRío,1\n"u8, 0xD1, .. "uble,1\n"u8]))
            .Is("mills.csv", 3, null, "UTF-8");
        Refusal(() => ReadWith("mills.csv", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("mill,saw_capacity\nСевер,1")))
            .Is("mills.csv", 2, null, "UTF-8");
    }

    [Theory]
    [InlineData("supplier,log,volume,minimum|S1,L1,1998,5,0")]
    [InlineData("supplier,log,volume,minimum,month|S1,L1,1998,5,,|S1,L1,900,,2027-04")]
    public void A_decimal_comma_that_shifts_the_cells_is_refused(string limits) =>
        Refusal(("log_limits", limits)).Is("log_limits", 2, null, "more cells");

    [Fact]
    public void A_separator_at_the_end_of_every_row_is_harmless() =>
        Assert.Equal(
            [new LogLimitRow("S1", "L1", null, 900, 5)], Read(("log_limits", "supplier,log,volume,minimum|S1,L1,900,5,")).Value.LogLimits);

    [Fact]
    public void Names_match_whatever_their_case_spaces_and_Unicode_form()
    {
        var c = Read(
            ("mills", "mill,saw_capacity|Río Ñuble,1"),
            ("log_stock", "mill,log,volume|\u200e RI\u0301O\u00a0 N\u0303UBLE\u200b ,l1,5")
        ).Value;
        Assert.Equal([new LogStockRow("Río Ñuble", "L1", 5)], c.LogStock);
    }

    [Theory]
    [InlineData("007", "007")]
    [InlineData("2x4", "2x4")]
    [InlineData("1-2", "1-2")]
    [InlineData("NA", "NA")]
    [InlineData("null", "null")]
    [InlineData("1.10", "1.10")]
    [InlineData("1e3", "1e3")]
    [InlineData("#2", "#2")]
    [InlineData("\"=\"\"007\"\"\"", "007")]
    public void A_name_stays_text(string written, string name)
    {
        var c = Read(("mills", $"mill,saw_capacity|{written},1"), ("log_stock", $"mill,log,volume|{written},L1,5")).Value;
        Assert.Equal((name, name), (c.Mills[0].Mill, c.LogStock[0].Mill));
    }

    [Fact]
    public void A_long_number_that_Excel_has_cut_short_is_no_name() =>
        Refusal(("sales_orders", "order,board,due,volume|4.50012E+11,B1,2027-03-17,5")).Is("sales_orders", 2, "order", "cut short");
}
