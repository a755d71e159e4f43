namespace PlanningService.Domain;

/// <summary>A volume of one decision that is to be done in a period.</summary>
internal sealed class Run(Decision decision, double volume)
{
    public Decision Decision => decision;

    public double Volume { get; set; } = volume;

    /// <summary>Set where it must stay in whole lots.</summary>
    public Lot? Lot { get; init; }

    public int Lots => Lot?.CountFor(Volume) ?? 0;

    /// <summary>A planner has decided on it, so it gives way last.</summary>
    public bool IsFixed { get; set; }

    /// <summary>The volume that it keeps when runs are cut back.</summary>
    public double Least => IsFixed ? Volume : Math.Min(Volume, Lots * (Lot?.Least ?? 0));

    /// <summary>What each of its stated yields is multiplied by. Null: they come as stated.</summary>
    public double[]? Luck { get; init; }

    /// <summary>Keeps this share of what it has above its least.</summary>
    public void Shrink(double share) => Volume = Least + (share * (Volume - Least));

    /// <summary>Lowers its least: a fixed run can be cut like any other from now on, and any other loses a lot.</summary>
    public void GiveWay()
    {
        Volume = IsFixed ? Volume : Lot!.MostIn(Lots - 1);
        IsFixed = false;
    }

    public void Stop() => Volume = 0;

    public double Output(int n) => Volume * decision.Gives[n].Yield * (Luck?[n] ?? 1);
}

/// <summary>
/// The mills' stock and open demand, stepping from one period to the next. It never takes more than there is. The repair of a
/// solver's answer, the backtest's world and the stress test all drive it.
/// </summary>
internal sealed class MillState(MillData data)
{
    /// <summary>Runs that feed each other in a circle may settle slowly. Those still short after this many rounds are dropped.</summary>
    private const int MostRounds = 50;

    private readonly ByPeriod<StockPoint, double> underWay =
        new(data.Points, data.Periods.Length, (point, period) => data.UnderWay[point, period]);
    private readonly ByKey<StockPoint, double> wanted = new(data.Points);
    private readonly ByKey<StockPoint, double> needed = new(data.Points);
    private readonly ByKey<StockPoint, double> coming = new(data.Points);

    public ByKey<StockPoint, double> Stock { get; } = new(data.Points, point => point.Opening);

    public ByKey<Board, double> OpenDemand { get; } = new(data.Boards);

    /// <summary>Earlier processes end, and the period's demand falls due.</summary>
    /// <param name="withDeliveries">False where the caller decides what arrives.</param>
    public void Begin(int period, bool withDeliveries = true)
    {
        foreach (var point in data.Points)
        {
            Stock[point] += underWay[point, period] + (withDeliveries ? data.Supply.Arriving[point, period] : 0);
        }

        foreach (var board in data.Boards)
        {
            OpenDemand[board] += data.Demand[board, period];
        }
    }

    /// <summary>Cuts runs back to the stock that they have, with what they give each other. Runs on one stock get the same share.</summary>
    public void FitToStock(int period, List<Run> runs)
    {
        for (var (round, isShort) = (0, true); isShort; round++)
        {
            wanted.Clear();
            needed.Clear();
            coming.Clear();
            foreach (var run in runs)
            {
                if (run.Decision.Takes is { } input)
                {
                    wanted[input] += run.Volume;
                    needed[input] += run.Least;
                }

                var share = data.ReadyIn(run.Decision, period) is [var first, ..] && first.Period == period ? first.Share : 0;
                for (var n = 0; n < run.Decision.Gives.Length; n++)
                {
                    coming[run.Decision.Gives[n].Point] += share * run.Output(n);
                }
            }

            isShort = false;
            foreach (var run in runs)
            {
                if (run.Decision.Takes is { } input && Stock[input] + coming[input] is var there
                    && wanted[input] > (there * (1 + 1e-13)) + 1e-10)
                {
                    if (round >= MostRounds)
                    {
                        run.Stop();
                    }
                    else
                    {
                        CutBack(run, input, there);
                    }

                    isShort = true;
                }
            }
        }
    }

    /// <summary>Does as much of each run as the stock allows, and leaves that in its volume.</summary>
    public void Work(int period, List<Run> runs)
    {
        FitToStock(period, runs);
        foreach (var run in runs)
        {
            foreach (var (ready, share) in data.ReadyIn(run.Decision, period))
            {
                for (var n = 0; n < run.Decision.Gives.Length; n++)
                {
                    var point = run.Decision.Gives[n].Point;
                    (ready == period ? ref Stock[point] : ref underWay[point, ready]) += share * run.Output(n);
                }
            }
        }

        foreach (var run in runs)
        {
            Take(run.Decision, run.Volume);
        }
    }

    /// <summary>Each mill ships what was meant, as far as it can, and then any mill makes up the rest.</summary>
    /// <param name="done">Told of each shipment.</param>
    /// <param name="late">Demand that may be left open.</param>
    public void Ship(Board board, Func<Decision, double> meant, Action<Decision, double> done, double late = 0)
    {
        foreach (var makingUp in (ReadOnlySpan<bool>)[false, true])
        {
            for (var n = 0; n < data.Mills.Count && OpenDemand[board] > (makingUp ? late : 0); n++)
            {
                var shipping = data.Point(data.Mills[n], board).Takers.Find(taker => taker.Meets == board)!;
                done(shipping, Take(shipping, makingUp ? OpenDemand[board] - late : Math.Min(OpenDemand[board], meant(shipping))));
            }
        }
    }

    /// <returns>m³ that the decision took: what was wanted, or all that there was.</returns>
    public double Take(Decision decision, double volume)
    {
        if (decision.Takes is not { } input)
        {
            return volume;
        }

        var taken = Math.Min(volume, Stock[input]);
        Stock[input] -= taken;
        if (decision.Meets is { } board)
        {
            OpenDemand[board] -= taken;
        }

        return taken;
    }

    /// <summary>Writes off the same share of every board in a shed that is too full.</summary>
    public void FitSheds(Action<Decision, double> done)
    {
        foreach (var shed in data.Sheds)
        {
            var held = shed.Points.Sum(point => Stock[point]);
            foreach (var point in held > shed.Capacity ? shed.Points : [])
            {
                var writeOff = point.Takers.Find(taker => taker.Discards)!;
                done(writeOff, Take(writeOff, Stock[point] * (1 - (shed.Capacity / held))));
            }
        }
    }

    /// <summary>Whole lots keep their least as long as the stock reaches to that of them all.</summary>
    private void CutBack(Run run, StockPoint input, double there)
    {
        if (needed[input] <= there + 1e-10)
        {
            run.Shrink(Math.Max(0, there - needed[input]) / (wanted[input] - needed[input]));
        }
        else if (run.Least > 0)
        {
            needed[input] -= run.Least;
            run.GiveWay();
            needed[input] += run.Least;

            // The others are weighed again in the next round.
            wanted[input] = needed[input] <= there ? 0 : wanted[input];
        }
    }
}
