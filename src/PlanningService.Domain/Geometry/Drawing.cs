using System.Globalization;

namespace PlanningService.Domain;

/// <summary>Where in the log a piece lies: in the cant's stack, at one of that stack's ends, or beside the cant.</summary>
internal enum PiecePlace { Centre, Outer, Side }

/// <summary>A piece as it is sawn, in mm.</summary>
internal readonly record struct Section(double Thickness, double Width)
{
    /// <summary>Null unless it is written as 43x154.</summary>
    public static Section? Parse(string text)
    {
        if (text.Replace(',', '.').Split('x', 'X', '×', '*') is not [var thickness, var width])
        {
            return null;
        }

        return Size(thickness) is > 0 and var thick && Size(width) is > 0 and var wide ? new(thick, wide) : null;
    }

    /// <summary>Sizes that were converted from inches may differ in their last digits.</summary>
    public static bool IsSameSize(double one, double other) => Math.Abs(one - other) < 1e-3;

    public override string ToString() => FormattableString.Invariant($"{Thickness}x{Width}");

    private static double Size(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var size) && size < 1e4 ? size : 0;
}

/// <summary>A piece together with its mirror image, unless it lies on the pith.</summary>
/// <param name="Face">mm from the pith to its outer surface.</param>
internal sealed record Piece(PiecePlace Place, Section Section, double Face, int Count);

/// <summary>
/// A sawing pattern, symmetrical about the pith. The first cut leaves a cant and takes the side pieces from both sides of it. The second
/// cuts the cant into the centre pieces, and takes the outer pieces from both ends of that stack.
/// </summary>
/// <param name="Centre">The whole stack.</param>
/// <param name="Outer">One half, from the pith outwards, as is <paramref name="Side"/>.</param>
internal sealed record Drawing(Section[] Centre, Section[] Outer, Section[] Side)
{
    public double CantWidth => Centre[0].Width;

    /// <summary>The words of a list of sections. Spaces around the x do not part them.</summary>
    public static string[] Words(string? sections)
    {
        var joined = string.Join(' ', (sections ?? "").Split([' ', ';', '\t'], StringSplitOptions.RemoveEmptyEntries));
        foreach (var times in "xX×*")
        {
            joined = joined.Replace($" {times}", $"{times}").Replace($"{times} ", $"{times}");
        }

        return [.. joined.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimEnd(','))];
    }

    public List<Piece> Pieces(double kerf)
    {
        List<Piece> pieces = [];

        // With an even stack the pith lies in the middle of a kerf.
        var face = -kerf / 2;
        if (Centre.Length % 2 == 1)
        {
            var middle = Centre[Centre.Length / 2];
            face = middle.Thickness / 2;
            pieces.Add(new(PiecePlace.Centre, middle, face, 1));
        }

        void AddPairs(PiecePlace place, IEnumerable<Section> sections)
        {
            foreach (var section in sections)
            {
                face += kerf + section.Thickness;
                pieces.Add(new(place, section, face, 2));
            }
        }

        AddPairs(PiecePlace.Centre, Centre.TakeLast(Centre.Length / 2));
        AddPairs(PiecePlace.Outer, Outer);
        face = CantWidth / 2;
        AddPairs(PiecePlace.Side, Side);
        return pieces;
    }
}
