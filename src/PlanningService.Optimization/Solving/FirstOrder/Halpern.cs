using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PlanningService.Optimization;

/// <summary>
/// Reflected Halpern steps of the primal-dual hybrid gradient method (Lu and Yang, 2024), from an anchor. The anchor is in
/// double precision, and only the distance from it is in single: that halves the work, and each new anchor wins the digits back.
/// </summary>
internal sealed class Halpern
{
    private readonly LinearProgram program;
    private readonly SparseMatrix rows;
    private readonly SparseMatrix columns;
    private readonly Lanes lanes;
    private readonly Side primal;
    private readonly Side dual;

    public Halpern(LinearProgram program, SparseMatrix rows, SparseMatrix columns, Lanes lanes)
        : this(program, rows, columns, lanes, TwoCores.Run(
            () => new LaneMatrix(columns, lanes.Column, lanes.ColumnSlots, lanes.Row, lanes.RowSlots),
            () => new LaneMatrix(rows, lanes.Row, lanes.RowSlots, lanes.Column, lanes.ColumnSlots)))
    {
    }

    private Halpern(
        LinearProgram program, SparseMatrix rows, SparseMatrix columns, Lanes lanes, (LaneMatrix Columns, LaneMatrix Rows) laned)
    {
        (this.program, this.rows, this.columns, this.lanes) = (program, rows, columns, lanes);
        (primal, dual) = (new(laned.Columns, lanes.ColumnSlots), new(laned.Rows, lanes.RowSlots));
    }

    /// <summary>Steps since the anchor was set.</summary>
    public int Steps { get; private set; }

    /// <summary>Another on the same matrix, which can run beside this one.</summary>
    public Halpern Twin() => new(program, rows, columns, lanes, (primal.Matrix, dual.Matrix));

    /// <summary>Starts anew from a point. A tilt divides the columns' step lengths and multiplies the rows'.</summary>
    public void Anchor(Point anchor, Reach valueReach, Reach dualReach, double[] margins, double tilt = 1)
    {
        Steps = 0;
        Parallel.Invoke(
            () => AnchorColumns(anchor, valueReach, dualReach, tilt), () => AnchorRows(anchor, valueReach, dualReach, margins, tilt));
    }

    /// <returns>How far the last step moved, which is zero at an optimum.</returns>
    public double Run(int steps)
    {
        var moved = 0.0;
        for (var n = 1; n <= steps; n++, Steps++)
        {
            var pull = Steps / (Steps + 1f);
            moved = StepValues(pull, n == steps) + StepDuals(pull, n == steps);
        }

        return Math.Sqrt(moved);
    }

    /// <summary>
    /// Writes the end of the last step, over the anchor if wanted. Values are within their bounds, and duals have their proper signs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Land(Point anchor, Point end)
    {
        Span<float> moved = primal.Landed.Span,
            least = primal.Least.Span;
        for (var n = 0; n < end.Values.Length; n++)
        {
            var slot = lanes.Column[n];
            end.Values[n] =
                moved[slot] <= least[slot]
                    ? program.Least[n]
                    : Math.Clamp(anchor.Values[n] + moved[slot], program.Least[n], program.Most[n]);
        }

        moved = dual.Landed.Span;
        for (var r = 0; r < end.Duals.Length; r++)
        {
            var slot = lanes.Row[r];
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
    private void AnchorColumns(Point anchor, Reach valueReach, Reach dualReach, double tilt)
    {
        Span<float> step = primal.Step.Span,
            reduced = primal.Offset.Span,
            least = primal.Least.Span,
            most = primal.Most.Span;
        primal.Reflected.Span.Clear();
        for (var n = 0; n < anchor.Values.Length; n++)
        {
            var (slot, (charge, pull)) = (lanes.Column[n], columns.TimesAndPull(n, anchor.Duals, dualReach.Sizes));
            (step[slot], reduced[slot]) = (
                (float)(valueReach.Step(n, pull) / tilt), (float)((program.Worth[n] / program.MoneyUnit) - charge));
            (least[slot], most[slot]) = ((float)(program.Least[n] - anchor.Values[n]), (float)(program.Most[n] - anchor.Values[n]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AnchorRows(Point anchor, Reach valueReach, Reach dualReach, double[] margins, double tilt)
    {
        Span<float> step = dual.Step.Span,
            zero = dual.Offset.Span,
            least = dual.Least.Span,
            most = dual.Most.Span;
        dual.Reflected.Span.Clear();
        for (var r = 0; r < anchor.Duals.Length; r++)
        {
            var (slot, (activity, pull)) = (lanes.Row[r], rows.TimesAndPull(r, anchor.Values, valueReach.Sizes));
            var length = dualReach.Step(r, pull) * tilt;
            (step[slot], zero[slot]) = ((float)length, (float)-anchor.Duals[r]);
            (least[slot], most[slot]) = (
                (float)(length * (program.RowLeast[r] + margins[r] - activity)),
                (float)(length * (program.RowMost[r] + margins[r] - activity)));
        }
    }

    /// <summary>x⁺ = x + τ (c − Aᵀy), within its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepValues(float pull, bool keep)
    {
        var (side, matrix, moved) = (primal, primal.Matrix, 0.0);
        Span<Vector512<float>> point = Blocks(side.Reflected),
            step = Blocks(side.Step),
            reduced = Blocks(side.Offset),
            least = Blocks(side.Least),
            most = Blocks(side.Most);
        ref var duals = ref dual.Reflected.Span[0];
        var pulled = Vector512.Create(pull);
        for (var b = 0; b < point.Length; b++)
        {
            var from = pulled * point[b];
            var to = Vector512.MinNative(
                most[b], Vector512.MaxNative(least[b], from + (step[b] * (reduced[b] - (pulled * matrix.Times(b, ref duals))))));
            point[b] = to + to - from;
            if (keep)
            {
                moved += side.Keep(b, from, to);
            }
        }

        return moved;
    }

    /// <summary>y⁺ = y + σ (A (2x⁺ − x) − the limit that is passed), or 0 between the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepDuals(float pull, bool keep)
    {
        var (side, matrix, moved) = (dual, dual.Matrix, 0.0);
        Span<Vector512<float>> point = Blocks(side.Reflected),
            step = Blocks(side.Step),
            zero = Blocks(side.Offset),
            least = Blocks(side.Least),
            most = Blocks(side.Most);
        ref var values = ref primal.Reflected.Span[0];
        var pulled = Vector512.Create(pull);
        for (var b = 0; b < point.Length; b++)
        {
            var from = pulled * point[b];
            var pushed = from + (step[b] * matrix.Times(b, ref values));
            var to = Vector512.MaxNative(pushed - most[b], Vector512.MinNative(zero[b], pushed - least[b]));
            point[b] = to + to - from;
            if (keep)
            {
                moved += side.Keep(b, from, to);
            }
        }

        return moved;
    }

    private static Span<Vector512<float>> Blocks(Memory<float> floats) => MemoryMarshal.Cast<float, Vector512<float>>(floats.Span);

    /// <summary>
    /// The columns or the rows, by slot and as seen from the anchor. An empty slot is zero throughout, and so never moves.
    /// </summary>
    private sealed class Side(LaneMatrix matrix, int slots)
    {
        public LaneMatrix Matrix => matrix;

        /// <summary>The last step's end, reflected. The next step pulls it towards the anchor as it reads it.</summary>
        public Memory<float> Reflected { get; } = Floats.Aligned(slots);

        public Memory<float> Landed { get; } = Floats.Aligned(slots);

        public Memory<float> Step { get; } = Floats.Aligned(slots);

        /// <summary>A column's reduced cost at the anchor, or where a row's dual is zero.</summary>
        public Memory<float> Offset { get; } = Floats.Aligned(slots);

        public Memory<float> Least { get; } = Floats.Aligned(slots);

        public Memory<float> Most { get; } = Floats.Aligned(slots);

        /// <returns>The squared length of the move, in the norm of the step lengths.</returns>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public float Keep(int block, Vector512<float> from, Vector512<float> to)
        {
            Blocks(Landed)[block] = to;
            return Vector512.Sum((to - from) * (to - from) / Vector512.MaxNative(Blocks(Step)[block], Vector512.Create(1e-30f)));
        }
    }
}
