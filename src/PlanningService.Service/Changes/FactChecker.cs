using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>One event that a sender asks for: a new fact, a correction or a void.</summary>
/// <param name="Row">As the sender's own file numbers it.</param>
internal sealed record FactEdit(int Row, string Stream, FactEvent Event)
{
    /// <summary>Null for a void.</summary>
    public Fact? Fact => (Event as FactRecorded)?.Fact ?? (Event as FactCorrected)?.Fact;

    public static FactEdit Recording(int row, Fact fact) => new(row, Streams.Of(fact), new FactRecorded(fact));
}

/// <summary>What one sender asks for, all of one kind.</summary>
internal sealed record FactChange(FactKind Kind, IReadOnlyList<FactEdit> Edits, string By);

/// <summary>
/// The one way in which facts reach the journal, whatever door they came by. It checks them in the transaction that records them,
/// so two senders see each other, and it keeps the warnings with the events.
/// </summary>
internal sealed class FactChecker(Database database, ForestStore forests, PlanStore plans, TimeProvider clock)
{
    private const int MostOfAKind = 20;

    public async Task<IReadOnlyList<Problem>> Record(Change change, Company company, FactChange asked) =>
        (await Record(change, company, [asked]))[0];

    /// <summary>Changes that share a commit also share what is read to check them.</summary>
    /// <returns>The warnings of each.</returns>
    public async Task<List<IReadOnlyList<Problem>>> Record(Change change, Company company, IReadOnlyList<FactChange> all)
    {
        var record = new FactsOnRecord(change.Db, company, change.Now, all);
        List<IReadOnlyList<Problem>> answers = [];
        foreach (var asked in all)
        {
            var (listed, kept) = Shorten(asked.Kind, await Check(asked, record));
            foreach (var edit in asked.Edits)
            {
                var own = kept[edit.Event.Subject().Id];
                change.Append(edit.Stream, asked.By, own.Any() ? edit.Event with { Warnings = [.. own] } : edit.Event);
            }

            record.Add(asked);
            answers.Add(listed);
        }

        return answers;
    }

    /// <summary>The warnings that recording it would give.</summary>
    public async Task<IReadOnlyList<Problem>> Preview(Company company, FactChange asked)
    {
        await using var snapshot = await database.Snapshot();
        return Shorten(asked.Kind, await Check(asked, new(snapshot, company, clock.GetUtcNow(), [asked]))).Listed;
    }

    /// <summary>The sender is told a few of each check's warnings. The events keep those, and every figure that was queried.</summary>
    private static (List<Problem> Listed, ILookup<string, Objection> Kept) Shorten(FactKind kind, List<IEnumerable<FactWarning>> checks)
    {
        List<Problem> listed = [];
        List<FactWarning> kept = [];
        foreach (var check in checks)
        {
            var all = check.ToList();
            var distinct = all.DistinctBy(warning => warning.Objection.Cause).ToList();
            var shown = distinct.Take(MostOfAKind).ToList();
            listed.AddRange(shown.Select(warning => warning.Objection.At(kind.Route, warning.About.Row)));
            if (distinct.Count > shown.Count)
            {
                listed.Add(new(kind.Route, null, null, Say($"{distinct.Count - MostOfAKind} more like these are not listed.")));
            }

            kept.AddRange(all.Where(warning => warning.Objection.Slip is not null || shown.Exists(each => ReferenceEquals(each, warning))));
        }

        return (listed, kept.ToLookup(warning => warning.About.Fact.Id, warning => warning.Objection));
    }

    private static async Task<List<IEnumerable<FactWarning>>> AgainstOtherRuns(
        FactChange asked, List<ProposedFact> facts, FactsOnRecord record)
    {
        var company = record.Company;
        var checks = new RunChecks(company.Tables, company.Plausibility.Scale, company.Zone);
        var daysBefore = facts.Exists(each => checks.IsOverADay(each.Fact)) ? RunChecks.DaysOfHabit : 0;
        var others = await record.Around(asked, daysBefore, daysAfter: 0);
        return [checks.Twins(facts, others), checks.OverADay(facts, others)];
    }

    private async Task<List<IEnumerable<FactWarning>>> Check(FactChange asked, FactsOnRecord record)
    {
        var company = record.Company;
        List<ProposedFact> facts =
        [
            .. asked.Edits.Where(edit => edit.Fact is not null).Select(edit => new ProposedFact(edit.Row, edit.Fact!)),
        ];
        if (facts.Count == 0)
        {
            return [];
        }

        List<IEnumerable<FactWarning>> checks =
        [
            FactPlausibility.InDates(facts, company.Master.Opening!.OpenedAt, record.Now),
            facts.SelectMany(each => company.Plausibility.Against(each.Fact), (each, objection) => new FactWarning(each, objection)),
            ReplacedFacts.InOneRequest(facts),
        ];
        switch (facts[0].Fact)
        {
            case LogArrival:
                checks.Add(UnmatchedArrivals.Review(facts, await record.LogOrders(), company.Master, company.Zone));
                break;
            case MillOutput or ProcessRun:
                checks.AddRange(await AgainstOtherRuns(asked, facts, record));
                break;
            case HarvestedStand when await forests.Current(record.Db) is { } forest:
                checks.Add(CutChecks.Review(facts, await record.Around(asked, CutChecks.DaysAddedUp, CutChecks.DaysAddedUp), forest));
                break;
        }

        checks.AddRange(await AgainstTheBooks(asked, facts, record));
        return checks;
    }

    /// <summary>These fold the ledger, so a weighbridge's and a saw's tickets, which come by the thousand, need none of them.</summary>
    private async Task<List<IEnumerable<FactWarning>>> AgainstTheBooks(FactChange asked, List<ProposedFact> facts, FactsOnRecord record)
    {
        var ofDemand = facts.Exists(each => DemandChecks.AppliesTo(each.Fact));
        var ofStock = facts.Exists(each => record.IsCheckedAgainstStock(each.Fact));
        var closesOrders = await facts.ToAsyncEnumerable().AnyAsync(async (each, _) => await record.MayCloseAnOrder(each.Fact));
        if (!ofDemand && !ofStock && !closesOrders)
        {
            return [];
        }

        var (without, with) = await record.Ledgers(asked);
        List<IEnumerable<FactWarning>> checks = [];
        if (ofDemand)
        {
            var before = without.Demand();
            checks.Add(new DemandChecks(before, without.Zone, record.Now).Review(facts));
            if (facts[0].Fact is SalesOrder && await plans.MillPlans(record.Db) is { Count: > 0 } inForce)
            {
                checks.Add(new Completions(inForce).PutOffBy(facts, before, with.Demand()));
            }
        }

        if (ofStock)
        {
            checks.Add(new StockChecks(record.Company.Plausibility.Scale, with, record.Now).Review(facts));
        }

        if (closesOrders)
        {
            checks.Add(EarlyClosings.Review(facts, without, with));
        }

        return checks;
    }
}
