using System.Globalization;
using PlanningService.Access;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Facts;

internal sealed record FactReceipt(int Recorded, int Repeated, IReadOnlyList<Problem> Warnings);

/// <summary>A fact's history after a correction or a void.</summary>
/// <param name="Changed">False where it already stood so, and nothing was recorded.</param>
internal sealed record MendReceipt(
    Fact Original, Fact? Current, DateTimeOffset RecordedAt, long Position, DateTimeOffset Earliest, string? Reason, bool Changed,
    IReadOnlyList<Problem> Warnings)
{
    public static MendReceipt From(FactHistory fact, bool changed, IReadOnlyList<Problem> warnings) =>
        new(fact.Original, fact.Current, fact.RecordedAt, fact.Position, fact.Earliest, fact.Reason, changed, warnings);
}

/// <summary>Takes facts and their corrections, from HTTP and from the bus alike.</summary>
internal sealed class FactRecorder(
    Database database, Journal journal, MasterStore masters, ForestStore forests, FactWriter writer, FactChecker checker,
    TimeProvider clock)
{
    private Company? lastUsed;

    public Task<FactReceipt> Record(FactKind kind, byte[] body, Caller caller, CultureInfo? culture = null, bool preview = false) =>
        Record(kind, company => Read(kind, body, company, caller, culture), caller, preview);

    /// <param name="read">It is called again if the master data changes meanwhile.</param>
    public async Task<FactReceipt> Record(
        FactKind kind, Func<Company, Task<Loaded<IReadOnlyList<NumberedFact>>>> read, Caller caller, bool preview)
    {
        // The writer checks the master data's version anyway, so a ticket is first tried without a query for it.
        if (!preview && kind.IsOfAMill && lastUsed is { } likely)
        {
            try
            {
                if (await TryRecord(kind, await read(likely), likely, caller, preview) is { } quick)
                {
                    return quick;
                }
            }
            catch (Exception e) when (e is BadInputException or ForbiddenException)
            {
                if ((await masters.Current()).Mark == likely.Mark)
                {
                    throw;
                }
            }
        }

        while (true)
        {
            var company = lastUsed = (await masters.Current()).Loaded();
            if (await TryRecord(kind, await read(company), company, caller, preview) is { } receipt)
            {
                return receipt;
            }
        }
    }

    /// <param name="replacement">The fact as it should have been, or null to void it.</param>
    public async Task<MendReceipt> Mend(FactKind kind, string id, byte[]? replacement, string reason, Caller caller)
    {
        while (true)
        {
            var company = (await masters.Current()).Loaded();
            var (fact, remarks) = replacement is null ? (null, []) : await ReadCorrection(kind, id, replacement, company, caller);
            var stream = (await database.Read(db => Find(db, kind, id))).Stream;

            // A correction stays in the original's stream even where it names another mill, so one stream orders a fact's history.
            var receipt = await journal.Write([stream], async change =>
            {
                if (change.Head(Streams.Master) != company.Mark)
                {
                    return null;
                }

                var history = (await Find(change.Db, kind, id)).History;
                caller.MustRun((history.Current ?? history.Original) as MillFact);
                if (history.Mend(fact, reason) is not { } e)
                {
                    return MendReceipt.From(history, changed: false, remarks);
                }

                var warnings = await checker.Record(change, company, new FactChange(kind, [new(1, stream, e)], caller.Name));
                return MendReceipt.From(FactHistory.After(history, e, change.Now, 0), changed: true, [.. remarks, .. warnings]);
            });
            if (receipt is not null)
            {
                return receipt;
            }
        }
    }

    /// <summary>A forecast with no id is a repeat if it changes nothing. Otherwise it is given one.</summary>
    public async Task<IReadOnlyList<NumberedFact>> Numbered(IReadOnlyList<NumberedFact> facts, Company company)
    {
        if (!facts.Any(row => row.Fact.Id == ""))
        {
            return facts;
        }

        await using var snapshot = await database.Snapshot();
        var forecast = await Closings.Forecast(snapshot, company, clock.GetUtcNow());
        var batch = Guid.CreateVersion7().ToString("N")[^10..];
        var kept = facts.Where(row =>
            row.Fact is not DemandUpdate { Id: "" } update || forecast.GetValueOrDefault((update.Board, update.Month)) != update.Volume);
        return
        [
            .. kept.Select((row, n) =>
                row.Fact.Id == "" ? row with { Fact = row.Fact with { Id = FormattableString.Invariant($"F-{batch}-{n + 1}") } } : row),
        ];
    }

    /// <summary>The warnings are only those about how the facts are written.</summary>
    public async Task<Loaded<IReadOnlyList<NumberedFact>>> Read(
        FactKind kind, byte[] body, Company company, Caller caller, CultureInfo? culture, Fact? replaces = null)
    {
        var names = kind.IsOfTheForest ? ForestFact.NamesIn(ForestLoaded.Required(await forests.Current()))
            : replaces is null ? company.Names
            : company.NamesWith(replaces);
        var read = new FactReader(kind, company.Tables, company.Context with { Names = names, Culture = culture }).Read(body);
        foreach (var (_, fact) in read.Value)
        {
            caller.MustRun(fact as MillFact);
        }

        return read;
    }

    private static async Task<StoredFact> Find(Sql db, FactKind kind, string id) =>
        (await FactStore.Find(db, [(kind.Name, id)])).Values.FirstOrDefault()
        ?? throw new NotFoundException(Say($"There is no {kind.Name} with the id {id}."));

    /// <summary>Null where the master data has changed since the facts were read.</summary>
    private async Task<FactReceipt?> TryRecord(
        FactKind kind, Loaded<IReadOnlyList<NumberedFact>> read, Company company, Caller caller, bool preview)
    {
        var (facts, warnings) = read;
        var batch = new FactBatch(kind, await Numbered(facts, company), caller.Name, company);
        if ((preview ? await writer.Preview(batch) : await writer.Write(batch)) is not { } receipt)
        {
            return null;
        }

        Metrics.Facts.Add(preview ? 0 : receipt.Recorded);
        return new(receipt.Recorded, facts.Count - receipt.Recorded, [.. warnings, .. receipt.Warnings]);
    }

    private async Task<(Fact? Fact, IReadOnlyList<Problem> Warnings)> ReadCorrection(
        FactKind kind, string id, byte[] body, Company company, Caller caller)
    {
        var stored = (await database.Read(db => FactStore.Find(db, [(kind.Name, id)]))).Values.FirstOrDefault()?.History;
        var (facts, warnings) = await Read(kind, body, company, caller, null, stored?.Current ?? stored?.Original);
        if (facts is not [var only] || only.Fact.Id != id)
        {
            throw new BadInputException(
                kind.Route, "id", Say($"A correction is one fact with the id {id}."),
                Say("To change an id, void this fact and record a new one."));
        }

        return (only.Fact, warnings);
    }
}
