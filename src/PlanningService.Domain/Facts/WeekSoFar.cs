namespace PlanningService.Domain;

/// <summary>What the tickets of a week that has begun leave of its fixed runs, and of today's machines and forecast.</summary>
/// <param name="tickets">From the Monday on, as far as the plan counts them.</param>
internal sealed class WeekSoFar(Case c, IReadOnlyList<MillFact> tickets, Zone zone)
{
    private readonly DateTimeOffset morning = zone.StartOf(c.AsOf);

    private ILookup<(string Mill, string Log), string> Patterns =>
        field ??= Cut.AllOf(c).ToLookup(cut => (cut.Mill, cut.Log), cut => cut.Pattern);

    public IEnumerable<FixedRunRow> FixedRuns()
    {
        double Sawn(FixedRunRow row) => tickets.OfType<MillOutput>()
            .Where(ticket => row.IsSameRun(new(ticket.Mill, ticket.Log, PatternOf(ticket) ?? "", c.AsOf, 0)))
            .Sum(ticket => ticket.LogVolume);
        return c.FixedRuns.Select(row => row with { Sawn = CubicMetres.Round(row.Sawn + Sawn(row)) });
    }

    /// <summary>A stop takes its share of what was left when it was reported. So work done before it uses up only the rest.</summary>
    public IEnumerable<MachineUseRow> MachineUse(MasterHistory master)
    {
        var used = new Dictionary<(string Mill, Stage Stage), double>();
        foreach (var (ticket, stage, load) in Loads().Where(each => each.Load > 0 && c.Mills.Any(row => row.Mill == each.Ticket.Mill)))
        {
            var upThen = ShareUp(master.At(ticket.At).Tables, ticket.Mill, stage);
            var upNow = ShareUp(c, ticket.Mill, stage);
            used[(ticket.Mill, stage)] = used.GetValueOrDefault((ticket.Mill, stage)) + (upNow < upThen ? load * upNow / upThen : load);
        }

        return used.Where(use => use.Value > 0)
            .Select(use => new MachineUseRow(use.Key.Mill, use.Key.Stage, c.AsOf, CubicMetres.Round(use.Value)));
    }

    public IEnumerable<ForecastMetRow> ForecastMet(Books books) =>
        from shipment in books.Unmatched
        where shipment.Day == c.AsOf
        group shipment.Volume by shipment.Board into volumes
        where c.Forecast.Any(row => row.Board == volumes.Key && row.Month == Month.Of(c.AsOf) && row.Volume > 0)
        select new ForecastMetRow(volumes.Key, c.AsOf, CubicMetres.Round(volumes.Sum()));

    /// <summary>A ticket that names no pattern was sawn on the only one that was allowed, if there is only one.</summary>
    private string? PatternOf(MillOutput ticket)
    {
        bool IsForbidden(string pattern) =>
            c.FixedRuns.Any(row => row.Volume == 0 && row.IsSameRun(new(ticket.Mill, ticket.Log, pattern, c.AsOf, 0)));
        var allowed = Patterns[(ticket.Mill, ticket.Log)].Where(pattern => !IsForbidden(pattern)).ToList();
        return ticket.Pattern ?? (allowed is [var only] ? only : null);
    }

    private double ShareUp(Case tables, string mill, Stage stage) => 1 - tables.Downtime
        .Where(row => mill == (row.Mill ?? mill) && (row.Stage ?? stage).Is(stage.Name))
        .Where(row => row.From <= c.AsOf && c.AsOf <= (row.To ?? row.From))
        .Select(row => row.Share)
        .DefaultIfEmpty()
        .Max();

    /// <summary>The capacity that today's tickets took, as the plan would have counted it.</summary>
    private IEnumerable<(MillFact Ticket, Stage Stage, double Load)> Loads()
    {
        var routes = new ProcessRoutes(c);
        var boards = c.Boards.ToDictionary(row => row.Board);
        HashSet<(string, string, string)> setUp = [];
        foreach (var ticket in tickets)
        {
            var isNewRun = ticket is MillOutput sawn && setUp.Add((sawn.Mill, sawn.Log, Names.Key(PatternOf(sawn) ?? "")));
            if (ticket.At < morning)
            {
                continue;
            }

            if (ticket is MillOutput output)
            {
                var changeover = isNewRun ? c.Mills.FirstOrDefault(row => row.Mill == output.Mill)?.Changeover ?? 0 : 0;
                var made = output.Boards.Where(board => boards.ContainsKey(board.Key)).ToList();
                yield return (ticket, Stage.Saw, changeover + (output.LogVolume * Effort(output)));
                yield return (ticket, Stage.Kiln, made.Where(board => boards[board.Key].Finish == Finish.Dry).Sum(board => board.Value));
                yield return (ticket, Stage.Reprocess, made.Sum(board => board.Value * boards[board.Key].ReprocessShare));
            }
            else if (ticket is ProcessRun run && routes.Find(run.Mill, run.Process, run.Input)?.Row is { Machine: { } machine } process)
            {
                yield return (ticket, MillProcess.StagesOf(c, run.Mill).First(stage => stage.Is(machine)), run.Volume * process.Effort);
            }
        }
    }

    private double Effort(MillOutput ticket)
    {
        var pattern = Names.Key(PatternOf(ticket) ?? "");
        var own = c.Patterns
            .Where(row => ticket.Mill == (row.Mill ?? ticket.Mill) && row.Log == ticket.Log && Names.Key(row.Pattern) == pattern)
            .MaxBy(row => row.Mill is not null);
        return (c.Logs.FirstOrDefault(row => row.Log == ticket.Log)?.SawEffort ?? 1) * (own?.Effort ?? 1);
    }
}
