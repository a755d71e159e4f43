namespace PlanningService.Optimization;

/// <summary>The mill model's variables as series over the periods, under names that last from one plan to the next.</summary>
internal static class MillSeries
{
    public static List<Series> Of(MillModel model)
    {
        var (data, _, v) = model;
        var all = new List<Series>();
        var periods = data.Periods.Length;
        var mills = Array.ConvertAll(data.Mills.Rows, row => row.Mill);
        var logs = Array.ConvertAll(data.Logs.Rows, row => row.Log);
        var boards = Array.ConvertAll(data.Boards.Rows, row => row.Board);
        void Add(string kind, Array grid, string[] things) =>
            all.AddRange(
                things.Select(
                    (thing, n) => new Series($"{kind}/{thing}", Grid.Flat<Variable>(grid).Slice(n * periods, periods).ToArray())));
        string[] AtEachMill(string[] things) => [.. mills.SelectMany(mill => things.Select(thing => $"{mill}/{thing}"))];

        var orders = new Dictionary<string, Variable[]>();
        foreach (var (n, offer) in data.Supply.Offers.Index())
        {
            var name = $"ordered/{data.Suppliers[offer.Supplier].Supplier}/{mills[offer.Mill]}/{logs[offer.Log]}";
            if (orders.TryAdd(name, new Variable[periods]))
            {
                all.Add(new(name, orders[name]));
            }

            orders[name][offer.Period] = v.Ordered[n];
        }

        var millBoards = AtEachMill(boards);
        Add("sawn", v.Sawn, Array.ConvertAll(data.Cuts, cut => $"{mills[cut.Mill]}/{logs[cut.Log]}/{cut.Pattern}"));
        Add("logs", v.LogStock, AtEachMill(logs));
        Add("boards", v.BoardStock, millBoards);
        Add("contract dried", v.ContractDried, mills);
        Add("outsourced", v.Outsourced, millBoards);
        Add("shipped", v.Shipped, millBoards);
        Add("surplus", v.Surplus, millBoards);
        Add("written off", v.WrittenOff, millBoards);
        Add("late", v.Late, boards);
        return all;
    }
}
