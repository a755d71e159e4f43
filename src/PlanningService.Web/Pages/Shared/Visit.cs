using Microsoft.AspNetCore.Http.Extensions;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Setup;

namespace PlanningService.Pages;

/// <summary>A form that was turned down, and why.</summary>
internal sealed record Refusal(IReadOnlyList<Problem> Problems, IReadOnlyList<Problem> Warnings, Entries Form);

/// <summary>One request for a page: who asks, in which language, and for which company.</summary>
internal sealed class Visit(HttpContext http, Company company)
{
    public HttpContext Http => http;

    public Company Company => company;

    public Caller Caller => http.Features.Get<Caller>() ?? throw new InvalidOperationException("Nobody is signed in.");

    public Locale Locale { get; } = new(Visitors.CultureOf(http.Request), company.Zone);

    public DateTimeOffset Now { get; } = http.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();

    public DateOnly Today => company.Zone.DayOf(Now);

    public Refusal? Refusal { get; private set; }

    /// <summary>Set where the refusal is only a question. The form answers yes by sending it back as <c>confirmed</c>.</summary>
    public string? Question { get; set; }

    /// <summary>A grid that was sent only to be filtered or paged, with its unsaved edits.</summary>
    public Entries? Unsaved { get; set; }

    /// <summary>The tables that the page has drawn, which ?format= downloads in its place.</summary>
    public List<ITable> Tables { get; } = [];

    /// <summary>The page's own path, also while it answers one of its forms.</summary>
    public string Path =>
        http.Request.Path.ToUriComponent() is var path && HttpMethods.IsPost(http.Request.Method) && path != SignInPage.Path
            ? path[..Math.Max(1, path.TrimEnd('/').LastIndexOf('/'))]
            : path;

    public static async ValueTask<Visit?> BindAsync(HttpContext http) =>
        new(http, await http.RequestServices.GetRequiredService<MasterStore>().Current());

    /// <summary>For pages that must work for a stranger, or with the database down.</summary>
    public static Visit Bare(HttpContext http) => new(http, new Company(Mark.Start, MasterData.Empty));

    /// <summary>Only a path of this site is followed.</summary>
    public static string Local(string? url) =>
        Microsoft.AspNetCore.Http.HttpResults.RedirectHttpResult.IsLocalUrl(url) && url[0] == '/' && System.Text.Ascii.IsValid(url)
            ? url
            : "/";

    public static string Url(string path, params IEnumerable<(string Name, object? Value)> query) =>
        path
        + new QueryBuilder(
            query.Where(part => Column.Text(part.Value) != "").Select(part => KeyValuePair.Create(part.Name, Column.Text(part.Value))));

    public string? Query(string name) => http.Request.Query[name].FirstOrDefault() is { Length: > 0 } value ? value : null;

    public string Route(string name) => (string)http.Request.RouteValues[name]!;

    /// <summary>This page with some of its query changed. A null value removes the part.</summary>
    public string With(params (string Name, object? Value)[] changes) =>
        Url(Path, [.. QueryExcept([.. changes.Select(change => change.Name)]), .. changes]);

    public IEnumerable<(string Name, object? Value)> QueryExcept(params string[] names) =>
        http.Request.Query.Where(part => !names.Contains(part.Key)).Select(part => (part.Key, (object?)part.Value.FirstOrDefault()));

    public string Action(string verb) => $"{Path.TrimEnd('/')}/{verb}{http.Request.QueryString}";

    /// <summary>The refusal, if it is of the form with this verb.</summary>
    public Refusal? RefusalOf(string verb) => http.Request.Path.Value!.EndsWith($"/{verb}", StringComparison.Ordinal) ? Refusal : null;

    public void Refuse(Exception e, Entries form)
    {
        http.Response.StatusCode = Problems.For(e).StatusCode;
        Refusal = e switch
        {
            BadInputException bad => new(bad.Problems, bad.Warnings, form),
            ConflictException { Problems.Count: > 0 } conflict => new(conflict.Problems, [], form),
            _ => new([new Problem("", null, null, Message.Of(e))], [], form),
        };
    }

    public IResult Page(string view, object model) => new RazorResult(this, $"/Pages/{view}.cshtml", model);

    /// <summary>Goes on to a page that says what was done, so that reloading it does nothing twice.</summary>
    public IResult Done(string message, string? url = null, IEnumerable<Problem>? warnings = null)
    {
        http.RequestServices.GetRequiredService<Flash>().Put(http, [message, .. (warnings ?? []).Take(3).Select(Locale.Of)]);
        return Results.Redirect(url ?? With());
    }

    /// <summary>After a change of the master data, which may have changed nothing.</summary>
    public IResult Done(ChangeReceipt receipt, string ifChanged) =>
        Done(receipt.Changed == 0 ? T("Nothing was changed.") : ifChanged, warnings: receipt.Warnings);

    public string T(string english, params object?[] values) => Locale.T(english, values);
}
