namespace PlanningService.Domain;

/// <summary>The patterns of a case that are drawn as sections, and what geometry says that they yield.</summary>
internal sealed class DrawnPatterns
{
    private readonly Case c;
    private readonly Dictionary<string, LogRow> logs;

    public DrawnPatterns(Case c)
    {
        this.c = c;
        logs = c.Logs.DistinctBy(row => row.Log).ToDictionary(row => row.Log);
        Boards = [.. SawnBoards(c)];
        Saw = new(Boards);
    }

    public BoardSize[] Boards { get; }

    public LogSaw Saw { get; }

    /// <summary>The rows of <c>yields</c>, and the yields of each drawn pattern that has none. Measurement wins over geometry.</summary>
    public static IReadOnlyList<YieldRow> WithStated(Case c) =>
        c.Patterns.Any(row => row.IsDrawn()) ? [.. c.Yields, .. new DrawnPatterns(c).Yields()] : c.Yields;

    /// <summary>The logs that have sizes, and no pattern at any mill.</summary>
    public static List<string> LogsWithoutPatterns(Case c)
    {
        var sized = c.Logs.Where(row => SizeOf(row) is not null).Select(row => row.Log).ToList();
        return sized.Count == 0
            ? sized
            : [.. sized.Except(c.Yields.Select(row => row.Log)).Except(c.Patterns.Where(row => row.IsDrawn()).Select(row => row.Log))];
    }

    /// <summary>Null unless it has a diameter and a length.</summary>
    public static LogSize? SizeOf(LogRow row) => row is { Diameter: { } diameter, Length: { } length }
        ? new(diameter, row.DiameterTo ?? diameter, length, row.Taper, row.Sweep)
        : null;

    /// <summary>Null where it has no centre, or a word that is no section.</summary>
    public static Drawing? DrawingOf(PatternRow row)
    {
        static Section[]? Sections(string? text)
        {
            var read = Array.ConvertAll(Drawing.Words(text), Section.Parse);
            return read.Contains(null) ? null : Array.ConvertAll(read, section => section!.Value);
        }

        return (Sections(row.Centre), Sections(row.Outer), Sections(row.Side)) is ([_, ..] centre, { } outer, { } side)
            ? new(centre, outer, side)
            : null;
    }

    /// <summary>Each drawn pattern at each mill that it is for. A mill's own drawing wins over that for every mill.</summary>
    public IEnumerable<(MillRow Mill, PatternRow Row)> AtEachMill() =>
        from mill in c.Mills
        from row in c.Patterns.Where(row => row.IsDrawn() && mill.Mill == (row.Mill ?? mill.Mill))
            .OrderBy(row => row.Mill is null)
            .DistinctBy(row => (row.Log, row.Pattern))
        select (mill, row);

    public LogSize? SizeOf(string log) => logs.TryGetValue(log, out var row) ? SizeOf(row) : null;

    public static bool HasRoomFor(MillRow mill, Drawing drawing) =>
        drawing.Centre.Length <= mill.CentreBoards && Math.Max(drawing.Outer.Length, drawing.Side.Length) <= mill.SideBoards;

    private IEnumerable<YieldRow> Yields()
    {
        var stated = c.Yields.Select(row => (row.Mill, row.Log, row.Pattern)).ToHashSet();
        foreach (var (mill, row) in AtEachMill())
        {
            var isMeasured = stated.Contains((null, row.Log, row.Pattern)) || stated.Contains((mill.Mill, row.Log, row.Pattern));
            if (isMeasured || SizeOf(row.Log) is not { } log || DrawingOf(row) is not { } drawing || !HasRoomFor(mill, drawing))
            {
                continue;
            }

            foreach (var (board, yield) in Saw.Yields(log, drawing, mill.Kerf))
            {
                yield return new(mill.Mill, row.Log, row.Pattern, board, yield);
            }
        }
    }

    /// <summary>A board that a process makes from another, such as a dry one, is not sawn unless it states a position.</summary>
    private static IEnumerable<BoardSize> SawnBoards(Case c)
    {
        var made = c.ProcessYields.Where(row => row.Output != row.Input).Select(row => row.Output).ToHashSet();
        foreach (var row in c.Boards.Where(row => row.Position is not null || !made.Contains(row.Board)))
        {
            if (row is { Thickness: { } thickness, Width: { } width, Length: { } length })
            {
                var sawn = new Section(row.SawnThickness ?? thickness, row.SawnWidth ?? width);
                yield return new(row.Board, thickness * width * length / 1e6, sawn, length, row.Wane, row.Position ?? BoardPosition.Any);
            }
        }
    }
}
