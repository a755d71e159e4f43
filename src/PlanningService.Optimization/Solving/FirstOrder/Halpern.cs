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
    private double[] anchorValues = [];
    private double[] anchorDuals = [];

    public Halpern(LinearProgram program, SparseMatrix rows, SparseMatrix columns, Lanes lanes)
    {
        (this.program, this.rows, this.columns, this.lanes) = (program, rows, columns, lanes);
        primal = new(new LaneMatrix(columns, lanes.Column, lanes.ColumnSlots, lanes.Row, lanes.RowSlots), lanes.ColumnSlots);
        dual = new(new LaneMatrix(rows, lanes.Row, lanes.RowSlots, lanes.Column, lanes.ColumnSlots), lanes.RowSlots);
    }

    /// <summary>Steps since the anchor was set.</summary>
    public int Steps { get; private set; }

    /// <summary>Starts anew from a point, with a step length for each column and row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Anchor(double[] values, double[] duals, double[] columnSteps, double[] rowSteps, double[] margins)
    {
        (anchorValues, anchorDuals, Steps) = (values, duals, 0);
        primal.Point.Span.Clear();
        dual.Point.Span.Clear();
        for (var n = 0; n < values.Length; n++)
        {
            var reduced = (program.Worth[n] / program.MoneyUnit) - columns.Times(n, duals);
            primal.Set(lanes.Column[n], columnSteps[n], reduced, program.Least[n] - values[n], program.Most[n] - values[n]);
        }

        for (var r = 0; r < duals.Length; r++)
        {
            var activity = rows.Times(r, values) - margins[r];
            dual.Set(lanes.Row[r], rowSteps[r], -duals[r], rowSteps[r] * (program.RowLeast[r] - activity), rowSteps[r] * (program.RowMost[r] - activity));
        }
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

    /// <summary>The end of the last step. Values are within their bounds, and duals have their proper signs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] Values, double[] Duals) Point()
    {
        var (values, duals) = (new double[program.Columns], new double[program.Rows]);
        Span<float> moved = primal.Landed.Span, least = primal.Least.Span;
        for (var n = 0; n < values.Length; n++)
        {
            var slot = lanes.Column[n];
            values[n] = moved[slot] <= least[slot] ? program.Least[n] : Math.Clamp(anchorValues[n] + moved[slot], program.Least[n], program.Most[n]);
        }

        moved = dual.Landed.Span;
        for (var r = 0; r < duals.Length; r++)
        {
            var slot = lanes.Row[r];
            duals[r] = moved[slot] == (float)-anchorDuals[r] ? 0
                : Math.Clamp(anchorDuals[r] + moved[slot], double.IsFinite(program.RowLeast[r]) ? double.MinValue : 0, double.IsFinite(program.RowMost[r]) ? double.MaxValue : 0);
        }

        return (values, duals);
    }

    /// <summary>x⁺ = x + τ (c − Aᵀy), within its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepValues(float pull, bool keep)
    {
        var (side, matrix, moved) = (primal, primal.Matrix, 0.0);
        Span<Vector512<float>> point = Blocks(side.Point), step = Blocks(side.Step), reduced = Blocks(side.Offset), least = Blocks(side.Least), most = Blocks(side.Most);
        ref var duals = ref dual.Point.Span[0];
        var pulled = Vector512.Create(pull);
        for (var b = 0; b < point.Length; b++)
        {
            var from = pulled * point[b];
            var to = Vector512.MinNative(most[b], Vector512.MaxNative(least[b], from + (step[b] * (reduced[b] - (pulled * matrix.Times(b, ref duals))))));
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
        Span<Vector512<float>> point = Blocks(side.Point), step = Blocks(side.Step), zero = Blocks(side.Offset), least = Blocks(side.Least), most = Blocks(side.Most);
        ref var values = ref primal.Point.Span[0];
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

    /// <summary>The columns or the rows, by slot and as seen from the anchor. An empty slot is zero throughout, and so never moves.</summary>
    private sealed class Side(LaneMatrix matrix, int slots)
    {
        public LaneMatrix Matrix => matrix;

        /// <summary>The last step's end, reflected. The next step pulls it towards the anchor as it reads it.</summary>
        public Memory<float> Point { get; } = Floats.Aligned(slots);

        public Memory<float> Landed { get; } = Floats.Aligned(slots);

        public Memory<float> Step { get; } = Floats.Aligned(slots);

        /// <summary>A column's reduced cost at the anchor, or where a row's dual is zero.</summary>
        public Memory<float> Offset { get; } = Floats.Aligned(slots);

        public Memory<float> Least { get; } = Floats.Aligned(slots);

        public Memory<float> Most { get; } = Floats.Aligned(slots);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(int slot, double step, double offset, double least, double most) =>
            (Step.Span[slot], Offset.Span[slot], Least.Span[slot], Most.Span[slot]) = ((float)step, (float)offset, (float)least, (float)most);

        /// <returns>The squared length of the move, in the norm of the step lengths.</returns>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public float Keep(int block, Vector512<float> from, Vector512<float> to)
        {
            Blocks(Landed)[block] = to;
            return Vector512.Sum((to - from) * (to - from) / Vector512.MaxNative(Blocks(Step)[block], Vector512.Create(1e-30f)));
        }
    }
}
