using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>A headline figure.</summary>
internal sealed record Stat(string Name, string Value, string? Unit = null, string? Note = null, Tone Tone = Tone.Plain);

internal sealed record Tab(string Name, string Url, bool IsCurrent);

internal sealed record TabBar(string Name, IEnumerable<Tab> Tabs);

/// <summary>The tables of a case, to look through one at a time.</summary>
internal sealed record Sheets(IReadOnlyList<ReportTable> Tables, params Field[] Kept);

/// <summary>What every view can draw. Razor escapes all text; only charts and the map, which are built as XML, go in raw.</summary>
internal abstract class View<TModel> : RazorPage<TModel>
{
    public Visit Visit => Context.Features.Get<Visit>()!;

    public Locale L => Visit.Locale;

    public string Title
    {
        get => (string)Context.Items[nameof(Title)]!;
        set
        {
            Context.Items[nameof(Title)] = value;
            Layout = "/Pages/Shared/Frame.cshtml";
        }
    }

    public IHtmlContent Antiforgery
    {
        get
        {
            var tokens = Context.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(Context);
            return new HtmlContentBuilder().AppendFormat(
                "<input type=\"hidden\" name=\"{0}\" value=\"{1}\">", tokens.FormFieldName, tokens.RequestToken!);
        }
    }

    public static string Class(Enum value) => Column.Text(value);

    public static IHtmlContent Icon(string name) =>
        new HtmlContentBuilder().AppendFormat(
            "<svg class=\"icon\" aria-hidden=\"true\"><use href=\"{0}#{1}\"/></svg>", Assets.Url("icons.svg"), name);

    public string T(string english, params object?[] values) => L.T(english, values);

    public Table<TRow> Table<TRow>(string id, string title, IEnumerable<TRow> rows) => new(id, title, rows, L);

    public Task<IHtmlContent> Show(ITable table)
    {
        Visit.Tables.Add(table);
        return Part("Shared/Table", table.For(Visit));
    }

    public Task<IHtmlContent> Show(EntryGrid grid) => Part("Shared/EntryGrid", grid);

    public Task<IHtmlContent> Show(Form form) => Part("Shared/Form", form);

    public Task<IHtmlContent> Show(Upload upload) => Part("Shared/Upload", upload);

    public Task<IHtmlContent> Show(Chart chart) => Part("Shared/Chart", chart);

    public Task<IHtmlContent> Show(params Stat[] stats) => Part("Shared/Stats", stats);

    public Task<IHtmlContent> Tabs(string name, IEnumerable<Tab> tabs) => Part("Shared/Tabs", new TabBar(name, tabs));

    /// <summary>Tabs that are pages of their own.</summary>
    public Task<IHtmlContent> Tabs(string name, params IEnumerable<(string Name, string Path)> pages) =>
        Tabs(name, pages.Select(page => new Tab(page.Name, page.Path, page.Path == Visit.Path)));

    public Task<IHtmlContent> Part(string view, object model)
    {
        var html = Context.RequestServices.GetRequiredService<IHtmlHelper>();
        ((IViewContextAware)html).Contextualize(ViewContext);
        return html.PartialAsync($"/Pages/{view}.cshtml", model, null);
    }
}
