namespace PlanningService.Optimization;

internal static class TwoCores
{
    /// <summary>Side by side if a second core is free, and otherwise in turn. The two must share nothing that either writes.</summary>
    public static (TFirst, TSecond) Run<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        (TFirst First, TSecond Second) results = default!;
        Parallel.Invoke(() => results.First = first(), () => results.Second = second());
        return results;
    }

    /// <param name="isWorthIt">False for work that is done sooner than another core can be woken.</param>
    public static void RunIf(bool isWorthIt, Action first, Action second)
    {
        if (isWorthIt)
        {
            Parallel.Invoke(first, second);
        }
        else
        {
            first();
            second();
        }
    }
}
