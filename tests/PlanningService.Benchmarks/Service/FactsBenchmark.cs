using System.Diagnostics;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace PlanningService.Benchmarks;

/// <summary>
/// A year of tickets in one file, then single tickets from many senders. The senders, the service and its servers share the machine.
/// </summary>
internal sealed class FactsBenchmark : IBenchmark
{
    private const int Tickets = 100_000;
    private const int Seconds = 30;

    public string Name => "facts";

    public async Task Run(string[] args)
    {
        await using var company = await Company.Open();
        using var http = new HttpClient { BaseAddress = new(company.Service.Url + "/api/v1/"), Timeout = TimeSpan.FromMinutes(10) };
        http.DefaultRequestHeaders.Authorization = new("Bearer", Company.Key);
        company.Clock.MoveTo(Company.Start.AddYears(1));
        async Task<double> Stock() =>
            (await http.GetFromJsonAsync<JsonNode>("stock"))!["logs"]!.AsArray().Sum(row => (double)row!["volume"]!);
        var opening = await Stock();

        var file =
            "id,at,supplier,mill,log,volume\n"
            + string.Concat(
                Enumerable.Range(0, Tickets)
                    .Select(n => $"T{n},{Company.Start.AddMinutes(5 * n):yyyy-MM-dd HH:mm}Z,forestry,M{(n % 3) + 1},L{(n % 5) + 1},30\n"));
        foreach (
            var (what, body) in new[]
            {
                ("with a bad last row", file + "T,2027-06-01,forestry,M1,L1,-1\n"),
                ("whole", file),
                ("again", file),
            })
        {
            var timer = Stopwatch.StartNew();
            using var reply = await http.PostAsync("log-arrivals", new StringContent(body, Encoding.UTF8, "text/csv"));
            Console.WriteLine(
                $"{Tickets:N0} tickets in one file, {what}: status {(int)reply.StatusCode} in {timer.Elapsed.TotalSeconds:0.0} s; the "
                    + $"books hold {(await Stock() - opening) / 30:N0}");
        }

        var sent = 0;
        async Task<List<double>> Sender(TimeSpan span)
        {
            var waits = new List<double>();
            for (var timer = Stopwatch.StartNew(); timer.Elapsed < span;)
            {
                var (n, began) = (Interlocked.Increment(ref sent), timer.Elapsed);
                using var reply = await http.PostAsJsonAsync(
                    "log-arrivals",
                    new
                    {
                        id = $"S{n}",
                        at = company.Clock.GetUtcNow(),
                        supplier = "forestry",
                        mill = $"M{(n % 3) + 1}",
                        log = "L1",
                        volume = 30,
                    });
                reply.EnsureSuccessStatusCode();
                waits.Add((timer.Elapsed - began).TotalMilliseconds);
            }

            return waits;
        }

        foreach (var (senders, seconds) in new[] { (32, 5), (1, 5), (8, 10), (32, Seconds) })
        {
            var timer = Stopwatch.StartNew();
            var waits = (await Task.WhenAll(Enumerable.Range(0, senders).Select(_ => Sender(TimeSpan.FromSeconds(seconds)))))
                .SelectMany(own => own)
                .Order()
                .ToList();
            Console.WriteLine(
                $"Single tickets from {senders} senders for {seconds} s: {waits.Count / timer.Elapsed.TotalSeconds:N0} a second, median "
                    + $"{waits[waits.Count / 2]:0} ms, 99th percentile {waits[waits.Count * 99 / 100]:0} ms");
        }

        Console.WriteLine($"{sent:N0} were acknowledged, and the books hold {((await Stock() - opening) / 30) - Tickets:N0}");
    }
}
