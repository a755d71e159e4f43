using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// How far each column's value, or each row's dual, is thought to be from its optimum. Step lengths follow from it, and it is
/// learnt anew from every run of steps. Idle patterns and slack rows then stop holding back the steps of those that matter.
/// </summary>
internal sealed class Reach
{
    private readonly int[] slots;
    private readonly double[] blocks;

    /// <summary>The scales that bring the matrix's entries nearest to 1.</summary>
    private readonly double[] unit;

    private Reach(int[] slots, int slotCount, double[] unit, double size) =>
        (this.slots, blocks, this.unit, Sizes) = (
            slots, new double[slotCount / Lanes.Width], unit, Array.ConvertAll(unit, each => each * size));

    public double[] Sizes { get; }

    /// <summary>As a multiple of the line's own scale, so that it carries over to another program.</summary>
    public double this[int line]
    {
        get => Sizes[line] / unit[line];
        set => Sizes[line] = value * unit[line];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (Reach Values, Reach Duals) FirstGuess(LinearProgram program, SparseMatrix rows, SparseMatrix columns, Lanes lanes)
    {
        var (row, column) = (new double[rows.Lines], new double[columns.Lines]);
        Array.Fill(column, 1);
        for (var pass = 0; pass < 2; pass++)
        {
            Centre(rows, row, column);
            Centre(columns, column, row);
        }

        var (worth, limits) = (0.0, 0.0);
        for (var n = 0; n < column.Length; n++)
        {
            worth += Square(program.Worth[n] / program.MoneyUnit * column[n]);
        }

        for (var r = 0; r < row.Length; r++)
        {
            limits += Square((double.IsFinite(program.RowMost[r]) ? program.RowMost[r] : program.RowLeast[r]) * row[r]);
        }

        var (value, dual) = (limits > 0 ? Math.Sqrt(limits / column.Length) / 3 : 1, worth > 0 ? Math.Sqrt(worth / column.Length) : 1);
        return (new(lanes.Column, lanes.ColumnSlots, column, value), new(lanes.Row, lanes.RowSlots, row, dual));
    }

    /// <summary>
    /// Own reach over the pull, which is Σ |entry| · the other side's reach.
    /// For any positive reaches, such steps converge (the Schur test).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Step(int line, double pull) => pull > 0 ? 0.998 * Sizes[line] / pull : 1;

    /// <summary>
    /// Moves halfway, in ratio, to the distance just covered.
    /// Something of its other periods' and of everyone's is added, so that what stood still can start.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(double[] from, double[] to)
    {
        var all = 0.0;
        Array.Clear(blocks);
        for (var n = 0; n < from.Length; n++)
        {
            var square = Square((to[n] - from[n]) / unit[n]);
            blocks[slots[n] / Lanes.Width] += square;
            all += square;
        }

        var everyone = 0.02 * Math.Sqrt(all / from.Length);
        for (var n = 0; n < from.Length && all > 0; n++)
        {
            var neighbours = 0.25 * Math.Sqrt(blocks[slots[n] / Lanes.Width] / Lanes.Width);
            Sizes[n] = Math.Sqrt(Sizes[n] * (Math.Abs(to[n] - from[n]) + (unit[n] * (neighbours + everyone))));
        }
    }

    private static double Square(double x) => x * x;

    /// <summary>Scales each line so that its smallest and largest entries lie equally far from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Centre(SparseMatrix matrix, double[] own, double[] other)
    {
        for (var n = 0; n < own.Length; n++)
        {
            var (smallest, largest) = (double.MaxValue, 0.0);
            for (var e = matrix.Start[n]; e < matrix.Start[n + 1]; e++)
            {
                if (Math.Abs(matrix.Weight[e]) * other[matrix.Index[e]] is > 0 and var size)
                {
                    (smallest, largest) = (double.MinNative(smallest, size), double.MaxNative(largest, size));
                }
            }

            own[n] = largest > 0 ? 1 / Math.Sqrt(smallest * largest) : 1;
        }
    }
}
