using System.Diagnostics;
using System.Text.Json;
using PlanningService.Facts;
using PlanningService.Storage;

namespace PlanningService.Benchmarks;

/// <summary>How long a cycle takes to read its snapshot and fold it into a case, as the history grows by 2,000 facts a week.</summary>
internal sealed class HistoryBenchmark : IBenchmark
{
    private static readonly int[] WeeksMeasured = [4, 52, 260];

    public string Name => "history";

    public async Task Run(string[] args)
    {
        await using var company = await Company.Open();
        var (service, luck, facts) = (company.Service, new Random(1), 0);
        foreach (var week in Enumerable.Range(1, WeeksMeasured[^1]))
        {
            var monday = Company.Start.AddDays(7 * week);
            company.Clock.MoveTo(monday.AddDays(-1));
            foreach (var kind in Week(week, monday.AddDays(-7), luck).GroupBy(FactKind.Of))
            {
                facts += (
                    await service
                        .Get<FactRecorder>()
                        .Record(kind.Key, JsonSerializer.SerializeToUtf8Bytes(kind.Cast<object>(), Json.Options), Company.Planner)
                ).Recorded;
            }

            company.Clock.MoveTo(monday);
            if (WeeksMeasured.Contains(week))
            {
                Console.WriteLine(
                    $"After {week} weeks and {facts:N0} facts, a cycle starts in "
                        + $"{await Measure(service, DateOnly.FromDateTime(monday.Date)):0} ms. "
                    + $"Stock as known half way there takes {await Earlier(service, Company.Start.AddDays(7 * week / 2)):0} ms");
            }

            // A cycle closes the books as it starts. Every fourth is also solved, which keeps the order book growing.
            await (week % 4 == 1 ? company.Plan(Level.Tactical) : service.Get<KnowledgeReader>().Now());
        }
    }

    /// <summary>
    /// The median of the last runs, by when the runtime has compiled the code.
    /// Each starts from last week's closing, as Monday's cycle does.
    /// </summary>
    private static async Task<double> Measure(Hosting.Service service, DateOnly day)
    {
        var (database, times) = (service.Get<Database>(), new List<double>());
        var closed = await database.Read(db => db.Value<DateTimeOffset>("select max(at) from closings"));
        for (var run = 0; run < 300; run++)
        {
            await database.Read(db => db.Run("delete from closings where at > $1", closed));
            var timer = Stopwatch.StartNew();
            PlanInputs.Of(await service.Get<KnowledgeReader>().Now(day), Level.Tactical, day, null);
            times.Add(timer.Elapsed.TotalMilliseconds);
        }

        return times.TakeLast(31).Order().ElementAt(15);
    }

    private static async Task<double> Earlier(Hosting.Service service, DateTimeOffset knownAt)
    {
        var times = new List<double>();
        for (var run = 0; run < 15; run++)
        {
            var timer = Stopwatch.StartNew();
            await service.Get<StockReader>().At(null, Column.Text(knownAt), Company.Planner);
            times.Add(timer.Elapsed.TotalMilliseconds);
        }

        return times.Order().ElementAt(7);
    }

    /// <summary>Logs in balance logs sawn, and every one of the week's 100 sales orders is shipped in three loads.</summary>
    private static IEnumerable<Fact> Week(int week, DateTimeOffset monday, Random luck)
    {
        DateTimeOffset At() => monday.AddMinutes(luck.Next(6 * 24 * 60));
        var day = DateOnly.FromDateTime(monday.Date);
        return
        [
            .. Enumerable.Range(0, 1080)
                .Select(n => new LogArrival($"A{week}-{n}", At(), "forestry", $"M{(n % 3) + 1}", $"L{(n / 3 % 6) + 1}", 7)),
            .. Enumerable.Range(0, 504)
                .Select(n => new MillOutput(
                    $"O{week}-{n}",
                    At(),
                    $"M{(n % 3) + 1}",
                    $"L{(n / 3 % 6) + 1}",
                    15,
                    new Dictionary<string, double> { [$"B{(n % 7) + 1}"] = 6 })),
            .. Enumerable.Range(0, 100)
                .Select(n => new SalesOrder($"S{week}-{n}", $"PO{week}-{n}", $"B{(n % 7) + 1}", day.AddDays(5), 30)),
            .. Enumerable.Range(0, 300)
                .Select(n => new Shipment($"G{week}-{n}", At(), $"M{(n % 3) + 1}", $"B{(n / 3 % 7) + 1}", 10, $"PO{week}-{n / 3}")),
            .. Enumerable.Range(0, 14)
                .Select(n => new DemandUpdate($"D{week}-{n}", $"B{(n % 7) + 1}", Month.Of(day).Plus(11 + (n / 7)), luck.Next(1500, 2500))),
        ];
    }
}
