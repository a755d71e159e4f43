namespace PlanningService.Optimization;

/// <summary>
/// Approaches a program's optimum by runs of <see cref="Halpern"/> steps.
/// Each run starts where the last ended, with step lengths learnt from it.
/// </summary>
internal sealed class Search
{
    private const int StepsBetweenLooks = 40;

    /// <summary>In each run of a polish, one side's steps are this many times shorter, and the other's as many times longer.</summary>
    private static readonly double[] Tilts = [30, 300];
    private readonly Lanes lanes;
    private readonly Halpern halpern;
    private readonly Halpern twin;
    private readonly Margins margins;
    private readonly Reach valueReach;
    private readonly Reach dualReach;
    private Point anchor;
    private Point reached;
    private double firstMove;
    private double lastMove;
    private bool running;

    public Search(LinearProgram program, SparseMatrix rows, SparseMatrix columns, Lanes lanes, Margins margins, WarmStart? start)
    {
        (this.lanes, this.margins) = (lanes, margins);
        halpern = new Halpern(program, rows, columns, lanes);
        twin = halpern.Twin();
        (valueReach, dualReach) = Reach.FirstGuess(program, rows, columns, lanes);
        (anchor, reached) = (Point.Lowest(program), Point.Lowest(program));
        IsWarm = start?.Restore(lanes, Sides()) ?? false;
    }

    public bool IsWarm { get; }

    /// <summary>Not counting those of a polish.</summary>
    public int Steps { get; private set; }

    /// <summary>Where the last polish ended, for a <see cref="WarmStart"/>.</summary>
    public string Saved() => WarmStart.Save(lanes, Sides());

    public void Advance()
    {
        if (!running)
        {
            halpern.Anchor(anchor, valueReach, dualReach, margins.At(anchor));
            (firstMove, running) = (lastMove = halpern.Run(1), true);
        }

        var move = halpern.Run(StepsBetweenLooks);
        Steps += StepsBetweenLooks;

        // A run ends when it has done well, has done fairly and now falls back, or has taken a fifth of all steps.
        if (move <= 0.3 * firstMove || (move <= 0.8 * firstMove && move > lastMove) || halpern.Steps >= 0.2 * Steps)
        {
            EndRun();
        }

        lastMove = move;
    }

    /// <summary>
    /// Long before the search settles among plans of nearly equal worth, it is close to one. What keeps the gap open is the
    /// error of its moving. Values that are all but held still lose that error quickly, and so do duals. The search goes on from both.
    /// </summary>
    public Point Polish()
    {
        if (running)
        {
            EndRun();
        }

        var (values, duals) = TwoCores.Run(
            () => Tilted(halpern, Tilts, margins.At(anchor)).Values,
            () => Tilted(twin, Tilts.Select(tilt => 1 / tilt), new double[anchor.Duals.Length]).Duals);
        values.CopyTo(anchor.Values, 0);
        duals.CopyTo(anchor.Duals, 0);
        return new(values, duals);
    }

    private Point Tilted(Halpern runner, IEnumerable<double> tilts, double[] shift)
    {
        var point = anchor.Copy();
        foreach (var tilt in tilts)
        {
            runner.Anchor(point, valueReach, dualReach, shift, tilt);
            runner.Run(Math.Clamp(Steps / 7, 100, 2000));
            runner.Land(point, point);
        }

        return point;
    }

    private WarmStart.Side[] Sides() =>
        [new(lanes.Column, lanes.ColumnNames, anchor.Values, valueReach), new(lanes.Row, lanes.RowNames, anchor.Duals, dualReach)];

    private void EndRun()
    {
        halpern.Land(anchor, reached);
        valueReach.Learn(anchor.Values, reached.Values);
        dualReach.Learn(anchor.Duals, reached.Duals);
        (anchor, reached, running) = (reached, anchor, false);
    }
}
