namespace PlanningService.Storage;

/// <summary>How a feature keeps its tables in step with the streams that it follows.</summary>
/// <param name="Apply">Takes some events of one stream, in order.</param>
internal sealed record ReadModel(Func<string, bool> Follows, Func<Sql, IReadOnlyList<StoredEvent>, Task> Apply);
