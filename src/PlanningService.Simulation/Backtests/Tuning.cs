namespace PlanningService.Simulation;

internal sealed record TuneOptions : TrialOptions
{
    /// <summary>The share of demand to ship in its week.</summary>
    public double OnTime { get; init; } = 0.99;

    /// <summary>The most settings to try. Each takes all the runs.</summary>
    public int Candidates { get; init; } = 16;

    public override void Check()
    {
        base.Check();
        Require.Within("--on-time", OnTime, 0, 1, Say("such as 0.99 for 99%"));
        Require.Within("--candidates", Candidates, 2, 1000);
    }
}

/// <param name="Reached">The recommended settings were on time often enough on the fresh draws.</param>
/// <param name="Policies">The proof: <c>recommended</c>, then <c>current</c>, on draws that the search never saw.</param>
/// <param name="Tried">On the search's own draws, in the order tried.</param>
internal sealed record TuneResult(
    TuneOptions Options, ProtectionLevels Recommended, bool Reached, IReadOnlyList<Score> Policies, IReadOnlyList<Score> Tried,
    IReadOnlyList<Message> Warnings);

/// <summary>Searches the protection settings by backtest, one or two at a time, for the lowest cost that is on time often enough.</summary>
internal sealed class Tuning
{
    /// <summary>While searching, a point of on time below the aim weighs as much as this many points of cost.</summary>
    private const double ShortfallWeight = 20;

    /// <summary>A smaller saving is not worth following.</summary>
    private const double LeastGain = 1e-4;

    private readonly Case c;
    private readonly TuneOptions options;
    private readonly Trial trial;
    private readonly OrderedDictionary<ProtectionLevels, Score> tried = [];

    private Tuning(Case c, TuneOptions options, Trial trial)
    {
        this.c = c;
        this.options = options;
        this.trial = trial;
    }

    /// <param name="execute">Null runs everything in this process, on all cores.</param>
    public static async Task<TuneResult> Run(
        Case c, TuneOptions options, RunBatch? execute = null, Action<Step>? progress = null, CancellationToken cancel = default)
    {
        options.Check();

        // The search takes the run numbers below zero, so a backtest with the same seed repeats the proof.
        var search = new Tuning(c, options, new Trial(c, options, -options.Runs, execute, progress));
        var best = await search.Best(cancel);
        var proof = await new Trial(c, options, 0, execute, progress).Score(
            Say("Runs on fresh draws"), [(Policies.Recommended, search.CaseOf(best)), (Policies.Current, c)], cancel);
        return new(
            options, best, proof[0].OnTime >= options.OnTime, proof, [.. search.tried.Values], [.. Outlook.Warnings(c, options.Weeks)]);
    }

    private async Task<ProtectionLevels> Best(CancellationToken cancel)
    {
        var at = await Start(cancel);
        ProtectionLevels before;
        do
        {
            before = at;
            foreach (var dial in Dial.For(c, options))
            {
                // Where the aim is missed, more protection is the likelier way; where it is met, less.
                var up = Shortfall(tried[at]) > 0;
                var turned = await Turn(at, dial, up, cancel);
                at = turned != at ? turned : await Turn(at, dial, !up, cancel);
            }

            at = at != before ? at : await Trade(at, cancel);
        }
        while (at != before);

        return tried.MinBy(candidate => (Shortfall(candidate.Value) > 0, Merit(candidate.Value))).Key;
    }

    /// <summary>
    /// The case's buffer, or plain days of stock where they do better: one dial at a time seldom leads from one to the other.
    /// </summary>
    private async Task<ProtectionLevels> Start(CancellationToken cancel)
    {
        var current = ProtectionLevels.Of(c.AsInTheService().Settings);
        var buffer = current with { Protection = Protection.Buffer };
        var days = buffer with
        {
            ExposureDays = 0,
            LogExposureDays = 0,
            BoardStockDays = StockRule.Usual.BoardDays,
            LogStockDays = StockRule.Usual.LogDays,
        };
        await Merit(current, cancel);
        return await Merit(buffer, cancel) <= await Merit(days, cancel) ? buffer : days;
    }

    /// <summary>
    /// Where no single dial pays, one kind of cover may still be cheaper than another. It joins the turn down and the turn up
    /// that promise most, taking their effects to add up.
    /// </summary>
    private async Task<ProtectionLevels> Trade(ProtectionLevels at, CancellationToken cancel)
    {
        var here = tried[at];
        IEnumerable<(Dial Dial, ProtectionLevels Levels, Score Score)> Turns(bool up) =>
            from dial in Dial.For(c, options)
            let next = dial.Next(at, up, 1)
            where next is not null && tried.ContainsKey(next)
            select (dial, next, tried[next]);

        // More cover removes a share of whatever lateness there is, so lateness multiplies where cost adds.
        var trades =
            from less in Turns(up: false)
            from more in Turns(up: true)
            where more.Dial.Read(less.Levels) == more.Dial.Read(at)
            let late = Late(less.Score) * Late(more.Score) / Math.Max(Late(here), 1e-9)
            let promise = less.Score.ExtraCost
                + more.Score.ExtraCost
                - here.ExtraCost
                + (ShortfallWeight * Math.Max(0, late - (1 - options.OnTime)))
            where promise < Merit(here) - LeastGain
            orderby promise
            select more.Dial.Set(less.Levels, more.Dial.Read(more.Levels));
        foreach (var trade in trades.ToList())
        {
            if (await Merit(trade, cancel) < Merit(here) - LeastGain)
            {
                return trade;
            }
        }

        return at;
    }

    /// <summary>For as long as it pays, in growing strides, so that a poor start does not use up the candidates.</summary>
    private async Task<ProtectionLevels> Turn(ProtectionLevels at, Dial dial, bool up, CancellationToken cancel)
    {
        for (var stride = 1; dial.Next(at, up, stride) is { } next && await Merit(next, cancel) < Merit(tried[at]) - LeastGain; stride++)
        {
            at = next;
        }

        return at;
    }

    /// <summary>Lower is better. Once the candidates are used up, anything untried is out of reach.</summary>
    private async Task<double> Merit(ProtectionLevels levels, CancellationToken cancel)
    {
        if (!tried.ContainsKey(levels) && tried.Count < options.Candidates)
        {
            var name = $"candidate {tried.Count + 1}";
            tried[levels] = (await trial.Score(
                Say($"Runs of candidate {tried.Count + 1} of at most {options.Candidates}"), [(name, CaseOf(levels))], cancel))[0];
        }

        return tried.TryGetValue(levels, out var score) ? Merit(score) : double.PositiveInfinity;
    }

    private double Merit(Score score) => score.ExtraCost + (ShortfallWeight * Shortfall(score));

    private double Shortfall(Score score) => Math.Max(0, Late(score) - (1 - options.OnTime));

    /// <summary>With two standard errors in hand, or the search would pick whichever thin buffer was lucky.</summary>
    private static double Late(Score score) => 1 - score.OnTime + (2 * (score.OnTimeError ?? 0));

    private Case CaseOf(ProtectionLevels levels) => c with { Settings = levels.Into(c.Settings) };
}
