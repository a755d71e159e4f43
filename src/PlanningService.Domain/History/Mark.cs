namespace PlanningService.Domain;

/// <summary>A stream's last event at some moment. The hash vouches for every event up to it.</summary>
internal sealed record Mark(long Version, string Hash)
{
    public static Mark Start { get; } = new(0, "");
}
