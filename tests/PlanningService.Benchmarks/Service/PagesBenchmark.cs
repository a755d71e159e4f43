using System.Diagnostics;
using System.Text.Json;
using PlanningService.Demo;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Simulation;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// How long each page takes to arrive, for a large company with a year of synthetic tickets and plans. A ticket is recorded before
/// every visit, as in a working day, so no page gains from what it kept of the books. An argument names another case.
/// </summary>
internal sealed class PagesBenchmark : IBenchmark
{
    private const int Weeks = 52;
    private const int Visits = 15;

    public string Name => "pages";

    public async Task Run(string[] args)
    {
        var c = Outlook.Extended(
            args is [var path] ? MillCases.Read(Sources.At(path), new ReadOptions()).Value : new SyntheticPine(PineShape.Large, 1).Case(),
            Weeks);
        await using var company = await Company.Open(c);
        var (plan, tickets) = await Live(company, c);
        var order = plan.Result.Mill!.Orders.Last(line => line.Terms == Terms.Contract && line.Period < 6);
        var orderId = new OrderKey(order.Supplier, order.Mill, order.Log, plan.Result.Mill.Periods[order.Period].Month).ToString();
        string[] pages =
        [
            "/",
            "/week",
            $"/week?week={Column.Text(plan.Summary.AsOf.AddDays(-7))}",
            "/year",
            "/year?tab=logs",
            "/year?tab=sawing",
            "/year?tab=limits",
            "/orders",
            "/orders?book-q=M2&book-sort=-3",
            $"/orders/order?id={Uri.EscapeDataString(orderId)}",
            "/record",
            "/record/mill-output",
            "/record/shipments",
            "/what-if",
            "/what-if/calibration",
            "/history",
            "/history/compare",
            "/history/events",
            $"/history/plans/{plan.Summary.Id}?tab=inputs&sheet=yields",
            "/setup",
            "/setup/master?sheet=yields",
            "/sales",
            "/sales/forecast",
            "/scorecard",
            "/week/shift",
            "/setup/settings",
        ];

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new(company.Service.Url),
            DefaultRequestHeaders = { Authorization = new("Bearer", Company.Key) },
        };
        Console.WriteLine(
            $"{c.Mills.Count} mills, {c.Logs.Count} logs, {c.Boards.Count} boards, {tickets:N0} tickets. Milliseconds, of {Visits} visits "
                + $"after the first. CPU is the median in the service, without PostgreSQL.");
        Console.WriteLine($"{"first",7} {"median",7} {"slowest",7} {"CPU",5} {"kB",5}  page");
        foreach (var page in pages)
        {
            var (times, busy, size) = (new List<double>(), new List<double>(), 0);
            while (times.Count <= Visits)
            {
                var ticket = new LogArrival(Guid.NewGuid().ToString(), company.Clock.GetUtcNow(), order.Supplier, order.Mill, order.Log, 1);
                await company.Service.Get<FactRecorder>()
                    .Record(FactKind.Of(ticket), JsonSerializer.SerializeToUtf8Bytes(ticket, Json.Options), Company.Planner);
                var (timer, used) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
                size = (await http.GetByteArrayAsync(page)).Length;
                times.Add(timer.Elapsed.TotalMilliseconds);
                busy.Add((Environment.CpuUsage.TotalTime - used).TotalMilliseconds);
            }

            var later = times.Skip(1).Order().ToList();
            Console.WriteLine(
                $"{times[0],7:0} {later[Visits / 2],7:0} {later[^1],7:0} {busy.Skip(1).Order().ElementAt(Visits / 2),5:0} "
                    + $"{size / 1000,5}  {page}");
        }
    }

    /// <summary>Gives the last monthly plan.</summary>
    private static async Task<(SolvedPlan Plan, int Tickets)> Live(Company company, Case c)
    {
        var (plans, tickets) = (company.Service.Get<PlanStore>(), 0);
        foreach (var (n, week) in Period.WeeksFrom(c.AsOf, Weeks + 1).Index())
        {
            company.Clock.MoveTo(Zone.Named(c.Settings.TimeZone).StartOf(week.From).AddHours(5));

            // The months are planned every fourth week, which saves most of the solving.
            await (n % 4 == 0 ? company.Plan(Level.Tactical) : Task.CompletedTask);
            await company.Plan(Level.Operational);

            var sheets = new SyntheticWeek((await plans.Solved(Level.Operational))!, () => 0.95, () => 0.97).Before(
                Period.MondayOf(c.AsOf).AddDays(7 * Weeks));
            foreach (var (kind, body) in sheets)
            {
                tickets += (await company.Service.Get<FactRecorder>().Record(kind, body, Company.Planner)).Recorded;
            }
        }

        return ((await plans.Solved(Level.Tactical))!, tickets);
    }
}
