using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

/// <summary>The case starts on 2027-03-01.</summary>
public class OversightTests
{
    private const string Firm = "setting,value|as_of,2027-03-01|months,1|firm_through,2027-03";

    [Theory]
    [InlineData("mills", "mill,saw_capacity|M1,1000", null, null, "No mill has a holding cost")]
    [InlineData("log_prices", "supplier,log,price|S1,L1,0", 2, "price", "S1 offers L1 for nothing")]
    [InlineData("boards", "board,price|B1,100|B2,", 3, "price", "B2 has demand and no price")]
    [InlineData("sales_orders", "order,board,due,volume|A,B1,2030-03-01,1|B,B1,2072-03-17,1", 3, "due", "B is due on 2072-03-17")]
    [InlineData("deliveries", "supplier,mill,log,from,to,volume|S1,M1,L1,2027-02-01,2027-03-01,5|S1,M1,L1,2027-02-01,2027-02-28,5", 3,
        "to", "first day")]
    public void A_likely_oversight_is_warned_of(string table, string text, int? row, string? column, string cause) =>
        Assert.Single(Read((table, text)).Warnings).Is(table, row, column, cause);

    [Fact]
    public void Firm_months_with_no_deliveries_are_warned_of_unless_logs_are_spot_or_the_service_keeps_them()
    {
        var sources = Sources.In("case", Zip(Entries(("settings", Firm))));

        Assert.Single(MillCases.Read(sources, new(), onRecord: new Case()).Warnings).Is("deliveries", null, null, "until after 2027-03");
        Assert.Empty(MillCases.Read(sources, new(), onRecord: Read().Value).Warnings);
        Assert.Empty(Read(("settings", Firm), ("suppliers", "supplier,terms|S1,spot")).Warnings);
    }

    [Fact]
    public void No_prices_at_all_are_fair_unless_a_column_of_prices_was_not_read()
    {
        Assert.Empty(Read(("boards", "board|B1|B2")).Warnings);
        Assert.Equal(
            ["Did you mean 'price'?", "If 'Sales price' holds the prices, rename it to price."],
            Read(("boards", "board,Sales price|B1,100|B2,80")).Warnings.Select(warning => warning.Mend?.ToString()));
    }

    [Fact]
    public void A_file_of_no_bytes_is_warned_of_and_one_with_only_a_header_is_not()
    {
        Assert.Single(ReadWith("log_stock.csv", []).Warnings).Is("log_stock.csv", null, null, "is empty");
        Assert.Empty(Read(("log_stock", "mill,log,volume")).Warnings);
    }

    [Theory]
    [InlineData("Drying capacity", "Did you mean 'kiln_capacity'?")]
    [InlineData("Dry capacty", "Did you mean 'dry_capacity'?")]
    [InlineData("Kiln cost per m3", "Did you mean 'kiln_cost'?")]
    [InlineData("Mill manager", null)]
    public void An_unknown_column_is_matched_by_meaning_before_spelling(string heading, string? hint) =>
        Assert.Equal(
            hint, Assert.Single(Read(("mills", $"mill,saw_capacity,dry_holding_cost,{heading}|M1,1000,1,5")).Warnings).Mend?.ToString());

    [Theory]
    [InlineData("log_stock", "mill,log,volume|M1,L1,5|M1,L1,7", "Add their volumes up")]
    [InlineData("sales_orders", "order,board,due,volume|A,B1,2027-03-10,5|A,B1,2027-03-17,7", "Give each its own line")]
    [InlineData("logs", "log|L1|L1", "Keep one of them")]
    public void The_mend_for_a_duplicate_loses_no_volume(string table, string text, string mend) =>
        Assert.StartsWith(mend, Refusal((table, text)).Mend?.ToString());
}
