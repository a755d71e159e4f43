namespace PlanningService.Domain;

/// <summary>A case laid out on the periods of one level, as plain arrays. The period is always the last index.</summary>
internal sealed class MillData
{
    public MillData(Case c, Level level)
    {
        Case = c;
        Level = level;
        Periods = level == Level.Tactical ? Period.Months(c.AsOf, c.Settings.Months) : Period.WeeksFrom(c.AsOf, c.Settings.Weeks);
        Mills = new(c.Mills, row => row.Mill);
        Logs = new(c.Logs, row => row.Log);
        Boards = new(c.Boards, row => row.Board);
        Suppliers = new(c.Suppliers, row => row.Supplier);
        Cuts =
        [
            .. Cut.RowsByCut(c)
                .Select(cut => new Cut(
                    Mills.Of(cut.Mill),
                    Logs.Of(cut.Log),
                    cut.Pattern,
                    [.. cut.Rows.Where(row => row.Yield > 0).Select(row => (Boards.Of(row.Board), row.Yield)).Order()]))
                .OrderBy(cut => (cut.Mill, cut.Log))
                .ThenBy(cut => cut.Pattern, StringComparer.Ordinal),
        ];
        OpeningLogs = new double[Mills.Count, Logs.Count];
        foreach (var row in c.LogStock)
        {
            OpeningLogs[Mills.Of(row.Mill), Logs.Of(row.Log)] += row.Volume;
        }

        OpeningBoards = new double[Mills.Count, Boards.Count];
        foreach (var row in c.BoardStock)
        {
            OpeningBoards[Mills.Of(row.Mill), Boards.Of(row.Board)] += row.Volume;
        }

        Demand = BoardNeeds.Demand(this);
        Floor = BoardNeeds.Floors(this);
        Stages = new Stages(this);
        Supply = new Supply(this);
        Risk = new Risk(this);
        Rates = new Rates(this);
    }

    public Case Case { get; }

    public Level Level { get; }

    public Period[] Periods { get; }

    public NameIndex<MillRow> Mills { get; }

    public NameIndex<LogRow> Logs { get; }

    public NameIndex<BoardRow> Boards { get; }

    public NameIndex<SupplierRow> Suppliers { get; }

    public Cut[] Cuts { get; }

    /// <summary>By mill and log.</summary>
    public double[,] OpeningLogs { get; }

    /// <summary>By mill and board.</summary>
    public double[,] OpeningBoards { get; }

    /// <summary>By board and period.</summary>
    public double[,] Demand { get; }

    /// <summary>The least stock wanted, by board and period.</summary>
    public double[,] Floor { get; }

    public Stages Stages { get; }

    public Supply Supply { get; }

    public Risk Risk { get; }

    public Rates Rates { get; }

    public Settings Settings => Case.Settings;

    public IEnumerable<int> EachPeriod => Enumerable.Range(0, Periods.Length);

    public bool IsDry(int board) => Boards[board].Finish == Finish.Dry;

    /// <summary>The period that holds a day, or -1.</summary>
    public int PeriodOf(DateOnly day) => Array.FindIndex(Periods, period => period.Contains(day));
}
