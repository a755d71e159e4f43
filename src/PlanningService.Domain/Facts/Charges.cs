namespace PlanningService.Domain;

/// <summary>The wood in process, as a plan must count it: with what its tickets state, and less what has already been taken.</summary>
internal static class Charges
{
    /// <summary>Stock goes negative when outputs are used before their run is ready by the books. They then do not come again.</summary>
    public static Books LessWhatWasTaken(Books books)
    {
        var owed = books.Logs.Select(row => (Key: (row.Mill, row.Log, true), row.Volume))
            .Concat(books.Boards.Select(row => (Key: (row.Mill, row.Board, false), row.Volume)))
            .Where(item => item.Volume < 0)
            .ToDictionary(item => item.Key, item => -item.Volume);
        List<Batch> batches = [];
        foreach (var batch in books.InProcess)
        {
            var left = batch.Outputs.ToDictionary();
            foreach (var move in batch.Moves().Where(move => owed.ContainsKey((move.Mill, move.Item, move.IsLog))))
            {
                var key = (move.Mill, move.Item, move.IsLog);
                var taken = Math.Min(owed[key], move.Volume);
                owed[key] = CubicMetres.Round(owed[key] - taken);
                left[move.Item] = CubicMetres.Round(move.Volume - taken);
            }

            batches.Add(batch with { Outputs = left });
        }

        return books with
        {
            InProcess = batches,
            Logs = [.. books.Logs.Select(row => row.Volume < 0 ? row with { Volume = -owed[(row.Mill, row.Log, true)] } : row)],
            Boards = [.. books.Boards.Select(row => row.Volume < 0 ? row with { Volume = -owed[(row.Mill, row.Board, false)] } : row)],
        };
    }

    /// <summary>One row for each process and day. Where that gives other outputs than the tables say, one row for each output.</summary>
    public static IEnumerable<InProcessRow> Rows(Books books, MasterData master, BookRules rules)
    {
        var routes = new ProcessRoutes(master.Tables);
        var zone = master.Zone();
        var charges = books.InProcess
            .GroupBy(batch => new InProcessRow(batch.Mill, batch.Process, batch.Input, 0, zone.DayOf(batch.Ready)));
        foreach (var batches in charges)
        {
            if (routes.Find(batches.Key.Mill, batches.Key.Process, batches.Key.Input) is not { } process)
            {
                continue;
            }

            var whole = batches.Key with { Volume = CubicMetres.Round(batches.Sum(batch => batch.Volume)) };
            var isUsual = !rules.CountsWorkUnderWay || batches.All(batch => IsByTheTables(batch, process));
            foreach (var row in isUsual ? [whole] : ByOutput(whole, batches))
            {
                yield return row;
            }
        }
    }

    private static bool IsByTheTables(Batch batch, MillProcess process)
    {
        var usual = Batch.Of(process, batch.Volume, batch.Ready).Outputs;
        return usual.Keys.Union(batch.Outputs.Keys).All(item => usual.GetValueOrDefault(item) == batch.Outputs.GetValueOrDefault(item));
    }

    /// <summary>The largest output's row has the input's volume, so that the column still adds up.</summary>
    private static IEnumerable<InProcessRow> ByOutput(InProcessRow whole, IEnumerable<Batch> batches) => batches
        .SelectMany(batch => batch.Outputs)
        .GroupBy(output => output.Key, (item, parts) => (Item: item, Volume: CubicMetres.Round(parts.Sum(part => part.Value))))
        .OrderByDescending(output => output.Volume)
        .ThenBy(output => output.Item, StringComparer.Ordinal)
        .Select((output, n) => whole with { Volume = n == 0 ? whole.Volume : 0, Output = output.Item, OutputVolume = output.Volume });
}
