using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// Falling a hair short of a row with a penalty, such as cover, costs far more than holding a hair too much. The search aims
/// a little inside such rows, which costs only their duals. The proof knows nothing of it.
/// </summary>
internal sealed class Margins
{
    /// <summary>All margins together may cost this share of the gap.</summary>
    private const double ShareOfGap = 0.4;
    private readonly List<(int Row, int Sign)> penalised = [];
    private readonly LinearProgram program;
    private readonly double gap;
    private readonly double[] shift;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Margins(LinearProgram program, SparseMatrix columns, double gap)
    {
        (this.program, this.gap, shift) = (program, gap, new double[program.Rows]);
        for (var n = 0; n < columns.Lines; n++)
        {
            var e = columns.Start[n];
            if (columns.Start[n + 1] == e + 1 && double.IsInfinity(program.Most[n]) && program.Worth[n] < 0
                && double.IsInfinity((columns.Weight[e] > 0 ? program.RowMost : program.RowLeast)[columns.Index[e]]))
            {
                penalised.Add((columns.Index[e], Math.Sign(columns.Weight[e])));
            }
        }
    }

    /// <summary>What to add to each row's limits, near a point. The next call writes over it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] At(Point point)
    {
        var (objective, price) = (program.Constant, 0.0);
        for (var n = 0; n < point.Values.Length; n++)
        {
            objective += program.Worth[n] * point.Values[n];
        }

        foreach (var (row, _) in penalised)
        {
            price += Math.Max(1, Math.Abs(point.Duals[row])) * program.MoneyUnit;
        }

        foreach (var (row, sign) in penalised)
        {
            shift[row] = sign * ShareOfGap * gap * Math.Abs(objective) / price;
        }

        return shift;
    }
}
