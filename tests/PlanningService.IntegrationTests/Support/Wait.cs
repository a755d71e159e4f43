using System.Diagnostics;

namespace PlanningService.IntegrationTests;

internal static class Wait
{
    /// <summary>The limit only ends a test that would hang. It measures nothing.</summary>
    public static async Task Until(string what, Func<Task<bool>> holds)
    {
        for (var timer = Stopwatch.StartNew(); !await holds(); await Task.Delay(timer.Elapsed.TotalSeconds < 1 ? 30 : 150))
        {
            Assert.True(timer.Elapsed < TimeSpan.FromMinutes(3), $"Gave up waiting until {what}.");
        }
    }

    public static Task Until(string what, Func<bool> holds) => Until(what, () => Task.FromResult(holds()));
}
