using PlanningService.Tables;

namespace PlanningService.Facts;

/// <summary>The master data at one version, with what is looked up on every request.</summary>
internal sealed record Company(Mark Mark, MasterData Master)
{
    public Zone Zone { get; } = Master.Zone();

    public IReadOnlyDictionary<string, Names> Names => field ??= Case.Schema.NamesIn(Master.Tables)
        .Append(new(Renames.TableOf(NameKind.Pattern), [.. Master.Tables.PatternNames()]))
        .ToDictionary(table => table.Key, table => new Names(table.Value)
        {
            Renamed = name => Renames.Now(Enum.GetValues<NameKind>().First(kind => Renames.TableOf(kind) == table.Key), name),
        });

    public FactPlausibility Plausibility { get; } = new(Master.Tables);

    public MasterHistory History { get; } = new(Master);

    /// <summary>Today's name for any that a key, a broker account, a mapping or a ticket may still use.</summary>
    public Renames Renames => field ??= Master.LastingRenames();

    public Case Tables => Master.Tables;

    public Settings Settings => Master.Tables.Settings;

    public bool IsLoaded => Master.Opening is not null;

    public RecordContext Context => new(Names, Zone) { History = History };

    /// <summary>For correcting a ticket: the names that it has stay valid for it, though they may have been removed since.</summary>
    public IReadOnlyDictionary<string, Names> NamesWith(Fact? fact)
    {
        var names = Names.ToDictionary();
        foreach (var (kind, name) in (fact as MillFact)?.NamesUsed() ?? [])
        {
            var table = Renames.TableOf(kind);
            if (names[table].Find(name) is null)
            {
                names[table] = new([.. names[table].All, name]) { Renamed = names[table].Renamed };
            }
        }

        return names;
    }

    public Company Loaded() =>
        IsLoaded ? this : throw new ConflictException(Say("No case is loaded yet. Load one on the Set-up page, or with PUT /api/v1/case."));
}
