using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace PlanningService.IntegrationTests;

/// <summary>Somebody who opens pages and sends their forms as a browser would, without the cost of one.</summary>
internal sealed class Desk(Site site, Client? key = null) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = new(site.Url),
        DefaultRequestHeaders = { Authorization = new("Bearer", (key ?? site.Admin).Key) },
    };

    public IHtmlDocument Page { get; private set; } = new HtmlParser().ParseDocument("");

    public string Words => Tidy(Page.QuerySelector("main")!.TextContent);

    /// <summary>What the page says was done, refused or asked.</summary>
    public string Notice => Tidy(string.Join(' ', Page.QuerySelectorAll(".notice").Select(notice => notice.TextContent)));

    public async Task<Desk> Open(string path)
    {
        using var reply = await http.GetAsync(path);
        return await Show(reply);
    }

    /// <summary>Sends the form with this verb as it stands, with some fields typed over.</summary>
    public async Task<Desk> Send(string verb, params (string Name, object Value)[] typed)
    {
        var form = Page.Forms.First(form => form.GetAttribute("action")!.Split('?')[0].EndsWith($"/{verb}", StringComparison.Ordinal));
        var fields = new Dictionary<string, string>();
        foreach (var field in form.QuerySelectorAll("input[name]:not([type=checkbox]), input[checked], select[name]"))
        {
            fields.Add(field.GetAttribute("name")!, ValueOf(field));
        }

        foreach (var (name, value) in typed)
        {
            fields[name] = Column.Text(value);
        }

        using var reply = await http.PostAsync(form.GetAttribute("action"), new FormUrlEncodedContent(fields));
        return await Show(reply);
    }

    /// <summary>Answers yes to the page's question.</summary>
    public Task<Desk> Confirm(string verb) => Send(verb, ("confirmed", Page.QuerySelector("[name=confirmed]")!.GetAttribute("value")!));

    public async Task<Desk> Upload(string path, string csv)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(csv), "file", "rows.csv" },
            { new StringContent("yes"), "load" },
        };
        using var reply = await http.PostAsync($"{path}/upload", form);
        return await Show(reply);
    }

    public string Value(string name) => ValueOf(Page.QuerySelector($"[name='{name}']")!);

    public void Dispose() => http.Dispose();

    private static string Tidy(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static string ValueOf(IElement field)
    {
        var chosen = field.QuerySelector("option[selected]") ?? field.QuerySelector("option") ?? field;
        return chosen.GetAttribute("value") ?? "";
    }

    private async Task<Desk> Show(HttpResponseMessage reply)
    {
        Assert.True(reply.StatusCode < HttpStatusCode.InternalServerError, $"{reply.RequestMessage!.RequestUri} failed.");
        if (reply.Headers.Location is { } next)
        {
            // HttpClient would follow it without the key.
            return await Open(next.OriginalString);
        }

        Page = new HtmlParser().ParseDocument(await reply.Content.ReadAsStringAsync());
        return this;
    }
}
