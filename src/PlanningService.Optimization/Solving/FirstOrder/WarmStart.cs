using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace PlanningService.Optimization;

/// <summary>
/// Where an earlier search ended, by the names of its series. It is only a hint: what does not match is left out, and a damaged
/// one is ignored. Each slot keeps 24 bits of its value and 8 of its scale. The scales save more steps than the values do.
/// </summary>
/// <param name="PeriodThen">For each period, the earlier search's period that stands for it.</param>
internal sealed record WarmStart(string Saved, int[] PeriodThen)
{
    private const int Middle = 128;

    public static string Save(BlockLayout layout, Side[] sides)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(new ZLibStream(bytes, CompressionLevel.Optimal)))
        {
            writer.Write(layout.Periods);
            foreach (var side in sides)
            {
                writer.Write(side.Names.Count);
                writer.Write(Shuffled(side, layout));
            }
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <returns>Whether there was anything to start from.</returns>
    public bool Restore(BlockLayout layout, Side[] sides)
    {
        try
        {
            using var reader = new BinaryReader(
                new ZLibStream(new MemoryStream(Convert.FromBase64String(Saved)), CompressionMode.Decompress));
            var periods = reader.ReadInt32();
            var words = Array.ConvertAll(sides, side =>
                Match(side, layout, periods, reader.ReadBytes(checked(sizeof(uint) * reader.ReadInt32() * (periods + 1)))));

            // With most of the program new, the old scales would mislead.
            if (Array.TrueForAll(words, found => 2 * found.AsSpan().Count(0u) < found.Length))
            {
                Take(sides[0], words[0]);
                Take(sides[1], words[1]);
                return true;
            }
        }
        catch (Exception e)
            when (e
                    is FormatException
                        or InvalidDataException
                        or IOException
                        or ArgumentException
                        or ArithmeticException
                        or IndexOutOfRangeException)
        {
            // The search starts cold.
        }

        return false;
    }

    /// <summary>The series' names, then a word for each series and period. Bytes are shuffled by position, to compress well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[] Shuffled(Side side, BlockLayout layout)
    {
        var words = new uint[side.Names.Count * (layout.Periods + 1)];
        side.Names.CopyTo(words);
        for (var n = 0; n < side.Slots.Length; n++)
        {
            if (Math.DivRem(side.Slots[n], layout.Stride) is var (series, period) && series < side.Names.Count)
            {
                var scale = (uint)Math.Clamp(Math.Round(Math.Log2(side.Scaling[n])) + Middle, 1, 255);
                words[side.Names.Count + (series * layout.Periods) + period] =
                    (BitConverter.SingleToUInt32Bits((float)side.Values[n]) & ~0xFFu) | scale;
            }
        }

        var shuffled = new byte[sizeof(uint) * words.Length];
        for (var n = 0; n < words.Length; n++)
        {
            for (var position = 0; position < sizeof(uint); position++)
            {
                shuffled[(position * words.Length) + n] = (byte)(words[n] >> (8 * position));
            }
        }

        return shuffled;
    }

    /// <summary>A column or row that was not saved gets the mean scale of those that were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Take(Side side, uint[] words)
    {
        var typical = words.Where(word => word != 0).Average(word => (double)(byte)word);
        for (var n = 0; n < words.Length; n++)
        {
            side.Values[n] = BitConverter.UInt32BitsToSingle(words[n] & ~0xFFu) is var value && float.IsFinite(value) ? value : 0;
            side.Scaling[n] = Math.ScaleB(1, (words[n] == 0 ? (int)typical : (byte)words[n]) - Middle);
        }
    }

    /// <summary>The saved word of each column or row, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint[] Match(Side side, BlockLayout layout, int periods, byte[] shuffled)
    {
        var length = shuffled.Length / sizeof(uint);
        uint Word(int at) =>
            shuffled[at]
            | ((uint)shuffled[length + at] << 8)
            | ((uint)shuffled[(2 * length) + at] << 16)
            | ((uint)shuffled[(3 * length) + at] << 24);
        var count = length / (periods + 1);
        var starts = new Dictionary<uint, int>();
        for (var series = 0; series < count; series++)
        {
            starts[Word(series)] = count + (series * periods);
        }

        var words = new uint[side.Slots.Length];
        for (var n = 0; n < words.Length; n++)
        {
            var (series, period) = Math.DivRem(side.Slots[n], layout.Stride);
            words[n] =
                series < side.Names.Count && starts.TryGetValue(side.Names[series], out var start)
                    ? Word(start + Math.Min(PeriodThen[period], periods - 1))
                    : 0;
        }

        return words;
    }

    /// <summary>The columns with their values, or the rows with their duals.</summary>
    internal sealed record Side(int[] Slots, List<uint> Names, double[] Values, Scaling Scaling);
}
