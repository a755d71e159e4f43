namespace PlanningService.Domain;

/// <summary>A road that is open in one season.</summary>
/// <param name="To">A place: the yards come first, then the destinations.</param>
internal readonly record struct Road(int To, double Cost);

/// <summary>A harvest case by position instead of by name, with its defaults and seasonal exceptions resolved.</summary>
internal sealed class Forest
{
    /// <summary>A missing m³ of buffer costs this share of short_cost.</summary>
    private const double CoverCostShare = 0.25;

    /// <summary>
    /// Giving up a planned hectare costs this share of what an average hectare sells for, unless change_cost says otherwise.
    /// </summary>
    private const double ChangeCostShare = 0.02;

    private readonly StandSeasonRow?[,] standSeasons;
    private readonly double[] years;
    private readonly Dictionary<(string, string), YardSeasonRow> yardSeasons;
    private readonly Dictionary<string, int> seasonPositions;
    private readonly Dictionary<string, int> placePositions;
    private readonly Road[,][] roads;

    public Forest(HarvestCase c)
    {
        Case = c;
        Seasons = c.SeasonsInOrder();
        Stands = new(c.Stands, row => row.Stand);
        Yards = new(c.Yards, row => row.Yard);
        Logs = new(c.GrownLogs().Concat(c.YardStock.Select(row => row.Log)).Union(c.LogDemand.Select(row => row.Log)), log => log);
        Places =
        [
            .. Yards.Rows.Select(row => row.Yard),
            .. c.LogDemand.Select(row => row.Destination).Distinct().Order(StringComparer.Ordinal),
        ];
        seasonPositions = Seasons.Index().ToDictionary(row => row.Item.Season, row => row.Index);
        placePositions = Places.Index().ToDictionary(row => row.Item, row => row.Index);
        standSeasons = new StandSeasonRow?[Stands.Count, Seasons.Count];
        foreach (var row in c.StandSeasons)
        {
            standSeasons[Stands.Of(row.Stand), SeasonOf(row.Season)] = row;
        }

        yardSeasons = c.YardSeasons.ToDictionary(row => (row.Yard, row.Season));

        years = Growth.YearsTo(Seasons, c.Settings.SeasonYears);
        Yield = Growth.Yields(this);
        OpeningStock = new double[Yards.Count, Logs.Count];
        foreach (var row in c.YardStock)
        {
            OpeningStock[Yards.Of(row.Yard), Logs.Of(row.Log)] = row.Volume;
        }

        Demand = new LogDemandRow?[Places.Length, Logs.Count, Seasons.Count];
        foreach (var row in c.LogDemand)
        {
            Demand[PlaceOf(row.Destination), Logs.Of(row.Log), SeasonOf(row.Season)] = row;
        }

        var next = c.Neighbours.SelectMany(row => new[] { row, new(row.Neighbour, row.Stand) })
            .ToLookup(row => row.Stand, row => Stands.Of(row.Neighbour));
        Neighbours = [.. Stands.Rows.Select(row => next[row.Stand].Distinct().Order().ToArray())];
        roads = OpenRoads();
        var meanPrice = c.LogDemand.Select(row => row.Price).Order().DefaultIfEmpty().Average();
        ShortCost = c.Settings.ShortCost ?? 10 * meanPrice;
        TypicalPrice =
            meanPrice > 0 ? meanPrice
            : ShortCost > 0 ? ShortCost / 10
            : 1;
        TypicalYield = Stands.Each.Select(i => Seasons.Count > 0 ? Volume(i, 0) : 0).Where(volume => volume > 0).DefaultIfEmpty().Average();
    }

    public HarvestCase Case { get; }

    public HarvestSettings Settings => Case.Settings;

    public IReadOnlyList<SeasonRow> Seasons { get; }

    public IEnumerable<int> EachSeason => Enumerable.Range(0, Seasons.Count);

    public NameIndex<StandRow> Stands { get; }

    public NameIndex<YardRow> Yards { get; }

    public NameIndex<string> Logs { get; }

    /// <summary>Where a road can end: the yards, then the destinations.</summary>
    public string[] Places { get; }

    public IEnumerable<int> Destinations => Enumerable.Range(Yards.Count, Places.Length - Yards.Count);

    public int[][] Neighbours { get; }

    /// <summary>m³ per hectare, by stand, log and season.</summary>
    public double[,,] Yield { get; }

    /// <summary>m³, by yard and log.</summary>
    public double[,] OpeningStock { get; }

    /// <summary>By place, log and season. Null where that log cannot be sold there.</summary>
    public LogDemandRow?[,,] Demand { get; }

    public double ShortCost { get; }

    public double CoverCost => CoverCostShare * ShortCost;

    public double TypicalPrice { get; }

    /// <summary>m³ of all logs on an average hectare that has any.</summary>
    public double TypicalYield { get; }

    public double ChangeCost => Settings.ChangeCost ?? ChangeCostShare * TypicalPrice * TypicalYield;

    /// <summary>Per m³ and season of opening stock that stays above a yard's capacity. No sale may make that worth while.</summary>
    public double OverflowCost => Math.Max(ShortCost, 10 * TypicalPrice);

    /// <summary>The stands and seasons that the case fixes.</summary>
    public IEnumerable<(int Stand, int Season)> FixedCuts =>
        Grid.Cells(Stands.Count, Seasons.Count).Where(cut => IsFixed(cut.Item1, cut.Item2));

    public int SeasonOf(string season) => seasonPositions[season];

    public int PlaceOf(string place) => placePositions[place];

    /// <summary>A source is where a road can start: the stands, then the yards.</summary>
    public int SourceOf(string name) =>
        placePositions.TryGetValue(name, out var place) && IsYard(place) ? SourceOfYard(place) : Stands.Of(name);

    public int SourceOfYard(int yard) => Stands.Count + yard;

    public string SourceName(int source) => source < Stands.Count ? Stands[source].Stand : Places[source - Stands.Count];

    public bool IsYard(int place) => place < Yards.Count;

    public Road[] Roads(int source, int season) => roads[source, season];

    public bool Takes(int place, int log, int season) => IsYard(place) || Demand[place, log, season] is not null;

    /// <summary>Price less haulage, per m³.</summary>
    public double Margin(Road road, int log, int season) => (Demand[road.To, log, season]?.Price ?? 0) - road.Cost;

    public double Deviation(int stand) => Stands[stand].YieldDeviation ?? Settings.YieldDeviation;

    /// <summary>The m³ per hectare that a plan may ship. Static protection counts on less than the stand is expected to give.</summary>
    public double Shippable(int stand, int log, int season) =>
        Yield[stand, log, season] * (Settings.Protection == Protection.Static ? 1 - (Deviation(stand) * Math.Min(Settings.Gamma, 1)) : 1);

    public double Wanted(int log, int season) => Destinations.Sum(place => Demand[place, log, season]?.Volume ?? 0);

    public bool NeedsBuffer(int log, int season) => Settings is { Protection: Protection.Buffer, Gamma: > 0 } && Wanted(log, season) > 0;

    /// <summary>m³ of all logs on a hectare.</summary>
    public double Volume(int stand, int season) => Logs.Each.Sum(k => Yield[stand, k, season]);

    public double? Age(int stand, int season) => Stands[stand].Age + years[season];

    public bool IsTooYoung(int stand, int season) => Age(stand, season) < Settings.MinAge - 1e-9;

    /// <summary>Hectares that can still be cut.</summary>
    public double Standing(int stand) => Stands[stand].CutAgo is null ? Stands[stand].Area : 0;

    /// <summary>Hectares that it adds to an opening, however little of it is cut.</summary>
    public double WholeArea(int stand) => Stands[stand].Area + Stands[stand].Cleared;

    /// <summary>The number of seasons, from the first, for which cuts of the past leave it bare.</summary>
    public int BareAtFirst(int stand) =>
        (Stands[stand].CutAgo ?? Stands[stand].OpenedAgo) is { } ago ? Math.Max(0, Settings.GreenUp - ago) : 0;

    /// <summary>Whether two or more bare stands of this many hectares may touch. The slack is what adding areas loses.</summary>
    public bool AllowsOpening(double hectares) => hectares <= Settings.MaxOpening + 1e-9;

    /// <summary>By the stand's and the season's own rows. Its neighbours may still hold it back.</summary>
    public bool CanCut(int stand, int season) =>
        Standing(stand) > 0 && Seasons[season].MaxArea is not 0 && !IsClosed(stand, season) && !IsTooYoung(stand, season);

    public bool IsClosed(int stand, int season) => standSeasons[stand, season] is { Closed: true };

    public bool IsFixed(int stand, int season) => standSeasons[stand, season] is { Fixed: true };

    /// <summary>Hectares that an earlier plan cut.</summary>
    public double Planned(int stand, int season) => standSeasons[stand, season]?.Planned ?? 0;

    /// <summary>The m³ by which the opening stock alone is above a yard's capacity.</summary>
    public double OpeningOverflow(int yard, int season) =>
        Math.Max(0, Logs.Each.Sum(k => OpeningStock[yard, k]) - YardCapacity(yard, season) ?? 0);

    public double HarvestCost(int stand, int season) => standSeasons[stand, season]?.HarvestCost ?? Stands[stand].HarvestCost;

    public double? YardCapacity(int yard, int season) =>
        yardSeasons.GetValueOrDefault((Places[yard], Seasons[season].Season))?.Capacity ?? Yards[yard].Capacity;

    public double HoldingCost(int yard, int season) =>
        yardSeasons.GetValueOrDefault((Places[yard], Seasons[season].Season))?.HoldingCost ?? Yards[yard].HoldingCost;



    /// <summary>A route that names the season beats one that does not.</summary>
    private Road[,][] OpenRoads()
    {
        var leaving = Case.Routes.Where(row => placePositions.ContainsKey(row.To)).ToLookup(row => row.From);
        var open = new Road[Stands.Count + Yards.Count, Seasons.Count][];
        foreach (var (source, t) in Grid.Cells(Stands.Count + Yards.Count, Seasons.Count))
        {
            open[source, t] =
            [
                .. leaving[SourceName(source)]
                    .Where(row => row.Season is null || row.Season == Seasons[t].Season)
                    .OrderBy(row => row.Season is null)
                    .Select(row => new Road(PlaceOf(row.To), row.Cost))
                    .DistinctBy(road => road.To)
                    .OrderBy(road => road.To),
            ];
        }

        return open;
    }
}
