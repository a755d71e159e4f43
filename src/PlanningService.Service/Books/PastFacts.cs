using Microsoft.Extensions.Caching.Memory;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>Months of facts for reports. A month is read again only when one of its facts has changed.</summary>
internal sealed class PastFacts(Database database) : IDisposable
{
    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = 400_000 });

    /// <summary>
    /// Those of some kinds that touch a time from an instant on, as they now stand, and all that have no time of their own.
    /// </summary>
    public async Task<List<FactHistory>> Since(DateTimeOffset from, Company company, params Type[] types)
    {
        await using var db = await database.Snapshot();
        var months = await db.List(
            """
            select kind, date_trunc('month', latest, 'UTC'), count(*), sum(version)::bigint from facts
            where kind = any ($1) and (latest >= $2 or stream = 'demand') group by 1, 2
            """,
            row => new Chunk(row.GetString(0), row.GetFieldValue<DateTimeOffset>(1), row.GetInt64(2), row.GetInt64(3), company.Mark.Hash),
            FactKind.All.Where(kind => types.Contains(kind.Type)).Select(kind => kind.Name).ToArray(),
            new DateTimeOffset(from.UtcDateTime.Year, from.UtcDateTime.Month, 1, 0, 0, 0, TimeSpan.Zero));
        List<FactHistory> facts = [];
        foreach (var month in months)
        {
            facts.AddRange((await parsed.GetOrCreateAsync(month, async entry =>
            {
                entry.Size = month.Count;
                entry.SlidingExpiration = TimeSpan.FromHours(12);
                return await db.Bodies<FactHistory>(
                    "select body from facts where kind = $1 and latest >= $2 and latest < $3", month.Kind, month.Start,
                    month.Start.AddMonths(1));
            }))!);
        }

        return facts;
    }

    public void Dispose() => parsed.Dispose();

    private sealed record Chunk(string Kind, DateTimeOffset Start, long Count, long Versions, string Master);
}
