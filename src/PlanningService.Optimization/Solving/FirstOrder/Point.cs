namespace PlanningService.Optimization;

/// <summary>A value for each column, and for each row a dual in money units.</summary>
internal sealed record Point(double[] Values, double[] Duals)
{
    public static Point Lowest(LinearProgram program) => new([.. program.Least], new double[program.Rows]);

    public static bool IsFinite(double[] numbers) => double.IsFinite(numbers.Sum());

    public Point Copy() => new([.. Values], [.. Duals]);
}
