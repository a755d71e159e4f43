namespace PlanningService.Domain;

/// <summary>From decisions to the named lines of a plan, and back.</summary>
internal static class HarvestLines
{
    /// <summary>Less than a litre is what rounding leaves behind.</summary>
    private const double Noticeable = 1e-3;

    /// <summary>Drops the solver's noise. Areas keep more digits, since a hectare holds hundreds of m³.</summary>
    public static HarvestDecisions Rounded(double[,] area, IEnumerable<Haul> hauls)
    {
        var rounded = Grid.Of(area.GetLength(0), area.GetLength(1), (i, t) => Math.Round(area[i, t], 9));

        return new(
            rounded,
            [
                .. hauls
                    .GroupBy(
                        haul => haul with { Volume = 0 }, (key, same) => key with { Volume = Math.Round(same.Sum(haul => haul.Volume), 7) })
                    .Where(haul => haul.Volume > 0)
                    .OrderBy(haul => (haul.Season, haul.Source, haul.Road.To, haul.Log)),
            ]);
    }

    public static HarvestPlan Of(HarvestOutcome outcome)
    {
        var forest = outcome.Forest;
        string Season(int t) => forest.Seasons[t].Season;
        return new()
        {
            Objective = outcome.Money.Objective,
            Currency = forest.Settings.Currency,
            Money = outcome.Money,
            Seasons = [.. forest.EachSeason.Select(t => Totals(outcome, t))],
            Cuts = [.. outcome.Cuts.Select(cut => new CutLine(Season(cut.Season), forest.Stands[cut.Stand].Stand, cut.Area))],
            Flows =
            [
                .. outcome.Decisions.Hauls.Select(haul => new FlowLine(
                    Season(haul.Season), forest.SourceName(haul.Source), forest.Places[haul.Road.To], forest.Logs[haul.Log], haul.Volume)),
            ],
            YardStock =
            [
                .. from t in forest.EachSeason
                from j in forest.Yards.Each
                from k in forest.Logs.Each
                where outcome.Stock[j, k, t] >= Noticeable
                select new YardStockLine(Season(t), forest.Places[j], forest.Logs[k], Litres(outcome.Stock[j, k, t])),
            ],
            Shortfalls =
            [
                .. outcome.Demands.Select(x => new ShortfallLine(
                        x.Row.Season, x.Row.Destination, x.Row.Log, x.Row.Volume, Litres(outcome.Shortfall(x.Place, x.Log, x.Season))))
                    .Where(line => line.Volume > 0),
            ],
            Cover =
            [
                .. from t in forest.EachSeason
                from k in forest.Logs.Each
                where outcome.Buffer(k, t) >= Noticeable
                select new LogCoverLine(Season(t), forest.Logs[k], Litres(outcome.Buffer(k, t)), Litres(outcome.MissingCover(k, t))),
            ],
        };
    }

    /// <summary>With its openings, and why the ripe stands that it does not cut at once wait.</summary>
    public static HarvestPlan Explained(HarvestOutcome outcome)
    {
        var forest = outcome.Forest;
        var waits = new StandWaits(outcome);
        return Of(outcome) with
        {
            Openings =
            [
                .. ForestOpenings.Of(forest, outcome.Decisions.Area).Select(opening => new OpeningLine(
                    forest.Seasons[opening.Season].Season,
                    [.. opening.Stands.Select(i => forest.Stands[i].Stand)],
                    Math.Round(opening.Area, 4))),
            ],
            Waiting = [.. forest.Stands.Each.Select(i => waits.Of(i, 0)).OfType<WaitLine>()],
        };
    }

    /// <exception cref="KeyNotFoundException">The plan names something that the case lacks.</exception>
    public static HarvestDecisions DecisionsOf(Forest forest, HarvestPlan plan)
    {
        var area = new double[forest.Stands.Count, forest.Seasons.Count];
        foreach (var cut in plan.Cuts)
        {
            area[forest.Stands.Of(cut.Stand), forest.SeasonOf(cut.Season)] += cut.Area;
        }

        return new(area, [.. plan.Flows.Select(flow =>
        {
            var source = forest.SourceOf(flow.From);
            var place = forest.PlaceOf(flow.To);
            var t = forest.SeasonOf(flow.Season);
            return Array.FindIndex(forest.Roads(source, t), road => road.To == place) is >= 0 and var n
                ? new Haul(source, forest.Roads(source, t)[n], forest.Logs.Of(flow.Log), t, flow.Volume)
                : throw new KeyNotFoundException();
        })]);
    }

    private static SeasonLine Totals(HarvestOutcome outcome, int t)
    {
        var season = outcome.Forest.Seasons[t];
        var cuts = outcome.Cuts.Where(cut => cut.Season == t).ToList();
        var demands = outcome.Demands.Where(x => x.Season == t).ToList();
        return new(
            season.Season,
            season.From,
            season.To,
            cuts.Count,
            Math.Round(cuts.Sum(cut => cut.Area), 4),
            season.MaxArea,
            Felled: Litres(outcome.Forest.Logs.Each.Sum(k => outcome.Felled(k, t))),
            Delivered: Litres(demands.Sum(x => outcome.Arriving[x.Place, x.Log, t])),
            Shortfall: Litres(demands.Sum(x => outcome.Shortfall(x.Place, x.Log, t))));
    }

    private static double Litres(double volume) => Math.Round(volume, 3) + 0.0;
}
