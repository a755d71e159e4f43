namespace PlanningService.Domain;

/// <summary>Logs and boards on hand and in process, as facts are entered in the order in which they happened.</summary>
internal sealed class StockBook(Books start, MasterHistory master, Zone zone, BookRules rules = Editions.Latest)
{
    private readonly Dictionary<(string Mill, string Item, bool IsLog), double> stock = start.Logs
        .Select(row => ((row.Mill, row.Log, true), row.Volume))
        .Concat(start.Boards.Select(row => ((row.Mill, row.Board, false), row.Volume)))
        .ToDictionary();

    private readonly List<Batch> inProcess = [.. start.InProcess];
    private readonly Dictionary<(string Mill, string Process, string Input), double> inferred =
        start.Inferred.ToDictionary(run => (run.Mill, run.Process, run.Input), run => run.Volume);

    /// <summary>What today's tickets took of items that only a process makes. It leaves stock once the day's runs are known.</summary>
    private readonly Dictionary<(string Mill, string Item, bool IsLog), (double Volume, UnrecordedProcesses Ways)> taken = [];

    private DateTimeOffset dayEnds;
    private List<StockMove>? moved;

    /// <summary>What is not ready before this stays in process, even when a ticket is dated later.</summary>
    public DateTimeOffset ReadyBefore { get; init; } = DateTimeOffset.MaxValue;

    public void Enter(TimedFact fact)
    {
        if (taken.Count > 0 && (fact.At >= dayEnds || (fact is StockCount counted && IsAffected(counted))))
        {
            Settle();
        }

        // A count comes before all else at its instant.
        Release(fact is StockCount ? fact.At : fact.At.AddTicks(1));
        if (fact is StockCount count)
        {
            stock[(count.Mill, count.Log ?? count.Board!, count.Log is not null)] = count.Volume;
        }

        foreach (var move in (fact as MillFact)?.Moves() ?? [])
        {
            Enter(move, fact.At);
        }

        if (fact is ProcessRun run)
        {
            inProcess.Insert(inProcess.FindLastIndex(batch => batch.Ready <= run.Batch.Ready) + 1, run.Batch);
        }
    }

    /// <summary>The outputs that were ready before an instant enter stock.</summary>
    public void Release(DateTimeOffset before)
    {
        while (inProcess is [var first, ..] && first.Ready < before && first.Ready < ReadyBefore)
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
        Settle();
        moved = null;
        moves.ForEach(move => Add(move with { Volume = -move.Volume }));
    }

    /// <summary>m³ in all yards and all sheds, with what was ready before an instant. Negative stock counts as none.</summary>
    public (double Logs, double Boards) OnHand(DateTimeOffset before)
    {
        Settle();
        Release(before);
        double Sum(bool isLog) => CubicMetres.Round(stock.Where(item => item.Key.IsLog == isLog).Sum(item => Math.Max(0, item.Value)));
        return (Sum(isLog: true), Sum(isLog: false));
    }

    public Books Into(Books books)
    {
        Settle();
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

    private static NameKind KindOf(bool isLog) => isLog ? NameKind.Log : NameKind.Board;

    private bool IsAffected(StockCount count) => taken.Values.Any(take => take.Ways.Involves(count.Mill, count.Log ?? count.Board!));

    private void Enter(StockMove move, DateTimeOffset at)
    {
        var key = (move.Mill, move.Item, move.IsLog);
        if (move.Volume < 0 && master.HasHadProcesses)
        {
            if (!rules.InfersAtTheEndOfTheDay)
            {
                Supply(key, -move.Volume, master.AsRelease2Infers.Value, []);
            }
            else if (master.At(at, (NameKind.Mill, move.Mill), (KindOf(move.IsLog), move.Item)).Unrecorded is var ways
                && ways.Making(move.Mill, move.Item).Length > 0)
            {
                // After a change of the tables in the middle of a day, what was taken before it keeps the old yields.
                if (taken.Values.Any(take => take.Ways != ways && !take.Ways.IsSameAs(ways)))
                {
                    Settle();
                }

                dayEnds = at < dayEnds ? dayEnds : zone.StartOf(zone.DayOf(at).AddDays(1));
                taken[key] = (taken.GetValueOrDefault(key).Volume - move.Volume, ways);
                return;
            }
        }

        Add(move);
    }

    /// <summary>What there is enough of goes first, and then the largest need, so that neither ids nor names decide.</summary>
    private void Settle()
    {
        var inTurn = taken
            .OrderBy(take => take.Value.Volume > stock.GetValueOrDefault(take.Key) && take.Value.Volume > AtHand(take.Key))
            .ThenByDescending(take => take.Value.Volume)
            .ThenBy(take => master.Renames.First(KindOf(take.Key.IsLog), take.Key.Item), StringComparer.Ordinal)
            .ToList();
        taken.Clear();
        foreach (var (key, (volume, ways)) in inTurn)
        {
            Supply(key, volume, ways, []);
            Add(new(key.Mill, key.Item, key.IsLog, -volume));
        }
    }

    /// <summary>Where more is taken than there is, and only a process could have made it, that process ran unrecorded.</summary>
    /// <param name="path">The items that are waiting for this one, so that a circle ends.</param>
    private void Supply((string Mill, string Item, bool IsLog) key, double wanted, UnrecordedProcesses ways, string[] path)
    {
        if (stock.GetValueOrDefault(key) >= wanted)
        {
            return;
        }

        // Stock that was already negative is no reason for a run.
        var enough = wanted + Math.Min(0, AtHand(key));
        foreach (var process in path.Contains(key.Item) ? [] : ways.Making(key.Mill, key.Item))
        {
            var missing = rules.InfersAtTheEndOfTheDay
                ? enough - AtHand(key)
                : wanted - Math.Max(0, stock.GetValueOrDefault(key)) - Coming(key);
            if (missing < 1e-6)
            {
                return;
            }

            var input = key with { Item = process.Row.Input };
            var needed = missing / process.Outputs.First(output => output.Item == key.Item).Yield;
            Supply(input, needed, ways, [.. path, key.Item]);
            var available = rules.InfersAtTheEndOfTheDay ? AtHand(input) : stock.GetValueOrDefault(input);
            if (CubicMetres.Round(Math.Min(needed, available)) is > 0 and var used)
            {
                Add(new(key.Mill, input.Item, key.IsLog, -used));
                Batch.Of(process, used, default).Moves().ToList().ForEach(Add);
                var run = (key.Mill, process.Row.Process, input.Item);
                inferred[run] = CubicMetres.Round(inferred.GetValueOrDefault(run) + used);
            }
        }
    }

    /// <summary>A recorded run that is not ready by the books may really have been.</summary>
    private double AtHand((string Mill, string Item, bool IsLog) key) => stock.GetValueOrDefault(key) + Coming(key);

    private double Coming((string Mill, string Item, bool IsLog) key) =>
        inProcess.Sum(batch => batch.ToMill == key.Mill ? batch.Outputs.GetValueOrDefault(key.Item) : 0);

    private void Add(StockMove move)
    {
        var key = (move.Mill, move.Item, move.IsLog);
        stock[key] = CubicMetres.Round(stock.GetValueOrDefault(key) + move.Volume);
        moved?.Add(move);
    }
}
