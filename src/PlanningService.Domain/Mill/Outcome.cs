namespace PlanningService.Domain;

/// <summary>
/// What follows from a plan's decisions, worked out period by period with no solver. A negative stock here is a broken plan.
/// </summary>
internal sealed class Outcome
{
    public Outcome(MillData data, Decisions decisions)
    {
        Data = data;
        Decisions = decisions;
        var mills = data.Mills.Count;
        var logs = data.Logs.Count;
        var boards = data.Boards.Count;
        var periods = data.Periods.Length;
        LogsIn = (double[,,])data.Supply.Arriving.Clone();
        LogsSawn = new double[mills, logs, periods];
        LogStock = new double[mills, logs, periods];
        Made = new double[mills, boards, periods];
        BoardStock = new double[mills, boards, periods];
        Load = new double[mills, Stages.All.Length, periods];
        Late = new double[boards, periods];
        Stock = new double[boards, periods];
        CoverHeld = new double[boards, periods];
        Saw();
        CarryLogs();
        CarryBoards();
        CoverNeeded = Grid.Of(boards, periods, (m, t) => data.Risk.BoardExposure(t) is > 0 and var exposure
            ? exposure * Worst(data.Risk.Losses(m), data.Risk.Gamma(m), t)
            : 0);
    }

    public MillData Data { get; }

    public Decisions Decisions { get; }

    /// <summary>Deliveries and orders by mill, log and period, as are the two below.</summary>
    public double[,,] LogsIn { get; }

    public double[,,] LogsSawn { get; }

    public double[,,] LogStock { get; }

    /// <summary>By mill, board and period, as is the one below.</summary>
    public double[,,] Made { get; }

    public double[,,] BoardStock { get; }

    /// <summary>By mill, stage and period. The kiln's is net of contract drying.</summary>
    public double[,,] Load { get; }

    /// <summary>Demand still unshipped, by board and period, as are the three below.</summary>
    public double[,] Late { get; }

    public double[,] Stock { get; }

    /// <summary>Stock under buffer protection; under static, the boards made beyond demand and let go.</summary>
    public double[,] CoverHeld { get; }

    public double[,] CoverNeeded { get; }

    public double MissingCover(int board, int period) => Math.Max(0, CoverNeeded[board, period] - CoverHeld[board, period]);

    public double BelowFloor(int board, int period) => Math.Max(0, Data.Floor[board, period] - Stock[board, period]);

    public double LogCoverNeeded(int mill, int log, int period) => Data.Risk.LogCover(log, period) * LogsSawn[mill, log, period];

    public double MissingLogCover(int mill, int log, int period) =>
        Math.Max(0, LogCoverNeeded(mill, log, period) - LogStock[mill, log, period]);

    public double Yard(int mill, int period) => Data.Logs.Each.Sum(k => LogStock[mill, k, period]);

    public double Overflow(int mill, int period) =>
        Math.Max(0, Yard(mill, period) - (Data.Mills[mill].LogYardCapacity ?? double.PositiveInfinity));

    /// <summary>The capacity held back for high yields.</summary>
    public double Reserve(int mill, Stage stage, int period) => Worst(Data.Risk.ExtraLoads(mill, stage), Data.Settings.Gamma, period);

    private double Worst(LossTerm[] terms, double gamma, int period) =>
        WorstLoss.Of(terms.Select(term => term.Of(Decisions.Sawn, period)), gamma);

    private void Saw()
    {
        foreach (var (n, t) in Grid.Cells(Data.Cuts.Length, Data.Periods.Length))
        {
            if (Decisions.Sawn[n, t] is not 0 and var sawn)
            {
                var cut = Data.Cuts[n];
                LogsSawn[cut.Mill, cut.Log, t] += sawn;
                foreach (var (m, yield) in cut.Yields)
                {
                    Made[cut.Mill, m, t] += yield * sawn;
                }

                foreach (var stage in Stages.All)
                {
                    Load[cut.Mill, (int)stage, t] += Data.Stages.Load(n, stage) * sawn;
                }
            }
        }

        foreach (var (j, t) in Grid.Cells(Data.Mills.Count, Data.Periods.Length))
        {
            Load[j, (int)Stage.Kiln, t] -= Decisions.ContractDried[j, t];
        }
    }

    private void CarryLogs()
    {
        foreach (var (n, offer) in Data.Supply.Offers.Index())
        {
            LogsIn[offer.Mill, offer.Log, offer.Period] += Decisions.Ordered[n];
        }

        foreach (var (j, k, t) in Grid.Cells(Data.Mills.Count, Data.Logs.Count, Data.Periods.Length))
        {
            LogStock[j, k, t] = (t == 0 ? Data.OpeningLogs[j, k] : LogStock[j, k, t - 1]) + LogsIn[j, k, t] - LogsSawn[j, k, t];
        }
    }

    private void CarryBoards()
    {
        var d = Decisions;
        foreach (var (m, t) in Grid.Cells(Data.Boards.Count, Data.Periods.Length))
        {
            Late[m, t] = (t == 0 ? 0 : Late[m, t - 1]) + Data.Demand[m, t];
            for (var j = 0; j < Data.Mills.Count; j++)
            {
                var letGo = d.Surplus[j, m, t] + d.WrittenOff[j, m, t];
                BoardStock[j, m, t] =
                    (t == 0 ? Data.OpeningBoards[j, m] : BoardStock[j, m, t - 1])
                    + Made[j, m, t]
                    + d.Outsourced[j, m, t]
                    - d.Shipped[j, m, t]
                    - letGo;
                Late[m, t] -= d.Shipped[j, m, t];
                Stock[m, t] += BoardStock[j, m, t];
                CoverHeld[m, t] += Data.Risk.Protection == Protection.Static ? letGo : BoardStock[j, m, t];
            }
        }
    }
}
