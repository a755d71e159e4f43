namespace PlanningService.Domain;

/// <summary>Holds the hectares that are reported cut against the stand's area.</summary>
internal static class CutChecks
{
    /// <summary>A stand grows again, so only the cuts of this many days add up.</summary>
    public const int DaysAddedUp = 730;

    /// <summary>A cut is surveyed apart from the stand's map, and the two may differ by this share.</summary>
    private const double Survey = 0.1;

    public static IEnumerable<FactWarning> Review(IReadOnlyList<ProposedFact> facts, IEnumerable<Fact> onRecord, HarvestCase forest)
    {
        var areas = forest.Stands.ToDictionary(row => row.Stand, row => row.Area);
        var cuts = onRecord.Concat(facts.Select(each => each.Fact)).OfType<HarvestedStand>().ToLookup(cut => cut.Stand);
        foreach (var same in facts.GroupBy(each => ((HarvestedStand)each.Fact).Stand))
        {
            var largest = same.MaxBy(each => ((HarvestedStand)each.Fact).Area)!;
            var at = ((HarvestedStand)largest.Fact).At;
            var total = cuts[same.Key].Where(cut => (cut.At - at).Duration().TotalDays <= DaysAddedUp).Sum(cut => cut.Area);
            if (areas.TryGetValue(same.Key, out var area) && total > area * (1 + Survey))
            {
                var cause = Say($"With this, {total:#,0.##} ha of {same.Key} are cut, and it has {area:#,0.##} ha.");
                yield return new(largest, new("area", cause, Say("Check the area and the stand.")));
            }
        }
    }
}
