using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// An adaptive diagonal preconditioner, for the columns or for the rows. Each has a scale: an estimate of how far its value or
/// dual is from the optimum, which sets its step length. The scales are updated at every restart, so that unused columns and slack
/// rows get small ones and no longer shorten the steps of the others.
/// </summary>
internal sealed class Scaling
{
    /// <summary>A side that has all but stopped moving would otherwise give the other steps too long for single precision.</summary>
    private const double FurthestFromFirstGuess = 1e8;

    private readonly int[] slots;
    private readonly double firstSize;
    private readonly double[] blocks;

    /// <summary>The equilibration factors: those that bring the matrix's entries nearest to 1.</summary>
    private readonly double[] unit;

    private Scaling(int[] slots, int slotCount, double[] unit, double size)
    {
        this.slots = slots;
        this.unit = unit;
        firstSize = size;
        blocks = new double[slotCount / BlockLayout.Width];
        Sizes = Array.ConvertAll(unit, each => each * size);
    }

    public double[] Sizes { get; }

    /// <summary>A line's scale relative to its equilibration factor, which is the form that carries over to another program.</summary>
    public double this[int line]
    {
        get => Sizes[line] / unit[line];
        set => Sizes[line] = value * unit[line];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (Scaling Values, Scaling Duals) FirstGuess(
        LinearProgram program, SparseMatrix rows, SparseMatrix columns, BlockLayout layout)
    {
        var row = new double[rows.Lines];
        var column = new double[columns.Lines];
        Array.Fill(column, 1);
        for (var pass = 0; pass < 2; pass++)
        {
            Equilibrate(rows, row, column);
            Equilibrate(columns, column, row);
        }

        var worth = 0.0;
        var limits = 0.0;
        for (var n = 0; n < column.Length; n++)
        {
            worth += Square(program.Worth[n] / program.MoneyUnit * column[n]);
        }

        for (var r = 0; r < row.Length; r++)
        {
            limits += Square((double.IsFinite(program.RowMost[r]) ? program.RowMost[r] : program.RowLeast[r]) * row[r]);
        }

        var value = limits > 0 ? Math.Sqrt(limits / column.Length) / 3 : 1;
        var dual = worth > 0 ? Math.Sqrt(worth / column.Length) : 1;
        return (new(layout.Column, layout.ColumnSlots, column, value), new(layout.Row, layout.RowSlots, row, dual));
    }

    /// <summary>
    /// A line's step length: its scale divided by its norm, which is Σ |entry| · the scale of the line that the entry crosses.
    /// By the Schur test, these steps converge for any positive scales.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Step(int line, double norm) => norm > 0 ? 0.998 * Sizes[line] / norm : 1;

    /// <summary>
    /// Sets each scale to the geometric mean of itself and the distance moved since the last restart. A small share of its block's
    /// and of the overall movement is added to that distance, so that a line which did not move keeps a step above zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(double[] from, double[] to)
    {
        var all = 0.0;
        Array.Clear(blocks);
        for (var n = 0; n < from.Length; n++)
        {
            var square = Square((to[n] - from[n]) / unit[n]);
            blocks[slots[n] / BlockLayout.Width] += square;
            all += square;
        }

        var overall = 0.02 * Math.Sqrt(all / from.Length);
        for (var n = 0; n < from.Length && all > 0; n++)
        {
            var neighbours = 0.25 * Math.Sqrt(blocks[slots[n] / BlockLayout.Width] / BlockLayout.Width);
            var size = Math.Sqrt(Sizes[n] * (Math.Abs(to[n] - from[n]) + (unit[n] * (neighbours + overall))));
            var first = unit[n] * firstSize;
            Sizes[n] = double.MinNative(first * FurthestFromFirstGuess, double.MaxNative(first / FurthestFromFirstGuess, size));
        }
    }

    public void Forget()
    {
        for (var n = 0; n < unit.Length; n++)
        {
            Sizes[n] = unit[n] * firstSize;
        }
    }

    private static double Square(double x) => x * x;

    /// <summary>Scales each line so that its smallest and largest entries lie equally far from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Equilibrate(SparseMatrix matrix, double[] own, double[] other)
    {
        for (var n = 0; n < own.Length; n++)
        {
            var smallest = double.MaxValue;
            var largest = 0.0;
            for (var e = matrix.Start[n]; e < matrix.Start[n + 1]; e++)
            {
                if (Math.Abs(matrix.Weight[e]) * other[matrix.Index[e]] is > 0 and var size)
                {
                    smallest = double.MinNative(smallest, size);
                    largest = double.MaxNative(largest, size);
                }
            }

            own[n] = largest > 0 ? 1 / Math.Sqrt(smallest * largest) : 1;
        }
    }
}
