namespace PlanningService.Simulation;

/// <param name="Factor">What was sold over what was forecast.</param>
/// <param name="Sold">m³ behind the two figures.</param>
internal sealed record DemandEvidence(string Board, Learned Factor, Learned Deviation, double Sold)
{
    public bool Changes => Factor.Changes || Deviation.Changes;
}

/// <summary>Learns how far each board's forecast is off: on average, and from month to month around that.</summary>
internal static class DemandCalibration
{
    /// <summary>Of a uniform draw from -1 to 1.</summary>
    private const double Variance = 1.0 / 3;

    public static IEnumerable<DemandEvidence> Propose(Case c, IEnumerable<DemandRecord> history)
    {
        var byBoard = history.Where(month => month.Forecast > 0).ToLookup(month => month.Board);

        // A board with no shipment at all is one whose shipments are not recorded.
        return from board in c.Boards.OrderBy(row => row.Board, StringComparer.Ordinal)
               let months = byBoard[board.Board].ToList()
               let sold = months.Sum(month => month.Sold)
               where sold > 0
               let factor = sold / months.Sum(month => month.Forecast)
               let squares = months.Sum(month =>
                   Math.Pow(month.Sold - (factor * month.Forecast), 2)) * months.Count / Math.Max(1, months.Count - 1)
               let error = Math.Sqrt(squares) * factor / sold
               let deviation = Math.Sqrt(squares / months.Sum(month => Math.Pow(factor * month.Forecast, 2)) / Variance)
               select new DemandEvidence(
                   board.Board,
                   Learned.From(board.ForecastFactor, factor, months.Count, errors => factor + (errors * error), most: 10),
                   Learned.Deviation(c.DemandDeviationOf(board), deviation, months.Count, months.Count - 1),
                   sold);
    }

    public static IEnumerable<BoardRow> Apply(Case c, IEnumerable<DemandEvidence> evidence)
    {
        var byBoard = evidence.ToDictionary(each => each.Board);
        return c.Boards.Select(row => byBoard.GetValueOrDefault(row.Board) is { } learned
            ? row with
            {
                ForecastFactor = learned.Factor.Proposed,
                DemandDeviation = learned.Deviation.Changes ? learned.Deviation.Proposed : row.DemandDeviation,
            }
            : row);
    }
}
