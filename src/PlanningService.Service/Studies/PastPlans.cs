using Microsoft.Extensions.Caching.Memory;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Storage;

namespace PlanningService.Studies;

/// <summary>
/// What the plans of the time had said of days that are now over. What had been done on a plan's own day before it was made stands
/// as planned.
/// </summary>
internal sealed class PastPlans(Database database, PlanStore plans) : IDisposable
{
    /// <summary>A plan runs to megabytes, and only these few figures are needed of it. They are under the names of its time.</summary>
    private readonly MemoryCache figures = new(new MemoryCacheOptions { SizeLimit = 2000 });

    /// <summary>By the plan in force as the month began, or else its first. Part of a month gets its share of the days.</summary>
    /// <param name="monthly">All that were published, the oldest first.</param>
    public async Task<(string PlanId, Period Days, double Margin)?> Margin(
        Company company, Period days, List<PlanSummary> monthly, OrderBook orders)
    {
        var month = Month.Of(days.From);
        var plan = monthly.FindLast(each => each.FinishedAt < company.Zone.StartOf(month.First))
            ?? monthly.Find(each => each.FinishedAt < company.Zone.StartOf(month.Last.AddDays(1)));
        if (plan is null)
        {
            return null;
        }

        var (whole, before) = await Kept(plan.Id, $"{month}", solved => MonthOf(solved, month));
        if (whole is null || days with { From = Period.Later(days.From, whole.Days.From) } is not { Days: > 0 } shared)
        {
            return null;
        }

        var renames = company.Master.Renames();
        var valuer = new Valuer(company.History, company.Zone, new Dictionary<string, DateTimeOffset>());
        var done = valuer.Total(plan.AsOf, shared.Contains(plan.AsOf) ? [.. before.Select(renames.Now).OfType<MillFact>()] : []);
        var margin = MarginParts.Over(shared, [done], orders).Margin() + (whole.Margin(orders, renames) * shared.Days / whole.Days.Days);
        return (plan.Id, shared, Math.Round(margin, 2));
    }

    /// <summary>Each whole week against its first plan, so that planning again on Thursday hides no miss.</summary>
    public async Task<List<SawingScore>> Sawing(Company company, Period days, PastRecord past)
    {
        var names = company.Master.Renames();
        var monday = company.Zone.StartOf(Period.MondayOf(days.From));
        var published = await plans.Published(Level.Operational, monday, company.Zone.StartOf(days.To.AddDays(1)));
        List<SawingScore> scores = [];
        foreach (var plan in published.DistinctBy(plan => Period.MondayOf(plan.AsOf)).Where(plan => plan.AsOf >= days.From))
        {
            var (week, lines) = await Kept(plan.Id, "week", FirstWeek);
            var planned = lines.ToLookup(
                line => (Mill: names.Now(NameKind.Mill, line.Mill), Log: names.Now(NameKind.Log, line.Log)), line => line.Volume);
            var sawn = past.During(week).SelectMany(day => day.Sawn).ToLookup(line => (line.Mill, line.Log), line => line.Volume);
            scores.AddRange(
                from key in planned.Concat(sawn).Select(each => each.Key).Distinct()
                where week.To <= days.To
                select new SawingScore(week.From, key.Mill, key.Log, planned[key].Sum(), sawn[key].Sum(), plan.Id));
        }

        return scores;
    }

    public Task<List<PlanSummary>> Monthly() => plans.Published(Level.Tactical, DateTimeOffset.MinValue, DateTimeOffset.MaxValue);

    public void Dispose() => figures.Dispose();

    private static PlannedMonth MonthOf(SolvedPlan solved, Month month) =>
        new(PlannedMargin.For(month, solved.Inputs.Case!, solved.Result.Mill!), solved.Inputs.TicketsToday);

    private static PlannedWeek FirstWeek(SolvedPlan solved)
    {
        var plan = solved.Result.Mill!;
        var planned = plan.Sawing.Where(line => line.Period == 0).Select(line => new LogsSawn(line.Mill, line.Log, line.Volume));
        var done = solved.Inputs.TicketsToday.OfType<MillOutput>()
            .Select(ticket => new LogsSawn(ticket.Mill, ticket.Log, ticket.LogVolume));
        return new(plan.Periods[0], [.. planned, .. done]);
    }

    private async Task<T> Kept<T>(string planId, string part, Func<SolvedPlan, T> read)
        where T : class
    {
        var name = $"{planId}/{part}";
        if (figures.Get<T>(name) is { } known)
        {
            return known;
        }

        var found = await database.Read(db => db.Body<T>("select body from plan_figures where name = $1", name));
        if (found is null)
        {
            found = read(await plans.AsStored(planId));
            var body = Json.Write(found);
            await database.Read(db => db.Run("insert into plan_figures values ($1, $2::json) on conflict do nothing", name, body));
        }

        return figures.Set(name, found, new MemoryCacheEntryOptions { Size = 1 });
    }

    private sealed record PlannedMonth(PlannedMargin? Margin, IReadOnlyList<Fact> TicketsBefore);

    private sealed record PlannedWeek(Period Days, IReadOnlyList<LogsSawn> Sawing);
}
