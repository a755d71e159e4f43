using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>Finds for each column a value that at least one optimum stays below.</summary>
internal static class ImpliedBounds
{
    private const int Passes = 3;

    /// <param name="most">What is known already. It is tightened in place.</param>
    public static double[] Tighten(LinearProgram program, SparseMatrix rows, SparseMatrix columns, double[] most)
    {
        double[] least = [.. program.Least];
        for (var pass = 0; pass < Passes; pass++)
        {
            for (var r = 0; r < rows.Lines; r++)
            {
                TightenByRow(rows, r, 1, program.RowMost[r], least, most);
                TightenByRow(rows, r, -1, -program.RowLeast[r], least, most);
            }

            NoMoreThanNeeded(program, rows, columns, least, most);
        }

        return most;
    }

    /// <summary>In sign · row ≤ limit, no column can take more than the room that the others leave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TightenByRow(SparseMatrix rows, int row, int sign, double limit, double[] least, double[] most)
    {
        var room = double.IsFinite(limit) ? Math.Max(0, limit - Lowest(rows, row, sign, least, most)) : limit;
        for (var e = rows.Start[row]; double.IsFinite(room) && e < rows.Start[row + 1]; e++)
        {
            if (sign * rows.Weight[e] is > 0 and var weight)
            {
                most[rows.Index[e]] = Math.Min(most[rows.Index[e]], least[rows.Index[e]] + (room / weight));
            }
        }
    }

    /// <summary>
    /// A column that earns nothing, such as a shortfall, need only be large enough to satisfy by itself each row that it helps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void NoMoreThanNeeded(LinearProgram program, SparseMatrix rows, SparseMatrix columns, double[] least, double[] most)
    {
        var under = new double[rows.Lines];
        var over = new double[rows.Lines];
        for (var r = 0; r < rows.Lines; r++)
        {
            under[r] = double.IsFinite(program.RowLeast[r]) ? program.RowLeast[r] - Lowest(rows, r, 1, least, most) : 0;
            over[r] = double.IsFinite(program.RowMost[r]) ? -program.RowMost[r] - Lowest(rows, r, -1, least, most) : 0;
        }

        for (var n = 0; n < columns.Lines; n++)
        {
            var needed = program.Worth[n] > 0 ? double.PositiveInfinity : 0;
            for (var e = columns.Start[n]; e < columns.Start[n + 1]; e++)
            {
                var weight = columns.Weight[e];
                needed = weight == 0 ? needed : Math.Max(needed, (weight > 0 ? under : over)[columns.Index[e]] / Math.Abs(weight));
            }

            most[n] = double.IsFinite(least[n] + needed) ? Math.Min(most[n], least[n] + needed) : most[n];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Lowest(SparseMatrix rows, int row, int sign, double[] least, double[] most)
    {
        var sum = 0.0;
        for (var e = rows.Start[row]; e < rows.Start[row + 1]; e++)
        {
            var weight = sign * rows.Weight[e];
            sum += weight > 0 ? weight * least[rows.Index[e]] : weight < 0 ? weight * most[rows.Index[e]] : 0;
        }

        return sum;
    }
}
