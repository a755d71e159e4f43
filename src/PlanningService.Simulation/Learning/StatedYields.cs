namespace PlanningService.Simulation;

/// <summary>What the case says that a recorded batch should have made.</summary>
internal sealed class StatedYields(Case c)
{
    private const int FittingRounds = 200;

    private readonly ILookup<(string Mill, string Log), (string Pattern, Dictionary<string, double> Yields)> patterns = Cut.AllOf(c)
        .Where(cut => cut.Rows.Any(row => row.Yield > 0))
        .ToLookup(
            cut => (cut.Mill, cut.Log),
            cut => (cut.Pattern, cut.Rows.Where(row => row.Yield > 0).ToDictionary(row => row.Board, row => row.Yield)));

    /// <summary>The factor past which some pattern would make more than the log.</summary>
    public double MostFactor(string log) =>
        1 / patterns.Where(at => at.Key.Log == log).SelectMany(at => at).Select(cut => cut.Yields.Values.Sum()).DefaultIfEmpty(1).Max();

    /// <summary>m³ by board. Null where the case has no such pattern.</summary>
    public Dictionary<string, double>? Expected(OutputRecord record)
    {
        var candidates = patterns[(record.Mill, record.Log)]
            .Where(cut => (record.Pattern ?? cut.Pattern) == cut.Pattern)
            .Select(cut => cut.Yields)
            .ToList();
        if (candidates.Count == 0)
        {
            return null;
        }

        if (candidates is [var only])
        {
            return only.ToDictionary(output => output.Key, output => record.LogVolume * output.Value);
        }

        var mix = Mix(candidates, record.Boards);
        return candidates
            .SelectMany((yields, n) => yields.Select(output => (Board: output.Key, Volume: record.LogVolume * mix[n] * output.Value)))
            .AggregateBy(output => output.Board, 0.0, (sum, output) => sum + output.Volume)
            .ToDictionary();
    }

    /// <summary>
    /// The shares of the logs that went through each pattern, judged from the proportions between the boards, so that poor
    /// yields do not sway it. Each round splits every board among the patterns that make it (expectation-maximisation).
    /// </summary>
    private static double[] Mix(List<Dictionary<string, double>> candidates, IReadOnlyDictionary<string, double> boards)
    {
        var made = boards
            .Where(board => board.Value > 0 && candidates.Exists(yields => yields.ContainsKey(board.Key)))
            .Select(board => (Volume: board.Value, Yields: candidates.Select(yields => yields.GetValueOrDefault(board.Key)).ToArray()))
            .ToList();
        double[] totals = [.. candidates.Select(yields => yields.Values.Sum())];
        double[] logs = [.. candidates.Select(_ => 1.0)];
        for (var round = 0; round < FittingRounds && made.Count > 0; round++)
        {
            var next = new double[logs.Length];
            foreach (var (volume, yields) in made)
            {
                var expected = logs.Zip(yields, (sawn, yield) => sawn * yield).Sum();
                for (var n = 0; n < logs.Length; n++)
                {
                    next[n] += volume * logs[n] * yields[n] / expected / totals[n];
                }
            }

            logs = next;
        }

        var all = logs.Sum();
        return [.. logs.Select(sawn => sawn / all)];
    }
}
