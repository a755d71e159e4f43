using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// A compressed sparse matrix. A line is a row or a column, and line n has the entries from <c>Start[n]</c> up to <c>Start[n + 1]</c>.
/// </summary>
internal sealed record SparseMatrix(int[] Start, int[] Index, double[] Weight)
{
    public int Lines => Start.Length - 1;

    public static SparseMatrix RowsOf(LinearProgram program) =>
        new([.. program.RowStart], [.. program.EntryColumn], [.. program.EntryWeight]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparseMatrix Transposed(int lines)
    {
        var other = new SparseMatrix(new int[lines + 1], new int[Index.Length], new double[Index.Length]);
        foreach (var index in Index)
        {
            other.Start[index + 1]++;
        }

        for (var n = 0; n < lines; n++)
        {
            other.Start[n + 1] += other.Start[n];
        }

        var next = (int[])other.Start.Clone();
        for (var n = 0; n < Lines; n++)
        {
            for (var e = Start[n]; e < Start[n + 1]; e++)
            {
                var at = next[Index[e]]++;
                other.Index[at] = n;
                other.Weight[at] = Weight[e];
            }
        }

        return other;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Times(int line, double[] vector)
    {
        var sum = 0.0;
        for (var e = Start[line]; e < Start[line + 1]; e++)
        {
            sum += Weight[e] * vector[Index[e]];
        }

        return sum;
    }

    /// <summary>The product with a vector, and the line's weighted norm Σ |entry| · size, in one pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Product, double Norm) TimesAndNorm(int line, double[] vector, double[] sizes)
    {
        var product = 0.0;
        var norm = 0.0;
        for (var e = Start[line]; e < Start[line + 1]; e++)
        {
            product += Weight[e] * vector[Index[e]];
            norm += Math.Abs(Weight[e]) * sizes[Index[e]];
        }

        return (product, norm);
    }
}
