using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// The Lagrangian bound. For any duals y, no solution beats Σ rows y · limit + Σ columns (c − Aᵀy) · bound, each with the limit or
/// bound that makes the term largest. Approximate duals give a loose bound, so coordinate descent first improves them.
/// </summary>
/// <param name="most">For each column, a value that an optimum stays below.</param>
internal sealed class DualBound(LinearProgram program, SparseMatrix rows, SparseMatrix columns, double[] most)
{
    private readonly double[] least = [.. program.Least];
    private readonly double[] reduced = new double[program.Columns];

    /// <param name="approximate">In money units, with their proper signs.</param>
    public double From(double[] approximate) => Improving([.. approximate]);

    /// <summary>The same, and it leaves the duals that give the bound.</summary>
    public double Improving(double[] duals)
    {
        ComputeReducedCosts(duals);
        for (var pass = 0; pass < 2; pass++)
        {
            for (var n = 0; n < duals.Length; n++)
            {
                var r = pass == 0 ? n : duals.Length - 1 - n;
                _ = Descend(duals, r, 1) || Descend(duals, r, -1);
            }
        }

        ComputeReducedCosts(duals);
        return (Total(duals) * program.MoneyUnit) + program.Constant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeReducedCosts(double[] duals)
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

    /// <summary>Moves one dual in one direction, from breakpoint to breakpoint of the bound, for as long as the bound falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Descend(double[] duals, int row, int direction)
    {
        for (var breakpoints = 0; ; breakpoints++)
        {
            var dual = direction * duals[row];
            var slope = direction * ((dual >= 0) == (direction > 0) ? program.RowMost[row] : program.RowLeast[row]);
            var distance = dual < 0 ? -dual : double.PositiveInfinity;
            var nearest = -1;
            for (var e = rows.Start[row]; slope < double.PositiveInfinity && e < rows.Start[row + 1]; e++)
            {
                var n = rows.Index[e];
                var weight = direction * rows.Weight[e];
                slope -= weight * (reduced[n] > 0 || (reduced[n] == 0 && weight < 0) ? most[n] : least[n]);
                if (reduced[n] * weight > 0 && Math.Abs(reduced[n]) < distance * Math.Abs(weight))
                {
                    distance = reduced[n] / weight;
                    nearest = n;
                }
            }

            if (!(slope < 0) || double.IsInfinity(distance) || breakpoints == 50)
            {
                return breakpoints > 0;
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
