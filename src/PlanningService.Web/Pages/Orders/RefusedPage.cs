using PlanningService.Messaging;

namespace PlanningService.Pages;

/// <summary>The messages from the bus that were not taken, which their senders hear of in no other way.</summary>
internal sealed class RefusedPage(InboxErrors errors)
{
    public const string Path = "/orders/refused";

    public async Task<IResult> Show(Visit visit) =>
        visit.Page("Orders/Refused", await errors.Peek(visit.Caller, visit.Http.RequestAborted));

    public async Task<IResult> Retry(Visit visit, Entries _) =>
        visit.Done(visit.T("Messages sent through again: {0:N0}.", await errors.Retry(visit.Http.RequestAborted)), "/orders");

    public async Task<IResult> Discard(Visit visit, Entries form) =>
        visit.Done(visit.T("Messages discarded: {0:N0}.", await errors.Discard(form.All("id"), visit.Caller, visit.Http.RequestAborted)));
}
