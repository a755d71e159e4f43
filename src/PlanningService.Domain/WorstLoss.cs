namespace PlanningService.Domain;

internal static class WorstLoss
{
    /// <summary>The sum of the ⌊Γ⌋ largest losses, plus the rest of Γ times the next.</summary>
    public static double Of(IEnumerable<double> losses, double gamma) =>
        losses.OrderDescending().Select((loss, rank) => loss * Math.Clamp(gamma - rank, 0, 1)).Sum();
}
