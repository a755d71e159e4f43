namespace PlanningService.Optimization;

/// <summary>The variables that several rules share, each with its discounted worth per m³.</summary>
internal sealed class MillVariables
{
    private readonly MillData data;

    public MillVariables(MillData data, LinearProgram program)
    {
        this.data = data;
        var rates = data.Rates;
        var periods = data.Periods.Length;
        Volume = new(data.Decisions, periods, (decision, period) => decision.Most(period) is > 0 and var most
            ? program.Add(rates.Discount(period) * decision.Earning(period), decision.Least(period), most)
            : default);
        Stock = new(data.Points, periods, (point, period) =>
        {
            var credit = period == periods - 1 && point.Item is Log log ? rates.ClosingLog(log) : 0;
            return program.Add(rates.Discount(period) * (credit - (data.Periods[period].Weeks * Rates.Holding(point))));
        });
        Late = new(data.Boards, periods, (board, period) => program.Add(-rates.BeingLate(board, period)));
    }

    public ByPeriod<Decision, Variable> Volume { get; }

    /// <summary>At the period's end, as is <see cref="Late"/>.</summary>
    public ByPeriod<StockPoint, Variable> Stock { get; }

    public ByPeriod<Board, Variable> Late { get; }

    public static string NameOf(Decision decision)
    {
        string?[] parts = decision.Supplier is null
            ? [decision.Kind.Name, decision.Mill.Name, decision.Item?.Name, decision.Detail]
            : [decision.Kind.Name, decision.Detail, decision.Mill.Name, decision.Item?.Name];
        return string.Join('/', parts.OfType<string>());
    }

    public Sum[] Losses(LossTerm[] terms, params int[] periods) =>
        Array.ConvertAll(terms, term => Weighted(term.Parts, periods));

    public Sum Weighted(IEnumerable<(Decision Decision, double Rate)> parts, params ReadOnlySpan<int> periods)
    {
        var sum = new Sum();
        foreach (var (decision, rate) in parts)
        {
            foreach (var period in periods)
            {
                sum.Plus(Volume[decision, period], rate);
            }
        }

        return sum;
    }

    /// <summary>The simplex method's tolerance can leave a volume a hair below zero.</summary>
    public ByPeriod<Decision, double> VolumesIn(Solution solution) =>
        new(data.Decisions, data.Periods.Length, (decision, period) => Math.Max(0, solution[Volume[decision, period]]));

    /// <summary>The same variables by period, under names that last from one plan to the next.</summary>
    public List<Series> AsSeries() =>
    [
        .. data.Decisions.Select(decision => new Series(NameOf(decision), Volume[decision].ToArray())),
        .. data.Points.Select(point =>
            new Series($"{(point.Item is Log ? "logs" : "boards")}/{point.Mill.Name}/{point.Item.Name}", Stock[point].ToArray())),
        .. data.Boards.Select(board => new Series($"late/{board.Name}", Late[board].ToArray())),
    ];
}
