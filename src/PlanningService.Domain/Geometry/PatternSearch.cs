namespace PlanningService.Domain;

/// <param name="Kerf">mm.</param>
/// <param name="CentreBoards">The most pieces out of the cant.</param>
/// <param name="SideBoards">The most boards on each of its four sides.</param>
internal sealed record SawLimits(double Kerf, int CentreBoards, int SideBoards);

/// <summary>
/// Finds the best pattern for a log class at given worths of the boards. What a piece gives depends only on its section and its face,
/// so all patterns are paths outwards from the pith. Those are laid out once, and each search is one pass over them.
/// </summary>
internal sealed class PatternSearch
{
    private const int NoPiece = -1;

    private readonly SawLimits limits;
    private readonly PieceChoices choices;

    /// <summary>For each face that can be reached, the pieces that can come next. A face comes after all that it leads to.</summary>
    private readonly List<Step[]> faces = [];
    private readonly Dictionary<(PiecePlace Place, double Widest, long Face, int Left), int> known = [];
    private readonly List<(Step[] FirstSteps, int Side)> cants = [];

    public PatternSearch(LogSize log, IReadOnlyList<BoardSize> boards, SawLimits limits)
    {
        this.limits = limits;
        choices = new(log, boards);
        foreach (var width in choices.CantWidths)
        {
            if (FirstSteps(width) is [_, ..] steps)
            {
                cants.Add((steps, Reach(PiecePlace.Side, double.PositiveInfinity, width / 2, limits.SideBoards)));
            }
        }

        known.Clear();
        known.TrimExcess();
    }

    /// <param name="worths">Of one m³ of each board, in their order.</param>
    /// <returns>The pattern, and the worth of its boards from one m³ of log. Null where no board fits in the cant.</returns>
    public (Drawing Drawing, double Worth)? Best(double[] worths)
    {
        if (cants.Count == 0)
        {
            return null;
        }

        var pieceWorths = choices.WorthOfEach(worths);
        var beyond = new double[faces.Count];
        double WorthOf(Step step) => (step.Choice == NoPiece ? 0 : step.Count * pieceWorths[step.Choice]) + beyond[step.Next];
        for (var face = 0; face < faces.Count; face++)
        {
            foreach (var step in faces[face])
            {
                beyond[face] = Math.Max(beyond[face], WorthOf(step));
            }
        }

        var (firstSteps, side) = cants.MaxBy(cant => cant.FirstSteps.Max(WorthOf) + beyond[cant.Side]);
        var first = firstSteps.MaxBy(WorthOf);
        List<Step> path = [first];
        foreach (var start in (int[])[first.Next, side])
        {
            for (var face = start; beyond[face] > 0; face = path[^1].Next)
            {
                path.Add(faces[face].MaxBy(WorthOf));
            }
        }

        return (DrawingOf(path), WorthOf(first) + beyond[side]);
    }

    /// <summary>The stack starts with a piece on the pith, or with a pair that has the pith in the kerf between them.</summary>
    private Step[] FirstSteps(double width)
    {
        List<Step> steps = [];
        foreach (var section in choices.Sections(PiecePlace.Centre, width))
        {
            foreach (var count in (int[])[1, 2])
            {
                var face = count == 1 ? section.Thickness / 2 : (limits.Kerf / 2) + section.Thickness;
                if (count <= limits.CentreBoards && choices.At(PiecePlace.Centre, section, face) is { } choice)
                {
                    steps.Add(new(choice, count, Reach(PiecePlace.Centre, width, face, (limits.CentreBoards - count) / 2)));
                }
            }
        }

        return [.. steps];
    }

    /// <param name="left">How many more pairs of pieces the saw allows in this place.</param>
    /// <returns>The number of the face.</returns>
    private int Reach(PiecePlace place, double width, double face, int left)
    {
        // Faces that differ only in room that the log does not have are the same.
        left = (int)Math.Clamp((choices.FurthestFace - face) / (limits.Kerf + choices.Thinnest), 0, left);
        var key = (place, width, (long)Math.Round(face * 1e6), left);
        if (known.TryGetValue(key, out var number))
        {
            return number;
        }

        List<Step> steps = [];
        foreach (var section in left > 0 ? choices.Sections(place, width) : [])
        {
            var next = face + limits.Kerf + section.Thickness;
            if (choices.At(place, section, next) is { } choice)
            {
                steps.Add(new(choice, 2, Reach(place, width, next, left - 1)));
            }
        }

        if (place == PiecePlace.Centre)
        {
            steps.Add(new(NoPiece, 0, Reach(PiecePlace.Outer, width, face, limits.SideBoards)));
        }

        faces.Add([.. steps]);
        return known[key] = faces.Count - 1;
    }

    private Drawing DrawingOf(List<Step> path)
    {
        var pieces = path.Where(step => step.Choice != NoPiece).Select(step => choices[step.Choice]).ToList();
        Section[] In(PiecePlace place) => [.. pieces.Where(piece => piece.Place == place).Select(piece => piece.Section)];
        var half = In(PiecePlace.Centre);
        var mirrored = Enumerable.Reverse(half.Skip(path[0].Count == 1 ? 1 : 0));
        return new([.. mirrored, .. half], In(PiecePlace.Outer), In(PiecePlace.Side));
    }

    /// <param name="Count">1 for the piece on the pith, and otherwise a pair.</param>
    private readonly record struct Step(int Choice, int Count, int Next);
}
