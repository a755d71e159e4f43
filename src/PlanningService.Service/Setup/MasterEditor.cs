using System.Text;
using System.Text.Json;
using PlanningService.Access;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <param name="Opened">This load also set the opening stock, demand and deliveries.</param>
/// <param name="Changes">Where there are many, the first of each table.</param>
internal sealed record ChangeReceipt(bool Opened, int Changed, IReadOnlyList<Difference> Changes, IReadOnlyList<Problem> Warnings)
{
    private const int MostShown = 200;

    public static ChangeReceipt Of(bool opened, IEnumerable<Difference> differences, IReadOnlyList<Problem> warnings)
    {
        var all = differences.ToList();
        var inTurn = all.Index().GroupBy(each => each.Item.Table).SelectMany(table => table.Index()).OrderBy(each => each.Index);
        var shown = inTurn.Take(MostShown).Select(each => each.Item).OrderBy(each => each.Index).Select(each => each.Item);
        return new(opened, all.Count, [.. shown], warnings);
    }
}

/// <summary>Changes master data and settings.</summary>
internal sealed class MasterEditor(Database database, Journal journal, MasterStore masters, KnowledgeReader knowledge, TimeProvider clock)
{
    private const int LongestQueueName = 255;
    private const double UsualHold = 0.5;

    /// <param name="guarded">Where the file is silent on hold_above, a new company gets it and any other keeps its own.</param>
    public async Task<ChangeReceipt> Load(
        IReadOnlyList<Source> sources, ReadOptions options, Caller caller, bool preview = false, bool guarded = false)
    {
        var company = await masters.Current();
        var (c, warnings) = MillCases.Read(sources, options with { Clock = clock }, company.Tables);
        if (guarded && c.Settings.HoldAbove is null)
        {
            c = c with { Settings = c.Settings with { HoldAbove = company.IsLoaded ? company.Settings.HoldAbove : UsualHold } };
        }

        return await Save(_ => new(c, warnings), null, caller, preview, isFile: true);
    }

    /// <summary>The tables to edit and load again. They include the opening for as long as that can be loaded again.</summary>
    public async Task<(Case Tables, bool WithOpening)> Editable(Company company) =>
        await database.Read(OpeningLoad.IsInUse) ? (company.Tables, false) : (OpeningTables.Beside(company.Master), true);

    /// <summary>An edit of the tables as they stand. It meets every check that a loaded file does.</summary>
    public Task<ChangeReceipt> Edit(
        Func<Case, Case> edit, string? reason, Caller caller, IReadOnlyList<string>? settings = null, bool preview = false) =>
        Save(company => Edited(company.Loaded().Tables, edit, settings ?? []), reason, caller, preview);

    /// <summary>Settings from JSON, as <c>--set</c> would state them.</summary>
    public static List<string> Overrides(Dictionary<string, JsonElement> settings) =>
        [.. settings.Select(setting => $"{setting.Key}={setting.Value}")];

    public static IEnumerable<Problem> ServiceProblems(Case c) =>
    [
        .. Schedule.Problems(c.Settings),
        .. WeeklyMail.Problems(c),
        .. c.Suppliers.Where(row => Encoding.UTF8.GetByteCount(Queues.Replies(row.Supplier)) > LongestQueueName)
            .Select(row =>
                new Problem("suppliers", null, "supplier", Say($"'{row.Supplier}' is too long to name a queue."), Say("Shorten it."))),
    ];

    /// <summary>Old tickets still hold a former name, so no other thing may take it.</summary>
    private static IEnumerable<Problem> FormerNames(Case c, Renames renames) =>
        from kind in Enum.GetValues<NameKind>()
        where renames.Former(kind).Any()
        from name in kind == NameKind.Pattern ? [.. c.PatternNames()] : Case.Schema.NamesIn(c)[Renames.TableOf(kind)]
        where Names.Key(renames.Now(kind, name)) != Names.Key(name)
        select new Problem(
            kind == NameKind.Pattern ? "yields" : Renames.TableOf(kind), null, Column.Text(kind),
            Say($"{name} is now called {renames.Now(kind, name)}."), Say("Download the workbook again, or use the new name."));

    /// <summary>Of the workbook's warnings, it gives those that the edit has brought about.</summary>
    private Loaded<Case> Edited(Case before, Func<Case, Case> edit, IReadOnlyList<string> settings)
    {
        var options = new ReadOptions { Clock = clock, Overrides = settings, OverridesFrom = "settings" };
        var after = MillCases.Read(CaseTables.AsSources(Case.Schema, edit(before)), options).Value;
        IEnumerable<Finding> WarningsOf(Case c) =>
            CaseRules.Check(c with { Settings = c.Settings with { AsOf = after.AsOf } }, statesDeliveries: false)
                .Where(finding => finding.IsWarning);
        var fresh = WarningsOf(after).ExceptBy(WarningsOf(before).Select(finding => finding.Cause), finding => finding.Cause);
        return new(after, [.. fresh.Select(finding => new Problem(finding.Table, null, finding.Column, finding.Cause, finding.Mend))]);
    }

    private Task<ChangeReceipt> Save(Func<Company, Loaded<Case>> next, string? reason, Caller caller, bool preview, bool isFile = false) =>
        journal.Write([Streams.Master], async change =>
        {
            var company = await masters.Current(change.Db);
            var (c, warnings) = next(company);
            BadInputException.ThrowIfAny([.. ServiceProblems(c), .. FormerNames(c, company.Master.Renames())]);
            var opens = !company.IsLoaded || (isFile && OpeningTables.AreIn(c) && !await OpeningLoad.IsInUse(change.Db));
            if (opens && company.IsLoaded)
            {
                // The rows that are kept may name what the file has removed.
                var whole = CaseTables.AsSources(Case.Schema, OpeningTables.Completed(c, company.Master));
                c = MillCases.Read(whole, new ReadOptions { Clock = clock }).Value;
            }

            var events = company.Master.Load(c, reason, opens);
            var master = events.Aggregate(company.Master, (before, e) => before.After(e));
            var after = master.Tables;
            var isOpened = events.OfType<BooksOpened>().Any();
            List<Problem> effects = [];
            if (!isOpened && events.Count > 0)
            {
                var today = knowledge.Today(company);
                var known = await knowledge.Read(change.Db, company, today);
                var now = Situation.Of(today, known.Master, known.Ledger.AfterEveryFact(change.Now), known.Orders).Case;
                var masterChange = new MasterChange(now, company.Settings, after);
                BadInputException.ThrowIfAny([.. masterChange.Refusals()]);
                var slips = Slips.InTables(company.Tables, after).ToList();
                effects.AddRange([.. masterChange.Warnings(), .. slips.Select(slip => slip.Objection.At(slip.Table))]);
                if (slips.Count > 0 && events is [MasterDataChanged changed])
                {
                    events = [changed with { Warnings = slips.ConvertAll(slip => slip.Objection) }];
                }
            }

            change.Append(Streams.Master, caller.Name, preview ? [] : events);
            var differences = isOpened
                ? Difference.Between(Case.Schema, OpeningTables.Beside(company.Master), OpeningTables.Beside(master))
                : Difference.Between(Case.Schema, company.Tables, after);
            var ofOpening = isFile ? OpeningLoad.Warnings(c, opens, clock.GetUtcNow()) : [];
            return ChangeReceipt.Of(isOpened, differences, [.. effects, .. warnings, .. ofOpening]);
        });
}
