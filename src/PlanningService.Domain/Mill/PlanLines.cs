using static PlanningService.Domain.CubicMetres;

namespace PlanningService.Domain;

/// <summary>Between a plan's named lines and the arrays behind them.</summary>
internal static class PlanLines
{
    public static MillPlan Of(Outcome o)
    {
        var data = o.Data;
        var d = o.Decisions;
        var periods = data.Periods.Length;
        var mills = data.Mills.Count;
        var money = Money.Of(o);
        return new MillPlan
        {
            Objective = money.Objective,
            Currency = data.Settings.Currency,
            Money = money,
            Periods = data.Periods,
            Orders =
            [
                .. data.Supply.Offers.Select((offer, n) => Order(data, offer, d.Ordered[n]))
                    .Where(line => line.Volume != 0)
                    .OrderBy(line => line.Period),
            ],
            Sawing = [.. Grid.Map(periods, data.Cuts.Length, (t, n) => Sawing(o, t, n)).Where(line => line.Volume != 0)],
            Late = [.. Grid.Map(periods, data.Boards.Count, (t, m) => Late(o, t, m)).Where(line => line.Volume > 0)],
            Logs =
            [
                .. Grid.Map(periods, mills, data.Logs.Count, (t, j, k) => Log(o, t, j, k))
                    .Where(line => line is not { Arriving: 0, Sawn: 0, Stock: 0 }),
            ],
            Boards =
            [
                .. Grid.Map(periods, mills, data.Boards.Count, (t, j, m) => Board(o, t, j, m))
                    .Where(line => line is not { Made: 0, Outsourced: 0, Shipped: 0, Surplus: 0, WrittenOff: 0, Stock: 0 }),
            ],
            Cover = [.. Grid.Map(periods, data.Boards.Count, (t, m) => Cover(o, t, m))],
            Loads = [.. Grid.Map(periods, mills, Stages.All.Length, (t, j, stage) => Load(o, t, j, Stages.All[stage]))],
        };
    }

    /// <exception cref="KeyNotFoundException">A line names something that the case does not offer.</exception>
    public static Decisions DecisionsOf(MillData data, MillPlan plan)
    {
        var d = new Decisions(data);
        var offers = data.Supply.Offers.Index()
            .ToDictionary(x => (x.Item.Supplier, x.Item.Mill, x.Item.Log, x.Item.Period), x => x.Index);
        var cuts = data.Cuts.Index().ToDictionary(x => (x.Item.Mill, x.Item.Log, x.Item.Pattern), x => x.Index);
        foreach (var line in plan.Orders)
        {
            d.Ordered[offers[(data.Suppliers.Of(line.Supplier), data.Mills.Of(line.Mill), data.Logs.Of(line.Log), line.Period)]] +=
                line.Volume;
        }

        foreach (var line in plan.Sawing)
        {
            d.Sawn[cuts[(data.Mills.Of(line.Mill), data.Logs.Of(line.Log), line.Pattern)], line.Period] += line.Volume;
        }

        foreach (var line in plan.Loads)
        {
            d.ContractDried[data.Mills.Of(line.Mill), line.Period] += line.Contracted;
        }

        foreach (var line in plan.Boards)
        {
            var j = data.Mills.Of(line.Mill);
            var m = data.Boards.Of(line.Board);
            var t = line.Period;
            d.Outsourced[j, m, t] = line.Outsourced;
            d.Shipped[j, m, t] = line.Shipped;
            d.Surplus[j, m, t] = line.Surplus;
            d.WrittenOff[j, m, t] = line.WrittenOff;
        }

        return d;
    }

    private static OrderLine Order(MillData data, Offer offer, double volume) =>
        new(
            offer.Period,
            data.Suppliers[offer.Supplier].Supplier,
            data.Mills[offer.Mill].Mill,
            data.Logs[offer.Log].Log,
            Round(volume),
            offer.Price,
            data.Suppliers[offer.Supplier].Terms);

    private static SawingLine Sawing(Outcome o, int t, int n) =>
        new(
            t,
            o.Data.Mills[o.Data.Cuts[n].Mill].Mill,
            o.Data.Logs[o.Data.Cuts[n].Log].Log,
            o.Data.Cuts[n].Pattern,
            Round(o.Decisions.Sawn[n, t]));

    private static LateLine Late(Outcome o, int t, int m) => new(t, o.Data.Boards[m].Board, Round(o.Late[m, t]));

    private static LogLine Log(Outcome o, int t, int j, int k) =>
        new(
            t, o.Data.Mills[j].Mill, o.Data.Logs[k].Log, Round(o.LogsIn[j, k, t]), Round(o.LogsSawn[j, k, t]),
            Round(o.LogStock[j, k, t]), Round(o.LogCoverNeeded(j, k, t)));

    private static BoardLine Board(Outcome o, int t, int j, int m) =>
        new(
            t,
            o.Data.Mills[j].Mill,
            o.Data.Boards[m].Board,
            Round(o.Made[j, m, t]),
            Round(o.Decisions.Outsourced[j, m, t]),
            Round(o.Decisions.Shipped[j, m, t]),
            Round(o.Decisions.Surplus[j, m, t]),
            Round(o.Decisions.WrittenOff[j, m, t]),
            Round(o.BoardStock[j, m, t]));

    private static CoverLine Cover(Outcome o, int t, int m) =>
        new(
            t, o.Data.Boards[m].Board, Round(o.Data.Demand[m, t]), Round(o.Stock[m, t]), o.Data.Floor[m, t],
            Round(o.CoverNeeded[m, t]), Round(o.MissingCover(m, t)));

    private static LoadLine Load(Outcome o, int t, int j, Stage stage) => new(
        t, o.Data.Mills[j].Mill, stage, Round(o.Load[j, (int)stage, t]),
        o.Data.Stages.Capacity(j, stage, t) is < double.PositiveInfinity and var capacity ? Round(capacity) : null,
        stage == Stage.Kiln ? Round(o.Decisions.ContractDried[j, t]) : 0);
}
