namespace PlanningService.Optimization;

internal enum Formulation
{
    /// <summary>As in the thesis: a variable for every flow, and a row for every pair of neighbours.</summary>
    Printed,

    /// <summary>
    /// The same optimum, from a row for every clique of neighbours. <see cref="Relaxation"/> adds flows and loss rows as they are needed.
    /// </summary>
    Lean,
}

/// <summary>
/// The harvest model. Each variable carries its own part of the objective. Keeping <see cref="Opened"/> whole is the caller's job.
/// </summary>
internal sealed class HarvestModel
{
    public HarvestModel(Forest forest, Formulation formulation)
    {
        Forest = forest;
        Formulation = formulation;
        Unit = Grid.Map(forest.Stands.Count, forest.Logs.Count, (i, k) => forest.Stands[i].Area * forest.Yield[i, k])
            .Where(volume => volume > 0)
            .DefaultIfEmpty(1)
            .Average();
        Program = new LinearProgram(forest.TypicalPrice * Unit);
        Share = ByStandAndSeason((i, t) => -forest.HarvestCost(i, t) * forest.Stands[i].Area);
        Opened = ByStandAndSeason((_, _) => -forest.Settings.StandCost);
        Stock = Grid.Of(forest.Yards.Count, forest.Logs.Count, forest.Seasons.Count, (j, _, t) =>
            Program.Add(-forest.HoldingCost(j, t) * Unit));
        Short = new Variable[forest.Places.Length, forest.Logs.Count, forest.Seasons.Count];
        Flows = this.FlowVariables();

        this.OnlyOpenedStandsAreCut();
        this.AStandIsCutOnce();
        this.SeasonsStayWithinTheirArea();
        this.NeighboursAreNotOpenedTogether();

        YieldLimits = this.FlowsStayWithinTheYield();
        Arrivals = this.ArrivalsAreStockedOrSold();
        this.YardsStayWithinCapacity();

        Buffers = this.SpareWoodCoversTheWorstLoss();
    }

    public Forest Forest { get; }

    public Formulation Formulation { get; }

    public LinearProgram Program { get; }

    /// <summary>
    /// The m³ in one unit of the program's volumes: what a typical stand gives of a log, which keeps coefficients near one.
    /// </summary>
    public double Unit { get; }

    /// <summary>The share of a stand that is cut in a season. None where it is closed.</summary>
    public Variable[,] Share { get; }

    public Variable[,] Opened { get; }

    /// <summary>By yard, log and season.</summary>
    public Variable[,,] Stock { get; }

    /// <summary>By place, log and season.</summary>
    public Variable[,,] Short { get; }

    /// <summary>Each with the haul that one unit of it stands for.</summary>
    public IReadOnlyList<(Variable Variable, Haul Haul)> Flows { get; }

    /// <summary>By stand, log and season. The lean model has one for the whole stand, under log 0.</summary>
    public Row[,,] YieldLimits { get; }

    /// <summary>By place, log and season: the balance that a haul to that place adds to.</summary>
    public Row[,,] Arrivals { get; }

    public IReadOnlyList<LossRows> Buffers { get; }

    /// <summary>Every stand and season in which it can be cut.</summary>
    public IEnumerable<Opening> Openings =>
        Grid.Map(Forest.Stands.Count, Forest.Seasons.Count, (i, t) => new Opening(i, t))
            .Where(opening => Share[opening.Stand, opening.Season].Exists);

    /// <param name="more">Hauls of columns that were added later.</param>
    public HarvestDecisions DecisionsIn(Solution solution, IEnumerable<Haul> more)
    {
        var area = Grid.Of(Forest.Stands.Count, Forest.Seasons.Count, (i, t) =>
            solution[Share[i, t]] > Opening.Trace ? Math.Min(1, solution[Share[i, t]]) * Forest.Stands[i].Area : 0);
        var hauls = Flows.Select(flow => flow.Haul with { Volume = flow.Haul.Volume * solution[flow.Variable] }).Concat(more);
        return HarvestLines.Rounded(
            area, hauls.Where(haul => haul.Volume > 0 && (haul.Source >= Forest.Stands.Count || area[haul.Source, haul.Season] > 0)));
    }

    public void Deconstruct(out Forest forest, out LinearProgram program) 
    {
        forest = Forest;
        program = Program;
    }

    private Variable[,] ByStandAndSeason(Func<int, int, double> worth) =>
        Grid.Of(Forest.Stands.Count, Forest.Seasons.Count, (i, t) => Forest.CanCut(i, t) ? Program.Add(worth(i, t), 0, 1) : default);
}
