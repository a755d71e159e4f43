using PlanningService.Setup;

namespace PlanningService.Pages;

/// <summary>What a page says of plans that a change has asked for, and that are not made yet.</summary>
internal static class NewPlans
{
    public static IResult Done(Visit visit, WeekReceipt receipt)
    {
        var recorded = receipt.Change.Changed > 0
            ? visit.T("That is recorded, and the weeks are being planned again.")
            : visit.T("That was already on record. The weeks are being planned again.");
        return visit.Done($"{recorded} {Fate(visit)}", warnings: receipt.Change.Warnings);
    }

    public static string Fate(Visit visit) => visit.Company.Settings switch
    {
        { Approval: true } => visit.T("A new plan is a draft, and the one in force stands until a planner publishes it."),
        { HoldAbove: not null } => visit.T("A new plan is published, unless it is held as a draft."),
        _ => visit.T("A new plan is published as soon as it is made."),
    };
}
