using PlanningService.Access;
using PlanningService.Facts;

namespace PlanningService.Planning;

/// <summary>The harvest plan, for the company and for a supplier that is its own forestry division.</summary>
internal sealed class SharedHarvest(MasterStore masters, PlanStore plans)
{
    public static bool IsOpenTo(Caller caller, Company company) =>
        caller.Role != Role.Supplier || company.Tables.Suppliers.Any(row => row.Supplier == caller.Supplier && row.SeesHarvest);

    public async Task<SolvedPlan> InForce(Caller caller) => IsOpenTo(caller, await masters.Current())
        ? await plans.Solved(Level.Harvest) ?? throw new NotFoundException(Say("No harvest plan has been published yet."))
        : throw new ForbiddenException(Say($"{caller.Supplier} may not see the harvest. The column sees_harvest of suppliers allows it."));
}
