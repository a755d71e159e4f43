using static PlanningService.Domain.CubicMetres;

namespace PlanningService.Domain;

internal sealed record StatedVolume(DecisionKey Key, int Period, double Volume);

/// <summary>Between a plan's named lines and the volumes behind them.</summary>
internal static class PlanLines
{
    public static MillPlan Of(Outcome outcome)
    {
        var data = outcome.Data;
        var money = Money.Of(outcome);
        IEnumerable<TLine> Each<T, TLine>(IEnumerable<T> things, Func<T, int, TLine> line) =>
            data.EachPeriod.SelectMany(period => things.Select(thing => line(thing, period)));
        var done = Each(data.Decisions, (decision, period) =>
            (Decision: decision, Period: period, Volume: Round(outcome.Volumes[decision, period])))
            .Where(line => line.Volume != 0)
            .ToList();
        var terms = data.Case.Suppliers.ToDictionary(row => row.Supplier, row => row.Terms);
        return new MillPlan
        {
            Objective = money.Objective,
            Currency = data.Settings.Currency,
            Money = money,
            Periods = data.Periods,
            Orders =
            [
                .. from line in done
                   let order = line.Decision
                   where order.Kind == DecisionKind.Order
                   select new OrderLine(
                       line.Period, order.Detail!, order.Mill.Name, order.Item!.Name, line.Volume, -order.Earning(line.Period),
                       terms[order.Detail!]),
            ],
            Sawing =
            [
                .. done.Where(line => line.Decision.Kind == DecisionKind.Saw)
                    .Select(line =>
                        new SawingLine(line.Period, line.Decision.Mill.Name, line.Decision.Item!.Name, line.Decision.Detail!, line.Volume)),
            ],
            Work = [.. done.Where(line => !line.Decision.Kind.HasOwnLines).Select(line => Work(line.Decision, line.Period, line.Volume))],
            Contracts = [.. ContractTerm.AllOf(data).Select(term => Contract(term, outcome))],
            Late =
            [
                .. Each(data.Boards, (board, period) => new LateLine(period, board.Name, Round(outcome.Late[board, period])))
                    .Where(line => line.Volume > 0),
            ],
            Logs =
            [
                .. Each(data.Points.Where(point => point.Item is Log), (point, period) => Log(outcome, point, period))
                    .Where(line => line is not { Arriving: 0, Sawn: 0, Stock: 0, FromWork: 0, ToWork: 0 }),
            ],
            Boards =
            [
                .. Each(data.Points.Where(point => point.Item is Board), (point, period) => Board(outcome, point, period))
                    .Where(line =>
                        line is not { Made: 0, Outsourced: 0, Shipped: 0, Surplus: 0, WrittenOff: 0, Stock: 0, FromWork: 0, ToWork: 0 }),
            ],
            Cover = [.. Each(data.Boards, (board, period) => Buffer(outcome, board, period))],
            Loads = [.. Each(data.Machines, (machine, period) => Load(outcome, machine, period))],
            Warnings = [.. FixedRuns.Shortfalls(outcome)],
        };
    }

    /// <summary>Every volume that a plan's lines state.</summary>
    public static IEnumerable<StatedVolume> Stated(MillPlan plan)
    {
        static StatedVolume OfBoard(DecisionKind kind, BoardLine line, double volume) =>
            new(new(kind.Name, line.Mill, line.Board, null), line.Period, volume);
        IEnumerable<StatedVolume> OfBoards(DecisionKind kind, Func<BoardLine, double> volume) =>
            plan.Boards.Where(line => volume(line) != 0).Select(line => OfBoard(kind, line, volume(line)));

        IEnumerable<StatedVolume>[] all =
        [
            plan.Orders.Select(line => new StatedVolume(
                new(DecisionKind.Order.Name, line.Mill, line.Log, line.Supplier), line.Period, line.Volume)),
            plan.Sawing.Select(line => new StatedVolume(
                new(DecisionKind.Saw.Name, line.Mill, line.Log, line.Pattern), line.Period, line.Volume)),
            plan.Work.Select(line => new StatedVolume(new(line.Kind, line.Mill, line.Item, line.Name), line.Period, line.Volume)),
            plan.Loads.Select(line => new StatedVolume(
                new(DecisionKind.ContractDry.Name, line.Mill, null, null), line.Period, line.Contracted)),
            OfBoards(DecisionKind.Outsource, line => line.Outsourced),
            OfBoards(DecisionKind.Ship, line => line.Shipped),
            OfBoards(DecisionKind.Surplus, line => line.Surplus),
            OfBoards(DecisionKind.WriteOff, line => line.WrittenOff),
        ];
        return all.SelectMany(lines => lines).Where(line => line.Volume != 0);
    }

    /// <exception cref="KeyNotFoundException">A line names something that the case does not offer.</exception>
    public static ByPeriod<Decision, double> VolumesOf(MillData data, MillPlan plan)
    {
        var volumes = new ByPeriod<Decision, double>(data.Decisions, data.Periods.Length);
        foreach (var (key, period, volume) in Stated(plan.Solved ?? plan))
        {
            volumes[data.Find(key) ?? throw new KeyNotFoundException(key.ToString())][period] += volume;
        }

        return volumes;
    }

    private static WorkLine Work(Decision decision, int period, double volume) => new(
        period, decision.Kind.Name, decision.Mill.Name, decision.Detail, decision.Item?.Name, volume, decision.Machine?.Stage,
        decision.Days,
        [.. decision.Gives.Select(output => new WorkOutput(output.Point.Mill.Name, output.Point.Item.Name, Round(output.Yield * volume)))]);

    /// <summary>What is ordered in the months that are only looked ahead to is taken out of the figures and their limits alike.</summary>
    private static ContractLine Contract(ContractTerm term, Outcome outcome)
    {
        var taken = term.Orders.ToLookup(
            order => order.Period < outcome.Data.Horizon.ShownPeriods, order => outcome.Volumes[order.Decision, order.Period]);
        return new(
            term.Row.Supplier, term.Row.Log, term.Row.From, term.Row.To, term.Row.Minimum, term.Row.Volume, term.Row.Delivered,
            Round(term.Deliveries + taken[true].Sum()),
            Round(Math.Max(0, term.Least - taken[false].Sum())),
            term.Most is { } most ? Round(Math.Max(0, most - taken[false].Sum())) : null);
    }

    private static LogLine Log(Outcome outcome, StockPoint point, int period)
    {
        var arriving = outcome.Data.Supply.Arriving[point, period] + Given(outcome, point, DecisionKind.Order, period);
        var sawn = Taken(outcome, point, DecisionKind.Saw, period);
        var buffer = outcome.Data.Risk.LogBuffer((Log)point.Item, period) * outcome.Data.Risk.SizedBy(period).Sum(part =>
            outcome.Out[point, part]);
        return new(
            period, point.Mill.Name, point.Item.Name, Round(arriving), Round(sawn), Round(outcome.Stock[point, period]), Round(buffer))
        {
            FromWork = Round(outcome.In[point, period] - arriving),
            ToWork = Round(outcome.Out[point, period] - sawn),
        };
    }

    private static BoardLine Board(Outcome outcome, StockPoint point, int period)
    {
        var made = Given(outcome, point, DecisionKind.Saw, period);
        var bought = Given(outcome, point, DecisionKind.Outsource, period);
        var shipped = Taken(outcome, point, DecisionKind.Ship, period);
        var surplus = Taken(outcome, point, DecisionKind.Surplus, period);
        var writtenOff = Taken(outcome, point, DecisionKind.WriteOff, period);
        return new(
            period, point.Mill.Name, point.Item.Name, Round(made), Round(bought), Round(shipped), Round(surplus), Round(writtenOff),
            Round(outcome.Stock[point, period]))
        {
            FromWork = Round(outcome.In[point, period] - made - bought),
            ToWork = Round(outcome.Out[point, period] - shipped - surplus - writtenOff),
        };
    }

    private static CoverLine Buffer(Outcome outcome, Board board, int period) => new(
        period, board.Name, Round(outcome.Data.Demand[board, period]), Round(outcome.BoardStock[board, period]),
        outcome.Data.Floor[board, period], Round(outcome.BufferNeeded[board, period]), Round(outcome.MissingBuffer(board, period)));

    private static LoadLine Load(Outcome outcome, Machine machine, int period) => new(
        period, machine.Mill.Name, machine.Stage, Round(outcome.Load[machine, period]),
        machine.Most(period) is < double.PositiveInfinity and var most ? Round(most) : null,
        Round(machine.Users.Sum(user => user.Rate < 0 ? outcome.Volumes[user.Decision, period] : 0)));

    /// <summary>By decisions that take no days.</summary>
    private static double Given(Outcome outcome, StockPoint point, DecisionKind kind, int period)
    {
        var given = 0.0;
        foreach (var (giver, yield) in point.Givers)
        {
            if (giver.Kind == kind)
            {
                var start = giver.Spread is null ? period : outcome.Data.Horizon.PartsOfWhole(period)[0];
                given += yield * outcome.Volumes[giver, start] * (giver.Spread?[start].Sum(part => part.Period == period ? part.Share : 0)
                    ?? 1);
            }
        }

        return given;
    }

    private static double Taken(Outcome outcome, StockPoint point, DecisionKind kind, int period)
    {
        var taken = 0.0;
        foreach (var taker in point.Takers)
        {
            taken += taker.Kind == kind ? outcome.Volumes[taker, period] : 0;
        }

        return taken;
    }
}
