using PlanningService.Planning;

namespace PlanningService.Pages;

/// <summary>The harvest, for a supplier that is the company's own forestry division.</summary>
internal sealed class ForestryPage(SharedHarvest harvest)
{
    public async Task<IResult> Show(Visit visit) => visit.Page("Orders/Forestry", await harvest.InForce(visit.Caller));
}
