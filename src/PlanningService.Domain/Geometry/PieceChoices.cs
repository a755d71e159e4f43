namespace PlanningService.Domain;

/// <summary>A piece, and what it gives over a range of faces.</summary>
/// <param name="Yields">By the number of the board, its m³ from one m³ of log.</param>
internal sealed record PieceChoice(PiecePlace Place, Section Section, (int Board, double Yield)[] Yields);

/// <summary>Numbers the pieces that a log class can give. What one gives changes only where a board stops fitting.</summary>
internal sealed class PieceChoices
{
    private readonly LogSize log;
    private readonly LogSaw saw;
    private readonly Dictionary<BoardSize, int> numbers;
    private readonly Section[] centreSections;
    private readonly Section[] sideSections;
    private readonly List<PieceChoice> choices = [];
    private readonly Dictionary<(PiecePlace, Section), (double[] Ends, int?[] Choices)> ranges = [];
    private readonly Dictionary<(bool IsCentre, double Width), Section[]> sections = [];

    public PieceChoices(LogSize log, IReadOnlyList<BoardSize> boards)
    {
        this.log = log;
        saw = new(boards);
        numbers = boards.Index().ToDictionary(each => each.Item, each => each.Index);
        var fitting = boards.Where(board => board.Length <= log.Length + 1e-9).ToList();
        centreSections = [.. fitting.Where(board => board.Position != BoardPosition.Side).Select(board => board.Sawn).Distinct()];
        sideSections = [.. fitting.Where(board => board.Position != BoardPosition.Centre).Select(board => board.Sawn).Distinct()];
        Thinnest = fitting.Select(board => board.Sawn.Thickness).DefaultIfEmpty(1).Min();
        FurthestFace = (log.To + (log.Taper * log.Length)) / 2;
    }

    public double Thinnest { get; }

    /// <summary>No piece reaches beyond this.</summary>
    public double FurthestFace { get; }

    public IEnumerable<double> CantWidths => centreSections.Select(section => section.Width).Distinct();

    public PieceChoice this[int choice] => choices[choice];

    /// <param name="width">The cant's, which a centre piece has and an outer one does not pass.</param>
    public Section[] Sections(PiecePlace place, double width)
    {
        var isCentre = place == PiecePlace.Centre;
        if (!sections.TryGetValue((isCentre, width), out var allowed))
        {
            allowed = isCentre
                ? Array.FindAll(centreSections, section => section.Width == width)
                : Array.FindAll(sideSections, section => section.Width <= width);
            sections[(isCentre, width)] = allowed;
        }

        return allowed;
    }

    /// <summary>Null where the piece gives nothing, or only what a narrower one would.</summary>
    public int? At(PiecePlace place, Section section, double face)
    {
        if (!ranges.TryGetValue((place, section), out var range))
        {
            range = ranges[(place, section)] = Ranges(place, section);
        }

        var found = Array.BinarySearch(range.Ends, face);
        var at = found >= 0 ? found : ~found;
        return at < range.Choices.Length ? range.Choices[at] : null;
    }

    public double[] WorthOfEach(double[] boardWorths)
    {
        var worths = new double[choices.Count];
        for (var choice = 0; choice < worths.Length; choice++)
        {
            foreach (var (board, yield) in choices[choice].Yields)
            {
                worths[choice] += yield * boardWorths[board];
            }
        }

        return worths;
    }

    private (double[] Ends, int?[] Choices) Ranges(PiecePlace place, Section section)
    {
        var possible = saw.MadeOf(new(place, section, 0, 1));
        var reaches = log.Diameters.Select(diameter => Array.ConvertAll(possible, board => log.FurthestFace(board, diameter, place)))
            .ToList();
        double[] ends = [.. reaches.SelectMany(faces => faces).Where(face => face > 0).Distinct().Order()];
        var share = 1 / log.Diameters.Sum(log.VolumeAt);
        int? ChoiceUpTo(double end)
        {
            var given = reaches.Select(faces => Array.FindIndex(faces, face => face >= end))
                .Where(n => n >= 0)
                .Select(n => possible[n])
                .ToList();
            if (!given.Exists(board => Section.IsSameSize(board.Sawn.Width, section.Width)))
            {
                return null;
            }

            choices.Add(new(place, section, [.. given.Select(board => (numbers[board], share * board.Volume))]));
            return choices.Count - 1;
        }

        return (ends, Array.ConvertAll(ends, ChoiceUpTo));
    }
}
