namespace PlanningService.Domain;

/// <summary>The rules of processes, machines, calendars and contracts.</summary>
internal static class RealMillRules
{
    public static IEnumerable<Finding> Errors(Case c) =>
        [.. Calendars(c), .. Machines(c), .. Items(c), .. Yields(c), .. Circles(c), .. Rows(c), .. FixedRuns(c)];

    public static IEnumerable<Finding> Warnings(Case c)
    {
        var routes = new ProcessRoutes(c);
        HashSet<string> sawn = [.. c.AllYields().Where(row => row.Yield > 0).Select(row => row.Board)];
        if (DrawnPatterns.LogsWithoutPatterns(c).Count > 0)
        {
            sawn.UnionWith(new DrawnPatterns(c).Boards.Select(board => board.Name));
        }

        HashSet<string> wanted =
            [
                .. c.Forecast.Where(row => row.Volume > 0).Select(row => row.Board),
                .. c.SalesOrders.Select(row => row.Board),
                .. c.Backlog.Select(row => row.Board),
            ];
        return
        [
            .. from row in c.Boards
               where wanted.Contains(row.Board) && routes.Sources(row.Board) is [_, _, ..] sources && !sources.Exists(sawn.Contains)
               select new Finding(
                   "boards", row, "board", Say($"{row.Board} has demand, and no route from the saw reaches it."),
                   Say("Add the missing step to processes, or its demand will be late.")),
            .. from row in c.Patterns
               where !row.IsDrawn() && !c.Yields.Any(yield => (yield.Log, yield.Pattern) == (row.Log, row.Pattern))
               select new Finding(
                   "patterns", row, "pattern", Say($"yields has no pattern {row.Pattern} for {row.Log}."), Say("Add it to yields.")),
            .. from row in c.Contracts
               where row.Log is not null && !c.LogPrices.Any(offer => row.Covers(offer.Supplier, offer.Log))
               select new Finding("contracts", row, "log", Say($"{row.Supplier} does not offer {row.Log}."), Say("Add it to log_prices.")),
        ];
    }

    private static IEnumerable<Finding> Calendars(Case c) =>
        from stated in c.Mills.Select(row => (Table: "mills", Row: (object)row, row.WorkDays))
            .Concat(c.Machines.Select(row => (Table: "machines", Row: (object)row, row.WorkDays)))
        where WorkWeek.Parse(stated.WorkDays) is null
        select new Finding(
            stated.Table, stated.Row, "work_days", Say($"'{stated.WorkDays}' is not a list of days."),
            Say("Write it as mon-fri or mon,wed,fri."));

    private static IEnumerable<Finding> Machines(Case c)
    {
        IEnumerable<Finding> Known(string table, object row, string column, string? mill, string? name) =>
            name is null || MillProcess.StagesOf(c, mill).Any(stage => stage.Is(name))
                ? []
                :
                [
                    new(table, row, column, Say($"'{name}' is not a choice here."), Say(
                        $"Write {MillProcess.StagesOf(c, mill).Select(stage => stage.Name)}, or add it to machines."))
                        {
                            MissesARow = true,
                        },
                ];
        return
        [
            .. c.Machines.Where(row => Stage.Named(row.Machine).IsUsual).Select(row => new Finding(
                "machines", row, "machine", Say($"Every mill has its {row.Machine} already."),
                Say("Give its capacity in mills, or another name."))),
            .. c.Processes.SelectMany(row => Known("processes", row, "machine", row.Mill, row.Machine)),
            .. c.Downtime.SelectMany(row => Known("downtime", row, "stage", row.Mill, row.Stage?.Name)),
            .. c.MachineUse.SelectMany(row => Known("machine_use", row, "stage", row.Mill, row.Stage.Name)),
        ];
    }

    private static IEnumerable<Finding> Items(Case c)
    {
        var logs = new Names(c.Logs.Select(row => row.Log));
        var boards = new Names(c.Boards.Select(row => row.Board));
        var used = c.Processes.Select(row => (Table: "processes", Row: (object)row, Column: "input", Name: row.Input))
            .Concat(c.ProcessYields.Select(row => (Table: "process_yields", Row: (object)row, Column: "output", Name: row.Output)));
        return
        [
            .. used.Where(use => logs.Find(use.Name) is not null && boards.Find(use.Name) is not null).Select(use =>
                new Finding(use.Table, use.Row, use.Column, Say($"{use.Name} is both a log and a board."), Say("Rename one of them."))),
            .. c.ProcessYields.Where(row => (logs.Find(row.Input) is null) != (logs.Find(row.Output) is null)).Select(row => new Finding(
                "process_yields", row, "output", Say($"{row.Input} cannot become {row.Output}."),
                Say("A process keeps logs as logs, and boards as boards."))),
        ];
    }

    private static IEnumerable<Finding> Yields(Case c)
    {
        foreach (var rows in c.ProcessYields.GroupBy(row => (row.Process, row.Input)))
        {
            var (process, input) = rows.Key;
            if (rows.Sum(row => row.Yield) is > 1 + 1e-9 and var total)
            {
                yield return new(
                    "process_yields", rows.First(), "yield",
                    Say($"{process} gives {total:0.####} m³ from 1 m³ of {input}, more than it takes."),
                    Say("A process's yields must add up to at most 1."));
            }

            if (!c.Processes.Any(row => Names.Key(row.Process) == Names.Key(process) && row.Input == input))
            {
                yield return new(
                    "process_yields", rows.First(), "process", Say($"No process '{process}' takes {input}."),
                    Say("Add it to processes, or mend the name."))
                { MissesARow = true };
            }
        }
    }

    /// <summary>No price is negative and no yield above 1, so a circle can gain only by being free, instant and without loss.</summary>
    private static IEnumerable<Finding> Circles(Case c)
    {
        var free = new ProcessRoutes(c).All
            .Where(process => process.Row is { Cost: 0, Days: 0 } && process.Outputs.Sum(output => output.Yield) > 1 - 1e-9)
            .Where(process => process.Outputs.Any(output => output.Item != process.Row.Input))
            .ToLookup(process => (process.Mill, process.Row.Input));
        bool Returns(MillProcess step, MillProcess first, HashSet<MillProcess> seen) => step.Outputs
            .SelectMany(output => free[(step.ToMill, output.Item)])
            .Any(next => next == first || (seen.Add(next) && Returns(next, first, seen)));
        return free.SelectMany(processes => processes).Where(process => Returns(process, process, [])).Take(1).Select(process =>
            new Finding(
                "processes", process.Row, "cost",
                Say(
                    $"{process.Row.Process} of {process.Row.Input} is in a circle of processes that costs nothing, so the cheaper item "
                        + $"becomes the dearer for free."),
                Say("Give one of them a cost, days or a loss, or remove it.")));
    }

    private static IEnumerable<Finding> Rows(Case c)
    {
        var routes = new ProcessRoutes(c);
        var logs = c.Logs.Select(row => row.Log).ToHashSet();
        return
        [
            .. c.InProcess.Where(row => row.Output is not null && logs.Contains(row.Input) != logs.Contains(row.Output)).Select(row =>
                new Finding(
                    "in_process", row, "output", Say($"{row.Input} cannot become {row.Output}."),
                    Say("A process keeps logs as logs, and boards as boards."))),
            .. c.InProcess.Where(row => row is { Output: null, OutputVolume: > 0 }).Select(row => new Finding(
                "in_process", row, "output", Say("A value is needed here."), Say("Name the output, or leave output_volume blank."))),
            .. c.InProcess.Where(row => routes.Find(row.Mill, row.Process, row.Input) is null).Select(row => new Finding(
                "in_process", row, "process", Say($"{row.Mill} has no process '{row.Process}' for {row.Input}."),
                Say("Add it to processes, or mend the name.")) { MissesARow = true }),
            .. c.Contracts.Where(row => row.To < row.From).Select(row => SharedRules.EndsBeforeItStarts("contracts", row)),
            .. c.SupplierStops.Where(row => row.To < row.From).Select(row => SharedRules.EndsBeforeItStarts("supplier_stops", row)),
            .. c.Contracts.Where(row => row.Minimum > row.Volume).Select(row => new Finding(
                "contracts", row, "minimum", Say($"The minimum {row.Minimum} is above the volume {row.Volume}."),
                Say("Lower the minimum or raise the volume."))),
        ];
    }

    private static IEnumerable<Finding> FixedRuns(Case c)
    {
        var cuts = c.FixedRuns.Count == 0 ? [] : Cut.AllOf(c).Select(cut => (cut.Mill, cut.Log, Names.Key(cut.Pattern))).ToHashSet();
        foreach (var (n, row) in c.FixedRuns.Index())
        {
            if (!cuts.Contains((row.Mill, row.Log, Names.Key(row.Pattern))))
            {
                yield return new(
                    "fixed_runs", row, "pattern", Say($"{row.Mill} has no pattern '{row.Pattern}' for {row.Log}."),
                    Say("Add it to yields."))
                { MissesARow = true };
            }
            else if (c.FixedRuns.Take(n).Any(row.IsSameRun))
            {
                yield return new("fixed_runs", row, "week", Say("An earlier row fixes this run in the same week."), Say("Keep one."));
            }
        }
    }
}
