namespace PlanningService.Domain;

/// <summary>Logs and boards on hand, as facts are entered in the order in which they happened.</summary>
internal sealed class StockBook(Books start)
{
    private readonly Dictionary<(string Mill, string Item), double> logs = start.Logs.ToDictionary(
        row => (row.Mill, row.Log), row => row.Volume);
    private readonly Dictionary<(string Mill, string Item), double> boards = start.Boards.ToDictionary(
        row => (row.Mill, row.Board), row => row.Volume);

    public void Enter(Fact fact)
    {
        if (fact is StockCount count)
        {
            (count.Log is null ? boards : logs)[(count.Mill, count.Log ?? count.Board!)] = count.Volume;
        }

        Move(fact, 1);
    }

    /// <summary>Takes back a movement. A count stays.</summary>
    public void Undo(Fact fact) => Move(fact, -1);

    public Books Into(Books books) => books with
    {
        Logs = [.. Sorted(logs).Select(item => new LogStockRow(item.Key.Mill, item.Key.Item, item.Value))],
        Boards = [.. Sorted(boards).Select(item => new BoardStockRow(item.Key.Mill, item.Key.Item, item.Value))],
    };

    private static IEnumerable<KeyValuePair<(string Mill, string Item), double>> Sorted(
        Dictionary<(string Mill, string Item), double> stock) =>
        stock.OrderBy(item => item.Key.Mill, StringComparer.Ordinal).ThenBy(item => item.Key.Item, StringComparer.Ordinal);

    private static void Add(Dictionary<(string, string), double> stock, string mill, string item, double volume) =>
        stock[(mill, item)] = CubicMetres.Round(stock.GetValueOrDefault((mill, item)) + volume);

    private void Move(Fact fact, int sign)
    {
        switch (fact)
        {
            case LogArrival arrival:
                Add(logs, arrival.Mill, arrival.Log, sign * arrival.Accepted());
                break;
            case Shipment shipment:
                Add(boards, shipment.Mill, shipment.Board, -sign * shipment.Volume);
                break;
            case MillOutput output:
                Add(logs, output.Mill, output.Log, -sign * output.LogVolume);
                foreach (var (board, volume) in output.Boards)
                {
                    Add(boards, output.Mill, board, sign * volume);
                }

                break;
        }
    }
}
