namespace PlanningService.Optimization;

/// <summary>
/// Approaches a program's optimum by restarted <see cref="Halpern"/> steps.
/// Each restart begins where the last run ended, with step lengths updated from how far that run moved.
/// </summary>
internal sealed class Search
{
    private const int StepsBetweenChecks = 40;

    /// <summary>The primal weights of a polish's runs. Their inverses polish the duals.</summary>
    private static readonly double[] PolishWeights = [30, 300];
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

    public void Advance()
    {
        if (!running)
        {
            halpern.Anchor(anchor, valueScales, dualScales, tightening.At(anchor));
            firstMove = lastMove = halpern.Run(1);
            running = true;
        }

        var move = halpern.Run(StepsBetweenChecks);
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
    public Point Polish()
    {
        if (running)
        {
            EndRun();
        }

        var (values, duals) = TwoCores.Run(
            () => Polished(halpern, PolishWeights, tightening.At(anchor)).Values,
            () => Polished(secondCore, PolishWeights.Select(primalWeight => 1 / primalWeight), new double[anchor.Duals.Length]).Duals);
        values.CopyTo(anchor.Values, 0);
        duals.CopyTo(anchor.Duals, 0);
        return new(values, duals);
    }

    private Point Polished(Halpern runner, IEnumerable<double> primalWeights, double[] shift)
    {
        var point = anchor.Copy();
        foreach (var primalWeight in primalWeights)
        {
            runner.Anchor(point, valueScales, dualScales, shift, primalWeight);
            runner.Run(Math.Clamp(Steps / 7, 100, 2000));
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
        halpern.WriteIterate(anchor, reached);
        valueScales.Update(anchor.Values, reached.Values);
        dualScales.Update(anchor.Duals, reached.Duals);
        (anchor, reached) = (reached, anchor);
        running = false;
    }
}
