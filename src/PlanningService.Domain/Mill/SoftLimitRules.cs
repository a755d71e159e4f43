namespace PlanningService.Domain;

/// <summary>The rules that have a price. The model's rows and the plan's penalties both follow from these.</summary>
internal static class SoftLimitRules
{
    public static IEnumerable<SoftLimit> Of(MillData data) =>
        [
            .. YardOverflow(data),
            .. StockFloors(data),
            .. LogBuffers(data),
            .. OldLogs(data),
            .. Contracts(data),
            .. Swings(data),
            .. FixedRuns.SoftLimits(data),
        ];

    /// <summary>Σ logs stock ≤ log_yard_capacity</summary>
    private static IEnumerable<SoftLimit> YardOverflow(MillData data) =>
        from mill in data.Mills
        where mill.Row.LogYardCapacity is not null
        from period in data.EachPeriod
        let price = data.Rates.Discount(period) * data.Periods[period].Weeks * data.Rates.Overflow
        select new SoftLimit(Account.Overflow, price, mill.Row.LogYardCapacity!.Value)
        {
            Stocks = [.. data.Logs.Select(log => (data.Point(mill, log), period, 1.0))],
        };

    /// <summary>Σ mills stock ≥ floor</summary>
    private static IEnumerable<SoftLimit> StockFloors(MillData data) =>
        from board in data.Boards
        from period in data.EachPeriod
        where data.Floor[board, period] > 0
        select new SoftLimit(Account.BoardCover, data.Rates.WeeksShort(period) * data.Rates.BoardBuffer(board), -data.Floor[board, period])
        {
            Stocks = [.. data.PointsOf(board).Select(point => (point, period, -1.0))],
        };

    /// <summary>stock ≥ (exposure · supply_deviation + days of stock) · use</summary>
    private static IEnumerable<SoftLimit> LogBuffers(MillData data)
    {
        var rate = data.Rates.LogBuffer();
        return
            from point in data.Points
            where point is { Item: Log, Takers.Count: > 0 }
            from period in data.EachPeriod
            let share = data.Risk.LogBuffer((Log)point.Item, period)
            where share > 0
            select new SoftLimit(Account.LogCover, data.Rates.WeeksShort(period) * rate, 0)
            {
                Stocks = [(point, period, -1)],
                Volumes = [.. point.Takers.SelectMany(_ => data.Risk.SizedBy(period), (use, part) => (use, part, share))],
            };
    }

    /// <summary>stock ≤ the use in the next keep_days. Beyond the horizon, use goes on at the last period's daily rate.</summary>
    private static IEnumerable<SoftLimit> OldLogs(MillData data)
    {
        Period Lasting(int period) => period == data.Periods.Length - 1
            ? data.Periods[period] with { To = DateOnly.MaxValue }
            : data.Periods[period];
        return
            from point in data.Points
            let keepDays = (point.Item as Log)?.Row.KeepDays
            where keepDays is not null && data.Rates.OldLog > 0
            from period in data.EachPeriod
            let next = new Period(data.Periods[period].To.AddDays(1), data.Periods[period].To.AddDays(keepDays.Value))
            select new SoftLimit(Account.OldLogs, data.Rates.Discount(period) * data.Periods[period].Weeks * data.Rates.OldLog, 0)
            {
                Stocks = [(point, period, 1)],
                Volumes =
                [
                    .. from later in data.EachPeriod.Skip(period)
                       let share = (double)Lasting(later).DaysShared(next) / data.Periods[later].Days
                       where share > 0
                       from use in point.Takers
                       select (use, later, -share),
                ],
            };
    }

    /// <summary>
    /// The horizon's part of what is left of the minimum ≤ orders + deliveries ≤ that of the volume. The weeks mind only the volume.
    /// </summary>
    private static IEnumerable<SoftLimit> Contracts(MillData data)
    {
        foreach (var contract in ContractTerm.AllOf(data))
        {
            var row = contract.Row;
            var orders = contract.Orders;
            if (contract.Most is { } most)
            {
                yield return new(Account.Contracts, row.OverCost ?? (10 * data.Rates.MeanLogPrice), most - contract.Deliveries)
                {
                    Volumes = [.. orders.Select(order => (order.Decision, order.Period, 1.0))],
                    Contract = row,
                };
            }

            if (contract.Least > 0)
            {
                yield return new(Account.Contracts, row.UnderCost ?? data.Rates.MeanLogPrice, contract.Deliveries - contract.Least)
                {
                    Volumes = [.. orders.Select(order => (order.Decision, order.Period, -1.0))],
                };
            }
        }
    }

    /// <summary>A supplier's rate, in m³ per 30 days, neither rises nor falls from one month to the next.</summary>
    private static IEnumerable<SoftLimit> Swings(MillData data) =>
        from supplier in data.Case.Suppliers.OrderBy(row => row.Supplier, StringComparer.Ordinal)
        where supplier.SwingCost > 0 && data.Level == Level.Tactical
        let orders = data.Decisions.Where(decision => decision.Supplier == supplier).ToList()
        let deliveries = data.Supply.Deliveries.Where(row => row.Supplier == supplier.Supplier).ToList()
        from period in data.EachPeriod.Skip(1).Where(data.Horizon.StartsWhole)
        from sign in (int[])[1, -1]
        let sides = ((int Period, int Sign)[])[(period, sign), (period - 1, -sign)]
        let parts = sides.SelectMany(
            side => data.Horizon.PartsOfWhole(side.Period),
            (side, part) => (Period: part, Weight: side.Sign * 30.0 / data.Horizon.WholeAround(part).Days))
        let fixedPart = parts.Sum(part => part.Weight * deliveries.Sum(row => data.Supply.Within(row, data.Periods[part.Period])))
        select new SoftLimit(Account.Swings, data.Rates.Discount(period) * supplier.SwingCost, -fixedPart)
        {
            Volumes = [.. parts.SelectMany(part => orders.Select(order => (order, part.Period, part.Weight)))],
            Period = period,
        };
}
