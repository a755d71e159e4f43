namespace PlanningService.Domain;

internal enum Ruling { Fix, Forbid, Free }

/// <summary>A forester's word on one stand in one season. It is kept as a row of stand_seasons.</summary>
internal sealed record StandRule(
    [Column("The stand.", In = "stands")] string Stand,
    [Column("The season.", In = "seasons")] string Season,
    [Column("fix: cut all of it then. forbid: do not cut it then. free: neither.")] Ruling Rule)
{
    /// <summary>Fixing a stand frees it from any other season that it was fixed for.</summary>
    /// <exception cref="BadInputException">The case lacks the season, or the fixed stands would break a rule.</exception>
    public HarvestCase On(HarvestCase c)
    {
        if (!c.Stands.Any(row => row.Stand == Stand))
        {
            throw new BadInputException("rule", "stand", Say($"{Stand} is no longer among the stands."));
        }

        if (!c.Seasons.Any(row => row.Season == Season))
        {
            throw new BadInputException("rule", "season", Say($"{Season} is over."), Say("Choose a season that is still to come."));
        }

        var rows = c.StandSeasons.Select(row => row.Stand == Stand && Rule == Ruling.Fix ? row with { Fixed = false } : row)
            .ToDictionary(row => (row.Stand, row.Season));
        var row = rows.GetValueOrDefault((Stand, Season)) ?? new(Stand, Season);
        rows[(Stand, Season)] = row with { Fixed = Rule == Ruling.Fix, Closed = Rule == Ruling.Forbid };
        c = c with { StandSeasons = [.. rows.Values.Where(row => row != new StandSeasonRow(row.Stand, row.Season))] };
        if (FixedStands.Clashes(new Forest(c)).FirstOrDefault() is { } clash)
        {
            throw new BadInputException("rule", "stand", clash.Cause, clash.Mend);
        }

        return c;
    }

    /// <summary>
    /// The master case with this rule. A fix that no longer binds today, since its season is over or its stand is cut or ruled out,
    /// is dropped, so that it cannot stand in the way.
    /// </summary>
    /// <param name="today">The case that a plan would now solve.</param>
    public HarvestCase KeptIn(HarvestCase master, HarvestCase today)
    {
        if (Rule == Ruling.Free)
        {
            return On(master);
        }

        var binding = On(today).StandSeasons.Where(row => row.Fixed).Select(row => (row.Stand, row.Season)).ToHashSet();
        var rows = master.StandSeasons.Select(row => row with { Fixed = row.Fixed && binding.Contains((row.Stand, row.Season)) });
        return On(master with { StandSeasons = [.. rows] });
    }
}

/// <param name="Before">Hectares, without the rule.</param>
internal sealed record MovedCut(string Season, string Stand, double Before, double After);

/// <summary>What a rule takes from the best plan that was found without it. A gain is negative.</summary>
/// <param name="Cost">In the objective, which has standing value and penalties in it.</param>
/// <param name="ForChanges">The part of it that is only change_cost, for other planned cuts that must move.</param>
/// <param name="Least">Proven: the cost to the optimum is from this to <paramref name="Most"/>.</param>
/// <param name="MarginLost">Real money alone.</param>
/// <param name="MoreShortfall">m³ of demand.</param>
internal sealed record RuleCost(
    double Cost, double ForChanges, double Least, double Most, double MarginLost, double MoreShortfall, string Currency,
    IReadOnlyList<MovedCut> Moved)
{
    public static RuleCost Between(HarvestPlan without, HarvestPlan with)
    {
        var before = without.Cuts.ToDictionary(cut => (cut.Season, cut.Stand), cut => cut.Area);
        var after = with.Cuts.ToDictionary(cut => (cut.Season, cut.Stand), cut => cut.Area);
        var cuts = before.Keys.Union(after.Keys)
            .Select(cut => new MovedCut(cut.Season, cut.Stand, before.GetValueOrDefault(cut), after.GetValueOrDefault(cut)))
            .Where(cut => Math.Abs(cut.After - cut.Before) >= 0.05)
            .ToLookup(cut => cut.Season);
        return new(
            without.Objective - with.Objective,
            with.Money.ChangePenalty - without.Money.ChangePenalty,
            without.Objective - with.Bound,
            without.Bound - with.Objective,
            without.Money.Margin - with.Money.Margin,
            with.Seasons.Sum(line => line.Shortfall) - without.Seasons.Sum(line => line.Shortfall),
            with.Currency,
            [.. with.Seasons.SelectMany(line => cuts[line.Season].OrderBy(cut => cut.Stand, StringComparer.Ordinal))]);
    }
}
