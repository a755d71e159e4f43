using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace PlanningService.Pages;

/// <summary>Carries a message over a redirect. It is signed, so that no link can put words on a page.</summary>
internal sealed class Flash(IDataProtectionProvider protection)
{
    private const string Cookie = "sawplan.flash";

    /// <summary>A cookie holds about 4,000 bytes.</summary>
    private const int MostCharacters = 900;

    private readonly IDataProtector protector = protection.CreateProtector(Cookie);

    public void Put(HttpContext http, IEnumerable<string> lines) => http.Response.Cookies.Append(
        Cookie,
        protector.Protect(string.Concat(string.Join('\n', lines).EnumerateRunes().Take(MostCharacters))),
        new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Lax, Secure = http.Request.IsHttps });

    /// <summary>What was done, and then any warnings.</summary>
    public string[] Take(HttpContext http)
    {
        if (http.Request.Cookies[Cookie] is not { } sent)
        {
            return [];
        }

        http.Response.Cookies.Delete(Cookie);
        try
        {
            return protector.Unprotect(sent).Split('\n');
        }
        catch (CryptographicException)
        {
            return [];
        }
    }
}
