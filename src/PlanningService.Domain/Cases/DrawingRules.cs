namespace PlanningService.Domain;

/// <summary>The rules of log and board sizes, and of the patterns that are drawn from them.</summary>
internal static class DrawingRules
{
    /// <summary>No sawlog is thinner than this many mm, and few are thicker than as many cm.</summary>
    private const double ThinnestLog = 80;

    public static IEnumerable<Finding> Errors(Case c)
    {
        var drawn = new DrawnPatterns(c);
        var mills = drawn.AtEachMill().ToLookup(each => each.Row, each => each.Mill);
        IEnumerable<Finding?> found =
        [
            .. c.Logs.Select(LogError),
            .. c.Boards.Select(BoardError),
            .. mills.Select(at => WritingError(at.Key) ?? ShapeError(at.Key) ?? AgainstOtherTables(SawingError(at.Key, [.. at], drawn))),
        ];
        return found.OfType<Finding>();
    }

    public static IEnumerable<Finding> Warnings(Case c)
    {
        var logs = c.Logs.Select(DrawnPatterns.SizeOf).OfType<LogSize>().ToList();
        if (logs.Count == 0)
        {
            return [];
        }

        bool FitsOnThePith(BoardSize board) =>
            logs.Exists(log => log.Holds(board, log.Diameters.Max(), PiecePlace.Centre, board.Sawn.Thickness / 2));
        var tooLarge = new DrawnPatterns(c).Boards.Where(board => !FitsOnThePith(board)).Select(board => board.Name).ToHashSet();
        var found = c.Boards.Where(row => tooLarge.Contains(row.Board)).Select(row => new Finding(
            "boards", row, "board", Say($"{row.Board} fits in no log: it is too long, too wide or too thick for all of them."),
            Say("Check its sizes, and those of the logs."))).ToList();
        if (DrawnPatterns.LogsWithoutPatterns(c) is [_, ..] undrawn)
        {
            found.Add(new(
                "patterns", null, null, Say($"There is no pattern yet for {Names.Some(undrawn)}."),
                Say("'sawplan patterns' draws the ones that the plan wants.")));
        }

        return found;
    }

    /// <summary>It would be a false alarm while the row of its log or of a board is being refused.</summary>
    private static Finding? AgainstOtherTables(Finding? finding) => finding is null ? null : finding with { MissesARow = true };

    private static Finding? LogError(LogRow row)
    {
        if (row.Diameter is < ThinnestLog and var diameter)
        {
            return new("logs", row, "diameter", Say($"A diameter of {diameter} looks like cm."), Say($"Give it in mm: {10 * diameter}."));
        }

        if (row.DiameterTo < row.Diameter)
        {
            return new(
                "logs", row, "diameter_to", Say($"The class ends at {row.DiameterTo} mm, below its start at {row.Diameter}."),
                Say("Give both in mm, the smaller one first."));
        }

        if (row.Diameter is not null && row.Length is null)
        {
            return new("logs", row, "length", Say("A value is needed here."), Say("Give its diameter and length in logs."));
        }

        if (row.Diameter is null && row.DiameterTo is not null)
        {
            return new("logs", row, "diameter", Say("A value is needed here."), Say("Give both in mm, the smaller one first."));
        }

        return null;
    }

    private static Finding? BoardError(BoardRow row)
    {
        var isMissing = row.Thickness is null || row.Width is null || row.Length is null;
        if (isMissing && (row.SawnThickness is not null || row.SawnWidth is not null))
        {
            return new(
                "boards", row, row.Thickness is null ? "thickness" : row.Width is null ? "width" : "length", Say("A value is needed here."),
                Say("Give its thickness, width and length in boards."));
        }

        return null;
    }

    private static Finding? WritingError(PatternRow row)
    {
        foreach (var (column, text) in new[] { ("centre", row.Centre), ("outer", row.Outer), ("side", row.Side) })
        {
            if (Array.Find(Drawing.Words(text), word => Section.Parse(word) is null) is { } word)
            {
                return new(
                    "patterns", row, column, Say($"'{word}' is not a section."),
                    Say("Write each piece as its sawn thickness and width in mm, such as 43x154 43x154."));
            }
        }

        return DrawnPatterns.DrawingOf(row) is null
            ? new("patterns", row, "centre", Say("A value is needed here."), Say("Every drawn pattern has at least one centre piece."))
            : null;
    }

    private static Finding? ShapeError(PatternRow row)
    {
        var drawing = DrawnPatterns.DrawingOf(row)!;
        if (!drawing.Centre.SequenceEqual(Enumerable.Reverse(drawing.Centre)))
        {
            return new(
                "patterns", row, "centre", Say($"Pattern {row.Pattern} is lopsided."),
                Say("List the whole stack, so that it reads the same both ways."));
        }

        if (Array.Exists(drawing.Centre, section => section.Width != drawing.CantWidth))
        {
            return new(
                "patterns", row, "centre", Say($"The centre pieces of {row.Pattern} differ in width."),
                Say("They are cut from one cant. Put narrower pieces under outer."));
        }

        if (Array.Exists(drawing.Outer, section => section.Width > drawing.CantWidth))
        {
            return new(
                "patterns", row, "outer", Say($"An outer piece of {row.Pattern} is wider than its cant of {drawing.CantWidth} mm."),
                Say("Make it narrower, or put it under side."));
        }

        return null;
    }

    /// <summary>A pattern for every mill holds at those that can saw it, so only one that none can saw is an error.</summary>
    private static Finding? SawingError(PatternRow row, List<MillRow> mills, DrawnPatterns drawn)
    {
        if (drawn.SizeOf(row.Log) is not { } log)
        {
            return new(
                "patterns", row, "log", Say($"{row.Log} has no size, so nothing can be drawn on it."),
                Say("Give its diameter and length in logs."));
        }

        var drawing = DrawnPatterns.DrawingOf(row)!;
        var able = mills.FindAll(mill => DrawnPatterns.HasRoomFor(mill, drawing));
        if (able.Count == 0)
        {
            return new(
                "patterns", row, "pattern", Say($"Pattern {row.Pattern} has more pieces than {mills[0].Mill} can saw."),
                Say("Leave some out, or raise centre_boards or side_boards in mills."));
        }

        var useless = drawing.Pieces(able.Min(mill => mill.Kerf)).Find(piece => !drawn.Saw.BoardsFrom(piece, log).Any());
        if (useless is null)
        {
            return null;
        }

        var column = Column.Text(useless.Place);
        var section = useless.Section.ToString();
        return drawn.Saw.MadeOf(useless).Length == 0
            ? new(
                "patterns", row, column, Say($"No board can be made of a piece of {section} in this position."),
                Say("Patterns are drawn in sawn sizes. Check sawn_thickness, sawn_width and position in boards."))
            : new(
                "patterns", row, column,
                Say($"The piece of {section} that reaches {useless.Face:0.#} mm from the pith fits in no log of {row.Log}."),
                Say("Leave it out, or make the pieces thinner or narrower."));
    }
}
