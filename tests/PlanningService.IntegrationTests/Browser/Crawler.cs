using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Microsoft.AspNetCore.WebUtilities;

namespace PlanningService.IntegrationTests;

/// <summary>
/// Follows every link, tab, sort and choice that a visitor is offered. Of links that differ only in which order, ticket, stand or plan
/// of a level they name, it follows one.
/// A table's sorts, pages and CSV are each followed once, and not in every combination.
/// </summary>
/// <param name="levels">Of each plan, by its id.</param>
internal sealed partial class Crawler(Visitor visitor, IReadOnlyDictionary<string, string> levels)
{
    private readonly HashSet<string> seen = [];
    private readonly Queue<(string Address, string From)> waiting = new();

    public List<string> Visited { get; } = [];

    public List<string> Faults { get; } = [];

    public async Task Crawl()
    {
        waiting.Enqueue(("/", "the start"));
        while (waiting.TryDequeue(out var next))
        {
            var page = await visitor.Open(next.Address);
            Visited.Add(next.Address);
            if (page.Status != 200 || page.Address.AbsolutePath == "/sign-in")
            {
                Faults.Add($"{page.Status} {next.Address}, from {next.From}: {page.Html.QuerySelector("main p")?.TextContent}");
            }
            else if (!TablePart().IsMatch(next.Address))
            {
                foreach (var link in LinksOn(page).Where(link => seen.Add(KindOf(link))))
                {
                    waiting.Enqueue((link, next.Address));
                }
            }
        }
    }

    /// <summary>A link to the other language would change the rest of the crawl.</summary>
    private static IEnumerable<string> LinksOn(WebPage page)
    {
        var links = page.Html.QuerySelectorAll("a[href]").Select(link => link.GetAttribute("href")!);
        var choices = page.Html.QuerySelectorAll("form[method=get] select").SelectMany(Choices);
        return links.Concat(choices)
            .Select(link => new Uri(page.Address, link).PathAndQuery)
            .Where(link => !link.StartsWith("/language", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Choices(IElement list)
    {
        var form = list.Closest("form")!;
        var kept = form.QuerySelectorAll("input[type=hidden]").Select(field => Part(field, field)).ToList();
        static KeyValuePair<string, string?> Part(IElement field, IElement value) =>
            new(field.GetAttribute("name")!, value.GetAttribute("value"));
        return list.Children.Select(option => QueryHelpers.AddQueryString(form.GetAttribute("action")!, kept.Append(Part(list, option))));
    }

    /// <summary>The same for links that lead to the same view.</summary>
    private string KindOf(string link)
    {
        var path = link.Split('?')[0];
        var query = QueryHelpers.ParseQuery(link[path.Length..]).Where(part => part.Value != "").OrderBy(part => part.Key).ToList();
        path = string.Join('/', path.Split('/').Select(step => levels.GetValueOrDefault(step, step)));
        if (link.EndsWith("format=xlsx", StringComparison.Ordinal))
        {
            // It holds what the CSV does, and takes far longer to make.
            return $"{path}.xlsx";
        }

        string Named(string key, string? value) => key is "tab" or "sheet" or "week" or "season" or "level" ? $"{key}={value}" : key;
        if (!TablePart().IsMatch(link))
        {
            return $"{path}?{string.Join('&', query.Select(part => Named(part.Key, part.Value)))}";
        }

        var ofTheTable = query.Where(part => part.Key is "tab" or "sheet" or "table" || TablePart().IsMatch($"&{part.Key}="));
        return $"{path}?{string.Join('&', ofTheTable.Select(part => $"{part.Key}={part.Value}"))}";
    }

    [GeneratedRegex(@"[?&](?:[\w-]+-sort|[\w-]*page|format)=")]
    private static partial Regex TablePart();
}
