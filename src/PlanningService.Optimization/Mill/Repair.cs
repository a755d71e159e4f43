namespace PlanningService.Optimization;

/// <summary>
/// Makes nearly feasible decisions exactly feasible, period by period, as a mill would: it saws only the logs that it has and
/// ships only the boards that it has. Whatever then falls short has a price, so every repair is a valid plan.
/// </summary>
internal sealed class Repair
{
    private readonly MillData data;
    private readonly Decisions d;
    private readonly double[,] logs;
    private readonly double[,] boards;
    private readonly double[] open;
    private readonly double crumb;

    private Repair(MillData data, Decisions decisions, double crumb)
    {
        this.data = data;
        d = decisions;
        this.crumb = crumb;
        logs = (double[,])data.OpeningLogs.Clone();
        boards = (double[,])data.OpeningBoards.Clone();
        open = new double[data.Boards.Count];
    }

    /// <param name="rough">Not below zero, and within each offer's own bounds. They are changed in place.</param>
    /// <param name="late">The lateness that the rough decisions meant to leave, by board and period.</param>
    /// <param name="crumb">Sawing and lateness below this many m³ are dropped, as are orders below ten times as much.</param>
    public static Decisions Of(MillData data, Decisions rough, double[,] late, double crumb)
    {
        var repair = new Repair(data, rough, crumb);
        var arriving = repair.Order();
        for (var t = 0; t < data.Periods.Length; t++)
        {
            repair.SawWhatIsThere(arriving, t);
            repair.Make(t);
            for (var m = 0; m < data.Boards.Count; m++)
            {
                repair.Ship(m, t, late[m, t] < crumb ? 0 : late[m, t]);
                repair.LetGo(m, t);
            }

            for (var j = 0; j < data.Mills.Count; j++)
            {
                repair.FitShed(j, t, dry: false, data.Mills[j].GreenCapacity);
                repair.FitShed(j, t, dry: true, data.Mills[j].DryCapacity);
            }
        }

        return rough;
    }

    /// <summary>The share of a volume that fits.</summary>
    private static double Fitting(double volume, double? room) => volume > room && volume > 0 ? Math.Max(0, room.Value) / volume : 1;

    private double[,,] Order()
    {
        var offers = data.Supply.Offers;
        for (var n = 0; n < offers.Length; n++)
        {
            // An order that all but stands is left standing, so that its supplier hears nothing.
            var round =
                offers[n].Earlier is { } earlier && Math.Abs(d.Ordered[n] - earlier) < 10 * crumb ? earlier
                : d.Ordered[n] < 10 * crumb ? 0
                : d.Ordered[n];
            d.Ordered[n] = Math.Clamp(round, offers[n].Least, offers[n].Most);
        }

        foreach (var limit in data.Supply.Limits)
        {
            var total = limit.Offers.Sum(n => d.Ordered[n]);
            var change = Math.Max(Math.Min(total, limit.Most), limit.Least) - total;
            foreach (var n in change == 0 ? [] : limit.Offers.OrderBy(n => d.Ordered[n] == offers[n].Earlier ? 0 : -d.Ordered[n]).ToArray())
            {
                var moved = Math.Clamp(d.Ordered[n] + change, offers[n].Least, offers[n].Most);
                change = change - (moved - d.Ordered[n]);
                d.Ordered[n] = moved;
            }
        }

        var arriving = (double[,,])data.Supply.Arriving.Clone();
        for (var n = 0; n < offers.Length; n++)
        {
            arriving[offers[n].Mill, offers[n].Log, offers[n].Period] += d.Ordered[n];
        }

        return arriving;
    }

    private void SawWhatIsThere(double[,,] arriving, int t)
    {
        var wanted = new double[data.Mills.Count, data.Logs.Count];
        for (var n = 0; n < data.Cuts.Length; n++)
        {
            d.Sawn[n, t] = d.Sawn[n, t] < crumb ? 0 : d.Sawn[n, t];
            wanted[data.Cuts[n].Mill, data.Cuts[n].Log] += d.Sawn[n, t];
        }

        foreach (var (j, k) in Grid.Cells(data.Mills.Count, data.Logs.Count))
        {
            logs[j, k] += arriving[j, k, t];
        }

        for (var n = 0; n < data.Cuts.Length; n++)
        {
            var j = data.Cuts[n].Mill;
            var k = data.Cuts[n].Log;
            d.Sawn[n, t] *= Fitting(wanted[j, k], logs[j, k]);
        }

        foreach (var stage in Stages.All)
        {
            FitStage(stage, t);
        }
    }

    /// <summary>A load and its reserve both shrink in step with the sawing behind them.</summary>
    private void FitStage(Stage stage, int t)
    {
        var share = new double[data.Mills.Count];
        for (var n = 0; n < data.Cuts.Length; n++)
        {
            share[data.Cuts[n].Mill] += data.Stages.Load(n, stage) * d.Sawn[n, t];
        }

        for (var j = 0; j < share.Length; j++)
        {
            var load = share[j] + WorstLoss.Of(data.Risk.ExtraLoads(j, stage).Select(term => term.Of(d.Sawn, t)), data.Settings.Gamma);
            var capacity = data.Stages.Capacity(j, stage, t);
            if (stage == Stage.Kiln)
            {
                d.ContractDried[j, t] = Math.Clamp(load - capacity, 0, data.Mills[j].ContractDryingCapacity * data.Periods[t].Weeks);
                capacity += d.ContractDried[j, t];
            }

            share[j] = Fitting(load, capacity);
        }

        for (var n = 0; n < data.Cuts.Length; n++)
        {
            d.Sawn[n, t] *= data.Stages.Load(n, stage) > 0 ? share[data.Cuts[n].Mill] : 1;
        }
    }

    private void Make(int t)
    {
        for (var n = 0; n < data.Cuts.Length; n++)
        {
            var cut = data.Cuts[n];
            logs[cut.Mill, cut.Log] -= d.Sawn[n, t];
            foreach (var (m, yield) in d.Sawn[n, t] > 0 ? cut.Yields : [])
            {
                boards[cut.Mill, m] += yield * d.Sawn[n, t];
            }
        }

        for (var j = 0; j < data.Mills.Count; j++)
        {
            var share = Fitting(data.Boards.Each.Sum(m => d.Outsourced[j, m, t]), data.Mills[j].OutsourceCapacity * data.Periods[t].Weeks);
            for (var m = 0; m < data.Boards.Count; m++)
            {
                boards[j, m] += d.Outsourced[j, m, t] *= share;
            }
        }
    }

    /// <summary>Each mill ships what was meant, as far as it can, and then any mill makes up the rest.</summary>
    private void Ship(int m, int t, double late)
    {
        open[m] += data.Demand[m, t];
        var share = Fitting(Total(d.Shipped, m, t), open[m]);
        for (var j = 0; j < data.Mills.Count; j++)
        {
            open[m] -= d.Shipped[j, m, t] = Take(j, m, share * d.Shipped[j, m, t]);
        }

        for (var j = 0; j < data.Mills.Count && open[m] > late; j++)
        {
            var more = Take(j, m, open[m] - late);
            d.Shipped[j, m, t] += more;
            open[m] -= more;
        }
    }

    private void LetGo(int m, int t)
    {
        var share = Fitting(Total(d.Surplus, m, t), data.Boards[m].SurplusLimit * data.Periods[t].Weeks);
        for (var j = 0; j < data.Mills.Count; j++)
        {
            d.Surplus[j, m, t] = Take(j, m, share * d.Surplus[j, m, t]);
            d.WrittenOff[j, m, t] = Take(j, m, d.WrittenOff[j, m, t]);
        }
    }

    private void FitShed(int j, int t, bool dry, double? capacity)
    {
        var held = 0.0;
        for (var m = 0; m < data.Boards.Count; m++)
        {
            held += data.IsDry(m) == dry ? boards[j, m] : 0;
        }

        for (var m = 0; m < data.Boards.Count && held > capacity; m++)
        {
            d.WrittenOff[j, m, t] += data.IsDry(m) == dry ? Take(j, m, boards[j, m] * (1 - Fitting(held, capacity))) : 0;
        }
    }

    private double Total(double[,,] flow, int m, int t)
    {
        var total = 0.0;
        for (var j = 0; j < data.Mills.Count; j++)
        {
            total += flow[j, m, t];
        }

        return total;
    }

    private double Take(int j, int m, double wanted)
    {
        var taken = Math.Min(wanted, boards[j, m]);
        boards[j, m] -= taken;
        return taken;
    }
}
