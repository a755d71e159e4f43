namespace PlanningService.Optimization;

/// <summary>Approaches a program's optimum by runs of <see cref="Halpern"/> steps. Each run starts where the last ended, with step lengths learnt from it.</summary>
internal sealed class Search
{
    private const int StepsBetweenLooks = 40;
    private readonly Lanes lanes;
    private readonly Halpern halpern;
    private readonly Margins margins;
    private readonly Reach valueReach;
    private readonly Reach dualReach;
    private (double[] Values, double[] Duals) anchor;
    private double firstMove;
    private double lastMove;
    private bool runIsSpent = true;

    public Search(LinearProgram program, SparseMatrix rows, SparseMatrix columns, Lanes lanes, WarmStart? start)
    {
        this.lanes = lanes;
        halpern = new Halpern(program, rows, columns, lanes);
        margins = new Margins(program, columns);
        (valueReach, dualReach) = Reach.FirstGuess(program, rows, columns, lanes);
        anchor = ([.. program.Least], new double[program.Rows]);
        start?.Restore(lanes, Sides(anchor));
    }

    public int Steps { get; private set; }

    /// <summary>What <see cref="Margins"/> may cost from the next run on, in money units.</summary>
    public double MarginBudget { get; set; }

    /// <summary>Duals are in money units.</summary>
    public (double[] Values, double[] Duals) Point() => halpern.Point();

    /// <summary>Where the search stands, for a <see cref="WarmStart"/>.</summary>
    public string Saved() => WarmStart.Save(lanes, Sides(Point()));

    public void Advance()
    {
        if (runIsSpent)
        {
            Restart();
        }

        var move = halpern.Run(StepsBetweenLooks);
        Steps += StepsBetweenLooks;

        // A run ends when it has done well, has done fairly and now falls back, or has taken a fifth of all steps.
        runIsSpent = move <= 0.3 * firstMove || (move <= 0.8 * firstMove && move > lastMove) || halpern.Steps >= 0.2 * Steps;
        lastMove = move;
    }

    private WarmStart.Side[] Sides((double[] Values, double[] Duals) point) =>
        [new(lanes.Column, lanes.ColumnNames, point.Values, valueReach), new(lanes.Row, lanes.RowNames, point.Duals, dualReach)];

    private void Restart()
    {
        if (Steps > 0)
        {
            var reached = halpern.Point();
            valueReach.Learn(anchor.Values, reached.Values);
            dualReach.Learn(anchor.Duals, reached.Duals);
            anchor = reached;
        }

        margins.Spend(MarginBudget, anchor.Duals);
        halpern.Anchor(anchor.Values, anchor.Duals, valueReach.Steps(dualReach), dualReach.Steps(valueReach), margins.Shift);
        firstMove = lastMove = halpern.Run(1);
    }
}
