using static System.FormattableString;

namespace PlanningService.Domain;

/// <summary>
/// Checks a plan, as its lines state it, against its case. It uses neither the solver, its model nor <see cref="MillState"/>.
/// </summary>
internal sealed class PlanCheck
{
    private readonly List<string> faults = [];
    private readonly MillData data;
    private readonly Outcome outcome;
    private double slack;

    private PlanCheck(Outcome outcome)
    {
        this.outcome = outcome;
        data = outcome.Data;

        // A litre, plus what floating point loses on the case's largest figures.
        slack = 1e-3 + (1e-9 * data.Demand.All.Concat(outcome.Stock.All).Append(0).Max());
    }

    /// <summary>Every rule that the plan breaks. Empty for a sound plan.</summary>
    public static IReadOnlyList<string> Faults(MillData data, MillPlan plan)
    {
        if (plan.Solved is { } solved)
        {
            return Faults(data, solved) is [_, ..] faults ? faults
                : IsSame(plan, ByMonth.Of(data, solved)) ? []
                : ["The plan's months are not the sums of the periods that it was solved on."];
        }

        if (!plan.Periods.SequenceEqual(data.Periods))
        {
            return ["The plan's periods are not those of the case."];
        }

        try
        {
            var check = new PlanCheck(new Outcome(data, PlanLines.VolumesOf(data, plan)));
            check.Limits();
            check.Figures(plan);
            check.Objective(plan.Objective);
            return check.faults;
        }
        catch (Exception e) when (e is KeyNotFoundException or IndexOutOfRangeException)
        {
            return ["The plan orders or saws something that the case does not offer."];
        }
    }

    /// <summary>Whether a solver's volumes keep every rule and earn what it says, with room to spare for the rounding of lines.</summary>
    public static bool IsSound(Outcome outcome, double objective)
    {
        var check = new PlanCheck(outcome);
        check.slack /= 2;
        check.Limits();
        check.Objective(objective);
        return check.faults.Count == 0;
    }

    private static bool IsSame(MillPlan plan, MillPlan other) =>
        plan.Objective == other.Objective && PlanLines.Stated(plan).SequenceEqual(PlanLines.Stated(other))
        && plan.Late.SequenceEqual(other.Late) && plan.Logs.SequenceEqual(other.Logs) && plan.Boards.SequenceEqual(other.Boards);

    private void Limits()
    {
        foreach (var period in data.EachPeriod)
        {
            Limits(period);
        }
    }

    private void Limits(int period)
    {
        foreach (var decision in data.Decisions)
        {
            var volume = outcome.Volumes[decision, period];
            var least = decision.Least(period);
            var most = decision.Most(period);
            if (volume > 0 && decision.Lots(period) is { } lot)
            {
                var count = Math.Min(lot.CountFor(volume), lot.MostInAPeriod);
                least = Math.Max(least, count * lot.Least);
                most = Math.Min(most, lot.MostIn(count));
            }

            Within(
                decision, static it => $"{it.Kind.Title} at {it.Mill.Name} for {it.Item?.Name ?? "all boards"} {it.Detail}".TrimEnd(),
                period, volume, least, most);
        }

        foreach (var capacity in data.Capacities)
        {
            var load = outcome.Load[capacity, period] + data.Risk.Reserve(capacity, outcome.Volumes, period);
            Within(capacity, static it => it.Name, period, load, capacity.Least(period), capacity.Most(period));
        }

        foreach (var point in data.Points)
        {
            Within(
                point, static it => $"{(it.Item is Log ? "Log" : "Board")} stock at {it.Mill.Name} for {it.Item.Name}",
                period, outcome.Stock[point, period], 0, double.PositiveInfinity);
        }

        foreach (var shed in data.Sheds)
        {
            Within(
                shed, static it => $"Storage at {it.Mill.Name} for {(it.IsDry ? "dry" : "green")} boards",
                period, shed.Points.Sum(point => outcome.Stock[point, period]), 0, shed.Capacity);
        }

        foreach (var board in data.Boards)
        {
            Within(board, static it => $"Open demand for {it.Name}", period, outcome.Late[board, period], 0, double.PositiveInfinity);
        }
    }

    /// <summary>The stock and lateness that the plan reports are those that its decisions lead to.</summary>
    private void Figures(MillPlan plan)
    {
        var late = plan.Late.ToLookup(line => (data.Boards[line.Board], line.Period), line => line.Volume);
        foreach (var (board, period) in data.Boards.SelectMany(_ => data.EachPeriod, (board, period) => (board, period)))
        {
            var real = outcome.Late[board, period];
            Within(board, static it => $"Reported lateness for {it.Name}", period, late[(board, period)].Sum(), real, real);
        }

        var reported = plan.Logs.Select(line => (data.Point(line.Mill, line.Log, isLog: true), line.Period, line.Stock))
            .Concat(plan.Boards.Select(line => (data.Point(line.Mill, line.Board, isLog: false), line.Period, line.Stock)));
        foreach (var (point, period, stock) in reported)
        {
            var real = outcome.Stock[point][period];
            Within(point, static it => $"Reported stock at {it.Mill.Name} for {it.Item.Name}", period, stock, real, real);
        }
    }

    private void Objective(double claimed)
    {
        // Lines are rounded, and the dearest penalty magnifies that.
        var money = Money.Of(outcome);
        var dearest = data.Rates.MeanLogPrice
            + data.Boards.Sum(board => data.Rates.Late(board) + data.Rates.BoardBuffer(board) + board.Row.Price);
        var rounding = 1e-6 * data.Mills.Count * data.Periods.Length * (data.Periods.Sum(period => period.Weeks) + 13) * dearest;
        if (!(Math.Abs(money.Objective - claimed) <= (1e-6 * money.Gross()) + rounding))
        {
            faults.Add(Invariant($"The plan claims an objective of {claimed}, and its lines add up to {money.Objective}."));
        }
    }

    private void Within<T>(T thing, Func<T, string> name, int period, double volume, double least, double most)
    {
        if (!(volume >= least - slack && volume <= most + slack))
        {
            var from = Column.Text(data.Periods[period].From);
            faults.Add(Invariant($"{name(thing)} from {from} is {volume:0.###} m³, outside {least:0.###} to {most:0.###}."));
        }
    }
}
