namespace PlanningService.Simulation;

/// <param name="Volume">m³ of input behind it.</param>
internal sealed record ProcessEvidence(string Process, string Input, string Output, Learned Yield, double Volume);

/// <summary>Learns the yields of processes from the runs whose outputs were measured.</summary>
internal static class ProcessCalibration
{
    public static IEnumerable<ProcessEvidence> Propose(Case c, IEnumerable<ProcessRecord> runs)
    {
        var byProcess = runs.Where(run => run.Volume > 0).ToLookup(run => (Names.Key(run.Process), run.Input));
        foreach (var rows in c.ProcessYields.GroupBy(row => (Names.Key(row.Process), row.Input)).Where(rows =>
            byProcess.Contains(rows.Key)))
        {
            var months = byProcess[rows.Key].GroupBy(run => Month.Of(run.Day)).ToList();
            var volume = byProcess[rows.Key].Sum(run => run.Volume);
            var learned = rows.Select(row => new ProcessEvidence(row.Process, row.Input, row.Output, Yield(row, months), volume)).ToList();

            // Outputs that rise while the others stand could add up to more than the input. Then all go to what was measured.
            var isTooMuch = learned.Sum(each => each.Yield.Proposed) > 1;
            foreach (var each in learned)
            {
                yield return isTooMuch
                    ? each with { Yield = each.Yield with { Proposed = Math.Floor(1000 * each.Yield.Measured!.Value) / 1000 } }
                    : each;
            }
        }
    }

    public static IEnumerable<ProcessYieldRow> Apply(Case c, IEnumerable<ProcessEvidence> evidence)
    {
        var proposed = evidence.ToDictionary(each => (each.Process, each.Input, each.Output), each => each.Yield.Proposed);
        return c.ProcessYields.Select(row =>
            row with { Yield = proposed.GetValueOrDefault((row.Process, row.Input, row.Output), row.Yield) });
    }

    /// <summary>A ratio of sums, with the standard error that its months' scatter gives.</summary>
    private static Learned Yield(ProcessYieldRow row, List<IGrouping<Month, ProcessRecord>> months)
    {
        var sums = months.ConvertAll(runs =>
            (In: runs.Sum(run => run.Volume), Out: runs.Sum(run => run.Outputs.GetValueOrDefault(row.Output))));
        var input = sums.Sum(month => month.In);
        var measured = sums.Sum(month => month.Out) / input;
        var squares = sums.Sum(month => Math.Pow(month.Out - (measured * month.In), 2));
        var error = Math.Sqrt(squares * sums.Count / Math.Max(1, sums.Count - 1)) / input;
        return Learned.From(row.Yield, measured, sums.Count, errors => measured + (errors * error), most: 1);
    }
}
