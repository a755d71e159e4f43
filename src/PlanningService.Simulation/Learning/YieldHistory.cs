namespace PlanningService.Simulation;

/// <summary>How much stands behind one pattern's yields.</summary>
/// <param name="Recovery">m³ of all boards per m³ of log.</param>
internal sealed record PatternEvidence(
    string Mill, string Log, string Pattern, int Tickets, double Sawn, DateOnly From, DateOnly To, double Recovery);

/// <param name="Deviation">Null where the history is too short to show one.</param>
/// <param name="Low">With <paramref name="High"/>, the range that holds it with about 95% confidence.</param>
/// <param name="FromDays">There were under three months, so it is measured between days, which stray more than months do.</param>
internal sealed record DeviationEvidence(string Log, double? Deviation, double? Low, double? High, int Months, bool FromDays, double Sawn);

/// <param name="Examples">The ids of the first few.</param>
internal sealed record UnusedTickets(Message Reason, int Tickets, double Sawn, IReadOnlyList<string> Examples);

/// <summary>The yields that a mill's own output tickets show, for a mill that has no table of them.</summary>
internal sealed record YieldHistory(
    IReadOnlyList<YieldRow> Yields, IReadOnlyList<DeviationEvidence> Logs, IReadOnlyList<PatternEvidence> Patterns,
    IReadOnlyList<UnusedTickets> LeftOut)
{
    /// <summary>The pattern of a log whose tickets never name one.</summary>
    public const string UsualPattern = "usual";

    private const int LeastPeriods = 3;
    private const int MostExamples = 5;

    /// <summary>A yield is all the boards over all the logs, so a large run counts for more than a small one.</summary>
    /// <param name="known">Its spellings of names are kept.</param>
    public static YieldHistory Of(IEnumerable<MillOutput> tickets, Zone zone, Case known)
    {
        var judged = Judged(Spelt(tickets, known), zone);
        List<OutputRecord> used =
        [
            .. judged.Where(each => each.Fault is null).Select(each => each.Ticket).Select(ticket => new OutputRecord(
                zone.DayOf(ticket.At), ticket.Mill, ticket.Log, ticket.Pattern ?? UsualPattern, ticket.LogVolume, ticket.Boards)),
        ];
        var runs = used.GroupBy(run => (run.Mill, run.Log, Pattern: run.Pattern!))
            .OrderBy(same => $"{same.Key.Mill}\0{same.Key.Log}\0{same.Key.Pattern}", StringComparer.Ordinal).ToList();
        List<YieldRow> yields = [.. runs.SelectMany(YieldsOf)];
        return new(
            yields,
            [.. used.GroupBy(run => run.Log).OrderBy(log => log.Key, StringComparer.Ordinal).Select(log => DeviationOf(log, yields))],
            [
                .. runs.Select(same => new PatternEvidence(
                    same.Key.Mill, same.Key.Log, same.Key.Pattern, same.Count(), Sawn(same), same.Min(run => run.Day),
                    same.Max(run => run.Day),
                    same.Sum(run => run.Boards.Values.Sum()) / same.Sum(run => run.LogVolume))),
            ],
            [
                .. judged.Where(each => each.Fault is not null).GroupBy(each => each.Fault!, each => each.Ticket).Select(same =>
                    new UnusedTickets(
                        same.Key, same.Count(), CubicMetres.Round(same.Sum(ticket => ticket.LogVolume)),
                        [.. same.Select(ticket => ticket.Id).Distinct().Take(MostExamples)])),
            ]);
    }

    /// <summary>
    /// The case with these yields in place of its own for the same mill, log and pattern, and with any names that it lacks.
    /// </summary>
    public Case Into(Case c)
    {
        var learned = Patterns.Select(each => (each.Mill, each.Log, each.Pattern)).ToHashSet();
        var deviations = Logs.ToDictionary(log => log.Log, log => log.Deviation);

        // A row for every mill would otherwise go on giving a board that this mill never made.
        var unseen =
            from run in Patterns
            from row in c.Yields
            where row.Mill is null && (row.Log, row.Pattern) == (run.Log, run.Pattern)
            select row with { Mill = run.Mill, Yield = 0 };
        return c with
        {
            Yields =
            [
                .. c.Yields.Where(row => row.Mill is null || !learned.Contains((row.Mill, row.Log, row.Pattern))),
                .. Yields.UnionBy(unseen, row => (row.Mill, row.Log, row.Pattern, row.Board)),
            ],
            Logs =
            [
                .. c.Logs.UnionBy(Logs.Select(log => new LogRow(log.Log)), row => row.Log)
                    .Select(row => row with { YieldDeviation = deviations.GetValueOrDefault(row.Log) ?? row.YieldDeviation }),
            ],
            Boards = [.. c.Boards.UnionBy(Yields.Select(row => new BoardRow(row.Board)), row => row.Board)],
        };
    }

    private static double Sawn(IEnumerable<OutputRecord> runs) => CubicMetres.Round(runs.Sum(run => run.LogVolume));

    private static IEnumerable<YieldRow> YieldsOf(IGrouping<(string Mill, string Log, string Pattern), OutputRecord> runs)
    {
        var sawn = runs.Sum(run => run.LogVolume);
        var made = runs.SelectMany(run => run.Boards).AggregateBy(board => board.Key, 0.0, (sum, board) => sum + board.Value)
            .Where(board => board.Value > 0).OrderBy(board => board.Key, StringComparer.Ordinal).ToList();

        // Rounding must not make a pattern give more than its log.
        var rounding = made.Sum(board => Math.Round(board.Value / sawn, 6)) > 1 ? MidpointRounding.ToZero : MidpointRounding.ToEven;
        return made.Select(board =>
            new YieldRow(runs.Key.Mill, runs.Key.Log, runs.Key.Pattern, board.Key, Math.Round(board.Value / sawn, 6, rounding)));
    }

    /// <summary>As calibration measures it, so that it means what the plan's buffers take it to mean.</summary>
    private static DeviationEvidence DeviationOf(IGrouping<string, OutputRecord> runs, List<YieldRow> yields)
    {
        const int MostDays = 93;
        var months = runs.Select(run => Month.Of(run.Day)).Distinct().Count();
        var days = runs.Select(run => run.Day).Distinct().Order().Take(MostDays).ToList();
        var own = yields.FindAll(row => row.Log == runs.Key);
        var c = new Case
        {
            Mills = [.. own.Select(row => new MillRow(row.Mill!, 0)).Distinct()],
            Logs = [new(runs.Key)],
            Boards = [.. own.Select(row => new BoardRow(row.Board)).Distinct()],
            Yields = own,
        };

        // Calibration compares months, so in a short history each day stands for one.
        var periods = months >= LeastPeriods ? runs : runs.Select(run => run with { Day = days[0].AddMonths(days.IndexOf(run.Day)) });
        var learned = Calibration.Propose(c, new([.. periods], [])).Logs[0].YieldDeviation;
        static double? Share(double? value) => value is { } share ? Math.Round(Math.Min(1, share), 4) : null;
        var deviation = learned.Low is null ? null : Share(learned.Measured);
        return new(runs.Key, deviation, Share(learned.Low), Share(learned.High), months, months < LeastPeriods
            && deviation is not null, Sawn(runs));
    }

    private static List<MillOutput> Spelt(IEnumerable<MillOutput> tickets, Case known)
    {
        Names mills = new(known.Mills.Select(row => row.Mill)), logs = new(known.Logs.Select(row => row.Log));
        Names boards = new(known.Boards.Select(row => row.Board)), patterns = new(known.PatternNames());
        return
        [
            .. tickets.Select(ticket => new MillOutput(
                ticket.Id, ticket.At, mills.Add(ticket.Mill), logs.Add(ticket.Log), ticket.LogVolume,
                ticket.Boards.AggregateBy(board => boards.Add(board.Key), 0.0, (sum, board) => sum + board.Value).ToDictionary(),
                ticket.Pattern is null ? null : patterns.Add(ticket.Pattern))),
        ];
    }

    private static List<(MillOutput Ticket, Message? Fault)> Judged(List<MillOutput> tickets, Zone zone)
    {
        var named = tickets.Where(ticket => ticket.Pattern is not null).Select(ticket => (ticket.Mill, ticket.Log)).ToHashSet();

        // Numbers may start again at each mill and each year, so only those of one mill and day are the same ticket.
        return
        [
            .. from same in tickets.GroupBy(ticket => (ticket.Id, ticket.Mill, zone.DayOf(ticket.At)))
               let differ = same.Any(other => !FactHistory.Same(same.First(), other))
               from each in same.Index()
               let ticket = each.Item
               let made = ticket.Boards.Values.Sum()
               select (
                   ticket,
                   differ ? Say("The same number, mill and day as another ticket, with other figures")
                   : each.Index > 0 ? Say("A repeat of another ticket")
                   : ticket.LogVolume <= 0 ? Say("No logs were sawn")
                   : made <= 0 ? Say("No boards were made")
                   : made > ticket.LogVolume + 1e-6 ? Say("More boards than logs")
                   : ticket.Pattern is null && named.Contains((ticket.Mill, ticket.Log))
                       ? Say("No pattern, where this log's other tickets name one")
                   : null),
        ];
    }
}
