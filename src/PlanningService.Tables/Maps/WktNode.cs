using System.Text.RegularExpressions;

namespace PlanningService.Tables;

/// <summary>One keyword of a coordinate system in well-known text, with what stands in its brackets.</summary>
internal sealed partial class WktNode(string keyword)
{
    private const int MostDepth = 20;

    public string Keyword => keyword;

    /// <summary>Its names, without their quotes, and its numbers.</summary>
    public List<string> Values { get; } = [];

    public List<WktNode> Children { get; } = [];

    /// <summary>A node with no keyword, which holds all that the text has.</summary>
    public static WktNode Parse(string text)
    {
        var root = new WktNode("");
        var open = new Stack<WktNode>([root]);
        for (var token = Token().Match(text); token.Success && open.Count is > 0 and < MostDepth; token = token.NextMatch())
        {
            if (token.Groups["keyword"].Success)
            {
                var child = new WktNode(token.Groups["keyword"].Value.ToUpperInvariant());
                open.Peek().Children.Add(child);
                open.Push(child);
            }
            else if (token.Groups["value"].Success)
            {
                open.Peek().Values.Add(token.Groups["value"].Value);
            }
            else
            {
                open.Pop();
            }
        }

        return root;
    }

    public WktNode? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    /// <summary>The first with one of the keywords, at any depth.</summary>
    public WktNode? Find(params string[] keywords) =>
        Children.Select(child => keywords.Contains(child.Keyword) ? child : child.Find(keywords)).FirstOrDefault(node => node is not null);

    [GeneratedRegex("""(?<keyword>\b\w+)\s*[\[(]|"(?<value>[^"]*)"|(?<value>[-+.\w]+)|[\])]""")]
    private static partial Regex Token();
}
