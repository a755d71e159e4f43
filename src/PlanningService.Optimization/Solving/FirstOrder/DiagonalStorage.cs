using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PlanningService.Optimization;

/// <summary>
/// A matrix as diagonals of 16 entries over the slots of <see cref="BlockLayout"/>. A yield is the same in every period, so most
/// diagonals keep one weight, and one multiplication does a year. Narrower processors split each vector.
/// </summary>
internal sealed class DiagonalStorage
{
    private const int Width = BlockLayout.Width;
    private readonly int[] uniformStart;
    private readonly int[] varyingStart;
    private readonly UniformDiagonal[] uniform;
    private readonly VaryingDiagonal[] varying;

    /// <summary>Most varying diagonals share their weights with many others, which keeps them in the processor's cache.</summary>
    private readonly Vector512<float>[] shapes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DiagonalStorage(SparseMatrix matrix, int[] lineSlot, int lineSlots, int[] indexSlot, int indexSlots)
    {
        var lineAt = LineInEachSlot(lineSlot, lineSlots);
        var indexAt = LineInEachSlot(indexSlot, indexSlots);
        var blocks = lineSlots / Width;
        uniformStart = new int[blocks + 1];
        varyingStart = new int[blocks + 1];
        var uniforms = new List<UniformDiagonal>();
        var varyings = new List<VaryingDiagonal>();
        var shapeNumbers = new Dictionary<Vector512<float>, int>();
        var diagonalFrom = new int[indexSlots];
        var found = new List<int>();
        var diagonals = new float[Width];
        for (var block = 0; block < blocks; block++)
        {
            for (var position = 0; position < Width; position++)
            {
                var line = lineAt[(block * Width) + position];
                for (var e = line < 0 ? 0 : matrix.Start[line]; line >= 0 && e < matrix.Start[line + 1]; e++)
                {
                    var from = indexSlot[matrix.Index[e]] - position;
                    if (diagonalFrom[from] == 0)
                    {
                        found.Add(from);
                        diagonalFrom[from] = found.Count;
                        if (diagonals.Length < found.Count * Width)
                        {
                            Array.Resize(ref diagonals, 2 * diagonals.Length);
                        }
                    }

                    diagonals[((diagonalFrom[from] - 1) * Width) + position] = (float)matrix.Weight[e];
                }
            }

            for (var n = 0; n < found.Count; n++)
            {
                var diagonal = diagonals.AsSpan(n * Width, Width);
                if (CommonWeight(diagonal, lineAt.AsSpan(block * Width, Width), indexAt.AsSpan(found[n], Width)) is { } weight)
                {
                    uniforms.Add(new(found[n], weight));
                }
                else
                {
                    var shape = Vector512.Create<float>(diagonal);
                    ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(shapeNumbers, shape, out var isKnown);
                    number = isKnown ? number : shapeNumbers.Count - 1;
                    varyings.Add(new(found[n], number));
                }

                diagonal.Clear();
                diagonalFrom[found[n]] = 0;
            }

            found.Clear();
            uniformStart[block + 1] = uniforms.Count;
            varyingStart[block + 1] = varyings.Count;
        }

        uniform = [.. uniforms];
        varying = [.. varyings];
        shapes = new Vector512<float>[shapeNumbers.Count];
        foreach (var (shape, number) in shapeNumbers)
        {
            shapes[number] = shape;
        }

    }

    /// <summary>Block numbers, from the first to past the last, between which there is about the same work.</summary>
    public int[] Cuts(int diagonalsInAPart)
    {
        // A block's own arithmetic costs about as much as this many diagonals.
        const int OwnWork = 4;
        var blocks = uniformStart.Length - 1;
        List<int> cuts = [0];
        for (var block = 1; block < blocks; block++)
        {
            if (uniformStart[block] + varyingStart[block] + (OwnWork * block) >= cuts.Count * diagonalsInAPart)
            {
                cuts.Add(block);
            }
        }

        return [.. cuts, blocks];
    }

    /// <summary>One block of the product. The vector must have the slots given at construction, and hold zero in the empty ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<float> Times(int block, ref float vector)
    {
        // Two sums, so that one addition need not wait for the last.
        var sum = Vector512<float>.Zero;
        var other = Vector512<float>.Zero;
        ref var entries = ref MemoryMarshal.GetArrayDataReference(uniform);
        var e = uniformStart[block];
        var end = uniformStart[block + 1];
        for (; e + 1 < end; e += 2)
        {
            sum = Add(sum, ref Unsafe.Add(ref entries, e), ref vector);
            other = Add(other, ref Unsafe.Add(ref entries, e + 1), ref vector);
        }

        if (e < end)
        {
            sum = Add(sum, ref Unsafe.Add(ref entries, e), ref vector);
        }

        for (e = varyingStart[block], end = varyingStart[block + 1]; e < end; e++)
        {
            var diagonal = varying[e];
            other = Vector512.MultiplyAddEstimate(shapes[diagonal.Shape], Vector512.LoadUnsafe(ref vector, (uint)diagonal.From), other);
        }

        return sum + other;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Add(Vector512<float> sum, ref UniformDiagonal entry, ref float vector) =>
        Vector512.MultiplyAddEstimate(Vector512.Create(entry.Weight), Vector512.LoadUnsafe(ref vector, (uint)entry.From), sum);

    private static int[] LineInEachSlot(int[] slotOf, int slots)
    {
        var lines = new int[slots];
        Array.Fill(lines, -1);
        for (var n = 0; n < slotOf.Length; n++)
        {
            lines[slotOf[n]] = n;
        }

        return lines;
    }

    /// <summary>A position whose line or index is empty can take any weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float? CommonWeight(Span<float> diagonal, Span<int> lines, Span<int> indexes)
    {
        float? common = null;
        for (var position = 0; position < Width; position++)
        {
            if (lines[position] >= 0 && indexes[position] >= 0 && (common ??= diagonal[position]) != diagonal[position])
            {
                return null;
            }
        }

        return common;
    }

    private readonly record struct UniformDiagonal(int From, float Weight);

    private readonly record struct VaryingDiagonal(int From, int Shape);
}
