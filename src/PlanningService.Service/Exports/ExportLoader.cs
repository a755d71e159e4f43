using System.Text.Json.Serialization;
using Npgsql;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>What a file did, or in a preview would do.</summary>
/// <param name="LeftOut">Rows that the mapping does not record, annulled ones among them.</param>
internal sealed record ExportReceipt(string Mapping, int LeftOut, IReadOnlyList<LeftOut> LeftOutBy, IReadOnlyList<Problem> Warnings)
{
    public int Recorded { get; init; }

    public int Repeated { get; init; }

    public int Corrected { get; init; }

    public int Voided { get; init; }

    /// <summary>The first of the corrections and voids.</summary>
    public IReadOnlyList<Mending> Mendings { get; init; } = [];

    /// <summary>Of a table: how many cells and rows change.</summary>
    public int Changed { get; init; }

    public IReadOnlyList<Difference> Changes { get; init; } = [];

    /// <summary>To send back as <c>confirm</c>, where the file corrects or voids anything.</summary>
    public string? Confirm { get; init; }

    /// <summary>The first of the new facts.</summary>
    [JsonIgnore]
    public IReadOnlyList<NumberedFact> Fresh { get; init; } = [];

    public Message Summary() => Joined(
        " ",
        Changed > 0 ? Say($"Changes: {Changed:N0}.") : Say($"New: {Recorded:N0}. Already on record: {Repeated:N0}."),
        Corrected > 0 ? Say($"Corrected: {Corrected:N0}.") : null,
        Voided > 0 ? Say($"Voided: {Voided:N0}.") : null,
        LeftOut > 0
            ? Say($"Left out: {LeftOut:N0} ({LeftOutBy.Take(5).Select(each => Say($"{each.Code}: {each.Rows:N0}")).ToList()}).")
            : null);
}

/// <summary>Records an export through a mapping, whole or not at all.</summary>
internal sealed class ExportLoader(
    Database database, Journal journal, MasterStore masters, ForestStore forests, FactRecorder recorder, MasterEditor editor,
    FactChecker checker)
{
    public const int MostShown = 200;

    private const int MostAttempts = 5;

    public async Task<RecordContext> Context(Company company) => await forests.Current() is { } forest
        ? company.Context with { Names = company.Names.Concat(ForestFact.NamesIn(forest)).ToDictionary() }
        : company.Context;

    public Task<ExportReceipt> Preview(Mapping mapping, Export export, Caller caller) => Run(mapping, export, caller, true, null);

    /// <param name="confirm">From a preview. Without it, a file that would correct or void anything is refused.</param>
    public Task<ExportReceipt> Load(Mapping mapping, Export export, Caller caller, string? confirm = null) =>
        Run(mapping, export, caller, false, confirm);

    private static ExportReceipt Receipt(Mapping mapping, MappedSheet mapped, IEnumerable<Problem> warnings) =>
        new(mapping.Name, mapped.LeftOut.Sum(each => each.Rows), mapped.LeftOut, [.. warnings]);

    private static ConflictException Unconfirmed(string place, ExportEffects effects, string? confirm)
    {
        var voids = effects.Mendings.Count(mending => mending.After is null);
        var cause = confirm is null
            ? Say($"The file changes what is on record. Corrections: {effects.Mendings.Count - voids}. Voids: {voids}.")
            : Say("The file or the record has changed since the preview.");
        var whole = new Problem(place, null, null, cause, Say("Preview it, and confirm what it shows. Nothing was recorded."));
        var each = effects.Mendings.Take(MostShown).Select(mending => new Problem(
            place, mending.Row, null,
            mending.After is null ? Say($"{mending.Id} would be voided.") : Say($"{mending.Id} would be corrected.")));
        return new(whole.ToMessage(), [whole, .. each]);
    }

    private async Task<ExportReceipt> Run(Mapping mapping, Export export, Caller caller, bool preview, string? confirm)
    {
        var target = MappingTarget.Named(mapping.Into);
        if (!caller.Plans && target.Kind?.IsOfAMill != true)
        {
            throw new ForbiddenException(Say($"Only a planner may load {mapping.Into}."));
        }

        for (var attempt = 1; ; attempt++)
        {
            var company = (await masters.Current()).Loaded();
            if (target.Kind is { IsOfTheForest: true })
            {
                ForestLoaded.Required(await forests.Current());
            }

            var context = await Context(company);
            var mapped = Mapper.Apply(mapping, export, context);
            if (target.Kind is null)
            {
                var rows = mapped.Rows(mapping, company.Tables, context);
                var change = await editor.Edit(
                    c => MappedRecords.Merged(c, mapping, rows), $"{export.Name}, through the mapping {mapping.Name}.", caller,
                    preview: preview);
                return Receipt(mapping, mapped, [.. mapped.Remarks.Warnings, .. change.Warnings]) with
                {
                    Changed = change.Changed,
                    Changes = change.Changes,
                    Repeated = change.Changed == 0 ? rows.Count : 0,
                };
            }

            try
            {
                if (await Record(new(mapping, export.Name, mapped, company, context), caller, preview, confirm) is { } receipt)
                {
                    return receipt;
                }
            }
            catch (PostgresException e)
                when (attempt < MostAttempts && e.SqlState is PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.DeadlockDetected)
            {
                // The same id was recorded for another mill at the same moment. The next attempt sees it.
            }
        }
    }

    /// <summary>Null where the master data or a ticket's mill changed meanwhile, so that the file must be read again.</summary>
    private async Task<ExportReceipt?> Record(Reading reading, Caller caller, bool preview, string? confirm)
    {
        var (mapped, company, kind) = (reading.Mapped, reading.Company, MappingTarget.Named(reading.Mapping.Into).Kind!);
        var (read, warnings) = mapped.Facts(reading.Mapping, company.Tables, reading.Context);
        var ids = read.Select(row => row.Fact.Id).Concat(mapped.Annulled.Select(row => row.Id));
        var former = await database.Read(db => FormerIds.OnRecord(db, company, reading.Mapping, kind, ids));
        read = [.. read.Select(row => former.TryGetValue(row.Fact.Id, out var id) ? row with { Fact = row.Fact with { Id = id } } : row)];
        mapped = mapped with { Annulled = [.. mapped.Annulled.Select(row => row with { Id = former.GetValueOrDefault(row.Id, row.Id) })] };
        var facts = await recorder.Numbered(read, company);
        List<(string, string)> subjects =
            [.. facts.Select(row => row.Fact.Id).Union(mapped.Annulled.Select(row => row.Id)).Select(id => (kind.Name, id))];
        async Task<ExportEffects> Effects(Sql db)
        {
            var found = new ExportEffects(reading.File, kind, facts, mapped.Annulled, await FactStore.Find(db, subjects));
            foreach (var fact in facts.Select(row => row.Fact).Concat(found.Mendings.Select(mending => mending.Before)))
            {
                caller.MustRun(fact as MillFact);
            }

            return found;
        }

        var foreseen = await database.Read(Effects);
        var twins = await UnderOwnIds(kind, foreseen.Fresh, mapped);
        string[] streams = [.. foreseen.Events.Select(each => each.Stream).Distinct()];
        var doubts = preview ? await checker.Preview(company, new(kind, foreseen.Events, caller.Name)) : [];
        var effects = preview || streams.Length == 0 ? foreseen : await journal.Write(streams, async change =>
        {
            var now = await Effects(change.Db);
            if (change.Head(Streams.Master) != company.Mark || now.Events.Any(each => !streams.Contains(each.Stream)))
            {
                return null;
            }

            if (now.Confirmation() is { } needed && needed != confirm)
            {
                throw Unconfirmed(reading.File, now, confirm);
            }

            doubts = await checker.Record(change, company, new FactChange(kind, now.Events, caller.Name));
            return now;
        });
        if (effects is null)
        {
            return null;
        }

        Metrics.Facts.Add(preview ? 0 : effects.Fresh.Count);
        var asCalled = doubts.Concat(twins).Select(mapped.Remarks.AsCalled);
        return Receipt(reading.Mapping, mapped, [.. effects.Warnings, .. warnings, .. asCalled]) with
        {
            Recorded = effects.Fresh.Count,
            Repeated = effects.Repeated + read.Count - facts.Count,
            Corrected = effects.Mendings.Count(mending => mending.After is not null),
            Voided = effects.Mendings.Count(mending => mending.After is null),
            Mendings = [.. effects.Mendings.Take(MostShown)],
            Confirm = preview ? effects.Confirmation() : null,
            Fresh = [.. effects.Fresh.Take(MostShown)],
        };
    }

    /// <summary>Tickets that were sent before the mapping put a mill or a year in front of their numbers would count twice.</summary>
    private async Task<IEnumerable<Problem>> UnderOwnIds(FactKind kind, List<NumberedFact> fresh, MappedSheet mapped)
    {
        var ends = fresh.Take(MostShown).Union(fresh.TakeLast(MostShown)).Where(row => mapped.OwnIds.ContainsKey(row.Row)).ToList();
        var known = await database.Read(db => FactStore.Find(db, [.. ends.Select(row => (kind.Name, mapped.OwnIds[row.Row]))]));
        return (from row in ends
                let twin = known.GetValueOrDefault((kind.Name, mapped.OwnIds[row.Row]))?.History.Current as TimedFact
                where twin is not null && (twin.At - ((TimedFact)row.Fact).At).Duration().TotalDays < 1
                    && (twin as MillFact)?.Mill == (row.Fact as MillFact)?.Mill
                select new Problem(
                    kind.Route, row.Row, "id", Say($"{row.Fact.Id} seems to be on record already, as {twin.Id}, and would count twice."),
                    Say("Void the old records, or leave their days out of the file."))).Take(1);
    }

    private sealed record Reading(Mapping Mapping, string File, MappedSheet Mapped, Company Company, RecordContext Context);
}
