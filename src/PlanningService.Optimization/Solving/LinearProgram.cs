namespace PlanningService.Optimization;

/// <summary>A column of a <see cref="LinearProgram"/>. The default is no variable at all: it is zero, and sums leave it out.</summary>
internal readonly struct Variable(int index)
{
    private readonly int number = index + 1;

    public int Index => number - 1;

    public bool Exists => number > 0;
}

/// <summary>A row of a <see cref="LinearProgram"/>. The default is a row that was not needed.</summary>
internal readonly struct Row(int index)
{
    private readonly int number = index + 1;

    public int Index => number - 1;

    public bool Exists => number > 0;
}

/// <summary>A maximisation in plain arrays, which any solver can take. Rows are stored one after another.</summary>
/// <param name="moneyUnit">A typical price. Solvers see money divided by it, so that the currency's scale cannot upset them.</param>
internal sealed class LinearProgram(double moneyUnit = 1)
{
    /// <summary>Where each column was last written, so that a row which names it twice gets one entry.</summary>
    private readonly List<int> lastEntry = [];

    public double MoneyUnit => moneyUnit;

    /// <summary>The part of the objective that no variable changes.</summary>
    public double Constant { get; set; }

    public List<double> Worth { get; } = [];

    public List<double> Least { get; } = [];

    public List<double> Most { get; } = [];

    public List<double> RowLeast { get; } = [];

    public List<double> RowMost { get; } = [];

    /// <summary>Row r has the entries from <c>RowStart[r]</c> up to <c>RowStart[r + 1]</c>.</summary>
    public List<int> RowStart { get; } = [0];

    public List<int> EntryColumn { get; } = [];

    public List<double> EntryWeight { get; } = [];

    public int Columns => Worth.Count;

    public int Rows => RowLeast.Count;

    /// <param name="worth">What one unit adds to the objective.</param>
    public Variable Add(double worth, double least = 0, double most = double.PositiveInfinity)
    {
        Worth.Add(worth);
        Least.Add(least);
        Most.Add(most);
        lastEntry.Add(-1);
        return new Variable(Columns - 1);
    }

    /// <summary>The variable that was last added to a row's sum.</summary>
    public Variable LastOf(Row row) => new(EntryColumn[RowStart[row.Index + 1] - 1]);

    /// <summary>No limit, no row.</summary>
    public Row AtMost(Sum sum, double? most) =>
        most < double.PositiveInfinity ? Between(double.NegativeInfinity, sum, most.Value) : default;

    public Row AtLeast(Sum sum, double least) => Between(least, sum, double.PositiveInfinity);

    public Row Equal(Sum sum, double value) => Between(value, sum, value);

    public Row Between(double least, Sum sum, double most)
    {
        if (sum.Terms.Count == 0 && least <= 0 && most >= 0)
        {
            return default;
        }

        foreach (var (column, weight) in sum.Terms)
        {
            if (lastEntry[column] >= RowStart[^1])
            {
                EntryWeight[lastEntry[column]] += weight;
            }
            else
            {
                lastEntry[column] = EntryColumn.Count;
                EntryColumn.Add(column);
                EntryWeight.Add(weight);
            }
        }

        RowStart.Add(EntryColumn.Count);
        RowLeast.Add(least);
        RowMost.Add(most);
        return new Row(Rows - 1);
    }
}
