namespace PlanningService.Domain;

/// <summary>The ways to make a <see cref="Message"/>. Every project imports them.</summary>
internal static class Wording
{
    /// <summary>Takes a literal or an interpolated string, whose English is the key of its Spanish.</summary>
    public static Message Say(MessageBuilder words) => words.Build();

    /// <summary>A name or other text that is the same in every language.</summary>
    public static Message Verbatim(string text) => Say($"{text}");

    /// <summary>A heading or a choice, whose English is at hand only as text.</summary>
    public static Message Labelled(string english) => ((MessageBuilder)english).Build();

    public static Message Joined(string separator, params IEnumerable<Message?> parts)
    {
        var whole = new MessageBuilder(0, 0);
        foreach (var (index, part) in parts.OfType<Message>().Index())
        {
            whole.AppendLiteral(index == 0 ? "" : separator);
            whole.AppendFormatted(part);
        }

        return whole.Build();
    }

    /// <summary>Names that are the same in every language, with the reader's "or" between them.</summary>
    public static Message Either(IEnumerable<string> names) => names.Select(Verbatim).Aggregate((left, right) => Say($"{left} or {right}"));
}
