using System.Runtime.CompilerServices;
using System.Text;

namespace PlanningService.Domain;

/// <summary>Takes an interpolated string apart into a message's key and values. The compiler calls it.</summary>
[InterpolatedStringHandler]
internal readonly struct MessageBuilder(int literalLength, int formattedCount)
{
    private readonly StringBuilder key = new(literalLength + (3 * formattedCount));
    private readonly List<MessageValue> values = new(formattedCount);

    public static implicit operator MessageBuilder(string literal)
    {
        var builder = new MessageBuilder(literal.Length, 0);
        builder.AppendLiteral(literal);
        return builder;
    }

    public void AppendLiteral(string text) => key.Append(text.Replace("{", "{{").Replace("}", "}}"));

    public void AppendFormatted(object? value, string? format = null)
    {
        key.Append('{').Append(values.Count).Append('}');
        values.Add(MessageValue.Of(value, format));
    }

    public Message Build() => new(key.ToString(), values);
}
