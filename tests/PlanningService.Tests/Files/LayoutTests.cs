using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class LayoutTests
{
    private static readonly MillRow[] Mills = [new("M1", 1000), new("M2", 500)];

    [Theory]
    [InlineData(" SAW CAPACITY , Mill |1000,M1|500,M2")]
    [InlineData("Mill,SawCapacity|M1,1000|M2,500")]
    [InlineData("Our mills, March|Mill||mill,saw_capacity|M1,1000|M2,500")]
    [InlineData("||mill,saw_capacity||M1,1000|,|M2,500||")]
    [InlineData(",mill,saw_capacity,|,M1,1000,|,M2,500,")]
    [InlineData("mill,saw_capacity|M1,1000|mill,saw_capacity|M2,500")]
    public void Headings_titles_and_empty_rows_change_nothing(string text)
    {
        var (c, warnings) = ReadBare(("mills", text));
        Assert.Equal(Mills, c.Mills);
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_row_is_numbered_as_the_spreadsheet_shows_it() =>
        Refusal(("mills", "sep=;|Title||mill;saw_capacity||M1;x")).Is("mills", 5, "saw_capacity", "'x'");

    [Fact]
    public void An_unknown_column_is_warned_of_with_the_nearest_name()
    {
        var (c, warnings) = ReadBare(("mills", "mill,saw_capacity,kiln_capasity|M1,1000,7|M2,500,7"));
        Assert.Equal(Mills, c.Mills);
        Assert.Single(warnings).Is("mills", 1, "kiln_capasity", "Did you mean 'kiln_capacity'?");
    }

    [Fact]
    public void Figures_under_no_heading_are_warned_of() =>
        Assert.Single(Read(("mills", "mill,,saw_capacity,dry_holding_cost|M1,7,1000,1|M2,7,500,1")).Warnings)
            .Is("mills", 2, "B", "no heading");

    [Theory]
    [InlineData("Total")]
    [InlineData("TOTAL:")]
    [InlineData("Total general")]
    [InlineData("Grand Total")]
    [InlineData("Suma")]
    [InlineData("Total of the mills")]
    [InlineData("")]
    public void A_totals_row_is_never_a_mill(string label)
    {
        var (c, warnings) = ReadBare(("mills", $"mill,saw_capacity|M1,1000|M2,500|{label},1500"));
        Assert.Equal(Mills, c.Mills);
        Assert.Single(warnings).Is("mills", 4, null, "totals row");
    }

    [Fact]
    public void A_lone_sum_with_its_currency_is_a_totals_row() =>
        Assert.Single(Read(("boards", "board,price|B1,100|B2,80|,USD 180")).Warnings).Is("boards", 4, null, "totals row");

    [Fact]
    public void Subtotals_between_the_rows_are_left_out() =>
        Assert.Equal(
            [5, 7],
            Read(("log_stock", "mill,log,volume|M1,L1,5|M1 Total,,5|M2,L1,7|M2,Subtotal,7|Total 2027,,12"))
                .Value.LogStock.Select(row => row.Volume));

    [Fact]
    public void A_firm_may_be_called_Total_and_its_faulty_row_is_refused_not_dropped()
    {
        var firm = ("suppliers", "supplier|Total Forestal");
        Assert.Equal("Total Forestal", Read(firm, ("log_prices", "supplier,log,price|Total Forestal,L1,10")).Value.LogPrices[0].Supplier);
        Refusal(firm, ("log_prices", "supplier,mill,log,price|Total Forestal,M1,,10")).Is("log_prices", 2, "log", "needed");
    }

    [Fact]
    public void A_stop_that_a_remark_calls_total_is_still_a_stop()
    {
        Assert.Single(Read(("downtime", "mill,from,remark|M1,2027-03-17,total")).Value.Downtime);
        Refusal(("downtime", "mill,stage,from|M1,total,2027-03-17")).Is("downtime", 2, "stage", "saw, kiln, reprocess");
    }

    [Fact]
    public void A_forecast_may_have_its_months_across_the_columns()
    {
        var (c, warnings) = Read(
            (
                "forecast",
                "Board;Unit;Code;mar-27;abr-27;may-27;Total "
                    + "2027|B1;m3;17;1.250;2,5;;1.252,5|B2;m3;18;-;40;;40|Total;;;1.250;42,5;;1.292,5"));
        Assert.Equal([new("B1", new(2027, 3), 1250), new("B1", new(2027, 4), 2.5), new ForecastRow("B2", new(2027, 4), 40)], c.Forecast);
        Assert.Equal(["Code", "Total 2027", null], warnings.Select(warning => warning.Column));
    }

    [Fact]
    public void Yields_may_have_their_boards_across_the_columns() => Assert.Equal(
        [new(null, "L1", "P1", "B1", 0.3), new(null, "L1", "P1", "B2", 0.2), new YieldRow("M2", "L1", "P2", "B2", 0.45)],
        Read(("yields", "mill,log,pattern,b1,B2,remark,Total|,L1,P1,30%,20%,ok,50%|M2,L1,P2,,45%,,45%")).Value.Yields);

    [Fact]
    public void A_fault_in_a_table_that_runs_across_is_named_by_its_heading()
    {
        Refusal(("forecast", "board,2027-03,2027-04|B1,1,-2")).Is("forecast", 2, "2027-04", "negative");
        Refusal(("forecast", "board,2027-03,marhc-27|B1,1,2|B2,1,2")).Is("forecast", 1, "marhc-27", "not a month");
        Refusal(("yields", "log,pattern,B1,B22|L1,P1,0.3,0.2")).Is("yields", 1, "B22", "Did you mean 'B2'?");
    }

    [Fact]
    public void A_zip_may_have_a_wrapping_folder_lock_files_and_any_spelling_of_file_names()
    {
        var entries = Entries().Select(entry => ("My case/" + entry.Name.ToUpperInvariant().Replace('_', ' '), entry.Bytes));
        (string, byte[])[] litter =
        [
            ("My case/", []),
            ("My case/~$mills.csv", [0, 1]),
            ("My case/.~lock.mills.csv#", [1]),
            ("__MACOSX/My case/._MILLS.CSV", [0, 5]),
            ("My case/README.txt", [65]),
        ];
        var (c, warnings) = ReadFile(Zip([.. litter, .. entries.Reverse()]));
        Assert.Equal(Case.Schema.Hash(Read().Value), Case.Schema.Hash(c));
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_misspelt_file_is_warned_of_with_the_nearest_table() =>
        Assert.Single(Read(("log_stok", "mill,log,volume|M1,L1,5")).Warnings).Is("log_stok.csv", null, null, "Did you mean 'log_stock'?");

    [Fact]
    public void A_table_in_a_format_that_is_not_read_is_refused_and_not_passed_over()
    {
        Refusal(() => ReadWith("forecast.xls", [0xD0, 0xCF, 0x11, 0xE0, 0])).Is("forecast.xls", null, null, "damaged");
        Refusal(() => ReadWith("forecast.ods", Zip([("META-INF/manifest.xml", [])]))).Is("forecast.ods", null, null, "Save it as .xlsx");
    }

    [Fact]
    public void A_file_that_holds_no_table_gets_one_refusal_that_lists_the_tables() =>
        Refusal(() => ReadFile(RawWorkbook.Of(RawWorkbook.Rows(["mill"]))))
            .Is("case", null, null, "found Sheet1. It needs settings, mills, logs");

    [Fact]
    public void A_case_on_record_keeps_its_spelling_of_names()
    {
        var shouted = Sources.In("case", Zip(Entries(("logs", "log|l1"))));
        Assert.Equal("L1", MillCases.Read(shouted, new ReadOptions(), Read().Value).Value.Yields[0].Log);
    }
}
