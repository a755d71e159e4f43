namespace PlanningService.Domain;

/// <summary>Logs and boards on hand and in process, as facts are entered in the order in which they happened.</summary>
internal sealed class StockBook(Books start, UnrecordedProcesses unrecorded)
{
    private readonly Dictionary<(string Mill, string Item, bool IsLog), double> stock = start.Logs
        .Select(row => ((row.Mill, row.Log, true), row.Volume))
        .Concat(start.Boards.Select(row => ((row.Mill, row.Board, false), row.Volume)))
        .ToDictionary();

    private readonly List<Batch> inProcess = [.. start.InProcess];
    private readonly Dictionary<(string Mill, string Process, string Input), double> inferred =
        start.Inferred.ToDictionary(run => (run.Mill, run.Process, run.Input), run => run.Volume);

    private List<StockMove>? moved;

    public void Enter(TimedFact fact)
    {
        // A count comes before all else at its instant.
        Release(fact is StockCount ? fact.At : fact.At.AddTicks(1));
        if (fact is StockCount count)
        {
            stock[(count.Mill, count.Log ?? count.Board!, count.Log is not null)] = count.Volume;
        }

        foreach (var move in (fact as MillFact)?.Moves() ?? [])
        {
            Supply(move.Mill, move.Item, move.IsLog, -move.Volume, []);
            Add(move);
        }

        if (fact is ProcessRun run)
        {
            inProcess.Insert(inProcess.FindLastIndex(batch => batch.Ready <= run.Batch.Ready) + 1, run.Batch);
        }
    }

    /// <summary>The outputs that were ready before an instant enter stock.</summary>
    public void Release(DateTimeOffset before)
    {
        while (inProcess is [var first, ..] && first.Ready < before)
        {
            inProcess.RemoveAt(0);
            first.Moves().ToList().ForEach(Add);
        }
    }

    /// <summary>Works out the stock before some facts from the counts among them, by undoing what the others moved.</summary>
    public void WorkBack(IEnumerable<TimedFact> facts)
    {
        var moves = moved = [];
        facts.ToList().ForEach(Enter);
        moved = null;
        moves.ForEach(move => Add(move with { Volume = -move.Volume }));
    }

    public Books Into(Books books)
    {
        var sorted = stock.OrderBy(item => item.Key.Mill, StringComparer.Ordinal).ThenBy(item => item.Key.Item, StringComparer.Ordinal)
            .ToList();
        return books with
        {
            Logs = [.. sorted.Where(item => item.Key.IsLog).Select(item => new LogStockRow(item.Key.Mill, item.Key.Item, item.Value))],
            Boards = [.. sorted.Where(item => !item.Key.IsLog).Select(item => new BoardStockRow(item.Key.Mill, item.Key.Item, item.Value))],
            InProcess = [.. inProcess],
            Inferred = [.. inferred.Select(run => new InferredRun(run.Key.Mill, run.Key.Process, run.Key.Input, run.Value))],
        };
    }

    /// <summary>Where more is taken than there is, and only a process could have made it, that process ran unrecorded.</summary>
    /// <param name="path">The items that are waiting for this one, so that a circle ends.</param>
    private void Supply(string mill, string item, bool isLog, double wanted, string[] path)
    {
        var makers = wanted > 0 && !path.Contains(item) ? unrecorded.Making(mill, item) : [];
        foreach (var process in makers)
        {
            // A recorded run that is not ready by the books may really have been.
            var missing = wanted - Math.Max(0, stock.GetValueOrDefault((mill, item, isLog)))
                - inProcess.Sum(batch => batch.ToMill == mill ? batch.Outputs.GetValueOrDefault(item) : 0);
            if (missing < 1e-6)
            {
                return;
            }

            var input = process.Row.Input;
            var needed = missing / process.Outputs.First(output => output.Item == item).Yield;
            Supply(mill, input, isLog, needed, [.. path, item]);
            if (CubicMetres.Round(Math.Min(needed, stock.GetValueOrDefault((mill, input, isLog)))) is > 0 and var taken)
            {
                Add(new(mill, input, isLog, -taken));
                Batch.Of(process, taken, default).Moves().ToList().ForEach(Add);
                var key = (mill, process.Row.Process, input);
                inferred[key] = CubicMetres.Round(inferred.GetValueOrDefault(key) + taken);
            }
        }
    }

    private void Add(StockMove move)
    {
        var key = (move.Mill, move.Item, move.IsLog);
        stock[key] = CubicMetres.Round(stock.GetValueOrDefault(key) + move.Volume);
        moved?.Add(move);
    }
}
