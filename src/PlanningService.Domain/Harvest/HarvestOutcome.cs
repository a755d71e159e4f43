namespace PlanningService.Domain;

/// <summary>m³ of one log on one road in one season.</summary>
internal readonly record struct Haul(int Source, Road Road, int Log, int Season, double Volume);

/// <summary>All that a harvest plan decides. The rest follows.</summary>
/// <param name="Area">Hectares cut, by stand and season.</param>
internal sealed record HarvestDecisions(double[,] Area, IReadOnlyList<Haul> Hauls);

/// <summary>What cuts and hauls lead to, by plain arithmetic.</summary>
internal sealed class HarvestOutcome
{
    public HarvestOutcome(Forest forest, HarvestDecisions decisions)
    {
        Forest = forest;
        Decisions = decisions;
        var logs = forest.Logs.Count;
        var seasons = forest.Seasons.Count;
        Leaving = new double[forest.Stands.Count + forest.Yards.Count, logs, seasons];
        Arriving = new double[forest.Places.Length, logs, seasons];
        foreach (var haul in decisions.Hauls)
        {
            Leaving[haul.Source, haul.Log, haul.Season] += haul.Volume;
            Arriving[haul.Road.To, haul.Log, haul.Season] += haul.Volume;
        }

        Stock = new double[forest.Yards.Count, logs, seasons];
        foreach (var (j, k, t) in Grid.Cells(forest.Yards.Count, logs, seasons))
        {
            Stock[j, k, t] = StockBefore(j, k, t) + Arriving[j, k, t] - Leaving[forest.SourceOfYard(j), k, t];
        }

        Cuts =
        [
            .. Grid.Map(seasons, forest.Stands.Count, (t, i) => (Stand: i, Season: t, Area: decisions.Area[i, t]))
                .Where(cut => cut.Area > 0),
        ];
        Money = new(
            Sales: Demands.Sum(x => x.Row.Price * Arriving[x.Place, x.Log, x.Season]),
            Harvesting: Cuts.Sum(cut => cut.Area * forest.HarvestCost(cut.Stand, cut.Season)),
            OpeningStands: Cuts.Count * forest.Settings.StandCost,
            Haulage: decisions.Hauls.Sum(haul => haul.Volume * haul.Road.Cost),
            Holding: Grid.Map(forest.Yards.Count, seasons, (j, t) => forest.HoldingCost(j, t) * Held(j, t)).Sum(),
            ShortPenalty: forest.ShortCost * Demands.Sum(x => Shortfall(x.Place, x.Log, x.Season)),
            CoverPenalty: forest.CoverCost * Grid.Map(logs, seasons, MissingCover).Sum())
        {
            StandingValue = forest.Stands.Each.Sum(i => forest.Stands[i].StandingValue * forest.Standing(i))
                - Cuts.Sum(cut => forest.Stands[cut.Stand].StandingValue * cut.Area),
            ChangePenalty = forest.ChangeCost * Grid.Map(forest.Stands.Count, seasons, GivenUp).Sum(),
            OverflowPenalty = forest.OverflowCost * Grid.Map(forest.Yards.Count, seasons, Overflow).Sum(),
        };
    }

    public Forest Forest { get; }

    public HarvestDecisions Decisions { get; }

    public IReadOnlyList<(int Stand, int Season, double Area)> Cuts { get; }

    /// <summary>By source, log and season.</summary>
    public double[,,] Leaving { get; }

    /// <summary>By place, log and season.</summary>
    public double[,,] Arriving { get; }

    /// <summary>By yard, log and season, at the season's end.</summary>
    public double[,,] Stock { get; }

    public HarvestMoney Money { get; }

    public IEnumerable<(int Place, int Log, int Season, LogDemandRow Row)> Demands =>
        from t in Forest.EachSeason
        from d in Forest.Destinations
        from k in Forest.Logs.Each
        where Forest.Demand[d, k, t] is not null
        select (d, k, t, Forest.Demand[d, k, t]!);

    public double Held(int yard, int season) => Forest.Logs.Each.Sum(k => Stock[yard, k, season]);

    public double StockBefore(int yard, int log, int season) => season > 0 ? Stock[yard, log, season - 1] : Forest.OpeningStock[yard, log];

    /// <summary>Opening stock that is still above the yard's capacity at the season's end.</summary>
    public double Overflow(int yard, int season) =>
        Math.Clamp(Held(yard, season) - Forest.YardCapacity(yard, season) ?? 0, 0, Forest.OpeningOverflow(yard, season));

    /// <summary>Hectares of a stand that are still standing at the start of a season.</summary>
    public double Left(int stand, int season) => Forest.Standing(stand) - Enumerable.Range(0, season).Sum(t => Decisions.Area[stand, t]);

    /// <summary>Hectares that an earlier plan cut, and this one does not.</summary>
    public double GivenUp(int stand, int season) => Math.Max(0, Forest.Planned(stand, season) - Decisions.Area[stand, season]);

    public double Shortfall(int place, int log, int season) =>
        Math.Max(0, (Forest.Demand[place, log, season]?.Volume ?? 0) - Arriving[place, log, season]);

    public double Felled(int log, int season) => CutIn(season).Sum(cut => cut.Area * Forest.Yield[cut.Stand, log, season]);

    /// <summary>The most that Γ of the season's stands can disappoint by.</summary>
    public double Buffer(int log, int season) =>
        Forest.NeedsBuffer(log, season)
            ? WorstLoss.Of(
                CutIn(season).Select(cut => Forest.Deviation(cut.Stand) * Forest.Yield[cut.Stand, log, season] * cut.Area),
                Forest.Settings.Gamma)
            : 0;

    /// <summary>Wood that is delivered beyond demand, held in yards, or felled and not shipped.</summary>
    public double Spare(int log, int season) =>
        Forest.Destinations.Sum(d => Math.Max(0, Arriving[d, log, season] - (Forest.Demand[d, log, season]?.Volume ?? 0)))
        + Forest.Yards.Each.Sum(j => Stock[j, log, season])
        + Felled(log, season) - Forest.Stands.Each.Sum(i => Leaving[i, log, season]);

    public double MissingCover(int log, int season) =>
        Forest.NeedsBuffer(log, season) ? Math.Max(0, Buffer(log, season) - Spare(log, season)) : 0;

    private IEnumerable<(int Stand, int Season, double Area)> CutIn(int season) => Cuts.Where(cut => cut.Season == season);
}
