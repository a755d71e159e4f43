using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>Loads the harvest case, fixes and forbids its stands, and takes the forest's answer back to the mills.</summary>
internal sealed class ForestEditor(
    Journal journal, ForestStore forests, PlanStore plans, MasterEditor masters, MasterStore companies,
    KnowledgeReader knowledge, Solvers solvers)
{
    /// <summary>
    /// A forester waits for the cost of a rule, and one stand is a small part of the objective: so a short search to a close gap.
    /// </summary>
    private const double CostSeconds = 15, CostGap = 0.0002;

    public Task<ChangeReceipt> Load(IReadOnlyList<Source> sources, ReadOptions options, Caller caller, bool preview = false) =>
        Save(before => HarvestCases.Read(sources, options, before), caller, preview);

    /// <summary>Takes areas, outlines and neighbours from a map. The case that comes of it meets every check that a file does.</summary>
    public Task<ChangeReceipt> LoadMap(Loaded<StandMap> map, Caller caller, bool preview) => Save(
        before =>
        {
            var merged = map.Value.Into(ForestLoaded.Required(before));
            var read = HarvestCases.Read(CaseTables.AsSources(HarvestCase.Schema, merged.Value), new ReadOptions(), before);
            return new(read.Value, [.. map.Warnings, .. merged.Warnings, .. read.Warnings]);
        },
        caller,
        preview);

    public async Task<StandRule> ReadRule(byte[] body)
    {
        var forest = ForestLoaded.Required(await forests.Current());
        var names = ForestFact.NamesIn(forest);
        names["seasons"] = new(forest.Seasons.Select(row => row.Season));
        return RecordReader.One<StandRule>("rule", body, new RecordContext(names, (await companies.Current()).Zone, null));
    }

    /// <summary>Plans today's case with the rule and without it. Nothing is recorded.</summary>
    public async Task<RuleCost> Cost(StandRule rule, CancellationToken cancel)
    {
        var c = await Today();
        c = c with
        {
            Settings = c.Settings with { Gap = Math.Min(c.Settings.Gap, CostGap), TimeLimit = Math.Min(c.Settings.TimeLimit, CostSeconds) },
        };
        var ruled = rule.On(c);

        // A cut that the forester forbids is not one that the plan gives up.
        ruled = ruled with { StandSeasons = [.. ruled.StandSeasons.Select(row => row.Closed ? row with { Planned = 0 } : row)] };
        var results = await solvers.RunAll<PlanResult>(
            [new PlanJob(Level.Harvest, null, c), new PlanJob(Level.Harvest, null, ruled)], () => { }, cancel);
        return RuleCost.Between(results[0].Harvest!, results[1].Harvest!);
    }

    /// <summary>It is refused where the case, or what has been cut since, rules it out.</summary>
    public async Task<ChangeReceipt> Rule(StandRule rule, Caller caller)
    {
        var today = await Today();
        return await journal.Write([Streams.Forest], async change =>
        {
            var before = ForestLoaded.Required(await forests.Current(change.Db));
            var forest = rule.KeptIn(before, today);
            if (HarvestCase.Schema.Hash(before) != HarvestCase.Schema.Hash(forest))
            {
                change.Append(Streams.Forest, caller.Name, new ForestLoaded(forest) { Rule = rule });
            }

            return ChangeReceipt.Of(false, Difference.Between(HarvestCase.Schema, before, forest), []);
        });
    }

    public async Task<ChangeReceipt> AcceptLimits(string planId, Caller caller)
    {
        var (plan, _, result) = await plans.Solved(planId);
        if ((await plans.InForce(Level.Harvest))?.Id != plan.Id)
        {
            throw new ConflictException(Say("Only the harvest plan in force proposes limits."));
        }

        return await masters.Edit(
            c => c with { LogLimits = [.. result.ProposedLimits.UnionBy(c.LogLimits, row => (row.Supplier, row.Log, row.Month))] },
            $"Limits proposed by the harvest plan {planId}.",
            caller);
    }

    private Task<ChangeReceipt> Save(Func<HarvestCase?, Loaded<HarvestCase>> read, Caller caller, bool preview) =>
        journal.Write([Streams.Forest], async change =>
        {
            var before = await forests.Current(change.Db);
            var (forest, warnings) = read(before);
            if (!preview && (before is null || HarvestCase.Schema.Hash(before) != HarvestCase.Schema.Hash(forest)))
            {
                change.Append(Streams.Forest, caller.Name, new ForestLoaded(forest));
            }

            return ChangeReceipt.Of(before is null, Difference.Between(HarvestCase.Schema, before ?? new HarvestCase(), forest), warnings);
        });

    private async Task<HarvestCase> Today()
    {
        var today = knowledge.Today((await companies.Current()).Loaded());
        var earlier = (await plans.Solved(Level.Harvest))?.AsEarlier();
        return PlanInputs.Of(await knowledge.Now(today), Level.Harvest, today, null, earlier: earlier).Forest!;
    }
}
