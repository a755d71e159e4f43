using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class RefusalTests
{
    [Theory]
    [InlineData("mills", "mill,saw_capacity|M1,1| m1 ,2", 3, "mill", "duplicate of row 2")]
    [InlineData("forecast", "board,month,volume|B1,2027-03,1|b1,mar-27,2", 3, "board, month", "duplicate of row 2")]
    [InlineData("settings", "setting,value|gamma,1|Gamma,2", 3, "setting", "duplicate of row 2")]
    [InlineData("log_stock", "mill,log,volume|M11,L1,1", 2, "mill", "Did you mean 'M1'?")]
    [InlineData("log_stock", "mill,log,volume|Valdivia,L1,1", 2, "mill", "'Valdivia' is not in mills. Add it there")]
    [InlineData("yields", "log,pattern,board,yield|L1,P1,B1,0.7|L1,P1,B2,0.4", 2, "yield", "yields 1.1 m³")]
    [InlineData("yields", "mill,log,pattern,board,yield|,L1,P1,B1,0.5|,L1,P1,B2,0.4|M2,L1,P1,B2,0.6", 4, "yield", "yields 1.1 m³")]
    [InlineData("yields", "log,pattern,board,yield|L1,P1,B1,45", 2, "yield", "write 0.05 or 5%")]
    [InlineData("mills", "mill,saw_capasity|M1,1", 1, "saw_capacity", "Is it 'saw_capasity'?")]
    [InlineData("mills", "mill,saw_capacity,Saw Capacity|M1,1,2", 1, "saw_capacity", "twice")]
    [InlineData("mills", "mill,saw_capacity", null, "mill", "no rows")]
    [InlineData("mills", "mill,saw_capacity|M\u0007,1|M2,1", 2, "mill", "control character")]
    [InlineData("boards", "board,finish|B1,wet|B2,dry", 2, "finish", "green or dry")]
    [InlineData("log_limits", "supplier,log,volume,minimum|S1,L1,5,6", 2, "minimum", "above the volume")]
    [InlineData("downtime", "mill,from,to|M1,2027-03-17,2027-03-16", 2, "to", "ends before it starts")]
    [InlineData("suppliers", "supplier,basis|S1,tonne", 2, "basis", "conversions")]
    [InlineData("settings", "setting,value|gama,1", 2, "setting", "Did you mean 'gamma'?")]
    [InlineData("settings", "setting,value|months,1.5", 2, "value", "whole number")]
    [InlineData("settings", "setting,value|time_zone,Santiago", 2, "value", "America/Santiago")]
    [InlineData("settings", "setting,value|currency,pesos", 2, "value", "three letters")]
    public void A_fault_is_named_by_table_row_column_and_cause(string table, string text, int? row, string column, string cause) =>
        Refusal((table, text)).Is(table, row, column, cause);

    [Fact]
    public void A_table_that_is_missing_or_there_twice_is_refused()
    {
        Refusal(() => ReadFile(Zip(Entries().Where(entry => entry.Name != "logs.csv")))).Is("logs", null, null, "missing");
        Refusal(("Logs (1)", "log|L1")).Is("logs", null, null, "there 2 times");
    }

    [Fact]
    public void All_problems_come_at_once_and_none_causes_another()
    {
        var refused = Assert.Throws<BadInputException>(() =>
            Read(
                ("settings", "setting,value|gamma,-1"),
                ("mills", "mill,saw_capacity,saw_cost|M1,many,-2"),
                ("log_stock", "mill,log,volume|M1,L1,1|M1,L1,2|M1,X,3"),
                ("log_limits", "supplier,log,volume,minimum|S1,L1,5,6")));
        Assert.Equal(
            [
                "log_limits 2 minimum", "log_stock 3 mill, log", "log_stock 4 log", "mills 2 saw_capacity", "mills 2 saw_cost",
                "settings 2 value",
            ],
            refused.Problems.Select(problem => $"{problem.Table} {problem.Row} {problem.Column}").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Past_a_thousand_problems_the_rest_are_counted()
    {
        var problems = Assert
            .Throws<BadInputException>(() => Read(("backlog", "board,volume" + string.Concat(Enumerable.Repeat("|B1,x", 1200)))))
            .Problems;
        Assert.Equal((1001, "200 more problems are not listed."), (problems.Count, problems[^1].Cause.ToString()));
    }

    [Theory]
    [InlineData("settings", "setting,value|as_of,2027-03-01|months,1|firm_through,2027-01", 4, "value", "in the past")]
    [InlineData("boards", "board|B1|B2|B3", 4, "board", "No pattern yields B3")]
    [InlineData("forecast", "board,month,volume|B1,2027-02,1", null, "month", "ends in 2027-02")]
    [InlineData("sales_orders", "order,board,due,volume,shipped|A,B1,2027-03-17,1,2", 2, "shipped", "than was ordered")]
    [InlineData("deliveries", "supplier,mill,log,from,volume|S1,M1,L1,2027-03-17,5|S1,M1,L1,2027-03-17,5", 3, "volume", "both count")]
    public void What_is_valid_but_suspect_is_warned_of(string table, string text, int? row, string column, string cause) =>
        Assert.Single(Read((table, text)).Warnings).Is(table, row, column, cause);

    [Fact]
    public void A_mill_that_no_pattern_names_is_warned_of() =>
        Assert.Single(Read(("yields", "mill,log,pattern,board,yield|M1,L1,P1,B1,0.3|M1,L1,P1,B2,0.2")).Warnings)
            .Is("mills", 3, "mill", "M2 has no pattern");
}
