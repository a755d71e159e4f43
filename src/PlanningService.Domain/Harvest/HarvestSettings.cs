namespace PlanningService.Domain;

/// <summary>A default here is part of the stored format: hashes leave out values that equal it.</summary>
internal sealed record HarvestSettings
{
    [Column("An ISO code, such as CLP.")]
    public string Currency { get; init; } = "USD";

    [Column("none, static or buffer.")]
    public Protection Protection { get; init; } = Protection.Buffer;

    [Column("The budget of uncertainty: how many stands disappoint at once.")]
    public double Gamma { get; init; } = 2;

    [Column("How far yields may stray, as a share.", Max = 1, Share = true)]
    public double YieldDeviation { get; init; } = 0.05;

    [Column("Per stand opened in a season.")]
    public double StandCost { get; init; }

    [Column("Per m³ of demand not delivered. Blank: 10 times the mean price in log_demand.")]
    public double? ShortCost { get; init; }

    [Column("Seasons for which an opened stand is bare, counting the one in which it is opened.", Min = 1, Max = 1000)]
    public int GreenUp { get; init; } = 1;

    [Column("The most hectares of bare stands that may touch. Blank: neighbours are never bare together.")]
    public double? MaxOpening { get; init; }

    [Column("yes: an opened stand is cut entirely, in that one season.")]
    public bool WholeStands { get; init; }

    [Column("Years. A stand that has an age is not cut before this one.", Max = 1e4)]
    public double MinAge { get; init; }

    [Column("Years by which stands age in a season, where the seasons have no dates.", Max = 1000)]
    public double SeasonYears { get; init; } = 1;

    [Column("Per planned hectare that is given up. Blank: 2% of what an average hectare sells for.")]
    public double? ChangeCost { get; init; }

    [Column("For the service: the seasons, from the running one, whose cuts are carried into the next plan as planned.", Max = 1000)]
    public int SteadySeasons { get; init; } = 2;

    [Column("How far from the optimum the search may stop, as a share.", Max = 1, Share = true)]
    public double Gap { get; init; } = 0.001;

    [Column("Seconds after which the best plan so far is taken.", Min = 0.01, Max = 86400)]
    public double TimeLimit { get; init; } = 600;

    [Column("For the service: the mills' supplier whose log orders this forest answers.")]
    public string? Supplier { get; init; }

    [Column(
        "The coordinate system of the stands' shapes, such as EPSG:32718. 'sawplan stands' fills it in.",
        Longest = StandRow.LongestShape
    )]
    public string? Crs { get; init; }
}
