using System.Text.Json;

namespace PlanningService.Storage;

/// <summary>One transaction's view and its new events. Read models show those only after the commit.</summary>
internal sealed class Change(Sql db, DateTimeOffset now, Dictionary<string, Mark> heads, IReadOnlyCollection<string> locked)
{
    private readonly List<StoredEvent> events = [];

    public Sql Db => db;

    public DateTimeOffset Now => now;

    public IReadOnlyList<StoredEvent> Events => events;

    public Mark Head(string stream) => heads.GetValueOrDefault(stream, Mark.Start);

    /// <param name="by">The key, account or job that is answerable for the events.</param>
    public void Append(string stream, string by, params IEnumerable<object> appended)
    {
        if (!locked.Contains(stream))
        {
            throw new InvalidOperationException($"The stream {stream} is not locked.");
        }

        foreach (var data in appended)
        {
            var head = Head(stream);
            var json = JsonSerializer.SerializeToElement(data, data.GetType(), Json.Options);
            var e = new StoredEvent(stream, head.Version + 1, EventTypes.NameOf(data.GetType()), by, now, json, "") { Made = data };
            events.Add(e with { Hash = e.HashAfter(head.Hash) });
            heads[stream] = new Mark(e.Version, events[^1].Hash);
        }
    }
}
