using Microsoft.Extensions.Caching.Memory;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Simulation;

namespace PlanningService.Pages;

/// <summary>The books as they stand, and what looks wrong in them.</summary>
internal sealed record Standing(Knowledge Known, Books Books, IReadOnlyList<Notice> Notices)
{
    public Receipts Receipts { get; } = new(Books, Known.Orders);
}

/// <summary>Keeps what is slow to work out. A key names all that its value depends on, so nothing here is ever out of date.</summary>
internal sealed class PageCache(KnowledgeReader knowledge, Solvers solvers, IHostApplicationLifetime lifetime)
    : IDisposable
{
    private readonly MemoryCache kept = new(new MemoryCacheOptions { SizeLimit = 64 });

    /// <summary>Worked out again once any fact, order or master data has changed, or the day has.</summary>
    public async Task<T> Current<T>(object what, DateOnly today, Func<Task<T>> read)
    {
        var heads = await knowledge.Version();
        return kept.Get<AsOf<T>>(what) is { } found && (found.Heads, found.Day) == (heads, today)
            ? found.Value
            : kept.Set(what, new AsOf<T>(heads, today, await read()), Entry()).Value;
    }

    public Task<Standing> Standing(DateOnly today) => Current(nameof(Standing), today, async () =>
    {
        var known = await knowledge.Now();
        var books = known.Ledger.AfterEveryFact(known.Master.Zone().StartOf(today.AddDays(1)));
        return new Standing(known, books, Situation.Of(today, known.Master, books, known.Orders).Notices);
    });

    /// <summary>Whether the orders that a harvest plan serves are no longer those that it was made for.</summary>
    public Task<bool> OrdersChanged(SolvedPlan harvest, DateOnly today) =>
        Current((nameof(OrdersChanged), harvest.Summary.Id), today, async () =>
        {
            var known = await knowledge.Now(harvest.Summary.AsOf);
            bool Moved(string stream) => known.Marks.GetValueOrDefault(stream) != harvest.Inputs.Streams.GetValueOrDefault(stream);
            return Moved(Streams.Orders) && !Moved(Streams.Forest)
                && PlanInputs.Of(known, Level.Harvest, harvest.Summary.AsOf, null).Since(harvest.Inputs).Any(change =>
                    change.Table == "log_demand");
        });

    public PlanChanges Changes(SolvedPlan before, SolvedPlan after) =>
        kept.GetOrCreate((KeyOf(before), KeyOf(after)), _ => PlanChanges.Between(before, after), Entry())!;

    /// <summary>
    /// The same case with no protection. It is solved once, in the background; a failure is shown once and then tried afresh.
    /// </summary>
    public Task<PlanResult> Unprotected(SolvedPlan plan)
    {
        var key = (nameof(Unprotected), KeyOf(plan));
        lock (kept)
        {
            var job = new PlanJob(plan.Summary.Level, Policies.Unprotected(plan.Inputs.Case!), null);
            var solving = kept.GetOrCreate(key, _ => Task.Run(() => solvers.Run<PlanResult>(job, lifetime.ApplicationStopping)), Entry())!;
            if (solving.IsFaulted)
            {
                kept.Remove(key);
            }

            return solving;
        }
    }

    public void Dispose() => kept.Dispose();

    private static (string, int) KeyOf(SolvedPlan plan) => (plan.Summary.Id, plan.Inputs.RenamesApplied);

    private static MemoryCacheEntryOptions Entry() => new() { Size = 1, SlidingExpiration = TimeSpan.FromHours(12) };

    private sealed record AsOf<T>(string? Heads, DateOnly Day, T Value);
}
