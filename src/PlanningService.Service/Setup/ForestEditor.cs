using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>Loads the harvest case, and takes the forest's answer back to the mills.</summary>
internal sealed class ForestEditor(Journal journal, ForestStore forests, PlanStore plans, MasterEditor masters)
{
    public Task<ChangeReceipt> Load(IReadOnlyList<Source> sources, ReadOptions options, Caller caller, bool preview = false) =>
        journal.Write([Streams.Forest], async change =>
        {
            var before = await forests.Current(change.Db);
            var (forest, warnings) = HarvestCases.Read(sources, options, before);
            if (!preview && (before is null || HarvestCase.Schema.Hash(before) != HarvestCase.Schema.Hash(forest)))
            {
                change.Append(Streams.Forest, caller.Name, new ForestLoaded(forest));
            }

            return ChangeReceipt.Of(before is null, Difference.Between(HarvestCase.Schema, before ?? new HarvestCase(), forest), warnings);
        });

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
}
