namespace PlanningService.Reports;

/// <summary>
/// The wood of a whole plan, from its suppliers through the saw and the processes to its sales. Each item is pooled over mills
/// and periods, and its uses draw on its sources in proportion. A haul changes no item, and is left out.
/// </summary>
internal static class WoodFlow
{
    public static List<Flow> Of(Case c, MillPlan plan)
    {
        var entries = new List<(bool IsLog, string Item, Message Step, double Volume)>();
        var logs = c.Logs.Select(row => row.Log).ToHashSet();
        var saw = Say("Saw");
        var work = plan.Work.Where(line => line.Item is not null && (line.Outputs is not [var only] || only.Item != line.Item)).ToList();
        foreach (var line in plan.Logs)
        {
            entries.Add((true, line.Log, Say("Logs delivered"), line.Arriving));
            entries.Add((true, line.Log, saw, -line.Sawn));
        }

        foreach (var line in plan.Boards)
        {
            (Message, double)[] moves =
            [
                (saw, line.Made), (Say("Bought in"), line.Outsourced), (Say("Shipped"), -line.Shipped),
                (Say("Sold as surplus"), -line.Surplus), (Say("Write-offs"), -line.WrittenOff),
            ];
            entries.AddRange(moves.Select(move => (false, line.Board, move.Item1, move.Item2)));
        }

        foreach (var line in work)
        {
            var isLog = logs.Contains(line.Item!);
            entries.Add((isLog, line.Item!, line.Title(), -line.Volume));
            entries.AddRange(line.Outputs.Select(output => (isLog, output.Item, line.Title(), output.Volume)));
        }

        var flows = new List<Flow>();
        foreach (var item in entries.GroupBy(entry => (entry.IsLog, entry.Item)))
        {
            var left = item.Sum(entry => entry.Volume);
            var steps = item.Select(entry => (entry.Step, entry.Volume)).Append((left > 0 ? Say("To stock") : Say("From stock"), -left))
                .GroupBy(entry => (entry.Item1, entry.Item2 > 0), (key, same) => (Step: key.Item1, Volume: same.Sum(entry => entry.Item2)))
                .ToList();
            var total = steps.Sum(step => Math.Max(0, step.Volume));
            flows.AddRange(
                from source in steps
                from use in steps
                where source.Volume > 0 && use.Volume < 0
                select new Flow(source.Step, use.Step, source.Volume * -use.Volume / total));
        }

        flows.Add(new(saw, Say("Chips and sawdust"), plan.Sawing.Sum(line => line.Volume) - plan.Boards.Sum(line => line.Made)));
        flows.AddRange(
            work.Where(line => line.Outputs.Count > 0).Select(line =>
                new Flow(line.Title(), Say("Lost in processes"), line.Volume - line.Outputs.Sum(output => output.Volume))));
        return
        [
            .. flows.GroupBy(flow => (flow.From, flow.To), (ends, same) => new Flow(ends.From, ends.To, same.Sum(flow => flow.Volume))),
        ];
    }
}
