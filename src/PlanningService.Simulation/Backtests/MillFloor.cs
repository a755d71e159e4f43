namespace PlanningService.Simulation;

/// <summary>What the mills really did in one week.</summary>
internal sealed record WorkedWeek(
    double Demand, double OnTime, double Made, Revenue Revenue, Costs Costs, double LateCost, IReadOnlyList<OutputRecord> Output);

/// <summary>Carries out the first week of a plan on what really arrives, and keeps the stock and the backlog.</summary>
internal sealed class MillFloor
{
    private readonly World world;
    private readonly Case free;
    private readonly MillData data;
    private readonly RunRecord record;
    private readonly MillState state;
    private readonly ByKey<Log, double> logPrices;
    private readonly List<InProcessRow> started;

    public MillFloor(World world, int weeks)
    {
        this.world = world;
        free = Hindsight.Free(world.Case, weeks);
        data = new MillData(free with { Backlog = [] }, Level.Operational);
        record = new(data);
        state = new MillState(data);
        started = [.. world.Case.InProcess];
        var prices = world.Case.LogPrices.ToLookup(row => row.Log, row => row.Price);
        logPrices = new(data.Logs, log => prices[log.Name].Order().DefaultIfEmpty(data.Rates.LogValue(log)).Average());
        foreach (var row in world.Case.Backlog)
        {
            state.OpenDemand[data.Boards[row.Board]] += row.Volume;
        }
    }

    public Period[] Weeks => data.Periods;

    public Position Position => new(
        Held<Log>().Sum(point => state.Stock[point]),
        Held<Log>().Sum(point => logPrices[(Log)point.Item] * state.Stock[point]),
        Held<Board>().Sum(point => state.Stock[point]),
        state.OpenDemand.All.Sum(),
        data.Boards.Sum(board => board.Row.Price * state.OpenDemand[board]));

    public double MeanPrice(string log) => logPrices[data.Logs[log]];

    /// <summary>
    /// The case as the service would fold it on a week's first day. What is unshipped of past sales orders is in the backlog.
    /// </summary>
    public Case Into(Case stated, DateOnly day) => stated with
    {
        Settings = stated.Settings with { AsOf = day },
        LogStock =
        [
            .. Held<Log>().Select(point => new LogStockRow(point.Mill.Name, point.Item.Name, CubicMetres.Round(state.Stock[point]))),
        ],
        BoardStock =
        [
            .. Held<Board>().Select(point => new BoardStockRow(point.Mill.Name, point.Item.Name, CubicMetres.Round(state.Stock[point]))),
        ],
        InProcess = [.. started.Where(row => Period.Later(row.Ready, stated.AsOf) >= day)],
        Backlog =
        [
            .. data.Boards.Where(board => state.OpenDemand[board] > 0)
                .Select(board => new BacklogRow(board.Name, CubicMetres.Round(state.OpenDemand[board]))),
        ],
        SalesOrders =
        [
            .. stated.SalesOrders.Select(row => Period.Later(row.Due, stated.AsOf) < day ? row with { Shipped = row.Volume } : row),
        ],
        Deliveries =
        [
            .. from row in stated.Deliveries
               let days = row.DaysLeft(stated.AsOf)
               let left = stated.CalendarOf(row.Supplier).PartFrom(row.Volume, days, day)
               where left > 0
               select row with { From = Period.Later(days.From, day), To = Period.Later(days.To, day), Volume = left },
        ],
    };

    /// <param name="supplier">Null for logs that were on their way before the run.</param>
    public void Receive(int week, string? supplier, string mill, string log, double volume)
    {
        var point = data.Point(mill, log, isLog: true);
        state.Stock[point] += volume;
        var order = supplier is null ? null : data.FindOrder(supplier, point);
        (order?.Most(week) > 0 ? ref record.Volumes[order, week] : ref record.Given[point, week]) += volume;
    }

    /// <summary>Once every week has been worked.</summary>
    public HindsightGain GainOfHindsight(CancellationToken cancel) => Hindsight.Gain(
        free,
        record,
        (decision, output, week) => Array.FindIndex(decision.Gives, each => each.Point == output) is var n
            ? decision.Gives[n].Yield * Luck(decision, week)[n]
            : 0,
        (decision, week) =>
        {
            var accounts = new Accounts();
            ChargeRealYields(new(decision, 1) { Luck = Luck(decision, week) }, week, accounts);
            return accounts.Balance;
        },
        cancel);

    /// <param name="logBill">What the week's arrivals cost.</param>
    public WorkedWeek Work(int week, MillPlan plan, double logBill)
    {
        var meant = PlanLines.Stated(plan)
            .Where(line => line.Period == 0 && data.Find(line.Key) is { Supplier: null })
            .ToDictionary(line => data.Find(line.Key)!, line => line.Volume);
        var accounts = new Accounts { [Account.Logs] = logBill };
        void Done(Decision decision, double volume)
        {
            accounts.Enter(decision, week, volume);
            record.Volumes[decision, week] += volume;
        }

        state.Begin(week, withDeliveries: false);
        List<Run> runs =
            [.. meant.Where(line => !line.Key.RemovesBoards).Select(line => new Run(line.Key, line.Value) { Luck = Luck(line.Key, week) })];
        state.Work(week, runs);
        runs.ForEach(run => Done(run.Decision, run.Volume));
        runs.ForEach(run => NoteStart(run, Weeks[week]));
        runs.ForEach(run => ChargeRealYields(run, week, accounts));
        var sawn = runs.FindAll(run => run.Decision.IsSawing && run.Volume > 0);

        foreach (var board in data.Boards)
        {
            state.Ship(board, meant.GetValueOrDefault, Done);
        }

        foreach (var (decision, volume) in meant.Where(line => line.Key is { RemovesBoards: true, Meets: null }))
        {
            Done(decision, state.Take(decision, volume));
        }

        state.FitSheds((decision, volume) => record.Volumes[decision, week] += volume);
        Array.ForEach(data.Points, point => record.Stock[point, week] = state.Stock[point]);
        data.Boards.ToList().ForEach(board => record.Late[board, week] = state.OpenDemand[board]);
        var output = sawn.ConvertAll(run => new OutputRecord(
            Weeks[week].From, run.Decision.Mill.Name, run.Decision.Item!.Name, run.Decision.Detail, run.Volume,
            run.Decision.Gives.Index().ToDictionary(each => each.Item.Point.Item.Name, each => run.Output(each.Index))));
        var boughtIn = runs.Where(run => run.Decision is { Takes: null, Item: Board }).Sum(run => run.Volume);
        accounts[Account.Holding] += Weeks[week].Weeks * data.Points.Sum(point => Rates.Holding(point) * state.Stock[point]);
        return new(
            data.Boards.Sum(board => data.Demand[board, week]),
            data.Boards.Sum(board => Math.Max(0, data.Demand[board, week] - state.OpenDemand[board])),
            output.Sum(made => made.Boards.Values.Sum()) + boughtIn,
            accounts.Revenue,
            accounts.Costs,
            Weeks[week].Weeks * data.Boards.Sum(board => data.Rates.Late(board) * state.OpenDemand[board]),
            output);
    }

    /// <summary>A decision's prices hold for its stated yields.</summary>
    private static void ChargeRealYields(Run run, int week, Accounts accounts)
    {
        foreach (var (n, terms) in run.Decision.PerOutput.Index())
        {
            accounts.Enter(terms.Prices, week, run.Output(n) - (run.Decision.Gives[n].Yield * run.Volume));
        }
    }

    private IEnumerable<StockPoint> Held<T>() => data.Points.Where(point => point.Item is T && state.Stock[point] > 0);

    private double[] Luck(Decision decision, int week) => Array.ConvertAll(decision.Gives, output =>
        decision.IsSawing ? world.YieldFactor(decision.Item!.Name, output.Point.Item.Name, Weeks[week].Month)
        : output.Point.Item is Board ? world.ProcessFactor(decision, output.Point.Item.Name, Weeks[week].Month)
        : 1);

    /// <summary>Starts are even over the week's days, and the next plans are told of those that are not ready by then.</summary>
    private void NoteStart(Run run, Period week)
    {
        if (run is { Volume: > 0, Decision: { Days: > 0, Detail: { } process } decision })
        {
            started.RemoveAll(row => row.Ready < week.From);
            started.AddRange(week.EachDay().Select(day =>
                new InProcessRow(decision.Mill.Name, process, decision.Item!.Name, run.Volume / week.Days, day.AddDays(decision.Days))));
        }
    }
}
