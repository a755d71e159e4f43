namespace PlanningService.Pages;

/// <param name="Sawn">m³ of it that today's tickets account for.</param>
/// <param name="Boards">What the rest of it should give.</param>
internal sealed record ShiftRun(RunLine Run, double Sawn, IReadOnlyList<(string Board, double Volume)> Boards)
{
    public double Left => Math.Round(Math.Max(0, Run.Volume - Sawn), 1);
}

/// <summary>One mill's work of today.</summary>
internal sealed record ShiftModel(WeekModel Week, IReadOnlyList<MillFact> Tickets, DateOnly Today)
{
    public IEnumerable<StartLine> Starts =>
        Week.Plan?.Result.Mill!.Starts.Where(start => start.Day == Today && start.Mill == Week.Mill && start.Volume >= 0.5) ?? [];

    public IEnumerable<ShiftRun> Runs =>
        from run in Week.Plan?.Result.Mill!.Runs ?? []
        where run.Day == Today && run.Mill == Week.Mill && run.Volume >= LateLine.Noticeable
        let sawn = Tickets.OfType<MillOutput>().Where(ticket => (ticket.Log, ticket.Pattern) == (run.Log, run.Pattern)).Sum(ticket =>
            ticket.LogVolume)
        let left = new ShiftRun(run, sawn, []).Left
        select new ShiftRun(
            run, sawn, [.. Week.Week!.Yields(run.Log, run.Pattern).Select(row => (row.Board, Math.Round(row.Yield * left, 2)))]);
}
