using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using PlanningService.Http;

namespace PlanningService.Pages;

/// <summary>Trades a key for a session. The cookie holds only the key's name; the gate looks up its role on every request.</summary>
internal static class SignInPage
{
    public const string Path = "/sign-in";

    public static IResult Show(HttpRequest request) => Visit.Bare(request.HttpContext).Page("SignIn/SignIn", "");

    public static async Task<IResult> Enter(HttpContext http, IAntiforgery antiforgery, Attempts attempts)
    {
        var visit = Visit.Bare(http);
        IResult Again(int status, string why)
        {
            http.Response.StatusCode = status;
            return visit.Page("SignIn/SignIn", why);
        }

        if (!await antiforgery.IsRequestValidAsync(http))
        {
            return Again(400, visit.T("This form had expired. Enter the key again."));
        }

        if ((await Entries.Of(visit)).Text("key") is not { } key || await attempts.Try(http, key) is not { } caller)
        {
            return Again(401, visit.T("That key is not known, or has been revoked."));
        }

        await http.SignInAsync(
            new ClaimsPrincipal(
                new ClaimsIdentity([new Claim(ClaimTypes.Name, caller.Name)], CookieAuthenticationDefaults.AuthenticationScheme)));
        return Results.Redirect(Visit.Local(visit.Query("ReturnUrl")));
    }

    public static async Task<IResult> Leave(HttpRequest request)
    {
        await request.HttpContext.SignOutAsync();
        return Results.Redirect(Path);
    }
}
