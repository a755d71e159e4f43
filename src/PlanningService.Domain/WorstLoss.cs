namespace PlanningService.Domain;

internal static class WorstLoss
{
    /// <summary>The sum of the ⌊Γ⌋ largest losses, plus the rest of Γ times the next.</summary>
    public static double Of(IEnumerable<double> losses, double gamma)
    {
        var sorted = losses.ToArray();
        Array.Sort(sorted);
        var worst = 0.0;
        for (var rank = 0; rank < sorted.Length && rank < gamma; rank++)
        {
            worst += sorted[^(rank + 1)] * Math.Min(1, gamma - rank);
        }

        return worst;
    }
}
