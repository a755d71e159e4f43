using PlanningService.Reports;
using PlanningService.Simulation;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class YieldHistoryTests
{
    private const string Header = "id,at,mill,log,pattern,log_volume,B1,B2";

    [Fact]
    public async Task Yields_are_weighted_by_volume_and_go_into_a_case_as_they_are()
    {
        // 330 of B1 and 190 of B2 from 1,000 of logs. The plain mean of the two tickets would be 0.45 and 0.15.
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["output.csv"], Tickets.Bytes(
            Header + "|1,2026-01-15,M1,L1,P1,900,270,180|2,2026-02-15,m1,l1,p1,100,60,10|2,2026-02-15,M1,L1,P1,100,60,10"
            + "|3,2026-03-15,M1,L1,P1,10,30,0|4,2026-03-16,M1,L1,,50,20,5|5,2026-03-17,M1,L1,P1,70,0,0"
            + "|6,2026-03-18,M1,L1,P1,10,3,2|6,2026-03-18,M1,L1,P1,20,3,2"));
        var run = await CommandRun.Of("yields", scratch["output.csv"], "--out", scratch["learned"], "--format", "json");
        var learned = Read(
            ("yields", File.ReadAllText(scratch["learned/yields.csv"])), ("logs", File.ReadAllText(scratch["learned/logs.csv"])));

        Assert.Equal([new("M1", "L1", "P1", "B1", 0.33), new YieldRow("M1", "L1", "P1", "B2", 0.19)], learned.Value.Yields);
        Assert.Null(learned.Value.Logs[0].YieldDeviation);
        Assert.Equal((2, 1000), ((int)run.Json["patterns"]![0]!["tickets"]!, (double)run.Json["patterns"]![0]!["sawn"]!));
        Assert.Equal(
            ["A repeat 1 100", "More boa 1 10", "No patte 1 50", "No board 1 70", "The same 2 30"],
            run.Json["leftOut"]!.AsArray().Select(each => $"{((string)each!["reason"]!)[..8]} {each["tickets"]} {each["sawn"]}"));
    }

    [Theory]
    [InlineData("2026-0{0}-15", false)]
    [InlineData("2026-01-0{0}", true)]
    public void A_deviation_is_the_scatter_of_the_periods_as_a_half_width(string day, bool fromDays)
    {
        // Yields 10% under, at and 10% over their mean have a standard deviation of 0.1, and a half-width is √6 of those.
        var rows = new[] { 45, 50, 55 }.Select((made, n) => $"|{n},{day.Replace("{0}", $"{n + 1}")},M1,L1,P1,100,{made},");
        var log = Assert.Single(History(Header + string.Concat(rows)).Logs);
        Assert.Equal((Math.Round(0.1 * Math.Sqrt(6), 4), fromDays), (log.Deviation, log.FromDays));
    }

    [Fact]
    public void Tickets_that_never_name_a_pattern_give_one_and_numbers_may_start_again() =>
        Assert.Equal(
            [new("M1", "L1", "usual", "B1", 0.4), new YieldRow("M2", "L1", "usual", "B1", 0.5)],
            History("id,at,mill,log,log_volume,B1|1,2025-12-30,M1,L1,100,30|1,2026-01-02,M1,L1,100,50|1,2026-01-02,M2,L1,10,5").Yields);

    [Fact]
    public void In_a_case_they_replace_that_mills_pattern_whole_and_leave_the_other_mills_alone()
    {
        var c = History("id,at,mill,log,pattern,log_volume,B1,B3|1,2026-01-15,M1,L1,P1,100,60,30").Into(Read().Value);
        Assert.Equal(
            ["M1 B1 0.6", "M1 B2 0", "M1 B3 0.3", "M2 B1 0.3", "M2 B2 0.2"],
            Cut.AllOf(c).SelectMany(cut => cut.Rows.Select(row => $"{cut.Mill} {row.Board} {Column.Text(row.Yield)}")).Order());
        Assert.Contains(c.Boards, row => row.Board == "B3");
    }

    [Fact]
    public void Names_that_differ_only_in_punctuation_are_warned_of() =>
        Assert.Single(
            YieldReport.Read(
                "x", Tickets.Bytes(Header + "|1,2026-01-15,M1,L1,P1,9,3,0|2,2026-01-16,M1,L1,P-1,9,3,0"), null, new(), null).Warnings)
            .Is("x", null, null, "P-1, P1");

    [Fact]
    public void A_history_with_no_usable_ticket_is_refused() =>
        Refusal(() => History(Header + "|1,2026-01-15,M1,L1,P1,10,30,0")).Is("output.csv", null, null, "More boards than logs: 1");

    private static YieldHistory History(string text) => YieldReport.Read("output.csv", Tickets.Bytes(text), null, new(), null).Value;
}
