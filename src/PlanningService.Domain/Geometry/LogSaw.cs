namespace PlanningService.Domain;

internal enum BoardPosition { Any, Centre, Side }

/// <summary>A board that a saw can make.</summary>
/// <param name="Volume">m³ at its nominal size.</param>
/// <param name="Length">Metres.</param>
/// <param name="Wane">The share of its width and of its thickness that a corner may lack.</param>
internal sealed record BoardSize(string Name, double Volume, Section Sawn, double Length, double Wane, BoardPosition Position);

/// <summary>The logs of one class, as truncated cones with a bow.</summary>
/// <param name="From">mm at the small end, as is <paramref name="To"/>.</param>
/// <param name="Length">Metres.</param>
/// <param name="Taper">mm of diameter for each metre.</param>
/// <param name="Sweep">mm of bow for each metre.</param>
internal sealed record LogSize(double From, double To, double Length, double Taper, double Sweep)
{
    private const int LogsInAClass = 5;

    /// <summary>The midpoints of five equal parts of its range stand for the class.</summary>
    public IEnumerable<double> Diameters => Enumerable.Range(0, LogsInAClass).Select(n => From + ((To - From) * (n + 0.5) / LogsInAClass));

    /// <summary>m³.</summary>
    public double VolumeAt(double diameter)
    {
        var butt = diameter + (Taper * Length);
        return Math.PI * Length * ((diameter * diameter) + (diameter * butt) + (butt * butt)) / 12e6;
    }

    public bool Holds(BoardSize board, double diameter, PiecePlace place, double face) => face <= FurthestFace(board, diameter, place);

    /// <summary>
    /// How far out a board fits, or less than zero. It lies at the butt end, so a shorter one has a thicker log and less of the bow.
    /// </summary>
    public double FurthestFace(BoardSize board, double diameter, PiecePlace place)
    {
        const double Nowhere = double.NegativeInfinity;
        if (board.Length > Length + 1e-9)
        {
            return Nowhere;
        }

        var radius = ((diameter + (Taper * (Length - board.Length))) / 2) + 1e-9;
        var bow = Sweep * board.Length * board.Length / (2 * Length);
        var (bowAcross, bowOutwards) = place == PiecePlace.Side ? (bow, 0.0) : (0.0, bow);
        double Room(double halfWidth)
        {
            var across = halfWidth + bowAcross;
            return across > radius ? Nowhere : Math.Sqrt((radius * radius) - (across * across)) - bowOutwards;
        }

        // Wane lets the corner go: the face need be whole only nearer its middle, and the edge only further in.
        var (thickness, width) = board.Sawn;
        return Math.Min(Room(width * (1 - board.Wane) / 2), Room(width / 2) + (board.Wane * thickness));
    }
}

/// <summary>Saws drawn patterns on paper.</summary>
internal sealed class LogSaw(IEnumerable<BoardSize> boards)
{
    /// <summary>The sort keeps the order of equals, and the first of those wins.</summary>
    private readonly BoardSize[] largestFirst = [.. boards.OrderByDescending(board => Math.Round(board.Volume, 12))];

    /// <summary>m³ of each board, at its nominal size, from one m³ of the class.</summary>
    public Dictionary<string, double> Yields(LogSize log, Drawing drawing, double kerf)
    {
        var logVolume = log.Diameters.Sum(log.VolumeAt);
        var yields = new Dictionary<string, double>();
        foreach (var piece in drawing.Pieces(kerf))
        {
            foreach (var board in BoardsFrom(piece, log))
            {
                yields[board.Name] = yields.GetValueOrDefault(board.Name) + (piece.Count * board.Volume / logVolume);
            }
        }

        return yields;
    }

    /// <summary>From each log of the class that gives one, the largest board that fits.</summary>
    public IEnumerable<BoardSize> BoardsFrom(Piece piece, LogSize log)
    {
        var possible = MadeOf(piece);
        return log.Diameters
            .Select(diameter => Array.Find(possible, board => log.Holds(board, diameter, piece.Place, piece.Face)))
            .OfType<BoardSize>();
    }

    /// <summary>A centre piece is a board of just its section. Any other goes through the edger, and may come out narrower.</summary>
    public BoardSize[] MadeOf(Piece piece)
    {
        var (thickness, width) = piece.Section;
        bool CanBe(BoardSize board) => piece.Place == PiecePlace.Centre
            ? board.Position != BoardPosition.Side && Section.IsSameSize(board.Sawn.Width, width)
            : board.Position != BoardPosition.Centre && (board.Sawn.Width < width || Section.IsSameSize(board.Sawn.Width, width));
        return Array.FindAll(largestFirst, board => Section.IsSameSize(board.Sawn.Thickness, thickness) && CanBe(board));
    }
}
