namespace PlanningService.Simulation;

internal sealed record BacktestOptions : TrialOptions
{
    public static readonly IReadOnlyList<string> EveryPolicy =
        [Simulation.Policies.Current, Simulation.Policies.Deterministic, Simulation.Policies.Static, Simulation.Policies.Rule];

    public IReadOnlyList<string> Policies { get; init; } = EveryPolicy;

    public override void Check()
    {
        base.Check();
        if (Policies.DefaultIfEmpty("").FirstOrDefault(name => !EveryPolicy.Contains(name)) is { } unknown)
        {
            throw new BadInputException(
                "--policies", null, Say($"'{unknown}' is not a policy."), Say($"Choose from {string.Join(", ", EveryPolicy)}."));
        }
    }
}

/// <param name="Rules">Every days-of-stock rule that was tried. The cheapest is also among the policies.</param>
internal sealed record BacktestResult(
    BacktestOptions Options, IReadOnlyList<Score> Policies, IReadOnlyList<Score> Rules, IReadOnlyList<Message> Warnings);

/// <summary>Compares ways to plan, in closed loop and on the same draws.</summary>
internal static class Backtest
{
    private const int MostRounds = 6;
    private static readonly StockRule[] GridSteps = [new(-2, 0), new(2, 0), new(0, -4), new(0, 4)];

    /// <param name="execute">Null runs everything in this process, on all cores.</param>
    public static async Task<BacktestResult> Run(
        Case c, BacktestOptions options, RunBatch? execute = null, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        options.Check();
        var trial = new Trial(c, options, 0, execute, progress) { WithHindsight = true };
        (string Name, Case Case)[] named =
        [
            (Policies.Current, c),
            (Policies.Deterministic, Policies.Unprotected(c)),
            (Policies.Static, Policies.FullyStatic(c)),
        ];
        var scores =
            await trial.Score(Say("Runs of the policies"), [.. named.Where(policy => options.Policies.Contains(policy.Name))], cancel);
        var rules = options.Policies.Contains(Policies.Rule) ? await Rules(c, trial, cancel) : [];
        return new(options, [.. scores, .. rules.Take(1)], rules, [.. Outlook.Warnings(c, options.Weeks)]);
    }

    /// <summary>
    /// Walks the grid until no neighbour is cheaper, and lists the cheapest first. The rule is picked on the very draws
    /// that judge it, which favours it over the other policies.
    /// </summary>
    private static async Task<Score[]> Rules(Case c, Trial trial, CancellationToken cancel)
    {
        var tried = new OrderedDictionary<StockRule, Score>();
        var best = StockRule.Usual;
        for (var round = 1; round <= MostRounds; round++)
        {
            var next = GridSteps
                .Select(step => new StockRule(best.BoardDays + step.BoardDays, best.LogDays + step.LogDays))
                .Prepend(best)
                .Where(rule => rule is { BoardDays: >= 0, LogDays: >= 0 } && !tried.ContainsKey(rule))
                .ToList();
            if (next.Count == 0)
            {
                break;
            }

            var scores = await trial.Score(
                Say($"Runs of days-of-stock rules, round {round}"),
                [.. next.Select(rule => (Policies.Rule, Policies.DaysOfStock(c, rule)))],
                cancel);
            next.Zip(scores).ToList().ForEach(pair => tried.Add(pair.First, pair.Second));
            best = tried.MinBy(rule => rule.Value.ExtraCost).Key;
        }

        return [.. tried.Values.OrderBy(score => score.ExtraCost)];
    }
}
