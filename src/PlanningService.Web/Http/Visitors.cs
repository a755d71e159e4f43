using System.Globalization;

namespace PlanningService.Http;

/// <summary>The language of whoever asks.</summary>
internal static class Visitors
{
    private const string Cookie = "sawplan.language";

    private static readonly Dictionary<string, CultureInfo> Usual = new()
    {
        ["en"] = CultureInfo.GetCultureInfo("en-US"),
        ["es"] = CultureInfo.GetCultureInfo("es-CL"),
    };

    private static readonly Dictionary<string, CultureInfo> Spoken = CultureInfo
        .GetCultures(CultureTypes.SpecificCultures)
        .Where(known => Usual.ContainsKey(known.TwoLetterISOLanguageName))
        .Select(known => CultureInfo.GetCultureInfo(known.Name))
        .DistinctBy(known => known.Name)
        .Select(known => KeyValuePair.Create(known.Name, known))
        .Concat(Usual)
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The language that was chosen, or else the browser's. The browser names the country.</summary>
    public static CultureInfo CultureOf(HttpRequest request)
    {
        var chosen = Usual.GetValueOrDefault(request.Cookies[Cookie] ?? "");
        var asked = request
            .GetTypedHeaders()
            .AcceptLanguage.OrderByDescending(language => language.Quality ?? 1)
            .Select(language =>
                Spoken.GetValueOrDefault(language.Value.ToString()) ?? Spoken.GetValueOrDefault(language.Value.ToString().Split('-')[0]))
            .OfType<CultureInfo>();
        return asked.FirstOrDefault(known => chosen is null || known.TwoLetterISOLanguageName == chosen.TwoLetterISOLanguageName)
            ?? chosen
            ?? Usual["en"];
    }

    /// <summary>A program gets English headings whatever its client's defaults are, unless it asks with ?language=.</summary>
    public static CultureInfo OfDownloads(HttpRequest request) => Query.Choice<Language>(request.Query["language"], "language") is { } asked
        ? Readers.Of(asked)
        : request.Headers.Authorization.Count > 0 ? CultureInfo.InvariantCulture : CultureOf(request);

    public static void Remember(string? to, HttpContext http)
    {
        var options = new CookieOptions
        {
            MaxAge = TimeSpan.FromDays(365),
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
        };
        http.Response.Cookies.Append(Cookie, to is not null && Usual.ContainsKey(to) ? to : "en", options);
    }
}
