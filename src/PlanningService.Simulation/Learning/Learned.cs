namespace PlanningService.Simulation;

/// <summary>One figure of a log: what the case states, what history shows, and what to plan with.</summary>
/// <param name="Measured">Null where history says nothing.</param>
/// <param name="Low">
/// With <paramref name="High"/>, the range that holds the truth with about 95% confidence. Null where history is too short to give one.
/// </param>
/// <param name="Months">The months of history behind it.</param>
internal sealed record Learned(double Stated, double Proposed, double? Measured, double? Low, double? High, int Months)
{
    private const int LeastMonths = 3;

    /// <summary>The stated value counts as much as this many months of history.</summary>
    private const double StatedMonths = 2;

    /// <summary>A smaller change is not worth a person's attention.</summary>
    private const double LeastChange = 0.002;

    public bool Changes => Proposed != Stated;

    /// <summary>
    /// The stated value stands while it is inside the range. Outside, it moves most of the way to the measured one, and at least to within
    /// one standard error of it. That is well inside the range, so the same history never asks for a second change.
    /// </summary>
    /// <param name="atErrors">The value so many standard errors above the measured one.</param>
    /// <param name="most">The largest value that a case can hold.</param>
    public static Learned From(double stated, double? measured, int months, Func<double, double> atErrors, double most)
    {
        if (measured is null || months < LeastMonths)
        {
            return new(stated, stated, measured, null, null, months);
        }

        double At(double errors) => Math.Clamp(atErrors(errors), 0, most);
        var low = At(-2);
        var high = At(2);
        var leaning = ((StatedMonths * stated) + (months * measured.Value)) / (StatedMonths + months);
        var proposed = Math.Min(most, Math.Round(Math.Clamp(leaning, At(-1), At(1)), 3));
        return new(stated, stated < low - LeastChange || stated > high + LeastChange ? proposed : stated, measured, low, high, months);
    }

    /// <summary>
    /// A deviation, whose square is measured with so many degrees of freedom.
    /// The range is chi-squared, as Wilson and Hilferty approximate it.
    /// </summary>
    public static Learned Deviation(double stated, double? measured, int months, double freedom)
    {
        var spread = 2 / (9 * Math.Max(1, freedom));
        double AtErrors(double errors) =>
            1 - spread - (errors * Math.Sqrt(spread)) is > 0 and var root ? (measured ?? 0) / Math.Pow(root, 1.5) : 1;
        return From(stated, measured, months, AtErrors, most: 1);
    }
}
