namespace PlanningService.Domain;

/// <summary>A fact that is about to be recorded, new or as a correction. The checks cannot tell which.</summary>
/// <param name="Row">As the sender's own file numbers it.</param>
internal sealed record ProposedFact(int Row, Fact Fact);

internal sealed record FactWarning(ProposedFact About, Objection Objection);
