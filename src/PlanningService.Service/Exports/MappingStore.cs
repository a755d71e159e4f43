using PlanningService.Access;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>The saved mappings. Each change is an event, so the history shows how any file was read.</summary>
internal sealed class MappingStore(Database database, Journal journal)
{
    private const int MostMappings = 200;

    public static ReadModel ReadModel { get; } = new(stream => stream == Streams.Mappings, Apply);

    public Task<List<Mapping>> All() => database.Read(All);

    public async Task<Mapping?> Find(string name) => (await All()).Find(mapping => IsNamed(mapping, name));

    public async Task<Mapping> Get(string name) =>
        await Find(name) ?? throw new NotFoundException(Say($"There is no mapping called {name}."));

    /// <summary>The one that a file is recognised as being of.</summary>
    public async Task<Mapping> Of(Export export)
    {
        var saved = await All();
        List<string> fitting = [.. saved.Where(export.Fits).Select(mapping => mapping.Name)];
        return export.Recognised(saved) ?? throw (fitting.Count == 0
            ? new BadInputException(export.Name, null, Say("No saved mapping reads this file."), Say("Make one under Record, Files."))
            : new BadInputException(
                export.Name, null, Say($"Its columns suit {fitting}, and its title does not settle whose file it is."),
                Say("Name the mapping, or drop the file in the folder of that name.")));
    }

    /// <summary>Saving a mapping as it stands records nothing.</summary>
    public Task<Mapping> Save(Mapping mapping, Caller caller) => journal.Write([Streams.Mappings], async change =>
    {
        if (!MappingTarget.Named(MappingFile.Checked(mapping).Into).IsForTheService)
        {
            throw new BadInputException(
                "mapping", "into", Say($"The service keeps {mapping.Into} up to date from facts and plans."),
                Say("Record demand updates, sales orders or stock counts instead."));
        }

        var saved = await All(change.Db);
        var before = saved.Find(other => IsNamed(other, mapping.Name));
        if (before is null && saved.Count >= MostMappings)
        {
            throw new ConflictException(Say($"There are {MostMappings} mappings already. Remove one that is no longer used."));
        }

        change.Append(Streams.Mappings, caller.Name, before?.Digest() == mapping.Digest() ? [] : [new MappingSaved(mapping)]);
        return mapping;
    });

    public Task<Mapping> Remove(string name, Caller caller) => journal.Write([Streams.Mappings], async change =>
    {
        var mapping = (await All(change.Db)).Find(each => IsNamed(each, name))
            ?? throw new NotFoundException(Say($"There is no mapping called {name}."));
        change.Append(Streams.Mappings, caller.Name, new MappingRemoved(mapping.Name));
        return mapping;
    });

    private static bool IsNamed(Mapping mapping, string name) => Names.Key(mapping.Name) == Names.Key(name);

    private static async Task<List<Mapping>> All(Sql db) => await ReadModels.Document<List<Mapping>>(db, Streams.Mappings) ?? [];

    private static async Task Apply(Sql db, IReadOnlyList<StoredEvent> events)
    {
        var all = await All(db);
        foreach (var e in events.Select(stored => stored.Read()))
        {
            var saved = (e as MappingSaved)?.Mapping.InOrder();
            all.RemoveAll(mapping => IsNamed(mapping, saved?.Name ?? ((MappingRemoved)e).Name));
            all.AddRange(saved is null ? [] : [saved]);
        }

        await ReadModels.PutDocument(db, Streams.Mappings, all.OrderBy(mapping => mapping.Name, StringComparer.Ordinal).ToList());
    }
}
