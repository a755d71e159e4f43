using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PlanningService.Optimization;

/// <summary>One thing that is decided in every period, or in some.</summary>
internal sealed record Series(string Name, Variable[] ByPeriod);

/// <summary>
/// Gives every column and row a slot in blocks of 16, so that the periods of one thing lie side by side and one vector
/// instruction serves them all. Rows and helper variables take their place from the series that they touch, so a new rule
/// needs nothing here. Any placing gives the same optimum; a poor one is only slower.
/// </summary>
internal sealed class Lanes
{
    public const int Width = 16;

    public Lanes(LinearProgram program, IReadOnlyList<Series> series)
    {
        Periods = series.Select(each => each.ByPeriod.Length).Append(1).Max();
        Stride = RoundedUp(Periods);
        Column = new int[program.Columns];
        Row = new int[program.Rows];
        foreach (var (name, byPeriod) in series)
        {
            var first = 0;
            for (var t = 0; t < byPeriod.Length; t++)
            {
                if (byPeriod[t].Exists)
                {
                    first = first > 0 ? first : Open(ColumnNames, Hash(name));
                    Column[byPeriod[t].Index] = first + t;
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

    private int Open(List<uint> names, uint name)
    {
        names.Add(name);
        return (names.Count - 1) * Stride;
    }

    /// <summary>Rows of different periods that open with the same series and weight are taken for the same rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceRows(LinearProgram program)
    {
        var seriesEnd = ColumnNames.Count * Stride;
        var rules = new Dictionary<uint, Rule>();
        var columns = CollectionsMarshal.AsSpan(program.EntryColumn);
        for (var r = 0; r < program.Rows; r++)
        {
            var (first, end) = (program.RowStart[r], program.RowStart[r + 1]);
            while (first < end && (Column[columns[first]] == 0 || Column[columns[first]] >= seriesEnd))
            {
                first++;
            }

            if (first == end)
            {
                continue;
            }

            var (opening, period) = Math.DivRem(Column[columns[first]], Stride);
            var name = Mix(ColumnNames[opening], BitConverter.SingleToUInt32Bits((float)program.EntryWeight[first]));
            Rule? rule;
            for (var twins = 1u; rules.TryGetValue(name, out rule) && rule.Taken[period]; twins++)
            {
                name = Mix(name, twins);
            }

            rule ??= rules[name] = new Rule(Open(RowNames, name), new bool[Periods], []);
            rule.Taken[period] = true;
            Row[r] = rule.Slot + period;
            PlaceHelpers(columns[program.RowStart[r]..end], rule, name, period);
        }
    }

    private void PlaceHelpers(ReadOnlySpan<int> columns, Rule rule, uint name, int period)
    {
        var placed = 0;
        foreach (var column in columns)
        {
            if (Column[column] == 0)
            {
                if (placed == rule.Helpers.Count)
                {
                    rule.Helpers.Add(Open(ColumnNames, Mix(name, (uint)placed)));
                }

                Column[column] = rule.Helpers[placed++] + period;
            }
        }
    }

    /// <param name="Helpers">The first slots of the variables that the rule brings in.</param>
    private sealed record Rule(int Slot, bool[] Taken, List<int> Helpers);
}
