namespace PlanningService.Domain;

/// <summary>Holds a ticket of the saw or of a process against the other tickets of its days.</summary>
internal sealed class RunChecks(Case master, SawScale scale, Zone zone)
{
    /// <summary>How far back a mill's habit of one ticket for several days is looked for.</summary>
    public const int DaysOfHabit = 35;

    /// <summary>A long shift may saw this much more than the stated capacity.</summary>
    private const double Overtime = 1.25;

    /// <summary>The same run as an earlier ticket of its day, whether that is on record or in the same change.</summary>
    public IEnumerable<FactWarning> Twins(IReadOnlyList<ProposedFact> facts, IEnumerable<Fact> onRecord)
    {
        var seen = new Dictionary<object, MillFact>();
        foreach (var ticket in onRecord.OfType<MillFact>().OrderBy(ticket => ticket.At))
        {
            seen.TryAdd(RunOf(ticket), ticket);
        }

        foreach (var each in facts.OrderBy(each => ((MillFact)each.Fact).At))
        {
            var ticket = (MillFact)each.Fact;
            if (!seen.TryAdd(RunOf(ticket), ticket))
            {
                var twin = seen[RunOf(ticket)];
                var cause = Say($"{twin.Id} records the same run with the same volume on that day, and both count.");
                yield return new(each, new("id", cause, Say("If it is one run, void one of the two.")));
            }
        }
    }

    /// <summary>More than a month's sawing has a warning of its own.</summary>
    public bool IsOverADay(Fact fact) =>
        fact is MillOutput output && scale.InADay(output.Mill) > 0 && !scale.IsOverAMonth(output.Mill, output.LogVolume)
        && output.LogVolume > Overtime * InADay(output);

    /// <summary>A mill that records several days on one ticket is asked about the first such ticket, and not about each.</summary>
    /// <param name="onRecord">The output of the <see cref="DaysOfHabit"/> before the facts.</param>
    public IEnumerable<FactWarning> OverADay(IReadOnlyList<ProposedFact> facts, IEnumerable<Fact> onRecord)
    {
        var largeDays = onRecord.Concat(facts.Select(each => each.Fact)).Where(IsOverADay).Cast<MillOutput>()
            .ToLookup(output => output.Mill, output => zone.DayOf(output.At).DayNumber);
        foreach (var each in facts.Where(each => IsOverADay(each.Fact)))
        {
            var output = (MillOutput)each.Fact;
            var day = zone.DayOf(output.At).DayNumber;
            var daysSinceLast = largeDays[output.Mill].Select(other => day - other).Where(days => days > 0).DefaultIfEmpty().Min();
            var daily = InADay(output);
            if (daysSinceLast > DaysOfHabit || output.LogVolume > Overtime * daily * daysSinceLast)
            {
                var cause = Say($"{output.LogVolume:#,0.#} m³ is more than the {daily:N0} m³ that {output.Mill} saws in a day.");
                yield return new(each, Objection.ToSlip("log_volume", cause, new(output.LogVolume, daily)));
            }
        }
    }

    private double InADay(MillOutput output) =>
        scale.InADay(output.Mill) / (master.Logs.FirstOrDefault(row => row.Log == output.Log)?.SawEffort ?? 1);

    private object RunOf(MillFact ticket) => ticket switch
    {
        MillOutput sawn => (sawn.Mill, zone.DayOf(sawn.At), sawn.Log, Names.Key(sawn.Pattern ?? ""), sawn.LogVolume),
        ProcessRun run => (run.Mill, zone.DayOf(run.At), run.Input, run.Process, run.Volume),
        _ => ticket,
    };
}
