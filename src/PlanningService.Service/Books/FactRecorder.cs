using System.Globalization;
using PlanningService.Access;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Facts;

internal sealed record FactReceipt(int Recorded, int Repeated, IReadOnlyList<Problem> Warnings);

/// <summary>Takes facts and their corrections, from HTTP and from the bus alike.</summary>
internal sealed class FactRecorder(
    Database database, Journal journal, MasterStore masters, ForestStore forests, FactWriter writer, TimeProvider clock)
{
    public async Task<FactReceipt> Record(FactKind kind, byte[] body, Caller caller, CultureInfo? culture = null, bool preview = false)
    {
        while (true)
        {
            var company = (await masters.Current()).Loaded();
            var (facts, warnings) = await Read(kind, body, company, caller, culture);
            var batch = new FactBatch(kind, await Numbered(facts, company), caller.Name, company.Mark);
            if ((preview ? await writer.Preview(batch) : await writer.Write(batch)) is { } recorded)
            {
                Metrics.Facts.Add(preview ? 0 : recorded.New);
                return new(recorded.New, recorded.Repeated + facts.Count - batch.Facts.Count, warnings);
            }
        }
    }

    /// <param name="replacement">The fact as it should have been, or null to void it.</param>
    public async Task<FactHistory> Mend(FactKind kind, string id, byte[]? replacement, string reason, Caller caller)
    {
        var company = (await masters.Current()).Loaded();
        var fact =
            replacement is null ? null
            : (await Read(kind, replacement, company, caller, null)).Value is [var only] && only.Fact.Id == id ? only.Fact
            : throw new BadInputException(
                kind.Route, "id", Say($"A correction is one fact with the id {id}."),
                Say("To change an id, void this fact and record a new one."));
        var stream = (await database.Read(db => Find(db, kind, id))).Stream;

        // A correction stays in the original's stream even where it names another mill, so one stream orders a fact's history.
        return await journal.Write([stream], async change =>
        {
            var history = (await Find(change.Db, kind, id)).History;
            caller.MustRun((history.Current ?? history.Original) as MillFact);
            if (history.Mend(fact, reason) is not { } e)
            {
                return history;
            }

            change.Append(stream, caller.Name, e);
            return FactHistory.After(history, e, change.Now, 0);
        });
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

    private static async Task<StoredFact> Find(Sql db, FactKind kind, string id) =>
        (await FactStore.Find(db, [(kind.Name, id)])).Values.FirstOrDefault()
        ?? throw new NotFoundException(Say($"There is no {kind.Name} with the id {id}."));

    public async Task<Loaded<IReadOnlyList<NumberedFact>>> Read(
        FactKind kind, byte[] body, Company company, Caller caller, CultureInfo? culture)
    {
        var names = kind.IsOfTheForest ? ForestFact.NamesIn(ForestLoaded.Required(await forests.Current())) : company.Names;

        var (facts, warnings) = new FactReader(kind, company.Tables, new RecordContext(names, company.Zone, culture)).Read(body);
        foreach (var (_, fact) in facts)
        {
            caller.MustRun(fact as MillFact);
        }

        return new(facts, [.. warnings, .. await new FactWarnings(kind, facts, company, database, clock.GetUtcNow()).All()]);
    }
}
