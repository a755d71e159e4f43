namespace PlanningService.Domain;

/// <summary>
/// A limit that a plan may pass at a price: a weighted sum of volumes and closing stocks should be at most <see cref="Most"/>.
/// </summary>
/// <param name="price">For each m³ above it, discounted where that is meant.</param>
internal sealed class SoftLimit(Account penalty, double price, double most)
{
    public Account Penalty => penalty;

    public double Price => price;

    public double Most => most;

    public (StockPoint Point, int Period, double Weight)[] Stocks { get; init; } = [];

    public (Decision Decision, int Period, double Weight)[] Volumes { get; init; } = [];

    /// <summary>The period in which the penalty is charged.</summary>
    public int Period { get => Stocks is [var first, ..] ? first.Period : field; init; }

    /// <summary>Set on the most that a contract allows.</summary>
    public ContractRow? Contract { get; init; }

    public double Excess(ByPeriod<Decision, double> volumes, ByPeriod<StockPoint, double> stock)
    {
        var sum = -most;
        foreach (var (point, period, weight) in Stocks)
        {
            sum += weight * stock[point, period];
        }

        foreach (var (decision, period, weight) in Volumes)
        {
            sum += weight * volumes[decision, period];
        }

        return Math.Max(0, sum);
    }
}
