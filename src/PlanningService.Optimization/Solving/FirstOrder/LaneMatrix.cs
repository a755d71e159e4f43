using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PlanningService.Optimization;

/// <summary>
/// A matrix as diagonals of 16 entries over the slots of <see cref="Lanes"/>. A yield is the same in every period, so most
/// diagonals keep one weight, and one multiplication does a year. Narrower processors split each vector.
/// </summary>
internal sealed class LaneMatrix
{
    private const int Width = Lanes.Width;
    private readonly int[] evenStart;
    private readonly int[] unevenStart;
    private readonly Even[] even;
    private readonly int[] unevenFrom;
    private readonly float[] unevenWeights;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LaneMatrix(SparseMatrix matrix, int[] lineSlot, int lineSlots, int[] indexSlot, int indexSlots)
    {
        var (lineAt, indexAt) = (Occupants(lineSlot, lineSlots), Occupants(indexSlot, indexSlots));
        var blocks = lineSlots / Width;
        (evenStart, unevenStart) = (new int[blocks + 1], new int[blocks + 1]);
        var (evens, froms, weights) = (new List<Even>(), new List<int>(), new List<float>());
        var (diagonalFrom, found, diagonals) = (new int[indexSlots], new List<int>(), new float[Width]);
        for (var block = 0; block < blocks; block++)
        {
            for (var lane = 0; lane < Width; lane++)
            {
                var line = lineAt[(block * Width) + lane];
                for (var e = line < 0 ? 0 : matrix.Start[line]; line >= 0 && e < matrix.Start[line + 1]; e++)
                {
                    var from = indexSlot[matrix.Index[e]] - lane;
                    if (diagonalFrom[from] == 0)
                    {
                        found.Add(from);
                        diagonalFrom[from] = found.Count;
                        if (diagonals.Length < found.Count * Width)
                        {
                            Array.Resize(ref diagonals, 2 * diagonals.Length);
                        }
                    }

                    diagonals[((diagonalFrom[from] - 1) * Width) + lane] = (float)matrix.Weight[e];
                }
            }

            for (var n = 0; n < found.Count; n++)
            {
                var diagonal = diagonals.AsSpan(n * Width, Width);
                if (CommonWeight(diagonal, lineAt.AsSpan(block * Width, Width), indexAt.AsSpan(found[n], Width)) is { } weight)
                {
                    evens.Add(new(found[n], weight));
                }
                else
                {
                    froms.Add(found[n]);
                    weights.AddRange(diagonal);
                }

                diagonal.Clear();
                diagonalFrom[found[n]] = 0;
            }

            found.Clear();
            (evenStart[block + 1], unevenStart[block + 1]) = (evens.Count, froms.Count);
        }

        (even, unevenFrom, unevenWeights) = ([.. evens], [.. froms], [.. weights]);
    }

    /// <summary>One block of the product. The vector must have the slots given at construction, and hold zero in the empty ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<float> Times(int block, ref float vector)
    {
        // Two sums, so that one addition need not wait for the last.
        var (sum, other) = (Vector512<float>.Zero, Vector512<float>.Zero);
        ref var entries = ref MemoryMarshal.GetArrayDataReference(even);
        var (e, end) = (evenStart[block], evenStart[block + 1]);
        for (; e + 1 < end; e += 2)
        {
            sum = Add(sum, ref Unsafe.Add(ref entries, e), ref vector);
            other = Add(other, ref Unsafe.Add(ref entries, e + 1), ref vector);
        }

        if (e < end)
        {
            sum = Add(sum, ref Unsafe.Add(ref entries, e), ref vector);
        }

        for (e = unevenStart[block], end = unevenStart[block + 1]; e < end; e++)
        {
            other += Vector512.LoadUnsafe(ref unevenWeights[e * Width]) * Vector512.LoadUnsafe(ref vector, (uint)unevenFrom[e]);
        }

        return sum + other;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Add(Vector512<float> sum, ref Even entry, ref float vector) =>
        Vector512.MultiplyAddEstimate(Vector512.Create(entry.Weight), Vector512.LoadUnsafe(ref vector, (uint)entry.From), sum);

    private static int[] Occupants(int[] slotOf, int slots)
    {
        var occupants = new int[slots];
        Array.Fill(occupants, -1);
        for (var n = 0; n < slotOf.Length; n++)
        {
            occupants[slotOf[n]] = n;
        }

        return occupants;
    }

    /// <summary>A lane whose line or index is empty can take any weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float? CommonWeight(Span<float> diagonal, Span<int> lines, Span<int> indexes)
    {
        float? common = null;
        for (var lane = 0; lane < Width; lane++)
        {
            if (lines[lane] >= 0 && indexes[lane] >= 0 && (common ??= diagonal[lane]) != diagonal[lane])
            {
                return null;
            }
        }

        return common;
    }

    private readonly record struct Even(int From, float Weight);
}
