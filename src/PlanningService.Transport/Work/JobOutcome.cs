using System.Text.Json;

namespace PlanningService.Work;

/// <summary>A result, or why there is none.</summary>
internal sealed record JobOutcome(JsonElement? Result, Message? Error);
