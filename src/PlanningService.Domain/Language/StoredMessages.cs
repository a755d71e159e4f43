using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PlanningService.Domain;

/// <summary>
/// Lets messages outlive storage. Beside a field such as <c>error</c>, which stays an English string, stored JSON gets
/// <c>errorKeyed</c> with the key and values. It sorts after its field, so it is read last however a store orders the two.
/// </summary>
internal static class StoredMessages
{
    public static IJsonTypeInfoResolver Resolver { get; } = new DefaultJsonTypeInfoResolver { Modifiers = { AddKeyedFields } };

    private static void AddKeyedFields(JsonTypeInfo type)
    {
        foreach (var field in type.Properties.Where(field => field is { Get: not null, Set: not null }).ToList())
        {
            if (field.PropertyType == typeof(Message))
            {
                Add<Message, Keyed>(type, field, message => message.Key is null ? null : Keyed.Of(message), keyed => keyed.Read());
            }
            else if (field.PropertyType == typeof(IReadOnlyList<Message>))
            {
                Add<IReadOnlyList<Message>, Keyed[]>(
                    type,
                    field,
                    messages => messages.Any(message => message.Key is not null) ? [.. messages.Select(Keyed.Of)] : null,
                    keyed => [.. keyed.Select(one => one.Read())]);
            }
        }
    }

    private static void Add<T, TStored>(JsonTypeInfo type, JsonPropertyInfo field, Func<T, TStored?> write, Func<TStored, T> read)
        where TStored : class
    {
        var keyed = type.CreateJsonPropertyInfo(typeof(TStored), field.Name + "Keyed");
        keyed.Get = owner => field.Get!(owner) is T value ? write(value) : null;
        keyed.ShouldSerialize = (_, stored) => stored is not null;
        keyed.Set = (owner, stored) => field.Set!(owner, stored is TStored value ? read(value) : field.Get!(owner));
        type.Properties.Add(keyed);
    }

    /// <summary>A message or one of its values. Only the fields of its kind are written.</summary>
    private sealed record Keyed
    {
        private const JsonIgnoreCondition IfNull = JsonIgnoreCondition.WhenWritingNull;

        [JsonIgnore(Condition = IfNull)]
        public string? Key { get; init; }

        [JsonIgnore(Condition = IfNull)]
        public Keyed[]? Values { get; init; }

        [JsonIgnore(Condition = IfNull)]
        public string? English { get; init; }

        [JsonIgnore(Condition = IfNull)]
        public string? Text { get; init; }

        [JsonIgnore(Condition = IfNull)]
        [JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
        public double? Number { get; init; }

        [JsonIgnore(Condition = IfNull)]
        public DateOnly? Day { get; init; }

        [JsonIgnore(Condition = IfNull)]
        public DateTimeOffset? Instant { get; init; }

        [JsonIgnore(Condition = IfNull)]
        public string? Format { get; init; }

        public static Keyed Of(Message message) => message.Key is null
            ? new() { English = message.ToString() }
            : new() { Key = message.Key, Values = [.. message.Values.Select(OfValue)] };

        public Message Read() =>
            Key is null ? Message.FromEnglish(English ?? "") : new(Key, [.. (Values ?? []).Select(value => value.ReadValue())]);

        private static Keyed OfValue(MessageValue value) => value.Value switch
        {
            Message message => Of(message),
            double number => new() { Number = number, Format = value.Format },
            DateOnly day => new() { Day = day, Format = value.Format },
            DateTimeOffset instant => new() { Instant = instant, Format = value.Format },
            _ => new() { Text = value.English },
        };

        private MessageValue ReadValue() => new((object?)Text ?? (object?)Number ?? (object?)Day ?? (object?)Instant ?? Read(), Format);
    }
}
