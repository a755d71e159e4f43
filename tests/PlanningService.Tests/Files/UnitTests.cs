namespace PlanningService.Tests.Files;

/// <summary>A heading that names a unit is believed or refused, never ignored.</summary>
public class UnitTests
{
    [Theory]
    [InlineData("yield_deviation (%)", "1", 0.01)]
    [InlineData("yield_deviation %", "0.5", 0.005)]
    [InlineData("yield_deviation (%)", "1%", 0.01)]
    [InlineData("yield_deviation", "0.1", 0.1)]
    public void A_number_under_a_per_cent_heading_is_per_cent(string heading, string cell, double share) =>
        Assert.Equal(share, CsvCase.Read(("logs", $"log,{heading}|L1,{cell}")).Value.Logs[0].YieldDeviation!.Value, 12);

    [Theory]
    [InlineData("forecast", "board,month,volume (pcs)|B1,2027-03,400", "volume (pcs)")]
    [InlineData("forecast", "board,month,volume (packs)|B1,2027-03,400", "volume (packs)")]
    [InlineData("forecast", "board,month,volume (%)|B1,2027-03,40", "volume (%)")]
    [InlineData("log_stock", "mill,log,volume (m3 over bark)|M1,L1,400", "volume (m3 over bark)")]
    [InlineData("log_stock", "mill,log,volume [kg]|M1,L1,400", "volume [kg]")]
    [InlineData("boards", "board,price (EUR)|B1,100|B2,80", "price (EUR)")]
    [InlineData("mills", "mill,saw_capacity (m3/day),dry_holding_cost|M1,1000,1", "saw_capacity (m3/day)")]
    public void A_unit_that_is_not_the_columns_own_is_refused(string table, string text, string heading)
    {
        var problem = CsvCase.Refusal((table, text));

        Assert.Equal((table, heading), (problem.Table, problem.Column));
    }

    [Theory]
    [InlineData("forecast", "board,month,volume (m³)|B1,2027-03,300|B2,2027-03,200")]
    [InlineData("boards", "board,price (USD/m3)|B1,100|B2,80")]
    public void A_columns_own_unit_changes_nothing(string table, string text) =>
        Assert.Equal(Case.Schema.Hash(CsvCase.Read().Value), Case.Schema.Hash(CsvCase.Read((table, text)).Value));

    [Fact]
    public void Blank_names_under_named_rows_are_suspected_of_coming_from_a_pivot_table()
    {
        const string Header = "mill,log,pattern,board,yield|";

        var pivot = CsvCase.Read(("yields", Header + "M1,L1,P1,B1,0.4|,L1,P2,B2,0.6|M2,L1,P1,B1,0.3|,L1,P3,B2,0.35"));
        var meant = CsvCase.Read(("yields", Header + ",L1,P2,B2,0.6|M1,L1,P1,B1,0.4|M2,L1,P1,B1,0.3"));

        Assert.Single(pivot.Warnings).Is("yields", 3, "mill", "pivot table");
        Assert.Empty(meant.Warnings);
    }
}
