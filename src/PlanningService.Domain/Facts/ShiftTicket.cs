namespace PlanningService.Domain;

/// <summary>A run as the shift leader reports it, on a form that was filled in from the plan.</summary>
/// <param name="PlannedLogs">The m³ that the form showed.</param>
/// <param name="Boards">For each board, the m³ that the form showed and that it came back with.</param>
internal sealed record ShiftTicket(
    double? Logs, double? PlannedLogs, IReadOnlyList<(string Board, double? Planned, double? Typed)> Boards)
{
    /// <summary>Boards that are left as the form showed them follow the logs that were really sawn.</summary>
    public IEnumerable<(string Board, double Volume)> Made()
    {
        var scale = PlannedLogs > 0 ? Logs / PlannedLogs ?? 1 : 1;
        foreach (var (board, planned, typed) in Boards)
        {
            if (typed is { } volume)
            {
                yield return (board, typed == planned ? Math.Round(volume * scale, 2) : volume);
            }
        }
    }
}
