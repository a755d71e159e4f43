namespace PlanningService.Domain;

/// <summary>The tables as they stood between two changes, under today's names.</summary>
internal sealed class TablesThen(Case tables, Renames renames)
{
    public Case Tables => tables;

    public UnrecordedProcesses Unrecorded => field ??= new(tables, renames);

    public ProcessRoutes Routes => field ??= new(tables);

    public Standards Standards => field ??= new(tables);

    private Dictionary<string, HashSet<string>> Names => field ??= Case.Schema.NamesIn(tables);

    public bool Has(NameKind kind, string name) => kind == NameKind.Pattern
        ? tables.PatternNames().Contains(name)
        : Names[Renames.TableOf(kind)].Contains(name);
}

/// <summary>
/// The master data of any time. A fact is valued by the tables that were in force when it happened, so no later change alters it.
/// </summary>
internal sealed class MasterHistory
{
    private readonly PastChange[] changes;
    private readonly Renames renames;

    /// <summary>Those before each change, and last today's. They are worked out backwards, as far as anyone asks.</summary>
    private readonly TablesThen?[] versions;
    private readonly Lock turn = new();

    public MasterHistory(MasterData master)
    {
        changes = [.. master.Past.Changes];
        renames = master.Renames();
        versions = new TablesThen?[changes.Length + 1];
        versions[^1] = new(master.Tables, renames);
        HasHadProcesses = master.Tables.Processes.Count > 0 || changes.Any(change => change.Removed.Processes.Count > 0);
        AsRelease2Infers = new(() => new UnrecordedProcesses(master.Tables));
    }

    public static MasterHistory None { get; } = new(MasterData.Empty);

    public bool HasHadProcesses { get; }

    /// <summary>By today's tables for all time, and in the order of today's names.</summary>
    public Lazy<UnrecordedProcesses> AsRelease2Infers { get; }

    public Renames Renames => renames;

    /// <summary>A change applies to what happens after it.</summary>
    /// <param name="needed">Where a ticket is dated before these names were added, the first tables that have them stand in.</param>
    public TablesThen At(DateTimeOffset instant, params ReadOnlySpan<(NameKind Kind, string Name)> needed)
    {
        var inForce = ChangesBefore(instant);
        for (var n = inForce; n < versions.Length; n++)
        {
            if (HasAll(Version(n), needed))
            {
                return Version(n);
            }
        }

        return Version(inForce);
    }

    /// <summary>Whether the name was ever in use in these books, though it may have been removed since.</summary>
    public bool HasHad(NameKind kind, string name) => changes
        .SelectMany(change => Renames.NamesIn(change.Removed, kind))
        .Any(removed => Names.Key(renames.Now(kind, removed)) == Names.Key(name));

    private static bool HasAll(TablesThen version, ReadOnlySpan<(NameKind Kind, string Name)> needed)
    {
        foreach (var (kind, name) in needed)
        {
            if (!version.Has(kind, name))
            {
                return false;
            }
        }

        return true;
    }

    private int ChangesBefore(DateTimeOffset instant)
    {
        var (low, high) = (0, changes.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = changes[middle].At < instant ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private TablesThen Version(int wanted)
    {
        if (versions[wanted] is { } known)
        {
            return known;
        }

        lock (turn)
        {
            for (var n = changes.Length - 1; n >= wanted; n--)
            {
                versions[n] ??= new(Undone(versions[n + 1]!.Tables, changes[n]), renames);
            }

            return versions[wanted]!;
        }
    }

    private Case Undone(Case after, PastChange change)
    {
        var added = renames.Now(change.Added);
        var removed = renames.Now(change.Removed);
        IEnumerable<object> Before(Table table)
        {
            var kept = table.Rows(added).Count == 0 ? table.Rows(after) : table.Rows(after).Except(table.Rows(added));
            return kept.Concat(table.Rows(removed));
        }

        return Case.Schema.Build(after, Before);
    }
}
