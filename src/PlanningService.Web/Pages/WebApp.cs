using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.Extensions.WebEncoders;
using PlanningService.Http;

namespace PlanningService.Pages;

/// <summary>What the pages need from the host: Razor, their headers, and errors that a person can read.</summary>
internal static class WebApp
{
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static void AddPages(this IServiceCollection services)
    {
        services.AddMvcCore().AddApplicationPart(typeof(WebApp).Assembly).AddViews().AddRazorViewEngine();
        services.Configure<WebEncoderOptions>(encoding => encoding.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.AddSingleton<PageCache>().AddSingleton<Flash>();
    }

    /// <summary>Comes before the gate, so that its refusals are pages too.</summary>
    public static void UsePages(this WebApplication app)
    {
        app.UseWhen(http => !http.Request.Path.StartsWithSegments(Api.Root), pages => pages.Use(Serve));
        SiteMap.Map(app.MapGroup("").ExcludeFromDescription());
    }

    private static async Task Serve(HttpContext http, RequestDelegate next)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        var isBrowser = http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);
        try
        {
            await next(http);
            if (isBrowser && !http.Response.HasStarted && http.Response.StatusCode is 404 or 405)
            {
                await Sorry(http, http.Response.StatusCode, Say("There is no such page."));
            }
        }
        catch (Exception e) when (isBrowser && !http.Response.HasStarted && !http.RequestAborted.IsCancellationRequested)
        {
            var problem = Problems.For(e);
            if (problem.StatusCode == 500)
            {
                http.RequestServices.GetRequiredService<ILogger<Problems>>()
                    .LogError(e, "{Route} failed", http.GetEndpoint()?.DisplayName);
            }

            await Sorry(http, problem.StatusCode, Cause(e) ?? Message.FromEnglish(problem.ProblemDetails.Detail!));
        }
    }

    private static Message? Cause(Exception e) => e is BadInputException bad ? bad.Problems[0].Cause : (e as ExplainedException)?.Reason;

    private static Task Sorry(HttpContext http, int status, Message cause)
    {
        http.Response.StatusCode = status;
        return Visit.Bare(http).Page("Shared/Sorry", cause).ExecuteAsync(http);
    }
}
