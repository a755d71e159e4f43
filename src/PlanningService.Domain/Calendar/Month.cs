using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>A calendar month, written <c>2027-03</c>.</summary>
[JsonConverter(typeof(Converter))]
internal readonly record struct Month : IComparable<Month>
{
    private readonly int index;

    public Month(int year, int number) => index = (year * 12) + number - 1;

    public DateOnly First => new(index / 12, (index % 12) + 1, 1);

    public DateOnly Last => First.AddDays(Days - 1);

    public int Days => DateTime.DaysInMonth(index / 12, (index % 12) + 1);

    public static Month Of(DateOnly day) => new(day.Year, day.Month);

    public static Month? Parse(string? text) =>
        DateOnly.TryParseExact(text, "yyyy-MM", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? Of(day) : null;

    public Month Plus(int months) => Of(First.AddMonths(months));

    public int CompareTo(Month other) => index.CompareTo(other.index);

    public override string ToString() => First.ToString("yyyy-MM", CultureInfo.InvariantCulture);

    public static bool operator <(Month a, Month b) => a.index < b.index;

    public static bool operator >(Month a, Month b) => a.index > b.index;

    public static bool operator <=(Month a, Month b) => a.index <= b.index;

    public static bool operator >=(Month a, Month b) => a.index >= b.index;

    internal sealed class Converter : JsonConverter<Month>
    {
        public override Month Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Parse(reader.GetString()) ?? throw new JsonException("A month is written 2027-03.");

        public override void Write(Utf8JsonWriter writer, Month value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
