namespace PlanningService.Domain;

/// <summary>What a plan chooses, in m³. Stock, lateness and money all follow from it: see <see cref="Outcome"/>.</summary>
internal sealed class Decisions(MillData data)
{
    /// <summary>By offer.</summary>
    public double[] Ordered { get; init; } = new double[data.Supply.Offers.Length];

    /// <summary>By cut and period.</summary>
    public double[,] Sawn { get; init; } = new double[data.Cuts.Length, data.Periods.Length];

    /// <summary>By mill and period.</summary>
    public double[,] ContractDried { get; init; } = new double[data.Mills.Count, data.Periods.Length];

    /// <summary>By mill, board and period, as are the three below.</summary>
    public double[,,] Outsourced { get; init; } = BoardGrid(data);

    public double[,,] Shipped { get; init; } = BoardGrid(data);

    public double[,,] Surplus { get; init; } = BoardGrid(data);

    public double[,,] WrittenOff { get; init; } = BoardGrid(data);

    private static double[,,] BoardGrid(MillData data) => new double[data.Mills.Count, data.Boards.Count, data.Periods.Length];
}
