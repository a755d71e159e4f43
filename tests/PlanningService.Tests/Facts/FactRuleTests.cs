using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

public class FactRuleTests
{
    private static readonly LogArrival Ticket = Arrival("T1", At(1), 10) with { Basis = "tonne", Factor = 1.1 };

    /// <summary>70 m³ a week is 310 in a long month.</summary>
    private static readonly FactPlausibility Check = new(Tiny.Case with
    {
        Mills = [Tiny.Mill with { SawCapacity = 70 }, new("N", SawCapacity: 0)],
        Yields = [.. Tiny.Case.Yields, new("N", "L", "Q", "B", 0.4)],
    });

    [Fact]
    public void A_mended_ticket_keeps_its_factor_unless_it_measures_something_else_or_only_the_factor_is_new()
    {
        var history = FactHistory.After(null, new FactRecorded(Ticket), At(1), 1);
        double? FactorAfter(LogArrival replacement) => ((history.Mend(replacement, "Why.") as FactCorrected)?.Fact as LogArrival)?.Factor;

        Assert.Equal(1.1, FactorAfter(Ticket with { Volume = 12, Factor = 1.3 }));
        Assert.Equal(0.9, FactorAfter(Ticket with { Basis = "over-bark", Factor = 0.9 }));
        Assert.Equal(1.3, FactorAfter(Ticket with { Factor = 1.3 }));
        Assert.Null(history.Mend(Ticket, "Why."));
    }

    [Fact]
    public void A_void_fact_is_not_voided_twice_and_can_be_brought_back()
    {
        var history = FactHistory.After(null, new FactRecorded(Ticket), At(1), 1);
        var voided = FactHistory.After(history, history.Mend(null, "Weighed twice.")!, At(2), 2);

        Assert.Null(voided.Current);
        Assert.Null(voided.Mend(null, "Again."));
        Assert.Equal(new FactCorrected(Ticket, "It was right."), voided.Mend(Ticket, "It was right."));
    }

    [Fact]
    public void A_ticket_for_more_than_a_months_sawing_is_questioned_except_at_a_yard_with_no_saw()
    {
        Assert.Empty(Warnings(Arrival("T1", At(1), 309)));
        Assert.Equal([("volume", "311 m³ is more than M saws in a month.")], Warnings(Arrival("T1", At(1), 311)));
        Assert.Equal([("log_volume", "311 m³ is more than M saws in a month.")], Warnings(Output("O1", At(1), 311, 100)));
        Assert.Empty(Warnings(Arrival("T1", At(1), 311) with { Mill = "N" }));
    }

    [Fact]
    public void Output_is_questioned_where_it_names_another_mills_pattern_or_has_no_boards()
    {
        Assert.Empty(Warnings(Output("O1", At(1), 10, 5) with { Pattern = "P" }));
        Assert.Equal([("pattern", "M has no pattern 'Q' for L.")], Warnings(Output("O1", At(1), 10, 5) with { Pattern = "Q" }));
        Assert.Equal([("log_volume", "Logs were sawn, and no boards came of them.")], Warnings(Output("O1", At(1), 10, 0)));
    }

    private static IEnumerable<(string, string)> Warnings(Fact fact) =>
        Check.Against(fact).Select(each => (each.Column, each.Cause.ToString()));
}
