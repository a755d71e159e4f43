using PlanningService.Optimization;
using PlanningService.Tables;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class PatternSearchTests
{
    [Fact]
    public void Brute_force_agrees_with_the_search() => RandomCases.ForSeeds(40, random =>
    {
        var boards = Boards(random, 5);
        var from = random.Next(130, 260);
        var log = new LogSize(from, from + random.Next(40), 4, random.Next(14), random.Next(6));
        var limits = new SawLimits(random.Next(2, 6), random.Next(1, 4), random.Next(2));
        var worths = boards.ToDictionary(board => board.Name, _ => random.Next(-20, 300));
        var saw = new LogSaw(boards);
        double Worth(Drawing drawing) => saw.Yields(log, drawing, limits.Kerf).Sum(made => made.Value * worths[made.Key]);
        bool IsWhole(Drawing drawing) => drawing.Pieces(limits.Kerf).TrueForAll(piece => saw.BoardsFrom(piece, log).Any());

        var best = new PatternSearch(log, boards, limits).Best([.. boards.Select(board => (double)worths[board.Name])]);

        var all = Drawings([.. boards.Select(board => board.Sawn).Distinct()], limits).Where(IsWhole).ToList();
        Assert.Equal(all.Count == 0, best is null);
        if (best is var (drawing, worth))
        {
            Assert.Equal(all.Max(Worth), worth, 8);
            Assert.Equal(worth, Worth(drawing), 8);
            Assert.True(IsWhole(drawing));
        }
    });

    [Fact]
    public void The_patterns_that_are_found_plan_as_well_as_all_patterns_together() => RandomCases.ForSeeds(12, random =>
    {
        var c = Sized(random);

        var found = PatternFinder.Find(c, 0, _ => true, new SolveOptions());

        var best = MillPlanner.Plan(WithAllPatterns(c), Level.Tactical).Objective;
        Assert.Equal(best, found.Plan.Objective, 1e-6 * Math.Abs(best));
        Assert.Equal(best, found.Bound, 1e-6 * Math.Abs(best));
    });

    [Fact]
    public void Any_duals_bound_what_all_patterns_together_can_give() => RandomCases.ForSeeds(12, random =>
    {
        var c = Sized(random).With(s => s with { UncertaintyBy = (UncertaintyBy)random.Next(2) });

        // With no time, the first rough solve must serve.
        var found = PatternFinder.Find(c, 1, _ => true, new SolveOptions { Deadline = Deadline.In(TimeSpan.FromSeconds(-5)) });

        var best = MillPlanner.Plan(WithAllPatterns(c), Level.Tactical).Objective;
        Assert.InRange(best, found.Plan.Objective - 1e-3, found.Bound + 1e-3);
    });

    [Fact]
    public async Task A_mill_with_only_sizes_gets_a_plan_and_a_short_list_of_patterns_to_keep()
    {
        using var scratch = new Scratch();
        TableFiles.Save(scratch["case"], CaseTables.Of(Case.Schema, Sized(new Random(1))));
        File.Delete(Path.Combine(scratch["case"], "yields.csv"));

        var first = await CommandRun.Of("plan", scratch["case"], "--format", "json");
        var drawn = await CommandRun.Of("patterns", scratch["case"], "--most", "1", "--out", scratch["kept.xlsx"], "--format", "json");
        var kept = await CommandRun.Of("plan", scratch["kept.xlsx"], "--format", "json");
        var spanish = await CommandRun.Of("patterns", scratch["kept.xlsx"], "--language", "es");

        Assert.Contains("Patterns drawn for this run only", first.Error, StringComparison.Ordinal);
        Assert.NotEmpty(first.Json["tactical"]!["sawing"]!.AsArray());
        Assert.Null(drawn.Json["before"]);
        Assert.Equal(["L", "K"], drawn.Json["patterns"]!.AsArray().Select(pattern => (string)pattern!["log"]!));
        Assert.Equal((double)drawn.Json["objective"]!, (double)kept.Json["tactical"]!["objective"]!, 2);
        Assert.DoesNotContain("drawn", kept.Error, StringComparison.Ordinal);
        Assert.Contains("Ningún otro conjunto", spanish.Out, StringComparison.Ordinal);
    }

    private static BoardSize[] Boards(Random random, int count) =>
    [
        .. Enumerable.Range(1, count).Select(n =>
        {
            var sawn = new Section(random.GetItems([20, 27, 43], 1)[0], random.GetItems([80, 104, 154], 1)[0]);
            var length = random.GetItems([2.4, 4.0, 4.0], 1)[0];
            var position = n == 1 ? BoardPosition.Any : (BoardPosition)random.Next(3);
            return new BoardSize($"B{n}", sawn.Thickness * sawn.Width * length / 1e6, sawn, length, 0.1 * random.Next(3), position);
        }),
    ];

    private static Case Sized(Random random)
    {
        var boards = Boards(random, 4);
        var mill = Tiny.Mill with
        {
            SawCapacity = random.Next(40, 300),
            CentreBoards = 3,
            SideBoards = 1,
            SawCost = 3,
            ResiduePrice = 2,
            GreenHoldingCost = 0.5,
            LogHoldingCost = 0.1,
            KilnCapacity = 30,
            KilnCost = 4,
        };
        BoardRow RowOf(BoardSize board) => new(
            board.Name, (Finish)random.Next(2), random.Next(60, 140), 20, 5, Thickness: board.Sawn.Thickness, Width: board.Sawn.Width,
            Length: board.Length, Wane: board.Wane, Position: board.Position);
        var protection = (Protection)random.Next(3);
        return Base.With(s => s with { Months = 2, Protection = protection, Gamma = 1.5, SupplyDeviation = 0.1, DiscountRate = 0.1 }) with
        {
            Mills = [mill],
            Logs = [new("L", Diameter: 200, DiameterTo: 220, Length: 4, KeepDays: 10), new("K", Diameter: 260, Length: 4, SawEffort: 0.8)],
            Boards = [.. boards.Select(RowOf)],
            Yields = [],
            LogPrices = [new("S", null, "L", null, 10), new("S", null, "K", null, 12)],
            Forecast =
            [
                .. from board in boards
                   from month in new[] { Tiny.February, Tiny.March }
                   select new ForecastRow(board.Name, month, random.Next(100)),
            ],
        };
    }

    private static Case WithAllPatterns(Case c)
    {
        var drawn = new DrawnPatterns(c);
        var patterns =
            from log in c.Logs
            from drawing in Drawings([.. drawn.Boards.Select(board => board.Sawn).Distinct()], new(4, 3, 1))
            where drawing.Pieces(4).TrueForAll(piece => drawn.Saw.BoardsFrom(piece, drawn.SizeOf(log.Log)!).Any())
            select new PatternRow(
                null, log.Log, "", Centre: string.Join(' ', drawing.Centre), Outer: string.Join(' ', drawing.Outer),
                Side: string.Join(' ', drawing.Side));
        return c.With(s => s with { Gap = 0 }) with { Patterns = [.. patterns.Select((row, n) => row with { Pattern = $"P{n}" })] };
    }

    /// <summary>All with up to three centre pieces, and up to one on each side.</summary>
    private static IEnumerable<Drawing> Drawings(Section[] sections, SawLimits limits)
    {
        Section[][] ends = [[], .. sections.Take(limits.SideBoards * sections.Length).Select(section => new[] { section })];
        Section[][] stacks =
        [
            .. sections.Select(only => new[] { only }),
            .. sections.Select(both => new[] { both, both }),
            .. from middle in sections from end in sections where end.Width == middle.Width select new[] { end, middle, end },
        ];
        return from centre in stacks
               where centre.Length <= limits.CentreBoards
               from outer in ends
               where outer.All(section => section.Width <= centre[0].Width)
               from side in ends
               select new Drawing(centre, outer, side);
    }
}
