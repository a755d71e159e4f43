namespace PlanningService.Optimization;

internal enum Formulation
{
    /// <summary>
    /// As in the textbooks: a variable for every flow and opened stand, and a row for every pair or group that may not be bare.
    /// </summary>
    Printed,

    /// <summary>
    /// The same optimum from shares alone, each paying its part of stand_cost. <see cref="Relaxation"/> adds flows, and the rows for bare
    /// ground and for losses, as they are needed.
    /// </summary>
    Lean,
}

/// <summary>
/// The harvest model. Each variable carries its own part of the objective. Keeping <see cref="Opened"/> whole is the caller's job.
/// </summary>
internal sealed class HarvestModel
{
    /// <param name="only">The cuts to consider, with the fixed ones among them. Null is all that the case allows.</param>
    public HarvestModel(Forest forest, Formulation formulation, IReadOnlySet<StandCut>? only = null)
    {
        Forest = forest;
        Formulation = formulation;
        Unit = Grid.Map(forest.Stands.Count, forest.Logs.Count, (i, k) => forest.Standing(i) * forest.Yield[i, k, forest.Seasons.Count - 1])
            .Where(volume => volume > 0)
            .DefaultIfEmpty(1)
            .Average();
        Program = new LinearProgram(forest.TypicalPrice * Unit)
        {
            Constant = forest.Stands.Each.Sum(i => forest.Stands[i].StandingValue * forest.Standing(i)),
        };
        var atFirst = new CutChoices(forest);
        Cuts =
        [
            .. Grid.Map(forest.Stands.Count, forest.Seasons.Count, (i, t) => new StandCut(i, t))
                .Where(cut => only?.Contains(cut) != false && atFirst.Of(cut) != CutState.Closed)
                .Where(cut => formulation == Formulation.Printed || IsWorthCutting(forest, cut)),
        ];
        var printed = formulation == Formulation.Printed;
        var standCost = forest.Settings.StandCost;
        Share = ForEachCut((i, t) => Program.Add(
            -((forest.HarvestCost(i, t) + forest.Stands[i].StandingValue) * forest.Standing(i)) - (printed ? 0 : standCost)));
        Opened = ForEachCut((_, _) => printed ? Program.Add(-standCost, 0, 1) : default);
        Stock = Grid.Of(forest.Yards.Count, forest.Logs.Count, forest.Seasons.Count, (j, _, t) =>
            Program.Add(-forest.HoldingCost(j, t) * Unit));
        Short = new Variable[forest.Places.Length, forest.Logs.Count, forest.Seasons.Count];
        Flows = this.FlowVariables();

        StandLimits = this.AStandIsCutOnce();
        AreaLimits = this.SeasonsStayWithinTheirArea();
        this.PlannedCutsAreKeptOrPaidFor();
        if (printed)
        {
            this.OnlyOpenedStandsAreCut();
            this.BareStandsKeepApart();
        }

        YieldLimits = printed ? this.FlowsStayWithinTheYield() : new Row[0, 0, 0];
        Arrivals = this.ArrivalsAreStockedOrSold();
        this.YardsStayWithinCapacity();

        Covers = new Row[forest.Logs.Count, forest.Seasons.Count];
        Buffers = this.SpareWoodCoversTheWorstLoss();
    }

    public Forest Forest { get; }

    public Formulation Formulation { get; }

    public LinearProgram Program { get; }

    /// <summary>
    /// The m³ in one unit of the program's volumes: what a typical stand gives of a log, which keeps coefficients near one.
    /// </summary>
    public double Unit { get; }

    /// <summary>Every stand and season in which it can be cut, by stand.</summary>
    public StandCut[] Cuts { get; }

    /// <summary>The share of a stand that is cut in a season. None where it cannot be.</summary>
    public Variable[,] Share { get; }

    /// <summary>Only in the printed model.</summary>
    public Variable[,] Opened { get; }

    /// <summary>By yard, log and season.</summary>
    public Variable[,,] Stock { get; }

    /// <summary>By place, log and season.</summary>
    public Variable[,,] Short { get; }

    /// <summary>Each with the haul that one unit of it stands for.</summary>
    public IReadOnlyList<(Variable Variable, Haul Haul)> Flows { get; }

    public Row[] StandLimits { get; }

    /// <summary>By season, in units of <see cref="StandRules.TypicalArea"/>.</summary>
    public Row[] AreaLimits { get; }

    /// <summary>By stand, log and season. Only in the printed model.</summary>
    public Row[,,] YieldLimits { get; }

    /// <summary>By place, log and season: the balance that a haul to that place adds to.</summary>
    public Row[,,] Arrivals { get; }

    /// <summary>By log and season.</summary>
    public Row[,] Covers { get; }

    public IReadOnlyList<LossRows> Buffers { get; }

    /// <param name="more">Hauls of columns that were added later.</param>
    public HarvestDecisions DecisionsIn(Solution solution, IEnumerable<Haul> more)
    {
        var area = Grid.Of(Forest.Stands.Count, Forest.Seasons.Count, (i, t) =>
            solution[Share[i, t]] > StandCut.Trace ? Math.Min(1, solution[Share[i, t]]) * Forest.Standing(i) : 0);
        var hauls = Flows.Select(flow => flow.Haul with { Volume = flow.Haul.Volume * solution[flow.Variable] }).Concat(more);
        return HarvestLines.Rounded(
            area, hauls.Where(haul => haul.Volume > 0 && (haul.Source >= Forest.Stands.Count || area[haul.Source, haul.Season] > 0)));
    }

    public void Deconstruct(out Forest forest, out LinearProgram program)
    {
        forest = Forest;
        program = Program;
    }

    private static bool IsWorthCutting(Forest forest, StandCut cut) =>
        forest.Volume(cut.Stand, cut.Season) > 0 || forest.IsFixed(cut.Stand, cut.Season) || forest.Planned(cut.Stand, cut.Season) > 0;

    private Variable[,] ForEachCut(Func<int, int, Variable> add)
    {
        var variables = new Variable[Forest.Stands.Count, Forest.Seasons.Count];
        foreach (var (i, t) in Cuts)
        {
            variables[i, t] = add(i, t);
        }

        return variables;
    }
}
