namespace PlanningService.Simulation;

/// <summary>The bound of Bertsimas and Sim (The Price of Robustness, 2004) on how often a protected row fails.</summary>
internal static class ViolationBound
{
    /// <summary>
    /// 2⁻ⁿ · ((1 − μ) · C(n, ⌊ν⌋) + Σ C(n, l) over l above ⌊ν⌋), with ν = (Γ + n) / 2 and μ = ν − ⌊ν⌋.
    /// It holds for any deviations that are independent, symmetric and inside their range.
    /// </summary>
    /// <param name="terms">n, the row's number of loss terms. With none, nothing can fail.</param>
    /// <param name="gamma">More than n protects no more than n does.</param>
    public static double Of(int terms, double gamma)
    {
        if (terms == 0)
        {
            return 0;
        }

        var middle = (Math.Min(gamma, terms) + terms) / 2;

        // In logarithms, since 2⁻ⁿ underflows in a forest of a few thousand stands.
        var logShare = -terms * Math.Log(2);
        var bound = 0.0;
        for (var l = terms; l >= (int)middle; l--)
        {
            bound += Math.Exp(logShare) * Math.Min(1, l + 1 - middle);
            logShare += Math.Log(l / (terms - l + 1.0));
        }

        return bound;
    }
}
