using Microsoft.Extensions.Caching.Memory;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Reports;

namespace PlanningService.Studies;

/// <summary>What the plans of the time had said of days that are now over.</summary>
internal sealed class PastPlans(PlanStore plans) : IDisposable
{
    /// <summary>A plan runs to megabytes, and only these few figures are needed of it.</summary>
    private readonly MemoryCache figures = new(new MemoryCacheOptions { SizeLimit = 2000 });

    /// <summary>By the plan in force as the month began, or else its first. Part of a month gets its share of the days.</summary>
    public async Task<(string PlanId, Period Days, double Margin)?> Margin(Company company, Period days, Standards standards)
    {
        var month = Month.Of(days.From);
        var begins = company.Zone.StartOf(month.First);
        var plan = await plans.InForce(Level.Tactical, begins)
            ?? (await plans.Published(Level.Tactical, begins, company.Zone.StartOf(month.Last.AddDays(1)))).FirstOrDefault();
        var whole = plan is null ? null : await Kept((plan.Id, month, company.Mark), plan.Id, solved =>
            solved.Periods.ToList().FindIndex(period => period.Month == month) is >= 0 and var period
                ? Tuple.Create(solved.Periods[period], standards.Margin(solved, period, company.Master.Renames()))
                : null);
        return whole is not null && days with { From = Period.Later(days.From, whole.Item1.From) } is { Days: > 0 } shared
            ? (plan!.Id, shared, Math.Round(whole.Item2 * shared.Days / whole.Item1.Days, 2))
            : null;
    }

    /// <summary>Each whole week against its first plan, so that planning again on Thursday hides no miss.</summary>
    public async Task<List<SawingScore>> Sawing(Company company, Period days, Func<Period, IEnumerable<MillFact>> tickets)
    {
        var names = company.Master.Renames();
        var published = await plans.Published(Level.Operational, company.Zone.StartOf(days.From), company.Zone.StartOf(days.To.AddDays(1)));
        List<SawingScore> scores = [];
        foreach (var plan in published.DistinctBy(plan => Period.MondayOf(plan.AsOf)))
        {
            var (week, lines) = await Kept(plan.Id, plan.Id, solved =>
                (solved.Periods[0], solved.Sawing.Where(line => line.Period == 0).ToList()));
            var planned = lines.ToLookup(line =>
                (Mill: names.Now(NameKind.Mill, line.Mill), Log: names.Now(NameKind.Log, line.Log)), line => line.Volume);
            var sawn = tickets(week).OfType<MillOutput>().ToLookup(ticket => (ticket.Mill, ticket.Log), ticket => ticket.LogVolume);
            scores.AddRange(
                from key in planned.Concat(sawn).Select(each => each.Key).Distinct()
                where week.To <= days.To
                select new SawingScore(week.From, key.Mill, key.Log, planned[key].Sum(), sawn[key].Sum(), plan.Id));
        }

        return scores;
    }

    public void Dispose() => figures.Dispose();

    private async Task<T> Kept<T>(object key, string planId, Func<MillPlan, T> read) =>
        (await figures.GetOrCreateAsync(key, async _ => read((await plans.Result(planId))!.Mill!), new() { Size = 1 }))!;
}
