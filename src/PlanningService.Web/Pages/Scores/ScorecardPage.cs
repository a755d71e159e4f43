using PlanningService.Studies;

namespace PlanningService.Pages;

internal sealed class ScorecardPage(Scorekeeper scores, PageCache cache)
{
    public async Task<IResult> Show(Visit visit)
    {
        var from = visit.Query("from");
        var to = visit.Query("to");
        return visit.Company.IsLoaded
            ? visit.Page("Scores/Scorecard", await cache.Current((nameof(Scorecard), from, to), visit.Today, () => scores.Of(from, to)))
            : visit.Page("Shared/NoPlan", visit.T("Scorecard"));
    }
}
