using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PlanningService.Optimization;

/// <summary>One decision's variables by period, such as the sawing of one pattern at one mill.</summary>
internal sealed record Series(string Name, Variable[] ByPeriod);

/// <summary>
/// Gives every column and row a slot in blocks of 16, so that the periods of one series lie side by side and one vector
/// instruction serves them all. Rows and auxiliary variables are placed by the series that they touch, so a new rule
/// needs nothing here. Any layout gives the same optimum; a poor one is only slower.
/// </summary>
internal sealed class BlockLayout
{
    public const int Width = 16;

    public BlockLayout(LinearProgram program, IReadOnlyList<Series> series)
    {
        Periods = series.Select(each => each.ByPeriod.Length).Append(1).Max();
        Stride = RoundedUp(Periods);
        Column = new int[program.Columns];
        Row = new int[program.Rows];
        foreach (var (name, byPeriod) in series)
        {
            var first = 0;
            for (var period = 0; period < byPeriod.Length; period++)
            {
                if (byPeriod[period].Exists)
                {
                    first = first > 0 ? first : AddSeries(ColumnNames, Hash(name));
                    Column[byPeriod[period].Index] = first + period;
                }
            }
        }

        PlaceRows(program);
        ColumnSlots = PackTheRest(Column, ColumnNames.Count * Stride);
        RowSlots = PackTheRest(Row, RowNames.Count * Stride);
    }

    public int Periods { get; }

    /// <summary>The slots that one series takes.</summary>
    public int Stride { get; }

    public int[] Column { get; }

    public int[] Row { get; }

    /// <summary>
    /// A hash for each series in turn. The first series is empty, as is the last block, so that a shifted block can be read whole.
    /// </summary>
    public List<uint> ColumnNames { get; } = [0];

    public List<uint> RowNames { get; } = [0];

    public int ColumnSlots { get; }

    public int RowSlots { get; }

    private static int RoundedUp(int slots) => (slots + Width - 1) / Width * Width;

    /// <summary>The same in every process, which a string's own hash is not.</summary>
    private static uint Hash(string name)
    {
        var hash = 0u;
        foreach (var letter in name)
        {
            hash = Mix(hash, letter);
        }

        return hash;
    }

    private static uint Mix(uint hash, uint more) => uint.RotateLeft((hash ^ more) * 0x9E3779B1, 13) + 1;

    private static int PackTheRest(int[] slots, int next)
    {
        for (var n = 0; n < slots.Length; n++)
        {
            slots[n] = slots[n] == 0 ? next++ : slots[n];
        }

        return RoundedUp(next) + Width;
    }

    private int AddSeries(List<uint> names, uint name)
    {
        names.Add(name);
        return (names.Count - 1) * Stride;
    }

    /// <summary>Rows of different periods whose first entries have the same series and weight are treated as one rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceRows(LinearProgram program)
    {
        var seriesEnd = ColumnNames.Count * Stride;
        var rules = new Dictionary<uint, Rule>();
        var columns = CollectionsMarshal.AsSpan(program.EntryColumn);
        for (var r = 0; r < program.Rows; r++)
        {
            var first = program.RowStart[r];
            var end = program.RowStart[r + 1];
            while (first < end && (Column[columns[first]] == 0 || Column[columns[first]] >= seriesEnd))
            {
                first++;
            }

            if (first == end)
            {
                continue;
            }

            var (firstSeries, period) = Math.DivRem(Column[columns[first]], Stride);
            var name = Mix(ColumnNames[firstSeries], BitConverter.SingleToUInt32Bits((float)program.EntryWeight[first]));
            Rule? rule;
            for (var duplicate = 1u; rules.TryGetValue(name, out rule) && rule.Taken[period]; duplicate++)
            {
                name = Mix(name, duplicate);
            }

            rule ??= rules[name] = new Rule(AddSeries(RowNames, name), new bool[Periods], []);
            rule.Taken[period] = true;
            Row[r] = rule.Slot + period;
            PlaceAuxiliaries(columns[program.RowStart[r]..end], rule, name, period);
        }
    }

    private void PlaceAuxiliaries(ReadOnlySpan<int> columns, Rule rule, uint name, int period)
    {
        var placed = 0;
        foreach (var column in columns)
        {
            if (Column[column] == 0)
            {
                if (placed == rule.Auxiliaries.Count)
                {
                    rule.Auxiliaries.Add(AddSeries(ColumnNames, Mix(name, (uint)placed)));
                }

                Column[column] = rule.Auxiliaries[placed++] + period;
            }
        }
    }

    /// <param name="Auxiliaries">The first slots of the variables that the rule brings in.</param>
    private sealed record Rule(int Slot, bool[] Taken, List<int> Auxiliaries);
}
