using static System.FormattableString;

namespace PlanningService.Domain;

/// <summary>Checks a plan, as its lines state it, against its case. It uses neither the solver nor the model that the solver saw.</summary>
internal sealed class PlanCheck
{
    private readonly List<string> faults = [];
    private readonly MillData data;
    private readonly Outcome outcome;
    private readonly Decisions decisions;
    private readonly double slack;

    private PlanCheck(MillData data, MillPlan plan)
    {
        this.data = data;
        decisions = PlanLines.DecisionsOf(data, plan);
        outcome = new Outcome(data, decisions);

        // A litre, plus what floating point loses on the case's largest figures.
        slack = 1e-3 + (1e-9 * Enumerable.Max([0, .. Grid.Flat<double>(data.Demand), .. Grid.Flat<double>(outcome.LogStock)]));
    }

    /// <summary>Every rule that the plan breaks. Empty for a sound plan.</summary>
    public static IReadOnlyList<string> Faults(MillData data, MillPlan plan)
    {
        if (!plan.Periods.SequenceEqual(data.Periods))
        {
            return ["The plan's periods are not those of the case."];
        }

        try
        {
            var check = new PlanCheck(data, plan);
            check.Orders();
            check.Mills();
            check.Boards();
            check.Figures(plan);
            return check.faults;
        }
        catch (Exception e) when (e is KeyNotFoundException or IndexOutOfRangeException)
        {
            return ["The plan orders or saws something that the case does not offer."];
        }
    }

    private void Orders()
    {
        foreach (var (n, offer) in data.Supply.Offers.Index())
        {
            Within(
                "The order", data.Mills[offer.Mill].Mill, data.Logs[offer.Log].Log, offer.Period, decisions.Ordered[n],
                offer.Least, offer.Most);
        }

        foreach (var limit in data.Supply.Limits)
        {
            Within(
                "Supply",
                data.Suppliers[limit.Supplier].Supplier,
                data.Logs[limit.Log].Log,
                limit.Period,
                limit.Offers.Sum(n => decisions.Ordered[n]),
                limit.Least,
                limit.Most);
        }
    }

    private void Mills()
    {
        foreach (var (n, t) in Grid.Cells(data.Cuts.Length, data.Periods.Length))
        {
            Within("Sawing", data.Mills[data.Cuts[n].Mill].Mill, data.Cuts[n].Pattern, t, decisions.Sawn[n, t], 0, null);
        }

        foreach (var (j, t) in Grid.Cells(data.Mills.Count, data.Periods.Length))
        {
            var mill = data.Mills[j];
            var weeks = data.Periods[t].Weeks;
            foreach (var stage in Stages.All)
            {
                Within(
                    "The load",
                    mill.Mill,
                    Column.Text(stage),
                    t,
                    outcome.Load[j, (int)stage, t] + outcome.Reserve(j, stage, t),
                    double.NegativeInfinity,
                    data.Stages.Capacity(j, stage, t));
            }

            foreach (var k in data.Logs.Each)
            {
                Within("Log stock", mill.Mill, data.Logs[k].Log, t, outcome.LogStock[j, k, t], 0, null);
            }

            Within("Contract drying", mill.Mill, "all boards", t, decisions.ContractDried[j, t], 0, mill.ContractDryingCapacity * weeks);
            Within(
                "Outsourcing",
                mill.Mill,
                "all boards",
                t,
                data.Boards.Each.Sum(m => decisions.Outsourced[j, m, t]),
                0,
                mill.OutsourceCapacity * weeks);
            Within(
                "Storage",
                mill.Mill,
                "green boards",
                t,
                data.Boards.Each.Where(m => !data.IsDry(m)).Sum(m => outcome.BoardStock[j, m, t]),
                0,
                mill.GreenCapacity);
            Within(
                "Storage",
                mill.Mill,
                "dry boards",
                t,
                data.Boards.Each.Where(data.IsDry).Sum(m => outcome.BoardStock[j, m, t]),
                0,
                mill.DryCapacity);
        }
    }

    private void Boards()
    {
        foreach (var (m, t) in Grid.Cells(data.Boards.Count, data.Periods.Length))
        {
            var board = data.Boards[m];
            Within("Open demand", "all mills", board.Board, t, outcome.Late[m, t], 0, null);
            Within(
                "Surplus",
                "all mills",
                board.Board,
                t,
                data.Mills.Each.Sum(j => decisions.Surplus[j, m, t]),
                0,
                board.SurplusPrice > 0 ? board.SurplusLimit * data.Periods[t].Weeks : 0);
            foreach (var j in data.Mills.Each)
            {
                var mill = data.Mills[j].Mill;
                Within("Board stock", mill, board.Board, t, outcome.BoardStock[j, m, t], 0, null);
                Within("Outsourcing", mill, board.Board, t, decisions.Outsourced[j, m, t], 0, data.IsDry(m) ? null : 0);
                Within(
                    "An outflow",
                    mill,
                    board.Board,
                    t,
                    Math.Min(decisions.Shipped[j, m, t], Math.Min(decisions.Surplus[j, m, t], decisions.WrittenOff[j, m, t])),
                    0,
                    null);
            }
        }
    }

    /// <summary>The stock, lateness and objective that the plan reports are those that its decisions lead to.</summary>
    private void Figures(MillPlan plan)
    {
        var late = plan.Late.ToLookup(line => (data.Boards.Of(line.Board), line.Period), line => line.Volume);
        foreach (var (m, t) in Grid.Cells(data.Boards.Count, data.Periods.Length))
        {
            Within("Reported lateness", "all mills", data.Boards[m].Board, t, late[(m, t)].Sum(), outcome.Late[m, t], outcome.Late[m, t]);
        }

        foreach (var line in plan.Logs)
        {
            var stock = outcome.LogStock[data.Mills.Of(line.Mill), data.Logs.Of(line.Log), line.Period];
            Within("Reported stock", line.Mill, line.Log, line.Period, line.Stock, stock, stock);
        }

        foreach (var line in plan.Boards)
        {
            var stock = outcome.BoardStock[data.Mills.Of(line.Mill), data.Boards.Of(line.Board), line.Period];
            Within("Reported stock", line.Mill, line.Board, line.Period, line.Stock, stock, stock);
        }

        // Lines are rounded, and the dearest penalty magnifies that.
        var money = Money.Of(outcome);
        var rounding = 1e-6 * data.Mills.Count * data.Periods.Length * data.EachPeriod.Sum(data.Rates.WeeksShort)
            * (data.Rates.MeanLogPrice + data.Boards.Each.Sum(m => data.Rates.Late(m) + data.Rates.BoardCover(m) + data.Boards[m].Price));
        if (!(Math.Abs(money.Objective - plan.Objective) <= (1e-6 * money.Gross()) + rounding))
        {
            faults.Add(Invariant($"The plan claims an objective of {plan.Objective}, and its lines add up to {money.Objective}."));
        }
    }

    private void Within(string what, string where, string of, int period, double volume, double least, double? most)
    {
        if (!(volume >= least - slack && volume <= (most ?? double.PositiveInfinity) + slack))
        {
            var from = Column.Text(data.Periods[period].From);
            var limit = most ?? double.PositiveInfinity;
            faults.Add(Invariant($"{what} at {where} for {of} from {from} is {volume:0.###} m³, outside {least:0.###} to {limit:0.###}."));
        }
    }
}
