using PlanningService.Planning;
using PlanningService.Reports;

namespace PlanningService.Pages;

internal sealed record PromiseModel(Enquiry? Enquiry, PromiseReport? Answer);

internal sealed class PromisePage(Promises promises)
{
    public static Task<IResult> Show(Visit visit) => Task.FromResult(
        visit.Company.IsLoaded ? visit.Page("Sales/Promise", new PromiseModel(null, null)) : visit.Page("Shared/NoPlan", visit.T("Sales")));

    public async Task<IResult> Ask(Visit visit, Entries form)
    {
        var enquiry = form.As<Enquiry>();
        return visit.Page("Sales/Promise", new PromiseModel(enquiry, await promises.Ask(enquiry, visit.Http.RequestAborted)));
    }

    public async Task<IResult> Book(Visit visit, Entries form)
    {
        var booking = form.As<Booking>();
        var receipt = await promises.Book(booking, visit.Caller, visit.Http.RequestAborted);
        return visit.Done(visit.T("The sales order {0} is booked.", booking.Order), warnings: receipt.Warnings);
    }
}
