using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace PlanningService.IntegrationTests;

/// <summary>A page as it came, after any redirects.</summary>
internal sealed record WebPage(int Status, Uri Address, IHtmlDocument Html)
{
    /// <summary>With one space between them.</summary>
    public string Words => Regex.Replace(string.Join(' ', Html.Descendants<IText>().Select(text => text.Data)), @"\s+", " ");

    /// <summary>A table's rows, each as its cells joined by bars.</summary>
    public IEnumerable<string> Rows(string table) =>
        Html.QuerySelectorAll($"#{table} tbody tr").Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent.Trim())));
}

/// <summary>Somebody who is signed in to the pages, over plain HTTP. It costs a small part of what a browser does.</summary>
internal sealed class Visitor : IDisposable
{
    private readonly HttpClient http;

    private Visitor(string site, string language)
    {
        http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(site), Timeout = TimeSpan.FromMinutes(3) };
        http.DefaultRequestHeaders.Add("Accept", "text/html");
        http.DefaultRequestHeaders.Add("Accept-Language", language);
    }

    public static async Task<Visitor> SignIn(Site site, Client client, string language = "en-US")
    {
        var visitor = new Visitor(site.Url, language);
        await visitor.Submit(await visitor.Open("/sign-in"), "sign-in", ("key", client.Key!));
        return visitor;
    }

    /// <summary>A download has an empty document.</summary>
    public async Task<WebPage> Open(string address) => await Read(await http.GetAsync(address));

    /// <summary>Sends the page's first form with that verb, as it is filled in but for the entries. Bytes are a file.</summary>
    public async Task<WebPage> Submit(WebPage page, string verb, params (string Name, object Value)[] entries)
    {
        var form = page.Html.Forms.First(each => ActionOf(each).Split('?')[0].EndsWith($"/{verb}", StringComparison.Ordinal));
        using var body = new MultipartFormDataContent();
        foreach (var (name, value) in Filled(form).ExceptBy(entries.Select(entry => entry.Name), field => field.Name).Concat(entries))
        {
            if (value is byte[] bytes)
            {
                body.Add(new ByteArrayContent(bytes), $"\"{name}\"", "upload");
            }
            else
            {
                body.Add(new StringContent(Column.Text(value)), $"\"{name}\"");
            }
        }

        return await Read(await http.PostAsync(ActionOf(form), body));
    }

    public void Dispose() => http.Dispose();

    private static string ActionOf(IHtmlFormElement form) => form.GetAttribute("action") ?? "";

    private static IEnumerable<(string Name, object Value)> Filled(IHtmlFormElement form)
    {
        foreach (var field in form.QuerySelectorAll("input[name], select[name]"))
        {
            var value = field switch
            {
                IHtmlSelectElement list => list.Value ?? list.QuerySelector("option")?.GetAttribute("value"),
                IHtmlInputElement { Type: "file" } or IHtmlInputElement { Type: "checkbox", IsChecked: false } => null,
                _ => ((IHtmlInputElement)field).Value,
            };
            if (value is not null)
            {
                yield return (field.GetAttribute("name")!, value);
            }
        }
    }

    private static async Task<WebPage> Read(HttpResponseMessage response)
    {
        using (response)
        {
            var html = response.Content.Headers.ContentType?.MediaType == "text/html" ? await response.Content.ReadAsStringAsync() : "";
            return new((int)response.StatusCode, response.RequestMessage!.RequestUri!, new HtmlParser().ParseDocument(html));
        }
    }
}
