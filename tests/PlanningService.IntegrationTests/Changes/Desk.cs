using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;

namespace PlanningService.IntegrationTests;

/// <summary>A <see cref="Visitor"/> with one page open, on which each form is sent as it stands.</summary>
internal sealed class Desk(Site site, Client? key = null) : IDisposable
{
    private Visitor? visitor;
    private WebPage? shown;

    public IHtmlDocument Page => shown!.Html;

    /// <summary>What the page says was done, refused or asked.</summary>
    public string Notice =>
        Regex.Replace(string.Join(' ', Page.QuerySelectorAll(".notice").Select(notice => notice.TextContent)), @"\s+", " ").Trim();

    public async Task<Desk> Open(string path)
    {
        visitor ??= await Visitor.SignIn(site, key ?? site.Admin);
        return Show(await visitor.Open(path));
    }

    public async Task<Desk> Send(string verb, params (string Name, object Value)[] typed) =>
        Show(await visitor!.Submit(shown!, verb, typed));

    /// <summary>Answers yes to the page's question.</summary>
    public Task<Desk> Confirm(string verb) => Send(verb, ("confirmed", Value("confirmed")));

    public async Task<Desk> Upload(string path, string csv) =>
        await (await Open(path)).Send("upload", ("file", Encoding.UTF8.GetBytes(csv)), ("load", "yes"));

    public string Value(string name) => Page.QuerySelector($"[name='{name}']")!.GetAttribute("value") ?? "";

    public void Dispose() => visitor?.Dispose();

    private Desk Show(WebPage page)
    {
        Assert.True(page.Status < 500, $"{page.Address} failed.");
        shown = page;
        return this;
    }
}
