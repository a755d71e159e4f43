using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace PlanningService.IntegrationTests;

/// <summary>
/// Somebody at a browser, who finds things by what they say. A script error, a breach of the content policy,
/// a request to another site or a server error fails the test.
/// </summary>
internal sealed class Person : IAsyncDisposable
{
    /// <summary>It only ends a test that would hang.</summary>
    private const float Patience = 180_000;
    private readonly ConcurrentQueue<string> faults = new();

    public Person(IPage page, string site)
    {
        Page = page;
        page.SetDefaultTimeout(Patience);
        page.Dialog += (_, dialog) => _ = dialog.Type == "confirm" ? dialog.AcceptAsync() : dialog.DismissAsync();
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
            Fault(
                message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal),
                $"{page.Url}: {message.Text}");
        page.Request += (_, request) =>
            Fault(
                !request.Url.StartsWith(site + "/", StringComparison.Ordinal)
                    && !request.Url.StartsWith("data:", StringComparison.Ordinal),
                request.Url);
        page.Response += (_, response) =>
            Fault(
                response.Status >= 500 || (response.Status >= 400 && response.Url.Contains("/assets/", StringComparison.Ordinal)),
                $"{response.Status} {response.Url}");
    }

    public static ViewportSize Desk => new() { Width = 1360, Height = 820 };

    public static ViewportSize Phone => new() { Width = 390, Height = 800 };

    public IPage Page { get; }

    public async Task<int> Go(string path) => (await Page.GotoAsync(path))!.Status;

    public async Task SignIn(string key)
    {
        await Go("/sign-in");
        await Page.FillAsync("#key", key);
        await Loading(() => Page.Keyboard.PressAsync("Enter"));
    }

    public Task Follow(string link, string within = "body") =>
        Loading(() => Page.Locator(within).GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync());

    public Task Press(string button, string within = "main") => Loading(() => Button(button, within).ClickAsync());

    public ILocator Button(string name, string within = "main") =>
        Page.Locator(within).GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First;

    public ILocator Field(string label, string within = "main") => Page.Locator(within).GetByLabel(label, new() { Exact = true });

    public async Task Fill(string within, params (string Label, string Value)[] entries)
    {
        foreach (var (label, value) in entries)
        {
            var field = Field(label, within);
            await (await field.And(Page.Locator("select")).CountAsync() > 0 ? field.SelectOptionAsync(value) : field.FillAsync(value));
        }
    }

    /// <summary>As if a block had been copied in a spreadsheet.</summary>
    public Task Paste(string label, string block) => Field(label).First.EvaluateAsync(
        """
        (cell, block) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", block);
          cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }
        """,
        block);

    public async Task Preview(string name, byte[] bytes)
    {
        await Page.SetInputFilesAsync("#file", new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = bytes });
        await Page.ClickAsync("#see-preview");
        await Page.WaitForSelectorAsync("#preview .notice");
    }

    public async Task<byte[]> Download(string link)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() =>
            Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    /// <summary>Waits for the page to show, by itself, that its work has ended.</summary>
    public async Task WorkEnds()
    {
        await Page.WaitForSelectorAsync("#working", new() { State = WaitForSelectorState.Detached });
        await Page.WaitForSelectorAsync("h1");
        await Page.WaitForLoadStateAsync();
    }

    public async Task Sees(string text, string within = "main")
    {
        var shown = Plain(await Page.Locator(within).First.InnerTextAsync());
        Assert.True(shown.Contains(text, StringComparison.Ordinal), $"Expected: {text}\n{Page.Url} shows: {shown}");
    }

    public async Task Misses(string text, string within = "main") =>
        Assert.DoesNotContain(text, Plain(await Page.Locator(within).First.InnerTextAsync()), StringComparison.Ordinal);

    /// <summary>A table's rows, each as its cells joined by bars.</summary>
    public async Task<string[]> Rows(string table) =>
    [
        .. (
            await Page.Locator($"#{table} tbody tr")
                .EvaluateAllAsync<string[]>("rows => rows.map(row => [...row.cells].map(cell => cell.textContent.trim()).join('|'))")
        ).Select(Plain),
    ];

    public async Task<string[]> Menu() => [.. await Page.Locator(".side nav a").AllInnerTextsAsync()];

    /// <summary>axe-core finds nothing serious or critical, and nothing sticks out of a phone's screen.</summary>
    public async Task FindsItUsable()
    {
        var found = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations], Iframes = false });
        Assert.NotEmpty(found.Passes);
        Assert.Equal(
            "",
            string.Join(
                '\n',
                found.Violations.Where(rule => rule.Impact is "serious" or "critical")
                    .Select(rule => $"{Page.Url}: {rule.Id}: {rule.Nodes[0].Html}")));
        var size = Page.ViewportSize!;
        await Page.SetViewportSizeAsync(Phone.Width, Phone.Height);
        Assert.True(
            await Page.EvaluateAsync<int>("document.documentElement.scrollWidth") <= Phone.Width, $"{Page.Url} is wider than a phone.");
        await Page.SetViewportSizeAsync(size.Width, size.Height);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Equal("", string.Join('\n', faults));
    }

    /// <summary>Does something that leads to another page, and waits for that page.</summary>
    public async Task Loading(Func<Task> act)
    {
        var loaded = new TaskCompletionSource();
        void Done(object? sender, IPage page) => loaded.TrySetResult();
        Page.Load += Done;
        await act();
        await loaded.Task.WaitAsync(TimeSpan.FromMilliseconds(Patience));
        Page.Load -= Done;
    }

    private static string Plain(string text) => Regex.Replace(text, @"\s+", " ");

    private void Fault(bool isOne, string what)
    {
        if (isOne)
        {
            faults.Enqueue(what);
        }
    }
}
