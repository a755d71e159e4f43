using PlanningService.Audit;

namespace PlanningService.Pages;

internal sealed class CausesPage(OrderCauses causes)
{
    public static string Url(string orderId, int? revision) => Visit.Url("/orders/why", ("id", orderId), ("revision", revision));

    public async Task<IResult> Show(Visit visit) => visit.Page(
        "Orders/Causes",
        await causes.Of(
            visit.Query("id") ?? "", int.TryParse(visit.Query("revision"), out var revision) ? revision : null, visit.Caller,
            visit.Http.RequestAborted));
}
