using System.Text.Json;
using PlanningService.Storage;

namespace PlanningService.Audit;

/// <summary>
/// The head of every stream at one moment. Kept outside the database, it exposes a history that was cut off or rewritten whole.
/// </summary>
internal sealed record Checkpoint(DateTimeOffset TakenAt, IReadOnlyDictionary<string, Mark> Streams)
{
    public static async Task<Checkpoint> Take(Database database, TimeProvider clock) =>
        new(clock.GetUtcNow(), await database.Read(db => ReadModels.Heads(db)));

    public static Checkpoint Read(string place, byte[] bytes)
    {
        try
        {
            var checkpoint = JsonSerializer.Deserialize<Checkpoint>(bytes, Json.Options);
            return checkpoint is { Streams: { } streams } && streams.Values.All(mark => mark?.Hash is not null)
                ? checkpoint
                : throw new JsonException("It lists no streams.");
        }
        catch (JsonException e)
        {
            throw new BadInputException(
                place, null, Say($"This is not a checkpoint. {e.Message}"), Say("Take one with 'sawplan audit checkpoint'."));
        }
    }
}
