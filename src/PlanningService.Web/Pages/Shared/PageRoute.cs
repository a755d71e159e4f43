using Microsoft.AspNetCore.Mvc;
using PlanningService.Http;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal delegate Task<IResult> Shows(Visit visit);

internal delegate Task<IResult> Acts(Visit visit, Entries form);

/// <summary>
/// A page and its forms. A form posts to the page's path and a verb; one that is refused shows the page again, as it was filled in.
/// </summary>
/// <param name="extras">What <typeparamref name="TPage"/> is made with, besides services.</param>
internal sealed class PageRoute<TPage>(RouteGroupBuilder site, string path, Func<TPage, Shows> show, object[] extras)
{
    public PageRoute<TPage> Get(Role[] roles)
    {
        site.MapGet(path, Answering(visit => show(Make(visit))(visit))).WithMetadata(new AllowAttribute(roles));
        return this;
    }

    public PageRoute<TPage> Form(string verb, Func<TPage, Acts> act, Role[] roles, params object[] metadata)
    {
        site.MapPost($"{path.TrimEnd('/')}/{verb}", Answering(visit => Post(visit, act)))
            .WithMetadata([new AllowAttribute(roles), .. metadata]);
        return this;
    }

    public PageRoute<TPage> Upload(Func<TPage, Acts> act, Role[] roles) =>
        Form("upload", act, roles, new RequestSizeLimitAttribute(Limits.FileBytes));

    /// <summary>A grid sends far more fields than a form may.</summary>
    public PageRoute<TPage> Grid(Func<TPage, Acts> act, Role[] roles) => Form(
        EntryGrid.Verb,
        page => (visit, form) => form.Has("unsaved") ? ShowUnsaved(page, visit, form) : act(page)(visit, form),
        roles,
        new RequestSizeLimitAttribute(8 << 20),
        new RequestFormLimitsAttribute { ValueCountLimit = 50_000 });

    private Task<IResult> ShowUnsaved(TPage page, Visit visit, Entries form)
    {
        visit.Unsaved = form;
        return show(page)(visit);
    }

    /// <summary>For any other kind of handler, ASP.NET compiles code at every start.</summary>
    private static RequestDelegate Answering(Shows answer) => async http =>
    {
        var visit = await Visit.BindAsync(http);
        var result = await answer(visit!);
        await result.ExecuteAsync(http);
    };

    private TPage Make(Visit visit) => ActivatorUtilities.CreateInstance<TPage>(visit.Http.RequestServices, extras);

    private async Task<IResult> Post(Visit visit, Func<TPage, Acts> act)
    {
        var page = Make(visit);
        var form = await Entries.Of(visit);
        try
        {
            return await act(page)(visit, form);
        }
        catch (Exception e) when (Failures.IsRefusal(e))
        {
            visit.Refuse(e, form);
            return await show(page)(visit);
        }
    }
}

internal static class PageRoutes
{
    public static PageRoute<TPage> Page<TPage>(
        this RouteGroupBuilder site,
        string path,
        Func<TPage, Shows> show,
        Role[] roles,
        params object[] extras) => new PageRoute<TPage>(site, path, show, extras).Get(roles);
}
