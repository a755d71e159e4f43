namespace PlanningService.Domain;

/// <summary>All that a mill plan can decide: what each takes and gives, what it loads, and what it earns or costs.</summary>
internal static class Decisions
{
    public static IEnumerable<Decision> Orders(MillData data) =>
        from offers in data.Supply.Offers.GroupBy(offer => (offer.Supplier, offer.Point))
        let point = offers.Key.Point
        let byPeriod = data.EachPeriod.Select(period => offers.FirstOrDefault(offer => offer.Period == period)).ToArray()
        select new Decision(DecisionKind.Order, point.Mill, point.Item, offers.Key.Supplier.Supplier)
        {
            Supplier = offers.Key.Supplier,
            Gives = [(point, 1)],
            Spread = data.Supply.SpreadOf(offers.Key.Supplier),
            Loads = [new(data.Supply.LimitOf(offers.Key.Supplier.Supplier, point.Item), 1)],
            Prices = [new(Account.Logs, period => byPeriod[period]?.Price ?? 0)],
            Least = period => byPeriod[period]?.Least ?? 0,
            Most = period => byPeriod[period]?.Most ?? 0,
            Lots = period => byPeriod[period]?.Truck,
        };

    /// <summary>Its days are charged as holding, so that a process is no free shed.</summary>
    public static IEnumerable<Decision> Processes(MillData data) =>
        from process in MillProcess.AllOf(data.Case)
        let row = process.Row
        let mill = data.Mills[process.Mill]
        let input = data.Point(process.Mill, row.Input, process.TakesLogs)
        let machine = row.Machine is null ? null : data.MachineOf(mill, Stage.Named(row.Machine))
        select new Decision(DecisionKind.Process, mill, input.Item, row.Process)
        {
            Takes = input,
            Gives = [.. process.Outputs.Select(output => (data.Point(process.ToMill, output.Item, process.TakesLogs), output.Yield))],
            Days = row.Days,
            Machine = machine,
            Loads = machine is null ? [] : [new(machine, row.Effort)],
            Prices = [new(Account.Processing, row.Cost + (row.Days / 7.0 * Rates.Holding(input)))],
            Deviation = row.Deviation,
            SourceOfRisk = row.Process,
        };

    public static IEnumerable<Decision> ContractDrying(MillData data) =>
        from mill in data.Mills
        select new Decision(DecisionKind.ContractDry, mill, null)
        {
            Loads = [new(data.MachineOf(mill, Stage.Kiln), -1)],
            Prices = [new(Account.OutsideHelp, mill.Row.ContractDryingCost)],
            Most = period => mill.Row.ContractDryingCapacity * data.Periods[period].Weeks,
        };

    public static IEnumerable<Decision> Outsourcing(MillData data) =>
        from mill in data.Mills
        let room = data.NewCapacity(
            $"Outsourcing at {mill.Name} for all boards", period => mill.Row.OutsourceCapacity * data.Periods[period].Weeks)
        from board in data.Boards
        select new Decision(DecisionKind.Outsource, mill, board)
        {
            Gives = [(data.Point(mill, board), 1)],
            Loads = [new(room, 1)],
            Prices = [new(Account.OutsideHelp, mill.Row.OutsourceCost)],
            Most = _ => board.IsDry && mill.Row.OutsourceCapacity > 0 ? double.PositiveInfinity : 0,
        };

    public static IEnumerable<Decision> Shipping(MillData data) =>
        from mill in data.Mills
        from board in data.Boards
        select new Decision(DecisionKind.Ship, mill, board)
        {
            Takes = data.Point(mill, board),
            Meets = board,
            Prices = [new(Account.Sales, period => data.Rates.Market[board, period].Price), new(Account.Freight, mill.Row.ShipCost)],
        };

    public static IEnumerable<Decision> Surplus(MillData data)
    {
        var prices = data.Rates.Market;
        var markets = new ByKey<Board, Capacity>(data.Boards, board => data.NewCapacity(
            $"Surplus at all mills for {board.Name}", period => prices[board, period].SurplusLimit * data.Periods[period].Weeks));
        return
            from mill in data.Mills
            from board in data.Boards
            select new Decision(DecisionKind.Surplus, mill, board)
            {
                Takes = data.Point(mill, board),
                Loads = [new(markets[board], 1)],
                Prices = [new(Account.Surplus, period => prices[board, period].SurplusPrice), new(Account.Freight, mill.Row.ShipCost)],
                Most = period => prices[board, period].SurplusPrice > 0 ? double.PositiveInfinity : 0,
            };
    }

    public static IEnumerable<Decision> WriteOffs(MillData data) =>
        from point in data.Points
        where point.Item is Board
        select new Decision(DecisionKind.WriteOff, point.Mill, point.Item)
        {
            Takes = point,
            Discards = true,
            Prices = [new(Account.WriteOffs, data.Settings.WriteOffWeeks * Rates.Holding(point))],
        };
}
