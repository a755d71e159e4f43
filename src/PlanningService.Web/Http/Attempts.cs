using Microsoft.Extensions.Caching.Memory;
using PlanningService.Access;

namespace PlanningService.Http;

/// <summary>
/// Limits guessing. After too many wrong keys an address may try no new key for a while. Keys that it has already
/// used keep working, so one misconfigured client behind a proxy does not lock out the rest.
/// </summary>
internal sealed class Attempts(KeyStore keys, TimeProvider clock) : IDisposable
{
    public const int MostFailures = 20;
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(1);
    private readonly MemoryCache seen = new(new MemoryCacheOptions { SizeLimit = 100_000 });

    public async Task<Caller?> Try(HttpContext context, string secret)
    {
        var address = context.Connection.RemoteIpAddress?.ToString() ?? "";
        var now = clock.GetUtcNow();
        var proven = seen.TryGetValue((address, KeyStore.Hash(secret)), out _);
        var failures = seen.Get<Failures>(address) is { } recent && now < recent.Until ? recent : null;
        if (!proven && failures?.Count >= MostFailures)
        {
            throw new TooManyAttemptsException(failures.Until - now);
        }

        var caller = await keys.BySecret(secret);
        var entry = new MemoryCacheEntryOptions { Size = 1, SlidingExpiration = TimeSpan.FromDays(1) };
        if (caller is null)
        {
            lock (seen)
            {
                failures = seen.Get<Failures>(address) is { } latest && now < latest.Until ? latest : new Failures(0, now + Window);
                seen.Set(address, failures with { Count = failures.Count + 1 }, entry);
            }
        }
        else if (!proven)
        {
            seen.Set((address, KeyStore.Hash(secret)), true, entry);
        }

        return caller;
    }

    public void Dispose() => seen.Dispose();

    private sealed record Failures(int Count, DateTimeOffset Until);
}

internal sealed class TooManyAttemptsException(TimeSpan wait)
    : Exception("Too many wrong keys have come from this address. Try again in a minute.")
{
    public TimeSpan Wait => wait;
}
