using PlanningService.Studies;

namespace PlanningService.Pages;

internal sealed class CalibrationPage(Calibrator calibrator, PageCache cache)
{
    public async Task<IResult> Show(Visit visit) => visit.Company.IsLoaded
        ? visit.Page("WhatIf/Calibration", await cache.Current(nameof(CalibrationPage), visit.Today, calibrator.Propose))
        : visit.Page("Shared/NoPlan", visit.T("What if"));

    public async Task<IResult> Accept(Visit visit, Entries _)
    {
        await calibrator.Accept(visit.Caller);
        return visit.Done(visit.T("Saved. It applies from the next plan on."));
    }
}
