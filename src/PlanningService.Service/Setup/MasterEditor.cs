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
/// <param name="Changes">The first of them, where there are many.</param>
internal sealed record ChangeReceipt(bool Opened, int Changed, IReadOnlyList<Difference> Changes, IReadOnlyList<Problem> Warnings)
{
    public static ChangeReceipt Of(bool opened, IEnumerable<Difference> differences, IReadOnlyList<Problem> warnings)
    {
        var all = differences.ToList();
        return new(opened, all.Count, [.. all.Take(200)], warnings);
    }
}

/// <summary>Changes master data and settings.</summary>
internal sealed class MasterEditor(Journal journal, MasterStore masters, KnowledgeReader knowledge, TimeProvider clock)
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

        var ignored = Case.Schema.Tables.Where(table =>
                MasterData.StateTables.Contains(table.Name)
                && table.Rows(c).Count > 0
                && (company.IsLoaded || table.Name is "earlier_orders" or "machine_use" or "forecast_met"))
            .Select(table => new Problem(
                table.Name,
                null,
                null,
                Say("This table was not loaded: the service keeps it up to date from facts and plans."),
                Say("Record demand updates, sales orders or stock counts instead.")));
        Problem[] early =
            !company.IsLoaded && c.AsOf > Zone.Named(c.Settings.TimeZone).DayOf(clock.GetUtcNow())
                ?
                [
                    new(
                        "settings",
                        null,
                        "value",
                        Say($"The books will open on {Column.Text(c.AsOf)}, and no ticket before that day will count."),
                        Say("To start now, set as_of to today.")),
                ]
                : [];
        return await Save(_ => new(c, [.. early, .. warnings, .. ignored]), null, caller, preview);
    }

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
        from name in kind == NameKind.Pattern ? [.. c.Yields.Select(row => row.Pattern)] : Case.Schema.NamesIn(c)[Renames.TableOf(kind)]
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

    private Task<ChangeReceipt> Save(Func<Company, Loaded<Case>> next, string? reason, Caller caller, bool preview) =>
        journal.Write([Streams.Master], async change =>
        {
            var company = await masters.Current(change.Db);
            var (c, warnings) = next(company);
            BadInputException.ThrowIfAny([.. ServiceProblems(c), .. FormerNames(c, company.Master.Renames())]);
            var events = company.Master.Load(c, reason);
            var after = events.Aggregate(company.Master, (master, e) => master.After(e)).Tables;
            List<Problem> effects = [];
            if (company.IsLoaded && events.Count > 0)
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
            return ChangeReceipt.Of(!company.IsLoaded, Difference.Between(Case.Schema, company.Tables, after), [.. effects, .. warnings]);
        });
}
