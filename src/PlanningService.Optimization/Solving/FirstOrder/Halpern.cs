using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PlanningService.Optimization;

/// <summary>
/// Reflected Halpern steps of the primal-dual hybrid gradient method (Lu and Yang, 2024), from an anchor. The anchor is in
/// double precision, and only the offset from it is in single. That halves the work, and each restart restores the lost precision.
/// </summary>
internal sealed class Halpern
{
    private readonly LinearProgram program;
    private readonly SparseMatrix rows;
    private readonly SparseMatrix columns;
    private readonly BlockLayout layout;
    private readonly Side primal;
    private readonly Side dual;

    public Halpern(LinearProgram program, SparseMatrix rows, SparseMatrix columns, BlockLayout layout)
        : this(program, rows, columns, layout, TwoCores.Run(
            () => new DiagonalStorage(columns, layout.Column, layout.ColumnSlots, layout.Row, layout.RowSlots),
            () => new DiagonalStorage(rows, layout.Row, layout.RowSlots, layout.Column, layout.ColumnSlots)))
    {
    }

    private Halpern(
        LinearProgram program, SparseMatrix rows, SparseMatrix columns, BlockLayout layout,
        (DiagonalStorage Columns, DiagonalStorage Rows) stored)
    {
        this.program = program;
        this.rows = rows;
        this.columns = columns;
        this.layout = layout;
        primal = new(stored.Columns, layout.ColumnSlots);
        dual = new(stored.Rows, layout.RowSlots);
    }

    /// <summary>Steps since the anchor was set.</summary>
    public int Steps { get; private set; }

    public bool IsLarge => primal.IsLarge;

    /// <summary>A second iteration that shares the matrix, and can run on another core.</summary>
    public Halpern SharingMatrix() => new(program, rows, columns, layout, (primal.Matrix, dual.Matrix));

    /// <summary>Restarts from a point. The primal weight divides the columns' step lengths and multiplies the rows'.</summary>
    public void Anchor(Point anchor, Scaling valueScales, Scaling dualScales, double[] tightening, double primalWeight = 1)
    {
        Steps = 0;
        TwoCores.RunIf(
            primal.IsLarge,
            () => AnchorColumns(anchor, valueScales, dualScales, primalWeight),
            () => AnchorRows(anchor, valueScales, dualScales, tightening, primalWeight));
    }

    /// <returns>How far the last step moved, which is zero at an optimum.</returns>
    public double Run(int steps, bool onAllCores)
    {
        var moved = 0.0;
        for (var n = 1; n <= steps; n++, Steps++)
        {
            var weight = Steps / (Steps + 1f);
            var keep = n == steps;
            moved = primal.InParts(onAllCores, (first, end) => StepValues(first, end, weight, keep));
            moved += dual.InParts(onAllCores, (first, end) => StepDuals(first, end, weight, keep));
        }

        return Math.Sqrt(moved);
    }

    /// <summary>
    /// Writes the last iterate to <paramref name="end"/>, which may be the anchor. Values keep their bounds, and duals their signs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WriteIterate(Point anchor, Point end)
    {
        Span<float> moved = primal.Iterate.Span,
            least = primal.Least.Span;
        for (var n = 0; n < end.Values.Length; n++)
        {
            var slot = layout.Column[n];
            end.Values[n] =
                moved[slot] <= least[slot]
                    ? program.Least[n]
                    : Math.Clamp(anchor.Values[n] + moved[slot], program.Least[n], program.Most[n]);
        }

        moved = dual.Iterate.Span;
        for (var r = 0; r < end.Duals.Length; r++)
        {
            var slot = layout.Row[r];
            end.Duals[r] =
                moved[slot] == (float)-anchor.Duals[r]
                    ? 0
                    : Math.Clamp(
                        anchor.Duals[r] + moved[slot],
                        double.IsFinite(program.RowLeast[r]) ? double.MinValue : 0,
                        double.IsFinite(program.RowMost[r]) ? double.MaxValue : 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AnchorColumns(Point anchor, Scaling valueScales, Scaling dualScales, double primalWeight)
    {
        Span<float> step = primal.Step.Span,
            reduced = primal.Offset.Span,
            least = primal.Least.Span,
            most = primal.Most.Span;
        primal.Reflected.Span.Clear();
        for (var n = 0; n < anchor.Values.Length; n++)
        {
            var slot = layout.Column[n];
            var (charge, norm) = columns.TimesAndNorm(n, anchor.Duals, dualScales.Sizes);
            step[slot] = (float)(valueScales.Step(n, norm) / primalWeight);
            reduced[slot] = (float)((program.Worth[n] / program.MoneyUnit) - charge);
            least[slot] = (float)(program.Least[n] - anchor.Values[n]);
            most[slot] = (float)(program.Most[n] - anchor.Values[n]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AnchorRows(Point anchor, Scaling valueScales, Scaling dualScales, double[] tightening, double primalWeight)
    {
        Span<float> step = dual.Step.Span,
            zero = dual.Offset.Span,
            least = dual.Least.Span,
            most = dual.Most.Span;
        dual.Reflected.Span.Clear();
        for (var r = 0; r < anchor.Duals.Length; r++)
        {
            var slot = layout.Row[r];
            var (activity, norm) = rows.TimesAndNorm(r, anchor.Values, valueScales.Sizes);
            var length = dualScales.Step(r, norm) * primalWeight;
            step[slot] = (float)length;
            zero[slot] = (float)-anchor.Duals[r];
            least[slot] = (float)(length * (program.RowLeast[r] + tightening[r] - activity));
            most[slot] = (float)(length * (program.RowMost[r] + tightening[r] - activity));
        }
    }

    /// <summary>x⁺ = x + τ (c − Aᵀy), within its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepValues(int first, int end, float halpernWeight, bool keep)
    {
        var side = primal;
        var matrix = primal.Matrix;
        var moved = 0.0;
        Span<Vector512<float>> point = Blocks(side.Reflected),
            step = Blocks(side.Step),
            reduced = Blocks(side.Offset),
            least = Blocks(side.Least),
            most = Blocks(side.Most);
        ref var duals = ref dual.Reflected.Span[0];
        var weight = Vector512.Create(halpernWeight);
        for (var block = first; block < end; block++)
        {
            var from = weight * point[block];
            var pushed = from + (step[block] * (reduced[block] - (weight * matrix.Times(block, ref duals))));
            var to = Vector512.MinNative(most[block], Vector512.MaxNative(least[block], pushed));
            point[block] = to + to - from;
            if (keep)
            {
                moved += side.Keep(block, from, to);
            }
        }

        return moved;
    }

    /// <summary>y⁺ = y + σ (A (2x⁺ − x) − the limit that is passed), or 0 between the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepDuals(int first, int end, float halpernWeight, bool keep)
    {
        var side = dual;
        var matrix = dual.Matrix;
        var moved = 0.0;
        Span<Vector512<float>> point = Blocks(side.Reflected),
            step = Blocks(side.Step),
            zero = Blocks(side.Offset),
            least = Blocks(side.Least),
            most = Blocks(side.Most);
        ref var values = ref primal.Reflected.Span[0];
        var weight = Vector512.Create(halpernWeight);
        for (var block = first; block < end; block++)
        {
            var from = weight * point[block];
            var pushed = from + (step[block] * matrix.Times(block, ref values));
            var to = Vector512.MaxNative(pushed - most[block], Vector512.MinNative(zero[block], pushed - least[block]));
            point[block] = to + to - from;
            if (keep)
            {
                moved += side.Keep(block, from, to);
            }
        }

        return moved;
    }

    private static Span<Vector512<float>> Blocks(Memory<float> floats) => MemoryMarshal.Cast<float, Vector512<float>>(floats.Span);

    /// <summary>
    /// The columns or the rows, by slot and as offsets from the anchor. An empty slot is zero throughout, and so never moves.
    /// </summary>
    private sealed class Side(DiagonalStorage matrix, int slots)
    {
        /// <summary>Less work than this is not worth handing to another core.</summary>
        private const int DiagonalsInAPart = 12_000;

        private readonly int[] cuts = matrix.Cuts(DiagonalsInAPart);

        public DiagonalStorage Matrix => matrix;

        public bool IsLarge => cuts.Length > 4;

        /// <summary>The last iterate, reflected. The next step averages it with the anchor as it reads it.</summary>
        public Memory<float> Reflected { get; } = Floats.Aligned(slots);

        public Memory<float> Iterate { get; } = Floats.Aligned(slots);

        public Memory<float> Step { get; } = Floats.Aligned(slots);

        /// <summary>For a column, its reduced cost at the anchor. For a row, the offset at which its dual is zero.</summary>
        public Memory<float> Offset { get; } = Floats.Aligned(slots);

        public Memory<float> Least { get; } = Floats.Aligned(slots);

        public Memory<float> Most { get; } = Floats.Aligned(slots);

        /// <summary>Steps each range of blocks. The sum is the same on any number of cores.</summary>
        public double InParts(bool onAllCores, Func<int, int, double> step)
        {
            var moved = new double[cuts.Length - 1];
            if (onAllCores && IsLarge)
            {
                Parallel.For(0, moved.Length, part => moved[part] = step(cuts[part], cuts[part + 1]));
            }
            else
            {
                for (var part = 0; part < moved.Length; part++)
                {
                    moved[part] = step(cuts[part], cuts[part + 1]);
                }
            }

            return moved.Sum();
        }

        /// <returns>The squared length of the move, in the norm of the step lengths.</returns>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public float Keep(int block, Vector512<float> from, Vector512<float> to)
        {
            Blocks(Iterate)[block] = to;
            return Vector512.Sum((to - from) * (to - from) / Vector512.MaxNative(Blocks(Step)[block], Vector512.Create(1e-30f)));
        }
    }
}
