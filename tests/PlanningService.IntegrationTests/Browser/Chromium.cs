using Microsoft.Playwright;

namespace PlanningService.IntegrationTests;

/// <summary>One Chromium for all the browser tests: the one that SAWPLAN_CHROMIUM names, or else the one on the PATH.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        // The headless shell draws the same pages with no window around them, in a fraction of the time.
        string[] names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var onPath = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)));
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable("SAWPLAN_CHROMIUM")
                    ?? onPath.FirstOrDefault(File.Exists)
                    ?? throw new FileNotFoundException("Install Chromium, or name it in SAWPLAN_CHROMIUM."),
                Args =
                [
                    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                    "--disable-component-update", "--disable-sync",
                ],
            });
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    /// <param name="client">Whose key to sign in with. Null stays outside.</param>
    internal async Task<Person> Open(Site site, Client? client, string locale = "en-US", bool phone = false, bool script = true)
    {
        var context = await browser!.NewContextAsync(
            new() { BaseURL = site.Url, Locale = locale, JavaScriptEnabled = script, ViewportSize = phone ? Person.Phone : Person.Desk });
        var person = new Person(await context.NewPageAsync(), site.Url);
        await (client is null ? Task.CompletedTask : person.SignIn(client.Key!));
        return person;
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class InChromium : ICollectionFixture<Chromium>;
