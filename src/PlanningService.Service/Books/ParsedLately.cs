using System.Collections.Concurrent;

namespace PlanningService.Facts;

/// <summary>
/// Remembers what some JSON texts were parsed into. Every page reads the same two weeks of facts, and parsing them was most of its
/// time. The key is the text itself and the values are immutable, so nothing here can be out of date.
/// </summary>
/// <param name="most">How many are kept. Then it starts afresh.</param>
internal sealed class ParsedLately<T>(int most)
{
    private readonly ConcurrentDictionary<string, T> parsed = new();

    public List<T> Read(List<string> texts)
    {
        if (texts.Count > most)
        {
            return texts.ConvertAll(Json.Read<T>);
        }

        if (parsed.Count > most)
        {
            parsed.Clear();
        }

        return texts.ConvertAll(text => parsed.GetOrAdd(text, Json.Read<T>));
    }
}
