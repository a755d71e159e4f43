using System.Text.Json.Serialization;

namespace PlanningService.Domain;

internal abstract record FactEvent : IWarned
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Objection>? Warnings { get; init; }

    public abstract (string Kind, string Id) Subject();
}

internal sealed record FactRecorded(Fact Fact) : FactEvent
{
    public override (string Kind, string Id) Subject() => (FactKind.Of(Fact).Name, Fact.Id);
}

internal sealed record FactCorrected(Fact Fact, string Reason) : FactEvent
{
    public override (string Kind, string Id) Subject() => (FactKind.Of(Fact).Name, Fact.Id);
}

internal sealed record FactVoided(string Kind, string Id, string Reason) : FactEvent
{
    public override (string Kind, string Id) Subject() => (Kind, Id);
}
