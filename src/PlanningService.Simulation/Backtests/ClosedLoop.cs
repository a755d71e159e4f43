using PlanningService.Optimization;

namespace PlanningService.Simulation;

/// <summary>Runs the service's own planning cycle week after week, against a simulated world.</summary>
internal sealed class ClosedLoop
{
    private readonly Case stated;
    private readonly World world;
    private readonly MillFloor floor;
    private readonly SolveOptions solving;
    private readonly Dictionary<OrderKey, double> delivered = [];
    private readonly Dictionary<ContractRow, double> taken = [];
    private OrderBook book;

    private ClosedLoop(RunRequest request, CancellationToken cancel)
    {
        var extended = Outlook.Extended(request.Case.AsInTheService(), request.Weeks);
        world = new World(request, extended);
        stated = request.Calm ? world.Case : extended;
        floor = new MillFloor(world, request.Weeks);
        solving = new SolveOptions { Cancel = cancel };
        book = OrderBook.Empty.After(stated.EarlierOrders.Select(row => new OrderRevised(new LogOrder
        {
            Key = new(row.Supplier, row.Mill, row.Log, row.Month),
            From = row.Month.First,
            Volume = row.Volume,
            Price = floor.MeanPrice(row.Log),
            Pinned = row.Pinned,
            Limit = row.Limit,
        })));
    }

    public static RunResult Run(RunRequest request, CancellationToken cancel = default) =>
        new ClosedLoop(request, cancel).Run(request);

    /// <summary>The <see cref="RunBatch"/> that needs no workers.</summary>
    public static Task<IReadOnlyList<RunResult>> RunHere(IReadOnlyList<RunRequest> requests, Action oneDone, CancellationToken cancel) =>
        Task.Run<IReadOnlyList<RunResult>>(() => Work.OnAllCores(requests, request => Run(request, cancel), oneDone, cancel), cancel);

    private RunResult Run(RunRequest request)
    {
        var weeks = new List<(WorkedWeek Work, Position After, double Moved, double Forecast)>();
        MillPlan? tactical = null,
            weekly = null;
        foreach (var (n, week) in floor.Weeks.Index())
        {
            var today = floor.Into(stated, week.From) with
            {
                Contracts = [.. stated.Contracts.Select(row => row with { Delivered = row.Delivered + taken.GetValueOrDefault(row) })],
            };
            var c = book.Into(today, Delivered);
            tactical = MillPlanner.Plan(c, Level.Tactical, solving with { Previous = tactical });
            book = book.After(
                OrderRules.Publish(
                    book, c, tactical, $"week {n + 1}", new DateTimeOffset(week.From, TimeOnly.MinValue, TimeSpan.Zero), Delivered));
            weekly = MillPlanner.PlanWeeks(book.Into(today, Delivered), tactical, solving with { Previous = weekly });
            var logBill = LetLogsArrive(n, today, weekly);
            var worked = floor.Work(n, weekly, logBill);
            weeks.Add((worked, floor.Position, Moved(c.EarlierOrders), c.EarlierOrders.Sum(row => row.Volume)));
        }

        var counted = weeks[RunRequest.WarmUpWeeks..];
        double Total(Func<WorkedWeek, double> part) => counted.Sum(week => part(week.Work));
        var costs = new Costs();
        foreach (var account in Account.OfKind(AccountKind.Cost))
        {
            costs[account] = Total(week => week.Costs[account]);
        }

        return new RunResult
        {
            Opening = weeks[RunRequest.WarmUpWeeks - 1].After,
            Closing = weeks[^1].After,
            Demand = Total(week => week.Demand),
            OnTime = Total(week => week.OnTime),
            Made = Total(week => week.Made),
            Revenue = Total(week => week.Revenue.Total),
            Costs = costs,
            LateCost = Total(week => week.LateCost),
            BoardStock = counted.Average(week => week.After.Boards),
            LogStock = counted.Average(week => week.After.Logs),
            OrderMovement = counted.Sum(week => week.Forecast) is > 0 and var forecast ? counted.Sum(week => week.Moved) / forecast : 0,
            GainOfHindsight = request.WithHindsight ? floor.GainOfHindsight(solving.Cancel) : null,
            History = request.KeepHistory ? new([.. weeks.SelectMany(week => week.Work.Output)], [.. FinishedOrders()]) : null,
        };
    }

    private double Delivered(OrderKey key) => delivered.GetValueOrDefault(key);

    /// <summary>Firm orders, the case's own deliveries and the week's spot logs. The mill pays for what arrives.</summary>
    private double LetLogsArrive(int number, Case today, MillPlan weekly)
    {
        var week = floor.Weeks[number];
        var bill = 0.0;
        double Arrive(string supplier, string mill, string log, Period days, double volume, double price, bool ordered = true)
        {
            var calendar = stated.CalendarOf(supplier);
            var arrived = 0.0;
            foreach (var part in week.ByMonth())
            {
                var came = calendar.Part(volume, days, part) * world.DeliveredShare(mill, log, part.Month, week.From);
                arrived += came;
                foreach (var row in stated.Contracts.Where(row => row.Covers(supplier, log) && row.Days().Contains(part.From)))
                {
                    taken[row] = taken.GetValueOrDefault(row) + came;
                }
            }

            floor.Receive(number, ordered ? supplier : null, mill, log, arrived);
            bill += price * arrived;
            return arrived;
        }

        foreach (var order in book.InOrder().Where(order => order.Status == OrderStatus.Firm && order.Key.Month.Last >= week.From))
        {
            delivered[order.Key] =
                Delivered(order.Key)
                + Arrive(
                    order.Key.Supplier, order.Key.Mill, order.Key.Log, new(order.From, order.Key.Month.Last), order.Volume, order.Price);
        }

        foreach (var row in today.Deliveries.OrderBy(row => (row.From, row.Volume)))
        {
            Arrive(row.Supplier, row.Mill, row.Log, row.DaysLeft(week.From), row.Volume, floor.MeanPrice(row.Log), ordered: false);
        }

        foreach (var line in weekly.Orders.Where(line => line.Period == 0))
        {
            Arrive(line.Supplier, line.Mill, line.Log, week, line.Volume, line.Price);
        }

        return bill;
    }

    /// <summary>
    /// m³ by which the cycle changed the months that already had forecast orders. A month new to the horizon is no change.
    /// </summary>
    private double Moved(IReadOnlyList<EarlierOrderRow> earlier)
    {
        var before = earlier.ToDictionary(row => new OrderKey(row.Supplier, row.Mill, row.Log, row.Month), row => row.Volume);
        var months = earlier.Select(row => row.Month).ToHashSet();
        return book.InOrder()
            .Where(order => months.Contains(order.Key.Month))
            .Sum(order => Math.Abs(order.Volume - before.GetValueOrDefault(order.Key)));
    }

    private IEnumerable<DeliveryRecord> FinishedOrders() => book.InOrder()
        .Where(order => order.Status == OrderStatus.Firm && order.Key.Month.Last <= floor.Weeks[^1].To)
        .Select(order => new DeliveryRecord(order.Key.Mill, order.Key.Log, order.Key.Month, order.Volume, Delivered(order.Key)));
}
