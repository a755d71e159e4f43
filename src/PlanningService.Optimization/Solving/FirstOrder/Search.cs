namespace PlanningService.Optimization;

/// <summary>
/// Approaches a program's optimum by restarted <see cref="Halpern"/> steps.
/// Each restart begins where the last run ended, with step lengths updated from how far that run moved.
/// </summary>
internal sealed class Search
{
    public const int StepsBetweenChecks = 40;

    /// <summary>The primal weights of a polish's runs. Their inverses polish the duals.</summary>
    private static readonly double[] PolishWeights = [30, 300];
    private readonly LinearProgram program;
    private readonly BlockLayout layout;
    private readonly Halpern halpern;
    private readonly Halpern secondCore;
    private readonly Tightening tightening;
    private readonly Scaling valueScales;
    private readonly Scaling dualScales;
    private Point anchor;
    private Point reached;
    private double firstMove;
    private double lastMove;
    private bool running;

    public Search(
        LinearProgram program, SparseMatrix rows, SparseMatrix columns, BlockLayout layout, Tightening tightening, WarmStart? start)
    {
        this.program = program;
        this.layout = layout;
        this.tightening = tightening;
        halpern = new Halpern(program, rows, columns, layout);
        secondCore = halpern.SharingMatrix();
        (valueScales, dualScales) = Scaling.FirstGuess(program, rows, columns, layout);
        anchor = Point.Lowest(program);
        reached = Point.Lowest(program);
        IsWarm = start?.Restore(layout, Sides()) ?? false;
    }

    public bool IsWarm { get; }

    /// <summary>Not counting those of a polish.</summary>
    public int Steps { get; private set; }

    /// <summary>Where the last polish ended, for a <see cref="WarmStart"/>.</summary>
    public string Saved() => WarmStart.Save(layout, Sides());

    /// <summary>Where the search stands, with no polish.</summary>
    public Point Now()
    {
        if (running)
        {
            EndRun();
        }

        return anchor.Copy();
    }

    /// <summary>Only between two runs, as after <see cref="Now"/>.</summary>
    public void MoveTo(Point point) => anchor = point;

    /// <summary>Goes on from where it is, after the program's worths or bounds have changed.</summary>
    public void Resume()
    {
        Steps = 0;
        for (var n = 0; n < anchor.Values.Length; n++)
        {
            anchor.Values[n] = Math.Clamp(anchor.Values[n], program.Least[n], program.Most[n]);
        }
    }

    public void Advance()
    {
        if (!running)
        {
            halpern.Anchor(anchor, valueScales, dualScales, tightening.At(anchor));
            firstMove = lastMove = halpern.Run(1, onAllCores: true);
            running = true;
        }

        var move = halpern.Run(StepsBetweenChecks, onAllCores: true);
        Steps += StepsBetweenChecks;

        // PDLP's restart criteria: sufficient decay, necessary decay with no more progress, or a run of a fifth of all steps.
        if (move <= 0.3 * firstMove || (move <= 0.8 * firstMove && move > lastMove) || halpern.Steps >= 0.2 * Steps)
        {
            EndRun();
        }

        lastMove = move;
    }

    /// <summary>
    /// Feasibility polishing. The objective is nearly right long before the iterates are feasible. Very short primal steps make the
    /// values nearly feasible quickly, and very short dual steps do the same for the duals. The search continues from both.
    /// </summary>
    /// <param name="steps">For each side, in all.</param>
    public Point Polish(int steps)
    {
        if (running)
        {
            EndRun();
        }

        var (values, duals) = TwoCores.Run(
            () => Polished(halpern, PolishWeights, tightening.At(anchor), steps).Values,
            () => Polished(secondCore, PolishWeights.Select(weight => 1 / weight), new double[anchor.Duals.Length], steps).Duals);
        anchor = new(Point.IsFinite(values) ? values : anchor.Values, Point.IsFinite(duals) ? duals : anchor.Duals);
        return anchor.Copy();
    }

    private Point Polished(Halpern runner, IEnumerable<double> primalWeights, double[] shift, int steps)
    {
        var point = anchor.Copy();
        foreach (var primalWeight in primalWeights)
        {
            runner.Anchor(point, valueScales, dualScales, shift, primalWeight);
            runner.Run(Math.Max(1, steps / PolishWeights.Length), onAllCores: false);
            runner.WriteIterate(point, point);
        }

        return point;
    }

    private WarmStart.Side[] Sides() =>
    [
        new(layout.Column, layout.ColumnNames, anchor.Values, valueScales),
        new(layout.Row, layout.RowNames, anchor.Duals, dualScales),
    ];

    private void EndRun()
    {
        running = false;
        halpern.WriteIterate(anchor, reached);
        if (!Point.IsFinite(reached.Values) || !Point.IsFinite(reached.Duals))
        {
            // The steps overflowed. The search stays where it was, and learns its step lengths anew.
            valueScales.Forget();
            dualScales.Forget();
            return;
        }

        TwoCores.RunIf(
            halpern.IsLarge, () => valueScales.Update(anchor.Values, reached.Values), () => dualScales.Update(anchor.Duals, reached.Duals));
        (anchor, reached) = (reached, anchor);
    }
}
