namespace PlanningService.Simulation;

/// <param name="YieldFactor">Real yields over stated ones, so its stated value is 1. The bias is this less 1.</param>
/// <param name="Sawn">m³ of logs behind the two yield figures.</param>
/// <param name="Ordered">m³ behind the supply deviation, of which <paramref name="Delivered"/> came.</param>
internal sealed record LogEvidence(
    string Log, Learned YieldFactor, Learned YieldDeviation, Learned SupplyDeviation, double Sawn, double Ordered, double Delivered)
{
    public bool Changes => YieldFactor.Changes || YieldDeviation.Changes || SupplyDeviation.Changes;
}

/// <param name="Ignored">Output records that name no pattern of the case, or that made more board than they had log.</param>
internal sealed record Proposal(IReadOnlyList<LogEvidence> Logs, int Ignored)
{
    public IReadOnlyList<ProcessEvidence> Processes { get; init; } = [];

    public IReadOnlyList<DemandEvidence> Boards { get; init; } = [];

    public bool Changes =>
        Logs.Any(log => log.Changes) || Boards.Any(board => board.Changes) || Processes.Any(process => process.Yield.Changes);
}

/// <summary>
/// Learns each log's yield bias and deviations from what the mills recorded. A deviation means what it means in <see cref="World"/>.
/// </summary>
internal static class Calibration
{
    /// <summary>A board's yield strays by the mean of two uniform draws, which has this variance per unit of deviation.</summary>
    private const double BoardVariance = 1.0 / 6;

    /// <summary>
    /// A month's deliveries stray by one uniform draw, plus the mean of one for each of the 4.7 weeks that it touches, by weight.
    /// </summary>
    private const double SupplyVariance = (1 + (1 / 4.7)) / 3;

    public static Proposal Propose(Case c, MillHistory history)
    {
        var stated = new StatedYields(c);
        var batches = history.Output.Where(record => record.LogVolume > 0 && record.Boards.Values.Sum() <= record.LogVolume)
            .Select(record => stated.Expected(record) is { } expected ? new Batch(record, expected) : null)
            .OfType<Batch>()
            .ToLookup(batch => batch.Record.Log);
        var deliveries = history.Deliveries.Where(record => record.Ordered > 0).ToLookup(record => record.Log);
        var logs = c.Logs.OrderBy(row => row.Log, StringComparer.Ordinal)
            .Select(row =>
            {
                var sawn = batches[row.Log].ToList();
                var ordered = deliveries[row.Log].ToList();
                var deviation = YieldDeviation(c.YieldDeviationOf(row), sawn);
                return new LogEvidence(
                    row.Log,
                    YieldFactor(sawn, Math.Max(deviation.Proposed, deviation.Measured ?? 0), stated.MostFactor(row.Log)),
                    deviation,
                    SupplyDeviation(c.SupplyDeviationOf(row), ordered),
                    sawn.Sum(batch => batch.Record.LogVolume),
                    ordered.Sum(record => record.Ordered),
                    ordered.Sum(record => record.Delivered));
            });
        var used = batches.SelectMany(log => log).Sum(batch => batch.Record.Tickets);
        return new([.. logs], history.Output.Sum(record => record.Tickets) - used)
        {
            Processes = [.. ProcessCalibration.Propose(c, history.Runs)],
            Boards = [.. DemandCalibration.Propose(c, history.Demand)],
        };
    }

    /// <summary>The factors are relative to the case that the proposal was made for, so apply a proposal once, to that case.</summary>
    public static Case Apply(Case c, Proposal proposal)
    {
        var changed = proposal.Logs.ToDictionary(log => log.Log);
        static double? Taken(Learned? figure) => figure is { Changes: true } ? figure.Proposed : null;
        double? FactorFor(YieldRow row) => Taken(changed.GetValueOrDefault(row.Log)?.YieldFactor);

        // A drawn pattern that is corrected gets rows of its own, which then replace its geometry.
        var drawn = c.AllYields().Except(c.Yields).Where(row => FactorFor(row) is not null);
        return c with
        {
            Boards = [.. DemandCalibration.Apply(c, proposal.Boards)],
            ProcessYields = [.. ProcessCalibration.Apply(c, proposal.Processes)],
            Yields =
            [
                .. c.Yields.Concat(drawn).Select(row =>
                    FactorFor(row) is { } factor ? row with { Yield = Math.Min(1, Math.Round(row.Yield * factor, 6)) } : row),
            ],
            Logs =
            [
                .. c.Logs.Select(row =>
                    changed.GetValueOrDefault(row.Log) is { } log
                        ? row with
                        {
                            YieldDeviation = Taken(log.YieldDeviation) ?? row.YieldDeviation,
                            SupplyDeviation = Taken(log.SupplyDeviation) ?? row.SupplyDeviation,
                        }
                        : row),
            ],
        };
    }

    private static Learned YieldFactor(List<Batch> batches, double deviation, double most)
    {
        var months = batches
            .GroupBy(batch => batch.Month)
            .Select(month => (Made: month.Sum(batch => batch.Made), Expected: month.Sum(batch => batch.Total)))
            .ToList();
        var factor = months.Sum(month => month.Made) is > 0 and var made ? made / months.Sum(month => month.Expected) : (double?)null;
        double Error() => deviation * Math.Sqrt(TotalVariance(batches) / Effective(months.Select(month => month.Expected)));
        return Learned.From(1, factor, months.Count, errors => factor!.Value * (1 + (errors * Error())), Math.Max(1, most));
    }

    /// <summary>
    /// How each board's monthly yield strays around its own mean. Where the pattern is not recorded, only the total tells.
    /// </summary>
    private static Learned YieldDeviation(double stated, List<Batch> batches)
    {
        var unnamed = batches.FindAll(batch => batch.Record.Pattern is null);
        var series = batches
            .Where(batch => batch.Record.Pattern is not null)
            .SelectMany(batch =>
                batch.Expected.Select(board =>
                    (Board: board.Key, Cell: new Cell(batch.Month, batch.Record.Boards.GetValueOrDefault(board.Key), board.Value))))
            .GroupBy(at => at.Board, (_, cells) => Scatter(cells.Select(at => at.Cell), BoardVariance))
            .Append(Scatter(unnamed.Select(batch => new Cell(batch.Month, batch.Made, batch.Total)), TotalVariance(unnamed)))
            .ToList();
        var measured = series.Sum(part => part.Weight) is > 0 and var weight
            ? Math.Sqrt(series.Sum(part => part.Squares) / weight)
            : (double?)null;
        var months = batches.GroupBy(batch => batch.Month, (_, month) => month.Sum(batch => batch.Total)).ToList();
        return Learned.Deviation(stated, measured, months.Count, Effective(Weights(months)) - 1);
    }

    /// <summary>Around the order and not around the mean: a supplier that is always short needs a buffer too.</summary>
    private static Learned SupplyDeviation(double stated, List<DeliveryRecord> records)
    {
        var months = records
            .GroupBy(record => (record.Mill, record.Month))
            .Select(month => new Cell(month.Key.Month, month.Sum(record => record.Delivered), month.Sum(record => record.Ordered)))
            .ToList();
        var measured =
            months.Count > 0
                ? Math.Sqrt(
                    months.Sum(month => month.Expected * Math.Pow((month.Real / month.Expected) - 1, 2))
                        / months.Sum(month => month.Expected)
                        / SupplyVariance)
                : (double?)null;
        return Learned.Deviation(
            stated, measured, months.DistinctBy(month => month.Month).Count(), Effective(months.Select(month => month.Expected)));
    }

    /// <summary>Squares over weight estimates the deviation squared. The weight is net of the month that the mean uses up.</summary>
    private static (double Squares, double Weight) Scatter(IEnumerable<Cell> cells, double variance)
    {
        var months = cells
            .GroupBy(cell => cell.Month, (month, parts) => new Cell(month, parts.Sum(cell => cell.Real), parts.Sum(cell => cell.Expected)))
            .Where(month => month.Expected > 0)
            .ToList();
        if (months.Count < 2 || months.Sum(month => month.Real) <= 0)
        {
            return (0, 0);
        }

        var weights = Weights([.. months.Select(month => month.Expected)]);
        var factors = months.Zip(weights, (month, weight) => (Factor: month.Real / month.Expected, Weight: weight)).ToList();
        var mean = factors.Sum(month => month.Weight * month.Factor) / weights.Sum();
        var squares = factors.Sum(month => month.Weight * Math.Pow((month.Factor / mean) - 1, 2));
        return (squares / variance, weights.Sum() * (1 - (1 / Effective(weights))));
    }

    /// <summary>
    /// A month weighs by its volume. A thin one is only a ticket or two, where one slip is a large share,
    /// so its miss also counts only as a share of a usual month, and that is squared as the miss is.
    /// </summary>
    private static double[] Weights(List<double> volumes)
    {
        var usual = volumes.Sum(volume => volume * volume) / volumes.Sum();
        return [.. volumes.Select(volume => volume * Math.Pow(Math.Min(1, volume / usual), 2))];
    }

    /// <summary>In a log's total the batch's draw counts whole, and the boards' own draws partly cancel.</summary>
    private static double TotalVariance(List<Batch> batches)
    {
        var boards = batches.SelectMany(batch => batch.Expected).GroupBy(board => board.Key, (_, parts) => parts.Sum(board => board.Value));
        return BoardVariance / 2 * (1 + (1 / Effective(boards)));
    }

    /// <summary>How many equal observations these unequal ones are worth.</summary>
    private static double Effective(IEnumerable<double> weights) =>
        weights.Sum(weight => weight * weight) is > 0 and var squares ? Math.Pow(weights.Sum(), 2) / squares : 1;

    private sealed record Cell(Month Month, double Real, double Expected);

    private sealed record Batch(OutputRecord Record, Dictionary<string, double> Expected)
    {
        public Month Month { get; } = Month.Of(Record.Day);

        public double Made { get; } = Record.Boards.Values.Sum();

        public double Total { get; } = Expected.Values.Sum();
    }
}
