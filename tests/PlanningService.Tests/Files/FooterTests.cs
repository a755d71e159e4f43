using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class FooterTests
{
    private const string Footer = "\"Prepared by accounts, 3 May\"";

    [Theory]
    [InlineData("boards", "board,price|B1,100|B2,80|" + Footer, 4)]
    [InlineData("boards", "board,price|B1,100|B2,80|,Prices in dollars", 4)]
    [InlineData("logs", "log|L1||" + Footer, 4)]
    [InlineData("logs", "log|L1|Source: ERP", 3)]
    [InlineData("suppliers", "supplier|S1|" + Footer, 3)]
    [InlineData("mills", "mill,saw_capacity,dry_holding_cost|M1,1000,1|M2,500,1|" + Footer, 4)]
    [InlineData("downtime", "mill,from|No stops are planned", 2)]
    public void A_footer_is_left_out_with_a_warning(string table, string text, int row)
    {
        var (c, warnings) = Read((table, text));
        Assert.Empty(Difference.Between(Case.Schema, Read().Value, c));
        Assert.Single(warnings).Is(table, row, null, "looks like a footer");
    }

    [Fact]
    public void The_same_footer_of_two_lines_may_stand_under_every_table()
    {
        var (c, warnings) = Read([.. CsvCase.Files().Select(file => (file.Key, $"{file.Value}{Footer}|Confidential"))]);
        Assert.Empty(Difference.Between(Case.Schema, Read().Value, c));
        Assert.Equal(8 * 2, warnings.Count);
    }

    [Fact]
    public void Totals_above_a_footer_are_still_totals() =>
        Assert.Equal(
            ["M1", "M2"],
            Read(("mills", "mill,saw_capacity|M1,1000|M2,500|Total of the mills,1500|" + Footer)).Value.Mills.Select(row => row.Mill));

    [Theory]
    [InlineData("supplier|S1|Forestal Sur")]
    [InlineData("supplier,terms|S1|Forestal del Sur,spot")]
    [InlineData("supplier|Forestal del Sur|S1")]
    public void A_name_that_is_short_or_has_more_cells_or_is_not_last_is_no_footer(string suppliers) =>
        Assert.Equal(2, Read(("suppliers", suppliers)).Value.Suppliers.Count);

    [Fact]
    public void A_long_name_among_its_like_is_no_footer() =>
        Assert.Equal(
            2,
            Read(
                ("suppliers", "supplier|Forestal del Sur|Forestal del Norte"),
                ("log_prices", "supplier,log,price|Forestal del Sur,L1,10")
            ).Value.Suppliers.Count);

    [Fact]
    public void A_name_in_use_is_no_footer_and_a_row_that_holds_only_that_name_is_refused()
    {
        (string, string)[] used =
        [
            ("suppliers", "supplier|S1||Forestal del Sur"),
            ("log_prices", "supplier,log,price|forestal del sur,L1,10"),
        ];
        Assert.Equal(2, Read(used).Value.Suppliers.Count);
        Refusal([.. used, ("log_limits", "supplier,log,volume|Forestal del Sur")]).Is("log_limits", 2, "log", "needed");
    }

    [Fact]
    public void A_name_on_record_is_no_footer()
    {
        var onRecord = Read().Value with { Suppliers = [new("S1"), new("Forestal del Sur")] };
        var sources = Sources.In("case", Zip(Entries(("suppliers", "supplier|S1|Forestal del Sur"))));
        Assert.Equal(onRecord.Suppliers, MillCases.Read(sources, new ReadOptions(), onRecord).Value.Suppliers);
    }

    [Fact]
    public void A_footer_is_no_season_of_a_forest()
    {
        var forest = Grove.One with { Seasons = [new("wet"), new("Prepared by accounts, 3 May")] };
        Assert.Equal(
            Grove.One.Seasons, HarvestCases.Read(CaseTables.AsSources(HarvestCase.Schema, forest), new ReadOptions()).Value.Seasons);
    }
}
