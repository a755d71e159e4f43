using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// Constraint tightening. Where a row has a penalised shortfall, such as a buffer, missing it slightly costs far more than exceeding
/// it slightly. So the search solves with these rows a little tighter. The dual bound uses the true limits, and stays valid.
/// </summary>
internal sealed class Tightening
{
    /// <summary>All the tightening together may cost this share of the gap.</summary>
    private const double ShareOfGap = 0.4;
    private readonly List<(int Row, int Sign)> penalised = [];
    private readonly LinearProgram program;
    private readonly double[] shift;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tightening(LinearProgram program, SparseMatrix columns)
    {
        this.program = program;
        shift = new double[program.Rows];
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

    /// <summary>That which the search aims for.</summary>
    public double Gap { get; set; }

    /// <summary>What to add to each row's limits, near a point. The next call writes over it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] At(Point point)
    {
        var objective = program.Constant;
        var price = 0.0;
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
            shift[row] = sign * ShareOfGap * Gap * Math.Abs(objective) / price;
        }

        return shift;
    }
}
