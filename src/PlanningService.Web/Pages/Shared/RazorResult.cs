using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using PlanningService.Http;

namespace PlanningService.Pages;

/// <summary>Renders a view whole before anything is sent, so that a failure can still become an error page.</summary>
internal sealed class RazorResult(Visit visit, string path, object model) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        var services = http.RequestServices;
        var view = services.GetRequiredService<IRazorViewEngine>().GetView(null, path, isMainPage: true).EnsureSuccessful(null).View!;
        var data = new ViewDataDictionary(services.GetRequiredService<IModelMetadataProvider>(), new ModelStateDictionary())
        {
            Model = model,
        };
        await using var html = new StringWriter();
        http.Features.Set(visit);
        await view.RenderAsync(
            new ViewContext(
                new ActionContext(http, http.GetRouteData(), new()),
                view,
                data,
                new TempDataDictionary(http, new NoTempData()),
                html,
                new HtmlHelperOptions()));
        if (visit.Tables.Count > 0 && Downloads.Format(http.Request) is { } format)
        {
            var tables = visit.Tables.FindAll(table => table.Id == (visit.Query("table") ?? table.Id));
            await Downloads.File(
                tables is [var first, ..]
                    ? $"{visit.Path.Trim('/').Replace('/', '-')}-{first.Id}".Trim('-')
                    : throw new NotFoundException(Say("There is no such page.")),
                tables.ConvertAll(table => table.Report(visit)),
                format).ExecuteAsync(http);
            return;
        }

        var response = http.Response;
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.CacheControl = "no-cache, no-store";
        response.Headers.ContentLanguage = visit.Locale.Language;
        await response.WriteAsync(html.ToString(), http.RequestAborted);
    }

    private sealed class NoTempData : ITempDataProvider
    {
        public IDictionary<string, object> LoadTempData(HttpContext context) => new Dictionary<string, object>();

        public void SaveTempData(HttpContext context, IDictionary<string, object> values) =>
            throw new NotSupportedException("Pages use Flash.");
    }
}
