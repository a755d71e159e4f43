using PlanningService.Access;
using PlanningService.Routes;

namespace PlanningService.Pages;

/// <param name="Issued">Shown this once, in the answer to its form, so that it is never in an address or a cookie.</param>
internal sealed record KeysModel(IReadOnlyList<KeyInfo> Keys, IssuedKey? Issued);

internal sealed class KeysPage(KeyStore keys)
{
    public async Task<IResult> Show(Visit visit) => visit.Page("Setup/Keys", new KeysModel(await keys.All(), null));

    public async Task<IResult> Issue(Visit visit, Entries form)
    {
        var request = new KeyRequest(
            form.Text("name"), Query.Choice<Role>(form.Text("role"), "role"), form.All("mills"), form.Text("supplier"));
        BadInputException.ThrowIfAny([.. request.IgnoredLimits()]);
        var issued = new IssuedKey(request.Name!, await keys.Issue(request, visit.Caller));
        return visit.Page("Setup/Keys", new KeysModel(await keys.All(), issued));
    }

    public async Task<IResult> Revoke(Visit visit, Entries form)
    {
        await keys.Revoke(form.Needed("key"), visit.Caller);
        return visit.Done(visit.T("The key {0} is revoked, and its sessions have ended.", form.Text("key")));
    }
}
