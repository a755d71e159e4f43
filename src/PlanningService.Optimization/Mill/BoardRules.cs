namespace PlanningService.Optimization;

/// <summary>From the saw to the customer.</summary>
internal static class BoardRules
{
    /// <summary>stock + shipped + surplus + written off = stock before + made + bought in</summary>
    public static Row[,,] BoardsBalance(this MillModel model)
    {
        var (data, program, v) = model;
        var makers = data.Cuts.SelectMany((cut, n) => cut.Yields.Select(output => (cut.Mill, output.Board, Cut: n, output.Yield)))
            .ToLookup(x => (x.Mill, x.Board));
        return Grid.Of(data.Mills.Count, data.Boards.Count, data.Periods.Length, (j, m, t) =>
        {
            var sum = Sum.Of(v.BoardStock[j, m, t])
                .Plus(v.Shipped[j, m, t])
                .Plus(v.Surplus[j, m, t])
                .Plus(v.WrittenOff[j, m, t])
                .Minus(t > 0 ? v.BoardStock[j, m, t - 1] : default)
                .Minus(v.Outsourced[j, m, t]);
            foreach (var maker in makers[(j, m)])
            {
                sum.Plus(v.Sawn[maker.Cut, t], -maker.Yield);
            }

            return program.Equal(sum, t == 0 ? data.OpeningBoards[j, m] : 0);
        });
    }

    /// <summary>late + Σ mills shipped − late before = demand</summary>
    public static Row[,] DemandIsShippedOrLate(this MillModel model)
    {
        var (data, program, v) = model;
        return Grid.Of(data.Boards.Count, data.Periods.Length, (m, t) =>
            program.Equal(
                Sum.Of(v.Late[m, t]).Plus(v.OverMills(v.Shipped, m, t)).Minus(t > 0 ? v.Late[m, t - 1] : default), data.Demand[m, t]));
    }

    /// <summary>Σ mills surplus ≤ surplus_limit · weeks</summary>
    public static void SurplusStaysWithinItsMarket(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var (m, t) in Grid.Cells(data.Boards.Count, data.Periods.Length))
        {
            program.AtMost(Sum.Of(v.OverMills(v.Surplus, m, t)), data.Boards[m].SurplusLimit * data.Periods[t].Weeks);
        }
    }

    /// <summary>Σ green stock ≤ green_capacity, and Σ dry stock ≤ dry_capacity</summary>
    public static void BoardsFitTheSheds(this MillModel model)
    {
        var (data, program, v) = model;
        var boards = data.Boards.Each.ToLookup(data.IsDry);
        foreach (var (j, t) in Grid.Cells(data.Mills.Count, data.Periods.Length))
        {
            program.AtMost(Sum.Of(boards[false].Select(m => v.BoardStock[j, m, t])), data.Mills[j].GreenCapacity);
            program.AtMost(Sum.Of(boards[true].Select(m => v.BoardStock[j, m, t])), data.Mills[j].DryCapacity);
        }
    }

    /// <summary>Σ mills stock + missing ≥ floor</summary>
    public static void StockBelowTheFloorHasAPrice(this MillModel model)
    {
        var (data, program, v) = model;
        foreach (var (m, t) in Grid.Cells(data.Boards.Count, data.Periods.Length))
        {
            if (data.Floor[m, t] > 0)
            {
                program.AtLeast(Sum.Of(v.OverMills(v.BoardStock, m, t)).Plus(v.Shortfall(data.Rates.BoardCover(m), t)), data.Floor[m, t]);
            }
        }
    }
}
