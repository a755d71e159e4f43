namespace PlanningService.Domain;

/// <summary>
/// What follows from a plan's volumes, added up with no solver and nothing mended. A negative stock here is a broken plan.
/// </summary>
internal sealed class Outcome
{
    public Outcome(MillData data, ByPeriod<Decision, double> volumes)
    {
        Data = data;
        Volumes = volumes;
        var periods = data.Periods.Length;
        In = new(data.Points, periods, (point, period) => data.Supply.Arriving[point, period] + data.UnderWay[point, period]);
        Out = new(data.Points, periods);
        Stock = new(data.Points, periods);
        Load = new(data.Capacities, periods);
        Late = new(data.Boards, periods, (board, period) => data.Demand[board, period]);
        BoardStock = new(data.Boards, periods);
        BufferHeld = new(data.Boards, periods);
        foreach (var decision in data.Decisions)
        {
            for (var period = 0; period < periods; period++)
            {
                if (volumes[decision, period] is not 0 and var volume)
                {
                    Enter(decision, period, volume);
                }
            }
        }

        Carry();
        BufferNeeded = new(data.Boards, periods, (board, period) => data.Risk.BoardBuffer(board, period, volumes));
    }

    public MillData Data { get; }

    public ByPeriod<Decision, double> Volumes { get; }

    public ByPeriod<StockPoint, double> In { get; }

    public ByPeriod<StockPoint, double> Out { get; }

    /// <summary>At the period's end.</summary>
    public ByPeriod<StockPoint, double> Stock { get; }

    /// <summary>The kiln's is net of contract drying.</summary>
    public ByPeriod<Capacity, double> Load { get; }

    /// <summary>Demand still unshipped.</summary>
    public ByPeriod<Board, double> Late { get; }

    /// <summary>Over all mills.</summary>
    public ByPeriod<Board, double> BoardStock { get; }

    /// <summary>Stock under buffer protection; under static, the boards made beyond demand and let go.</summary>
    public ByPeriod<Board, double> BufferHeld { get; }

    public ByPeriod<Board, double> BufferNeeded { get; }

    public double MissingBuffer(Board board, int period) => Math.Max(0, BufferNeeded[board, period] - BufferHeld[board, period]);

    private void Enter(Decision decision, int period, double volume)
    {
        if (decision.Takes is { } input)
        {
            Out[input, period] += volume;
        }

        foreach (var (ready, share) in Data.ReadyIn(decision, period))
        {
            foreach (var (point, yield) in decision.Gives)
            {
                In[point, ready] += share * yield * volume;
            }
        }

        Hold(decision.Loads, period, volume);
        if (decision.Lots(period) is { } lot)
        {
            Hold(lot.Loads, period, lot.CountFor(volume));
        }

        if (decision.Meets is { } board)
        {
            Late[board, period] -= volume;
        }
        else if (decision.RemovesBoards && Data.Risk.Protection == Protection.Static)
        {
            BufferHeld[(Board)decision.Takes!.Item, Data.Horizon.PartsOfWhole(period)[^1]] += volume;
        }
    }

    private void Hold(Load[] loads, int start, double amount)
    {
        foreach (var load in loads)
        {
            foreach (var (period, share) in Data.HeldIn(load.Days, start))
            {
                Load[load.Capacity, period] += share * load.Rate * amount;
            }
        }
    }

    private void Carry()
    {
        for (var period = 0; period < Data.Periods.Length; period++)
        {
            foreach (var point in Data.Points)
            {
                var before = period == 0 ? point.Opening : Stock[point, period - 1];
                var stock = Stock[point, period] = before + In[point, period] - Out[point, period];
                if (point.Item is Board board)
                {
                    BoardStock[board, period] += stock;
                    BufferHeld[board, period] += Data.Risk.Protection == Protection.Static ? 0 : stock;
                }
            }

            foreach (var board in Data.Boards)
            {
                Late[board, period] += period == 0 ? 0 : Late[board, period - 1];
            }
        }
    }
}
