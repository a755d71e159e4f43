namespace PlanningService.Domain;

/// <summary>
/// Makes a decision's volume come in whole lots: a run of the saw, a truck of logs, a charge of a kiln. The volume is then nothing,
/// or a whole number of lots that each hold from <paramref name="Least"/> to <paramref name="Most"/> m³.
/// </summary>
/// <param name="MostInAPeriod">How many lots there can be.</param>
internal sealed record Lot(double Least, double Most, double MostInAPeriod = double.PositiveInfinity)
{
    private const double Litre = 1e-3;

    /// <summary>What each lot takes, whatever it holds.</summary>
    public Load[] Loads { get; init; } = [];

    public bool HasOneSize => Least == Most;

    public static Lot NoneOrAtLeast(double least) => new(least, double.PositiveInfinity, 1);

    public static Lot Exactly(double size) => new(size, size);

    /// <summary>The fewest lots that hold a volume.</summary>
    public int CountFor(double volume) => volume <= 0 ? 0 : (int)Math.Max(1, Math.Ceiling((volume - Litre) / Most));

    /// <summary>The most lots that a volume can fill.</summary>
    public double CountWithin(double volume) => Least == 0 ? MostInAPeriod : Math.Min(MostInAPeriod, Math.Floor((volume + 1e-7) / Least));

    public double MostIn(double count) => count == 0 ? 0 : count * Most;

    /// <summary>The largest volume in whole lots that is no more than the one given.</summary>
    public double RoundedDown(double volume) => Math.Min(volume, MostIn(CountWithin(volume)));
}
