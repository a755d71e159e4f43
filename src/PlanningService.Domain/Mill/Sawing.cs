namespace PlanningService.Domain;

/// <summary>Declares the sawing of each log on each of its patterns.</summary>
internal sealed class Sawing
{
    private readonly MillData data;
    private readonly Dictionary<(string? Mill, string Log, string Pattern), PatternRow> patterns;
    private readonly Dictionary<StockPoint, (OutputTerms Finishing, OutputTerms All)> terms = [];

    private Sawing(MillData data)
    {
        this.data = data;
        patterns = data.Case.Patterns.ToDictionary(row => (row.Mill, row.Log, row.Pattern));
    }

    public static IEnumerable<Decision> Declare(MillData data)
    {
        var sawing = new Sawing(data);
        return Cut.AllOf(data.Case)
            .Select(sawing.DecisionFor)
            .OrderBy(decision => decision.Takes!.Number)
            .ThenBy(decision => decision.Detail, StringComparer.Ordinal);
    }

    private Decision DecisionFor(Cut cut)
    {
        var mill = data.Mills[cut.Mill];
        var log = data.Logs[cut.Log];
        var pattern = patterns.GetValueOrDefault((cut.Mill, cut.Log, cut.Pattern))
            ?? patterns.GetValueOrDefault((null, cut.Log, cut.Pattern));
        var made = BoardsMade(mill, cut);
        var saw = data.MachineOf(mill, Stage.Saw);
        List<Load> loads = [new(saw, log.Row.SawEffort * (pattern?.Effort ?? 1))];
        var cost = mill.Row.SawCost + log.Row.ExtraSawCost + (pattern?.Cost ?? 0);
        var recovery = 0.0;
        foreach (var (board, yield) in made)
        {
            var finishing = TermsFor(board).Finishing;
            AddLoads(loads, finishing.Loads, yield);
            cost += yield * finishing.Prices.Sum(price => price.PerCubicMetre(0));
            recovery += yield;
        }

        var fixedVolumes = FixedRuns.VolumesFor(data, mill, log, cut.Pattern);
        var minRun = pattern?.MinRun ?? mill.Row.MinRun;

        // A planner may fix a shorter run than the mill would choose.
        var ownRun = Run(saw, minRun);
        var fixedRun = Run(saw, 0);
        return new(DecisionKind.Saw, mill, log, cut.Pattern)
        {
            IsSawing = true,
            Takes = data.Point(mill, log),
            Gives = made,
            Machine = saw,
            Loads = [.. loads],
            Prices = [new(Account.Processing, cost), new(Account.Residue, mill.Row.ResiduePrice * Math.Max(0, 1 - recovery))],
            PerOutput = Array.ConvertAll(made, output => TermsFor(output.Point).All),
            Most = week => fixedVolumes[week] ?? double.PositiveInfinity,
            Fixed = week => fixedVolumes[week],
            Lots = week => fixedVolumes[week] is null ? ownRun : fixedRun,
            Deviation = log.Row.YieldDeviation ?? data.Settings.YieldDeviation,
            SourceOfRisk = log,
        };
    }

    private (StockPoint Point, double Yield)[] BoardsMade(Mill mill, Cut cut)
    {
        List<(StockPoint Point, double Yield)> made = [];
        foreach (var row in cut.Rows)
        {
            if (row.Yield > 0)
            {
                made.Add((data.Point(mill, data.Boards[row.Board]), row.Yield));
            }
        }

        made.Sort((one, other) => one.Point.Number - other.Point.Number);
        return [.. made];
    }

    /// <summary>Only the weekly plan saws in runs.</summary>
    private Lot? Run(Machine saw, double least)
    {
        var changeover = saw.Mill.Row.Changeover;
        if (data.Level != Level.Operational || (least == 0 && changeover == 0))
        {
            return null;
        }

        return Lot.NoneOrAtLeast(least) with { Loads = changeover > 0 ? [new(saw, changeover)] : [] };
    }

    /// <summary>Each m³ more of a board is finished too, and is one m³ less of chips.</summary>
    private (OutputTerms Finishing, OutputTerms All) TermsFor(StockPoint board)
    {
        if (!terms.TryGetValue(board, out var known))
        {
            var finishing = Finishing.AsSawn(data, board);
            var lostChips = new Price(Account.Residue, -board.Mill.Row.ResiduePrice);
            known = (finishing, finishing with { Prices = [.. finishing.Prices, lostChips] });
            terms[board] = known;
        }

        return known;
    }

    private static void AddLoads(List<Load> loads, Load[] perBoard, double yield)
    {
        foreach (var load in perBoard)
        {
            var at = loads.FindIndex(each => each.Capacity == load.Capacity);
            if (at < 0)
            {
                loads.Add(load with { Rate = yield * load.Rate });
            }
            else
            {
                loads[at] = load with { Rate = loads[at].Rate + (yield * load.Rate) };
            }
        }
    }
}
