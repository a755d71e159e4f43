namespace PlanningService.Planning;

internal static class PlansInForce
{
    /// <summary>The monthly plan and then the weekly, where there is one.</summary>
    public static async Task<List<SolvedPlan>> MillPlansInForce(this PlanStore plans)
    {
        SolvedPlan?[] both = [await plans.Solved(Level.Tactical), await plans.Solved(Level.Operational)];
        return [.. both.OfType<SolvedPlan>()];
    }
}
