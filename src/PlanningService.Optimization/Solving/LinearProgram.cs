namespace PlanningService.Optimization;

/// <summary>A column of a <see cref="LinearProgram"/>. The default is no variable at all: it is zero, and sums leave it out.</summary>
internal readonly struct Variable(int index)
{
    private readonly int number = index + 1;

    public int Index => number - 1;

    public bool Exists => number > 0;
}

/// <summary>A row of a <see cref="LinearProgram"/>. The default is a row that was not needed.</summary>
internal readonly struct Row(int index) : IEquatable<Row>
{
    private readonly int number = index + 1;

    public int Index => number - 1;

    public bool Exists => number > 0;

    public bool Equals(Row other) => number == other.number;

    public override bool Equals(object? other) => other is Row row && Equals(row);

    public override int GetHashCode() => number;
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

    public List<double> Worth { get; private init; } = [];

    public List<double> Least { get; private init; } = [];

    public List<double> Most { get; private init; } = [];

    public List<double> RowLeast { get; private init; } = [];

    public List<double> RowMost { get; private init; } = [];

    /// <summary>Row r has the entries from <c>RowStart[r]</c> up to <c>RowStart[r + 1]</c>.</summary>
    public List<int> RowStart { get; private init; } = [0];

    public List<int> EntryColumn { get; private init; } = [];

    public List<double> EntryWeight { get; private init; } = [];

    public int Columns => Worth.Count;

    public int Rows => RowLeast.Count;

    /// <summary>A program with the same entries, whose worths, bounds and limits can change by themselves.</summary>
    public LinearProgram Copy() => new(moneyUnit)
    {
        Constant = Constant,
        Worth = [.. Worth],
        Least = [.. Least],
        Most = [.. Most],
        RowLeast = [.. RowLeast],
        RowMost = [.. RowMost],
        RowStart = RowStart,
        EntryColumn = EntryColumn,
        EntryWeight = EntryWeight,
    };

    public void Bound(Variable variable, double least, double most)
    {
        Least[variable.Index] = least;
        Most[variable.Index] = most;
    }

    /// <summary>Lists that grow by doubling leave as much garbage as they hold. Room that is not used is never touched.</summary>
    public void Expect(int columns, int entries)
    {
        Array.ForEach([Worth, Least, Most], list => list.EnsureCapacity(columns));
        lastEntry.EnsureCapacity(columns);
        EntryColumn.EnsureCapacity(entries);
        EntryWeight.EnsureCapacity(entries);
    }

    /// <param name="worth">What one unit adds to the objective.</param>
    public Variable Add(double worth, double least = 0, double most = double.PositiveInfinity)
    {
        Worth.Add(worth);
        Least.Add(least);
        Most.Add(most);
        lastEntry.Add(-1);
        return new Variable(Columns - 1);
    }

    /// <summary>
    /// What a gain is large or small beside: the objective or, where revenue and costs all but cancel, a part of the money that moves.
    /// </summary>
    public double ScaleOf(Solution solution)
    {
        var moving = 0.0;
        for (var n = 0; n < Columns; n++)
        {
            moving += Math.Abs(Worth[n] * solution.Values[n]);
        }

        return Math.Max(MoneyUnit, Math.Max(Math.Abs(solution.Objective), moving / 10));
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
