using System.Text;
using System.Text.Json;
using PlanningService.Reports;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Audit;

/// <summary>A plan and every event that it was made from: enough to check it with no server.</summary>
internal sealed record Evidence(string PlanId, IReadOnlyList<StoredEvent> Events)
{
    private const string EventsFile = "events.jsonl";
    private const string IdFile = "plan-id";

    /// <summary>
    /// The case as the file shows it to people, which must be the one that the events hold. Null where there was no file.
    /// </summary>
    public IReadOnlyList<Source>? ShownCase { get; init; }

    public static async Task<Evidence> Gather(Database database, SolvedPlan plan)
    {
        await using var snapshot = await database.Snapshot();
        var whole = new[] { plan.Summary.Id, plan.Inputs.TacticalPlanId, plan.Inputs.EarlierPlanId }.OfType<string>().Select(id =>
            (Streams.Plan(id), long.MaxValue));
        var events = new List<StoredEvent>();
        foreach (var (stream, upTo) in whole.Concat(plan.Inputs.Streams.Select(mark => (mark.Key, mark.Value.Version))))
        {
            events.AddRange(await snapshot.Events.Of(stream, upTo: upTo).Read().ToListAsync());
        }

        return new(plan.Summary.Id, events);
    }

    public static Evidence Read(string path)
    {
        var bytes = File.ReadAllBytes(path);
        var files = Archive.Unzip(path, bytes).ToLookup(file => file.Path, file => file.Bytes);
        try
        {
            var lines = Encoding.UTF8.GetString(files[EventsFile].First()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
            return new(Encoding.UTF8.GetString(files[IdFile].First()).Trim(), [.. lines.Select(Json.Read<StoredEvent>)])
            {
                ShownCase = Sources.In(path, bytes),
            };
        }
        catch (Exception e) when (e is InvalidOperationException or JsonException)
        {
            throw new BadInputException(
                path,
                null,
                Say("This is not a plan's audit file, or it is damaged."),
                Say("Export it again, with 'sawplan audit export' or GET /api/v1/plans/{id}/evidence."));
        }
    }

    /// <summary>The case's CSV files are in it too, so the same file can be opened by hand or given to <c>sawplan plan</c>.</summary>
    public byte[] Zip() => TableFiles.Zip(
        Last<PlanInputs>(PlanId).Tables(),
        (IdFile, Encoding.UTF8.GetBytes(PlanId)),
        (EventsFile, Encoding.UTF8.GetBytes(string.Concat(Events.Select(e => Json.Write(e with { Sequence = 0 }) + "\n")))));

    public T Last<T>(string planId) => Events.LastOrDefault(e => e.Stream == Streams.Plan(planId) && e.Is<T>()) is { } last
        ? (T)last.Read()
        : throw new KeyNotFoundException($"The plan {planId} has no {EventTypes.NameOf(typeof(T))} event.");
}
