using PlanningService.Tables;

namespace PlanningService.Facts;

/// <summary>The master data at one version, with what is looked up on every request.</summary>
internal sealed record Company(Mark Mark, MasterData Master)
{
    public Zone Zone { get; } = Master.Zone();

    public IReadOnlyDictionary<string, Names> Names { get; } =
        Case.Schema.NamesIn(Master.Tables)
        .Append(new(Renames.TableOf(NameKind.Pattern), [.. Master.Tables.Yields.Select(row => row.Pattern)]))
        .ToDictionary(table => table.Key, table => new Names(table.Value)
        {
            Renamed = name => Master.Renames().Now(Enum.GetValues<NameKind>().First(kind => Renames.TableOf(kind) == table.Key), name),
        });

    public FactPlausibility Plausibility { get; } = new(Master.Tables);

    public UnrecordedProcesses Unrecorded { get; } = new(Master.Tables);

    public Case Tables => Master.Tables;

    public Settings Settings => Master.Tables.Settings;

    public bool IsLoaded => Master.Opening is not null;

    public RecordContext Context => new(Names, Zone);

    public Company Loaded() =>
        IsLoaded ? this : throw new ConflictException(Say("No case is loaded yet. Load one on the Set-up page, or with PUT /api/v1/case."));
}
