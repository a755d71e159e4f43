namespace PlanningService.Simulation;

internal enum YieldSpread { Uniform, Normal }

/// <summary>
/// Random numbers that are looked up by name, not taken in turn. Every policy therefore meets the same luck,
/// and no result depends on the number of threads or on the order of a case's rows.
/// </summary>
internal readonly struct Draws
{
    /// <summary>95% of a normal distribution lies within this many standard deviations.</summary>
    private const double NormalRange = 1.959963984540054;
    private readonly ulong key;

    public Draws(int seed) => key = Mix((ulong)seed);

    private Draws(ulong key) => this.key = key;

    /// <summary>Uniform on [−1, 1].</summary>
    public double Uniform => (2 * Unit) - 1;

    /// <summary>Normal around 0, with 95% inside [−1, 1].</summary>
    public double Normal => Math.Sqrt(-2 * Math.Log(For(1).Unit)) * Math.Cos(2 * Math.PI * For(2).Unit) / NormalRange;

    private double Unit => ((key >> 12) + 0.5) / (1UL << 52);

    public double Of(YieldSpread spread) => spread == YieldSpread.Uniform ? Uniform : Normal;

    public Draws For(int number) => new(Mix(key + Mix((ulong)number)));

    public Draws For(string name) => name.Aggregate(For(name.Length), (draws, letter) => draws.For(letter));

    public Draws For(DateOnly day) => For(day.DayNumber);

    public Draws For(Month month) => For(month.First);

    /// <summary>One step of SplitMix64 (Steele, Lea and Flood, 2014).</summary>
    private static ulong Mix(ulong x)
    {
        x += 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
