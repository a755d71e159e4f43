namespace PlanningService.Optimization;

/// <summary>How many lots a decision has in a period. These are the model's only whole numbers.</summary>
/// <param name="Most">The most lots that there can be.</param>
/// <param name="Rows">Those that tie the volume to the count.</param>
internal sealed record LotCount(Decision Decision, int Period, Lot Lot, Variable Volume, Variable Count, double Most, Row[] Rows)
{
    /// <summary>A planner has decided that there is to be one.</summary>
    public bool IsFixed => Decision.Fixed(Period) > 0;

    /// <summary>The volume from which a lot is allowed, and no smaller than its own loads.</summary>
    public double Size { get; } = Math.Max(1, Math.Max(Lot.Least, Lot.Loads.Sum(load => load.Rate)));

    public bool Equals(LotCount? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Count.Index;

    /// <summary>least · count ≤ volume ≤ most · count</summary>
    public static LotCount[] AddAll(MillModel model)
    {
        var (data, program, variables) = model;
        var available = new Lazy<ByPeriod<StockPoint, double>>(() => Available(data));
        List<LotCount> counts = [];
        foreach (var decision in data.Decisions)
        {
            for (var period = 0; period < data.Periods.Length; period++)
            {
                var volume = variables.Volume[decision, period];
                if (!volume.Exists || decision.Lots(period) is not { } lot)
                {
                    continue;
                }

                var room = RoomInOneLot(data, decision, period, lot);
                if (decision.Takes is { } input)
                {
                    room = Math.Min(room, available.Value[input, period]);
                }

                var most = room > 0 ? lot.CountWithin(room) : 0;
                var count = program.Add(0, 0, most);
                counts.Add(new(decision, period, lot, volume, count, most, AddRows(program, volume, count, lot, Math.Max(0, room))));
            }
        }

        return [.. counts];
    }

    /// <summary>The tighter the room, the more of a lot's own loads a fraction of one must bear, and the closer the bound.</summary>
    private static Row[] AddRows(LinearProgram program, Variable volume, Variable count, Lot lot, double room)
    {
        if (lot.HasOneSize)
        {
            return [program.Equal(Sum.Of(volume).Plus(count, -lot.Most), 0)];
        }

        var atMost = program.AtMost(Sum.Of(volume).Plus(count, -Math.Min(lot.Most, room)), 0);
        return lot.Least > 0 ? [atMost, program.AtLeast(Sum.Of(volume).Plus(count, -lot.Least), 0)] : [atMost];
    }

    /// <summary>What is left for its volume when one lot has taken its own loads.</summary>
    private static double RoomInOneLot(MillData data, Decision decision, int period, Lot lot)
    {
        var room = data.MostAlone(decision, period);
        foreach (var own in lot.Loads.Where(own => own.Days == 1 && !own.Capacity.CanBeRelieved))
        {
            foreach (var load in decision.Loads.Where(load => load is { Rate: > 0, Days: 1 } && load.Capacity == own.Capacity))
            {
                room = Math.Min(room, (load.Capacity.Most(period) - own.Rate) / load.Rate);
            }
        }

        return room;
    }

    /// <summary>The most that can have come to each stock by each period, where only buying adds to it.</summary>
    private static ByPeriod<StockPoint, double> Available(MillData data)
    {
        var available = new ByPeriod<StockPoint, double>(data.Points, data.Periods.Length);
        foreach (var point in data.Points)
        {
            var soFar = point.Opening;
            for (var period = 0; period < data.Periods.Length; period++)
            {
                soFar += data.Supply.Arriving[point, period] + data.UnderWay[point, period];
                foreach (var (giver, yield) in point.Givers)
                {
                    soFar += giver.Takes is null ? yield * data.MostAlone(giver, period) : double.PositiveInfinity;
                }

                available[point, period] = soFar;
            }
        }

        return available;
    }
}
