namespace PlanningService.Optimization;

/// <summary>The mill model of both levels. Each variable carries its own part of the objective.</summary>
internal sealed class MillModel
{
    public MillModel(MillData data)
    {
        Data = data;
        Program = new LinearProgram(data.Rates.MeanLogPrice);
        Variables = new MillVariables(data, Program);

        Balances = this.StockBalances();
        CapacityLimits = this.LoadsStayWithinCapacity();
        this.DemandIsShippedOrLate();
        this.BoardsFitTheSheds();

        SoftLimits = this.PassingASoftLimitHasAPrice();
        this.ChangingAnOrderHasAPrice();
        this.BoardsCoverTheWorstLoss();
    }

    public MillData Data { get; }

    public LinearProgram Program { get; }

    public MillVariables Variables { get; }

    public ByPeriod<StockPoint, Row> Balances { get; }

    public ByPeriod<Capacity, Row> CapacityLimits { get; }

    /// <summary>In the order of <see cref="MillData.SoftLimits"/>.</summary>
    public Row[] SoftLimits { get; }

    public void Deconstruct(out MillData data, out LinearProgram program, out MillVariables variables)
    {
        data = Data;
        program = Program;
        variables = Variables;
    }
}
