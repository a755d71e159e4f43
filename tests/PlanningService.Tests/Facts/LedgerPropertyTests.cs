using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

public class LedgerPropertyTests
{
    private static readonly Case Busy = Opening with
    {
        Backlog = [new("B", 20)],
        SalesOrders = [new("SO1", "B", Day(12), 60, 10)],
        Deliveries = [new("S", "M", "L", Day(1), Day(50), 500), new("S", "M", "L", Day(9), Day(20), 90)],
    };

    /// <summary>Few days and hours, so that many facts share an instant. Some are from before the opening.</summary>
    private static DateTimeOffset When(Random random) => At(random.Next(-3, 45), 12 * random.Next(2));

    private static Fact Any(Random random, int number)
    {
        var (id, at, volume, order) = ($"t{number}", When(random), random.Next(4000) / 100.0, $"SO{random.Next(4)}");
        string? Line() => random.Next(3) is > 0 and var line ? $"{line}" : null;
        return random.Next(10) switch
        {
            0 or 1 => Arrival(id, at, volume) with { RejectedVolume = volume / 10, Factor = 0.87 },
            2 => Output(id, at, volume, volume / 2),
            3 => new Shipment(id, at, "M", "B", volume),
            4 => new Shipment(id, at, "M", "B", volume, order, Line()),
            5 => random.Next(2) == 0 ? new StockCount(id, at, "M", volume, Log: "L") : new StockCount(id, at, "M", volume, Board: "B"),
            6 => new DemandUpdate(id, "B", Tiny.February.Plus(random.Next(3)), volume),
            7 => random.Next(3) switch
            {
                0 => new HarvestedStand(id, at, "stand", volume),
                1 => new YardCount(id, at, "yard", "saw", volume),
                _ => new YardMovement(id, at, "yard", "saw", volume),
            },
            _ => new SalesOrder(id, order, "B", Day(random.Next(1, 70)), 3 * volume, Line()),
        };
    }

    [Fact]
    public void Any_order_and_repetition_of_the_same_facts_gives_the_last_count_plus_what_moved_since() =>
        RandomCases.ForSeeds(150, random =>
        {
            var facts = Enumerable.Range(0, 50).Select(n => Any(random, n)).ToList();
            var company = new Company(Busy);
            var sent = facts.Concat(facts.Where(_ => random.Next(3) == 0)).OrderBy(_ => random.Next()).ToList();
            foreach (var (n, fact) in sent.Index())
            {
                company.Append(new FactRecorded(fact), At(46).AddSeconds(n));
            }

            double Expected(double opening, Func<StockCount, bool> counts, Func<Fact, double> moved)
            {
                var last = facts
                    .OfType<StockCount>()
                    .Where(count => counts(count) && count.At >= At(1, 0))
                    .OrderBy(count => count.At)
                    .ThenBy(count => sent.IndexOf(count))
                    .LastOrDefault();
                return (last?.Volume ?? opening) + facts.OfType<TimedFact>().Where(fact => fact.At >= (last?.At ?? At(1, 0))).Sum(moved);
            }

            static double LogsMoved(Fact fact) =>
                fact switch
                {
                    LogArrival arrival => arrival.Volume * 0.9 * 0.87,
                    MillOutput output => -output.LogVolume,
                    _ => 0,
                };
            static double BoardsMoved(Fact fact) =>
                fact switch
                {
                    Shipment shipment => -shipment.Volume,
                    MillOutput output => output.LogVolume / 2,
                    _ => 0,
                };
            Assert.Equal(Expected(100, count => count.Log is not null, LogsMoved), company.Logs(47), 1e-4);
            Assert.Equal(Expected(50, count => count.Board is not null, BoardsMoved), company.Boards(47), 1e-4);
        });

    [Fact]
    public void Books_closed_at_any_past_instants_give_the_same_case_as_all_the_facts() => RandomCases.ForSeeds(200, random =>
        {
            var company = new Company(Busy);
            foreach (var (n, recordedAt) in Enumerable.Range(0, 50).Select(_ => When(random)).Order().Index())
            {
                var fact = Any(random, n);
                company.Append(new FactRecorded(fact), recordedAt);
                if (random.Next(10) == 0)
                {
                    company.Append(new FactVoided(FactKind.Of(fact).Name, fact.Id, "Wrong"), recordedAt);
                }
            }

            var day = random.Next(1, 47);
            var ledger = company.Ledger;
            foreach (var instant in new[] { When(random), When(random) }.Where(instant => instant <= At(day, 0)).Order())
            {
                ledger = new(
                    Json.Read<Books>(Json.Write(ledger.Close(instant))),
                    [.. ledger.Facts.Where(fact => fact.Latest() >= instant)],
                    ledger.Zone);
            }

            var (whole, closed) = (company.On(day), Situation.On(Day(day), company.Master, ledger, OrderBook.Empty));
            Assert.Empty(Difference.Between(Case.Schema, whole.Case, closed.Case));
            Assert.Equal(Case.Schema.Hash(whole.Case), Case.Schema.Hash(closed.Case));
            Assert.Equal(whole.Notices, closed.Notices);
            Assert.Equal(whole.Books.Harvested, closed.Books.Harvested);
            Assert.Equal(whole.Books.Yards, closed.Books.Yards);
            Assert.Equal(Json.Write(whole.Books.Arrived), Json.Write(closed.Books.Arrived));
        });
}
