namespace PlanningService.Domain;

/// <summary>The first day on which each board can be made from logs that are sawn on a plan's first day.</summary>
internal sealed class LeadTimes
{
    private readonly MillData data;
    private readonly Dictionary<StockPoint, (int Days, Stage? LastMachine)> soonest = [];

    public LeadTimes(MillData data)
    {
        this.data = data;
        var next = new PriorityQueue<(StockPoint Point, Stage? Machine), int>(
            data.Decisions.Where(decision => decision.IsSawing).SelectMany(cut => cut.Gives)
                .Select(output => output.Point).Distinct().Select(point => ((point, (Stage?)null), 0)));
        while (next.TryDequeue(out var reached, out var days))
        {
            foreach (var process in soonest.TryAdd(reached.Point, (days, reached.Machine)) ? reached.Point.Takers : [])
            {
                next.EnqueueRange(process.Gives.Select(output => (output.Point, process.Machine?.Stage)), days + process.Days);
            }
        }
    }

    /// <summary>Null where no route from the saw reaches the board.</summary>
    public (DateOnly Day, Stage? LastMachine)? Of(Board board) =>
        data.PointsOf(board).Where(soonest.ContainsKey).Select(point => soonest[point]).OrderBy(way => way.Days).ToList() is [var first, ..]
            ? (data.Case.AsOf.AddDays(first.Days), first.LastMachine)
            : null;
}
