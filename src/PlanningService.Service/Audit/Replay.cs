using System.Text.Json;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Tables;

namespace PlanningService.Audit;

/// <summary>A plan, checked from its events. Optima tie, so solving again is held to the objective and not to the rows.</summary>
/// <param name="HistoryIntact">Every event that the plan read is there, unchanged.</param>
/// <param name="InputsMatch">Those events fold into the very case that was solved.</param>
/// <param name="Feasible">The stored plan keeps every rule of that case.</param>
/// <param name="ObjectiveMatches">Solving again gives the same objective, within the gaps that the two solves proved.</param>
internal sealed record Replay(
    string PlanId, bool HistoryIntact, bool InputsMatch, bool Feasible, bool ObjectiveMatches, double? StoredObjective,
    double? ReplayedObjective, IReadOnlyList<string> Findings)
{
    private const int MostListed = 20;

    public bool Passed => HistoryIntact && InputsMatch && Feasible && ObjectiveMatches;

    public static async Task<Replay> Of(Evidence evidence, Checkpoint? checkpoint, Func<PlanJob, Task<PlanResult>> solve)
    {
        var chain = new ChainCheck();
        var reach = evidence.Events.GroupBy(e => e.Stream).ToDictionary(stream => stream.Key, stream => stream.Max(e => e.Version));
        chain.Vouch(
            checkpoint?.Streams.Where(mark => mark.Value.Version <= reach.GetValueOrDefault(mark.Key)).ToDictionary() ?? [],
            "the checkpoint");
        try
        {
            var id = evidence.PlanId;
            var request = evidence.Last<PlanRequested>(id);
            var started = evidence.Last<PlanStarted>(id);
            var inputs = evidence.Last<PlanInputs>(id);
            var stored = evidence.Last<PlanResult>(id);
            chain.Vouch(inputs.Streams, "the plan");
            foreach (var e in evidence.Events)
            {
                chain.Walk(e);
            }
            var read = evidence.Events.Where(e => e.Version <= inputs.Streams.GetValueOrDefault(e.Stream)?.Version);
            var knowledge = await KnowledgeFold.Of(read.ToAsyncEnumerable());
            (string, MillPlan)? tactical = inputs.TacticalPlanId is { } months ? (months, evidence.Last<PlanResult>(months).Mill!) : null;
            var earlier = inputs.EarlierPlanId is { } last
                ? new EarlierHarvest(last, evidence.Last<PlanInputs>(last).Forest!, evidence.Last<PlanResult>(last).Harvest!)
                : null;
            var folded = PlanInputs.Of(knowledge, request.Level, started.AsOf, tactical, inputs.MadeOn, inputs.Rules, earlier);
            var differences = folded
                .Since(inputs)
                .Take(MostListed)
                .Select(d => $"{d.Table} {d.Row} {d.Column}: the plan has '{d.Before}', and the events give '{d.After}'.")
                .ToList();
            if (evidence.ShownCase is { } files && HashOf(files) != inputs.Hash)
            {
                differences.Add("The file's CSV tables are not the case that was solved.");
            }
            var faults = stored.Mill is { } plan
                ? PlanCheck.Faults(new MillData(folded.Case!, request.Level), plan)
                : HarvestCheck.Faults(folded.Forest!, stored.Harvest!);
            var again = await solve(new PlanJob(request.Level, folded.Case, folded.Forest));
            var tolerance = Math.Max(Slack(stored), Slack(again)) + (1e-6 * Math.Max(1, Math.Abs(stored.Objective())));
            var history = chain.Verdict();
            return new(
                id,
                HistoryIntact: history.Intact,
                InputsMatch: folded.Hash == inputs.Hash && differences.Count == 0,
                Feasible: faults.Count == 0,
                ObjectiveMatches: Math.Abs(again.Objective() - stored.Objective()) <= tolerance,
                stored.Objective(),
                again.Objective(),
                [.. history.Findings.Select(finding => finding.ToString()), .. differences, .. faults.Take(MostListed)]);
        }
        catch (Exception e)
            when (e
                    is JsonException
                        or KeyNotFoundException
                        or NullReferenceException
                        or InvalidOperationException
                        or ArgumentException
                        or NotSupportedException)
        {
            // Tampering can leave events that no longer fold at all.
            return new(
                evidence.PlanId,
                false,
                false,
                false,
                false,
                null,
                null,
                [.. chain.Verdict().Findings.Select(finding => finding.ToString()), $"The events do not make a plan: {e.Message}"]);
        }
    }

    private static double Slack(PlanResult result) =>
        (result.Mill?.Gap ?? result.Harvest!.Gap) * Math.Max(1, Math.Abs(result.Objective())) * 1.001;

    private static string HashOf(IReadOnlyList<Source> files) => HarvestCases.IsHarvest(files)
        ? HarvestCase.Schema.Hash(HarvestCases.Read(files, new ReadOptions()).Value)
        : Case.Schema.Hash(MillCases.Read(files, new ReadOptions()).Value);
}
