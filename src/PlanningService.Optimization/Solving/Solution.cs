namespace PlanningService.Optimization;

/// <param name="Bound">Proven: no solution is better.</param>
/// <param name="Duals">What one more unit of each row's limit adds to the objective. Null where the solver gives no true ones.</param>
internal sealed record Solution(double Objective, double Bound, double[] Values, double[]? Duals, string Solver)
{
    /// <summary>The share of the objective by which a better solution could beat it.</summary>
    public double Gap => Bound <= Objective ? 0 : (Bound - Objective) / Math.Max(1, Math.Abs(Objective));

    /// <summary>They come from the simplex method.</summary>
    public bool DualsAreExact { get; init; }

    public double this[Variable variable] => variable.Exists ? Values[variable.Index] : 0;

    public double Dual(Row row) => row.Exists && Duals is not null ? Duals[row.Index] : 0;
}
