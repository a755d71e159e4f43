using System.Collections.Immutable;

namespace PlanningService.Domain;

/// <summary>A change of master data, under the names of its own time.</summary>
internal sealed record PastChange(DateTimeOffset At, Case Added, Case Removed);

/// <summary>The fold of what the master data has been. It is read from the events, and no read model holds it.</summary>
/// <param name="Changes">Since the books opened, the oldest first.</param>
/// <param name="Renames">All that were ever made, also before a new start.</param>
internal sealed record MasterPast(ImmutableList<PastChange> Changes, ImmutableList<Renamed> Renames)
{
    public static MasterPast None { get; } = new([], []);

    public MasterPast After(object e, DateTimeOffset at) => e switch
    {
        MasterDataChanged change => this with { Changes = Changes.Add(new(at, change.Added, change.Removed)) },
        Renamed rename => this with { Renames = Renames.Add(rename) },
        BooksOpened or SetAside => this with { Changes = [] },
        _ => this,
    };
}
