using PlanningService.Simulation;
using PlanningService.Tables;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

public class DrawnPatternTests
{
    /// <summary>A straight cylinder, 200 mm across and 4 m long.</summary>
    private const double LogVolume = Math.PI * 0.1 * 0.1 * 4;

    private static readonly Case Drawn = Base with
    {
        Logs = [new("L", Diameter: 200, Length: 4, Taper: 0)],
        Boards =
        [
            Tiny.Board with { Thickness = 48, Width = 98, Length = 4, SawnThickness = 50, SawnWidth = 100 },
            new("wide", Thickness: 20, Width: 100, Length: 4, Position: BoardPosition.Side),
            new("narrow", Thickness: 20, Width: 60, Length: 4, Position: BoardPosition.Side),
        ],
        Yields = [],
        Patterns = [new(null, "L", "P", Centre: "50x100 50x100", Outer: "20x100", Side: "20x100")],
    };

    /// <summary>
    /// With a kerf of 4 the faces lie at 52 and 76 in the cant, and at 74 beside it. A piece 100 wide fits up to √(100² − 50²) = 86.6.
    /// </summary>
    [Fact]
    public void A_drawn_pattern_yields_the_nominal_volume_of_its_pieces()
    {
        var yields = YieldsOf(Drawn);

        Assert.Equal(["B", "wide"], yields.Keys);
        Assert.Equal(2 * 0.048 * 0.098 * 4 / LogVolume, yields["B"], 9);
        Assert.Equal(4 * 0.02 * 0.1 * 4 / LogVolume, yields["wide"], 9);
        Makes(10_000 - (10 * 100 / yields["B"]), Drawn);
    }

    /// <summary>
    /// The class is logs of 164, 172, 180, 188 and 196. The wide board needs 2·√(50² + 76²) = 181.9 in the cant and 178.6 beside it,
    /// and the narrow one 163.4 and 159.7. So the wide one comes from two logs in the cant, and from three beside it.
    /// </summary>
    [Fact]
    public void A_thinner_log_of_the_class_is_edged_to_a_narrower_board()
    {
        var yields = YieldsOf(Drawn with { Logs = [new("L", Diameter: 160, DiameterTo: 200, Length: 4, Taper: 0)] });

        var logs = new[] { 0.164, 0.172, 0.180, 0.188, 0.196 }.Sum(diameter => Math.PI * diameter * diameter);
        Assert.Equal(2 * (2 + 3) * 0.02 * 0.1 * 4 / logs, yields["wide"], 9);
        Assert.Equal(2 * (3 + 2) * 0.02 * 0.06 * 4 / logs, yields["narrow"], 9);
    }

    /// <summary>A side board of 20x100 with its face at 74 reaches 89.3 from the pith.</summary>
    [Theory]
    [InlineData(178, 4, 0, 0, 0, false)]
    [InlineData(179, 4, 0, 0, 0, true)]
    [InlineData(170, 3, 10, 0, 0, true)] // Its metre less gains 10 mm of diameter.
    [InlineData(179, 4, 0, 1, 0, false)] // A bow of 2 takes it to √(52² + 74²) = 90.4.
    [InlineData(173, 4, 0, 0, 0.2, true)] // Its corners are then at 84.1 and 86.0.
    [InlineData(171, 4, 0, 0, 0.2, false)]
    [InlineData(400, 4.1, 0, 0, 0, false)]
    public void Taper_sweep_and_wane_decide_what_fits(double diameter, double length, double taper, double sweep, double wane, bool fits)
    {
        var board = new BoardSize("B", 1, new(20, 100), length, wane, BoardPosition.Any);

        Assert.Equal(fits, new LogSize(diameter, diameter, 4, taper, sweep).Holds(board, diameter, PiecePlace.Side, 74));
    }

    [Fact]
    public void No_two_pieces_come_closer_than_the_kerf_and_no_board_leaves_the_log() => RandomCases.ForSeeds(300, random =>
    {
        Section[] Some(int most, double width) =>
            [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => new Section(random.Next(15, 60), width))];
        var cant = random.Next(70, 200);
        var half = Some(2, cant);
        Section[] middle = half.Length == 0 || random.Next(2) == 0 ? [new(40, cant)] : [];
        Section[] centre = [.. half, .. middle, .. Enumerable.Reverse(half)];
        var drawing = new Drawing(centre, Some(2, random.Next(50, cant + 1)), Some(2, random.Next(50, 250)));
        var kerf = random.Next(1, 7);
        var pieces = drawing.Pieces(kerf);
        var boxes = pieces.SelectMany(Boxes).ToList();

        Assert.Equal(centre.Length + (2 * (drawing.Outer.Length + drawing.Side.Length)), boxes.Count);
        foreach (var (n, one) in boxes.Index())
        {
            Assert.All(boxes.Skip(n + 1), other => Assert.True(one.DistanceTo(other) >= kerf - 1e-9));
        }

        var diameter = random.Next(150, 450);
        var log = new LogSize(diameter, diameter, 4, random.Next(15), random.Next(6));
        foreach (var piece in pieces)
        {
            var saw = new LogSaw([new("B", 1, piece.Section, 4, 0, BoardPosition.Any)]);
            var corner = Boxes(piece).Max(box => double.Hypot(Math.Max(-box.Left, box.Right), Math.Max(-box.Bottom, box.Top)));
            Assert.True(!saw.BoardsFrom(piece, log).Any() || corner <= (diameter / 2.0) + 1e-6);
        }
    });

    [Fact]
    public void Measured_yields_replace_those_of_geometry_and_each_mill_has_its_own_kerf()
    {
        var c = Drawn with
        {
            Mills = [Tiny.Mill, new("N", 1000, Kerf: 12), new("O", 1000, SideBoards: 0)],
            Yields = [new("M", "L", "P", "B", 0.25)],
        };

        var made = c.AllYields().Select(row => (row.Mill, row.Board));

        // N's outer face lies at 6 + 50 + 12 + 20 = 88, too far out for the wide board, and its side face at 82.
        Assert.Equal([("M", "B"), ("N", "B"), ("N", "narrow"), ("N", "wide")], made);
    }

    [Fact]
    public void A_board_that_a_process_makes_is_not_sawn_unless_it_states_a_position()
    {
        var dry = new BoardRow("dry", Finish.Dry, Thickness: 50, Width: 100, Length: 4);
        var c = Drawn with { Processes = [new(null, "dry", "B")], ProcessYields = [new("dry", "B", "dry", 1)] };

        Assert.DoesNotContain("dry", YieldsOf(c with { Boards = [.. c.Boards, dry] }).Keys);
        Assert.Contains("dry", YieldsOf(c with { Boards = [.. c.Boards, dry with { Position = BoardPosition.Centre }] }).Keys);
    }

    [Theory]
    [InlineData("50x100 20x100", null, null, "centre", "lopsided")]
    [InlineData("20x60 50x100 20x60", null, null, "centre", "differ in width")]
    [InlineData("50by100", null, null, "centre", "'50by100' is not a section")]
    [InlineData(null, "20x100", null, "centre", "A value is needed")]
    [InlineData("50x100", "20x120", null, "outer", "wider than its cant")]
    [InlineData("48x98", null, null, "centre", "No board can be made of a piece of 48x98")]
    [InlineData("50 x 100 50 x 100", null, "20x100 20x100", "side", "reaches 98 mm from the pith fits in no log")]
    [InlineData("50x100", "20x60 20x60 20x60", null, "pattern", "more pieces than M can saw")]
    public void A_pattern_that_cannot_be_sawn_is_refused_with_its_place(
        string? centre, string? outer, string? side, string column, string cause)
    {
        var c = Drawn with { Patterns = [new(null, "L", "P", Centre: centre, Outer: outer, Side: side)] };

        var error = Assert.Single(CaseRules.Check(c), finding => !finding.IsWarning);

        Assert.Equal(("patterns", column), (error.Table, error.Column));
        Assert.Contains(cause, error.Cause.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_diameter_in_cm_is_refused_and_a_board_that_fits_no_log_is_warned_of()
    {
        var inCentimetres = Base with { Logs = [new("L", Diameter: 24, Length: 4)] };
        var beam = Drawn with { Boards = [.. Drawn.Boards, new("beam", Thickness: 150, Width: 150, Length: 4)] };

        Assert.Contains(CaseRules.Check(inCentimetres), finding => !finding.IsWarning && $"{finding.Mend}" == "Give it in mm: 240.");
        Assert.Contains(CaseRules.Check(beam), finding => $"{finding.Cause}".StartsWith("beam fits in no log", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_bad_size_is_one_error_and_not_one_for_each_pattern()
    {
        using var scratch = new Scratch();
        TableFiles.Save(scratch["case"], CaseTables.Of(Case.Schema, Drawn));
        await File.WriteAllTextAsync(Path.Combine(scratch["case"], "logs.csv"), "log,diameter,length\nL,thick,4\n");

        var run = await CommandRun.Of("plan", scratch["case"]);

        Assert.Contains("'thick' is not a number", run.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("patterns", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Calibration_writes_down_the_corrected_yields_of_a_drawn_pattern()
    {
        var drawn = YieldsOf(Drawn);
        var made = drawn.ToDictionary(each => each.Key, each => 0.9 * 100 * each.Value);
        OutputRecord[] output =
            [.. Enumerable.Range(0, 52).Select(week => new OutputRecord(Day(1).AddDays(-7 * week), "M", "L", "P", 100, made))];

        var learned = Calibration.Apply(Drawn, Calibration.Propose(Drawn, new MillHistory(output, [])));

        Assert.Equal(0.9, learned.Yields.Single(row => row.Board == "B").Yield / drawn["B"], 0.02);
    }

    private static Dictionary<string, double> YieldsOf(Case c) => c.AllYields().ToDictionary(row => row.Board, row => row.Yield);

    private static IEnumerable<Box> Boxes(Piece piece)
    {
        var (thickness, width) = piece.Section;
        foreach (var far in new[] { piece.Face, thickness - piece.Face }.Take(piece.Count))
        {
            yield return piece.Place == PiecePlace.Side
                ? new(far - thickness, far, -width / 2, width / 2)
                : new(-width / 2, width / 2, far - thickness, far);
        }
    }

    private sealed record Box(double Left, double Right, double Bottom, double Top)
    {
        public double DistanceTo(Box other) =>
            Math.Max(Math.Max(Left - other.Right, other.Left - Right), Math.Max(Bottom - other.Top, other.Bottom - Top));
    }
}
