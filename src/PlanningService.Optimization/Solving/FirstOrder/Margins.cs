using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// Where falling short of a row is very dear, as under static protection, a hair's breadth of error costs more than the gap
/// allows. The search aims a little inside such rows, which costs only their duals. The proof knows nothing of it.
/// </summary>
internal sealed class Margins
{
    /// <summary>In money units for each unit short.</summary>
    private const double Dear = 20;
    private readonly List<(int Row, int Sign)> dear = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Margins(LinearProgram program, SparseMatrix columns)
    {
        Shift = new double[program.Rows];
        for (var n = 0; n < columns.Lines; n++)
        {
            var e = columns.Start[n];
            if (columns.Start[n + 1] == e + 1 && double.IsInfinity(program.Most[n]) && -program.Worth[n] > Dear * program.MoneyUnit * Math.Abs(columns.Weight[e])
                && double.IsInfinity((columns.Weight[e] > 0 ? program.RowMost : program.RowLeast)[columns.Index[e]]))
            {
                dear.Add((columns.Index[e], Math.Sign(columns.Weight[e])));
            }
        }
    }

    /// <summary>What is added to each row's limits.</summary>
    public double[] Shift { get; }

    /// <param name="budget">What all margins together may cost at these duals, in money units.</param>
    public void Spend(double budget, double[] duals)
    {
        var price = dear.Sum(each => Math.Max(1, Math.Abs(duals[each.Row])));
        dear.ForEach(each => Shift[each.Row] = each.Sign * budget / price);
    }
}
