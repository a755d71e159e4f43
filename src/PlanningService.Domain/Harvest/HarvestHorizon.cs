namespace PlanningService.Domain;

/// <summary>Hectares of a stand that were cut on a day.</summary>
internal sealed record HarvestedArea(string Stand, DateOnly Day, double Area);

/// <summary>The case to solve on one day, and what a planner should know about how it was made.</summary>
internal sealed record HarvestAhead(HarvestCase Case, IReadOnlyList<Message> Warnings);

/// <summary>Moves a master harvest case to a day. The result is an ordinary case, which solves alone when exported.</summary>
internal static class HarvestHorizon
{
    /// <summary>A stand with less than this many hectares left is gone.</summary>
    public const double Remnant = 0.005;

    /// <summary>An area that was rounded to a tenth of a hectare may be this much over the stand's.</summary>
    private const double Rounding = 0.05;

    /// <exception cref="BadInputException">Every season is over, or every stand is cut.</exception>
    /// <param name="carried">Null for a plan of release 1.0, which dropped the stands that were gone and closed their neighbours.</param>
    public static HarvestAhead At(
        HarvestCase master, DateOnly asOf, IEnumerable<HarvestedArea> harvested, IEnumerable<OpenOrder> orders, CarriedOver? carried)
    {
        var warnings = new List<Message>();
        var names = new Names(master.Stands.Select(row => row.Stand));
        var facts = harvested
            .Where(cut => cut.Day <= asOf && cut.Area > 0)
            .OrderBy(cut => cut.Area)
            .ToLookup(cut => names.Find(cut.Stand));
        warnings.AddRange(
            facts[null]
                .Select(cut => cut.Stand)
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(stand =>
                    Say($"Area was harvested in {stand}, which is not among the stands. It counts only against its season's max_area.")));
        warnings.AddRange(
            master.Stands.Select(row => (row, Cut: facts[row.Stand].Sum(cut => cut.Area)))
                .Where(x => x.Cut > x.row.Area + Rounding + 1e-9)
                .Select(x => Say($"{x.Cut:0.##} ha were harvested in {x.row.Stand}, which has {x.row.Area:0.##}.")));

        var running = master.Seasons.FirstOrDefault(row => row.Days()?.Contains(asOf) == true);
        List<HarvestedArea> thisSeason =
        [
            .. facts
                .SelectMany(stand => stand.Select(cut => cut with { Stand = stand.Key ?? cut.Stand }))
                .Where(cut => cut.Day >= running?.From),
        ];
        var c = master with
        {
            Seasons =
            [
                .. master
                    .SeasonsInOrder()
                    .Where(row => !(row.To < asOf))
                    .Select(row =>
                        row == running
                            ? row with { From = asOf, MaxArea = Less(row.MaxArea, thisSeason.Select(cut => cut.Area).Order().Sum()) }
                            : row),
            ],
            Stands =
            [
                .. master.Stands.Select(row =>
                        facts.Contains(row.Stand) ? row with { Area = Less(row.Area, facts[row.Stand].Sum(cut => cut.Area))!.Value } : row)
                    .Where(row => !facts.Contains(row.Stand) || row.Area >= Remnant),
            ],
            StandSeasons = running is null || carried is not null
                ? master.StandSeasons
                : Blocked(master, running.Season, [.. thisSeason.Select(cut => cut.Stand)]),
            LogDemand =
            [
                .. master.LogDemand.Select(row => row.Season == running?.Season ? ForTheDaysLeft(row, running.Days()!, asOf) : row),
            ],
        };
        if (c.Seasons.Count == 0 || c.Stands.All(row => row.CutAgo is not null))
        {
            throw c.Seasons.Count == 0
                ? new BadInputException(
                    "seasons", "to", Say($"Every season ended before {Column.Text(asOf)}."),
                    Say("Add the coming seasons to the harvest case."))
                : new BadInputException("stands", "area", Say("Every stand has been cut."), Say("Add stands to the harvest case."));
        }

        var demand = new OrderDemand(c, asOf, orders);
        c = c with { LogDemand = demand.Rows() };
        if (carried is null)
        {
            return new(WithoutLooseEnds(c), [.. warnings, .. demand.Warnings]);
        }

        var carry = new HarvestCarry(master, c.Seasons[0], warnings);
        c = WithoutLooseEnds(c with { Stands = carry.Stands(facts), YardStock = carry.YardStock(carried.Yards) });
        return new(HarvestCarry.WithPlannedCuts(carry.WithoutClashes(c), carried.Earlier), [.. warnings, .. demand.Warnings]);
    }

    private static double? Less(double? area, double cut) => area is { } whole ? Math.Max(0, Math.Round(whole - cut, 6)) : null;

    /// <summary>The neighbours of a stand that was cut this season are closed for the rest of it, even once that stand is gone.</summary>
    private static List<StandSeasonRow> Blocked(HarvestCase master, string season, HashSet<string> cut)
    {
        var rows = master.StandSeasons.ToDictionary(row => (row.Stand, row.Season));
        var onOneSide = master.Neighbours.Where(row => cut.Contains(row.Stand)).Select(row => row.Neighbour);
        var onTheOther = master.Neighbours.Where(row => cut.Contains(row.Neighbour)).Select(row => row.Stand);
        foreach (var stand in onOneSide.Concat(onTheOther))
        {
            rows[(stand, season)] = (rows.GetValueOrDefault((stand, season)) ?? new(stand, season)) with { Closed = true };
        }

        return [.. rows.Values];
    }

    /// <summary>Deliveries to other buyers are not recorded, so they are taken to be on schedule.</summary>
    private static LogDemandRow ForTheDaysLeft(LogDemandRow row, Period season, DateOnly asOf)
    {
        double Left(double volume) => Math.Round(volume * (season with { From = asOf }).Days / season.Days, 3);
        return row with { Volume = Left(row.Volume), Limit = row.Limit is { } limit ? Left(limit) : null };
    }

    private static HarvestCase WithoutLooseEnds(HarvestCase c)
    {
        var stands = c.Stands.Select(row => row.Stand).ToHashSet();
        var seasons = c.Seasons.Select(row => row.Season).ToHashSet();
        var yards = c.Yards.Select(row => row.Yard).ToHashSet();
        return c with
        {
            StandYields =
            [
                .. c.StandYields.Where(row => stands.Contains(row.Stand) && (row.Season is null || seasons.Contains(row.Season))),
            ],
            Neighbours = [.. c.Neighbours.Where(row => stands.Contains(row.Stand) && stands.Contains(row.Neighbour))],
            Routes =
            [
                .. c.Routes.Where(row =>
                    (stands.Contains(row.From) || yards.Contains(row.From)) && (row.Season is null || seasons.Contains(row.Season))),
            ],
            LogDemand = [.. c.LogDemand.Where(row => seasons.Contains(row.Season))],
            StandSeasons = [.. c.StandSeasons.Where(row => stands.Contains(row.Stand) && seasons.Contains(row.Season))],
            YardSeasons = [.. c.YardSeasons.Where(row => seasons.Contains(row.Season))],
        };
    }
}
