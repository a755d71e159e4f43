using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// The proof. Whatever the duals y are, no solution beats Σ rows y · limit + Σ columns (c − Aᵀy) · bound, each with the
/// limit or bound that makes the term largest. Rough duals make a loose bound, so each is first moved to where the bound is least.
/// </summary>
/// <param name="most">For each column, a value that an optimum stays below.</param>
internal sealed class DualBound(LinearProgram program, SparseMatrix rows, SparseMatrix columns, double[] most)
{
    private readonly double[] least = [.. program.Least];
    private readonly double[] reduced = new double[program.Columns];

    /// <param name="rough">In money units, with their proper signs.</param>
    public double From(double[] rough)
    {
        var duals = (double[])rough.Clone();
        Reduce(duals);
        for (var pass = 0; pass < 2; pass++)
        {
            for (var n = 0; n < duals.Length; n++)
            {
                var r = pass == 0 ? n : duals.Length - 1 - n;
                _ = Descend(duals, r, 1) || Descend(duals, r, -1);
            }
        }

        Reduce(duals);
        return (Total(duals) * program.MoneyUnit) + program.Constant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reduce(double[] duals)
    {
        for (var n = 0; n < reduced.Length; n++)
        {
            reduced[n] = (program.Worth[n] / program.MoneyUnit) - columns.Times(n, duals);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Total(double[] duals)
    {
        var total = 0.0;
        for (var r = 0; r < duals.Length; r++)
        {
            total += duals[r] == 0 ? 0 : duals[r] * (duals[r] > 0 ? program.RowMost[r] : program.RowLeast[r]);
        }

        for (var n = 0; n < reduced.Length; n++)
        {
            total += reduced[n] == 0 ? 0 : reduced[n] * (reduced[n] > 0 ? most[n] : least[n]);
        }

        return total;
    }

    /// <summary>Moves one dual in one direction, from kink to kink of the bound, for as long as the bound falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Descend(double[] duals, int row, int direction)
    {
        for (var kinks = 0; ; kinks++)
        {
            var dual = direction * duals[row];
            var slope = direction * ((dual >= 0) == (direction > 0) ? program.RowMost[row] : program.RowLeast[row]);
            var (distance, nearest) = (dual < 0 ? -dual : double.PositiveInfinity, -1);
            for (var e = rows.Start[row]; slope < double.PositiveInfinity && e < rows.Start[row + 1]; e++)
            {
                var (n, weight) = (rows.Index[e], direction * rows.Weight[e]);
                slope -= weight * (reduced[n] > 0 || (reduced[n] == 0 && weight < 0) ? most[n] : least[n]);
                if (reduced[n] * weight > 0 && Math.Abs(reduced[n]) < distance * Math.Abs(weight))
                {
                    (distance, nearest) = (reduced[n] / weight, n);
                }
            }

            if (!(slope < 0) || double.IsInfinity(distance) || kinks == 50)
            {
                return kinks > 0;
            }

            duals[row] += direction * distance;
            for (var e = rows.Start[row]; e < rows.Start[row + 1]; e++)
            {
                var n = rows.Index[e];
                reduced[n] = n == nearest ? 0 : reduced[n] - (direction * distance * rows.Weight[e]);
            }
        }
    }
}
