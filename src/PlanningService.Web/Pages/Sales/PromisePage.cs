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
        try
        {
            var booking = form.As<Booking>();
            var receipt = await promises.Book(booking, visit.Caller, visit.Http.RequestAborted);
            var notice = receipt.Recorded > 0
                ? visit.T("The sales order {0} is booked.", booking.Order)
                : visit.T("{0} was already on record, and counts once.", booking.Order);
            return visit.Done(notice, warnings: receipt.Warnings);
        }
        catch (Exception e) when (Failures.IsRefusal(e))
        {
            // The seller keeps what was typed, and sees what can be promised now.
            visit.Refuse(e, form);
            return await Ask(visit, form);
        }
    }
}
