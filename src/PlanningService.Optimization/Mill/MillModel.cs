namespace PlanningService.Optimization;

/// <summary>The mill model of both levels. Each variable carries its own part of the objective.</summary>
internal sealed class MillModel
{
    public MillModel(MillData data)
    {
        Data = data;
        Program = new LinearProgram(data.Rates.MeanLogPrice);
        Variables = new MillVariables(data, Program);

        LogBalances = this.LogsBalance();
        SupplyLimits = this.OrdersStayWithinSupply();
        this.ChangingAnOrderHasAPrice();
        this.LogsAboveTheYardOverflow();

        StageLimits = this.StagesStayWithinCapacity();
        this.OutsourcingStaysWithinCapacity();

        BoardBalances = this.BoardsBalance();
        DemandBalances = this.DemandIsShippedOrLate();
        this.SurplusStaysWithinItsMarket();
        this.BoardsFitTheSheds();
        this.StockBelowTheFloorHasAPrice();

        this.BoardsCoverTheWorstLoss();
        this.LogsCoverShortDeliveries();
    }

    public MillData Data { get; }

    public LinearProgram Program { get; }

    public MillVariables Variables { get; }

    /// <summary>By mill, log and period.</summary>
    public Row[,,] LogBalances { get; }

    /// <summary>In the order of <see cref="Supply.Limits"/>.</summary>
    public Row[] SupplyLimits { get; }

    /// <summary>By mill, stage and period.</summary>
    public Row[,,] StageLimits { get; }

    /// <summary>By mill, board and period.</summary>
    public Row[,,] BoardBalances { get; }

    /// <summary>By board and period.</summary>
    public Row[,] DemandBalances { get; }

    public void Deconstruct(out MillData data, out LinearProgram program, out MillVariables variables) =>
        (data, program, variables) = (Data, Program, Variables);
}
