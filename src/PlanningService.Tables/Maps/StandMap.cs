namespace PlanningService.Tables;

internal sealed record MapOptions
{
    /// <summary>The field that names the stands. Null looks for a usual one.</summary>
    public string? Id { get; init; }

    /// <summary>The stands are numbered in the order of the file, whatever its fields hold.</summary>
    public bool Number { get; init; }

    /// <summary>Features of one name are parts of one stand, and not a mistake.</summary>
    public bool Merge { get; init; }

    /// <summary>Stands that touch only at a point are neighbours too.</summary>
    public bool Corners { get; init; }

    /// <summary>So are all stands within this many metres, such as across a road.</summary>
    public double Within { get; init; }

    /// <summary>Null takes them from the file.</summary>
    public MapUnits? Units { get; init; }

    /// <summary>The field that has each stand's age in years.</summary>
    public string? Age { get; init; }

    /// <summary>
    /// The field that names each stand's curve. With <see cref="Yields"/>, the fields of its themes, in the order of the masks.
    /// </summary>
    public IReadOnlyList<string> Curve { get; init; } = [];

    public WoodstockYields? Yields { get; init; }
}

/// <summary>The stands of a map, with the areas and neighbours that their outlines give.</summary>
/// <param name="Edges">Pairs that share an edge or overlap.</param>
/// <param name="Corners">Pairs that touch only at a point, whether or not they count as neighbours.</param>
internal sealed record StandMap(IReadOnlyList<StandRow> Stands, IReadOnlyList<NeighbourRow> Neighbours, string? Crs, int Edges, int Corners)
{
    public IReadOnlyList<YieldCurveRow> Curves { get; init; } = [];

    public static Loaded<StandMap> Read(MapFile map, MapOptions options) => new StandSurvey(map, options).Measure();

    /// <summary>The map decides areas, positions and the neighbours among its own stands. Everything else in the case stays.</summary>
    public Loaded<HarvestCase> Into(HarvestCase c)
    {
        var spelling = new Names(c.Stands.Select(row => row.Stand));
        var curves = new Names(Curves.Select(row => row.Curve));
        var before = c.Stands.ToDictionary(row => row.Stand);
        var mapped = Stands.Select(row => spelling.Add(row.Stand)).ToHashSet();
        List<StandRow> unmapped = [.. c.Stands.Where(row => !mapped.Contains(row.Stand))];
        StandRow Merged(StandRow row) =>
            before.GetValueOrDefault(spelling.Add(row.Stand)) is { } known
                ? known with
                {
                    Area = row.Area,
                    X = row.X,
                    Y = row.Y,
                    Shape = row.Shape,
                    Age = row.Age ?? known.Age,
                    Curve = row.Curve ?? known.Curve,
                }
                : row;
        var merged = c with
        {
            Settings = c.Settings with { Crs = Crs },
            YieldCurves = [.. c.YieldCurves.Where(row => curves.Find(row.Curve) is null), .. Curves],
            Stands = [.. Stands.Select(Merged), .. unmapped.Select(row => row with { X = null, Y = null, Shape = null })],
            Neighbours =
            [
                .. Neighbours.Select(row => new NeighbourRow(spelling.Add(row.Stand), spelling.Add(row.Neighbour))),
                .. c.Neighbours.Where(row => !mapped.Contains(row.Stand) || !mapped.Contains(row.Neighbour)),
            ],
        };
        return new(merged, unmapped.Count == 0 ? [] : [NotOnTheMap([.. unmapped.Select(row => row.Stand)], c.Stands.Count)]);
    }

    private Problem NotOnTheMap(List<string> unmapped, int all) => unmapped.Count == all
        ? new(
            "stands", null, "stand",
            Say($"No name matches: the case has {Names.Some(unmapped)}, "
                + $"and the map has {Names.Some([.. Stands.Select(row => row.Stand)])}. Both sets are kept."),
            Say("If they are the same stands, name the map's field of names with --id."))
        : new("stands", null, "stand",
            Say($"These are not on the map, so they keep their areas and neighbours and are not drawn: {Names.Some(unmapped)}."));
}
