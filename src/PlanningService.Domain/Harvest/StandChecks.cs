namespace PlanningService.Domain;

/// <summary>What can be wrong with the stands' yields, ages and past cuts.</summary>
internal static class StandChecks
{
    public static IEnumerable<Finding> Errors(HarvestCase c)
    {
        var curves = new Names(c.YieldCurves.Select(row => row.Curve));
        if (c.StandYields.Count + c.YieldCurves.Count == 0 && c.Stands.All(row => row.Curve is null))
        {
            yield return new(
                "stand_yields", null, null, Say("No stand has a yield."), Say("Fill in stand_yields, or give curves in yield_curves."))
            {
                MissesARow = true,
            };
        }

        foreach (var row in c.Stands.Where(row => row.Curve is not null && curves.Find(row.Curve) is null).DistinctBy(row => row.Curve))
        {
            var mend = Names.Nearest(row.Curve!, curves.All) is { } meant
                ? Say($"Did you mean '{meant}'?")
                : Say("Add it there, or mend the name.");
            yield return new("stands", row, "curve", Say($"'{row.Curve}' is not in yield_curves."), mend) { MissesARow = true };
        }

        foreach (var row in c.Stands.Where(row => row is { Curve: not null, Age: null, CutAgo: null }))
        {
            yield return new("stands", row, "age", Say($"{row.Stand} has a curve and no age."), Say("Give its age in years."));
        }

        foreach (var row in c.Stands.Where(row => row is { CutAgo: not null, OpenedAgo: not null }))
        {
            yield return new(
                "stands", row, "opened_ago", Say($"{row.Stand} has both cut_ago and opened_ago."),
                Say("Keep cut_ago if it is gone, and opened_ago if part of it stands."));
        }
    }

    /// <summary>A real forest has hundreds of young stands, so each kind of trouble gets one warning.</summary>
    public static IEnumerable<Finding> Warnings(Forest forest)
    {
        var starts = forest.Case.Routes.Select(row => row.From).ToHashSet();
        var standing = forest.Stands.Each.Where(i => forest.Stands[i].CutAgo is null).ToLookup(
            i => forest.EachSeason.Any(t => forest.Volume(i, t) > 0 && !forest.IsTooYoung(i, t)),
            i => forest.Stands[i]);
        static string Some(List<StandRow> rows) => Names.Some([.. rows.Select(row => row.Stand)]);
        if (standing[false].ToList() is [var first, ..] young)
        {
            yield return new(
                "stands",
                first,
                "stand",
                young.Count == 1
                    ? Say($"{first.Stand} yields nothing.")
                    : Say($"{young.Count} stands are too young to cut, or yield nothing: {Some(young)}."),
                Say("If that is wrong, look at stand_yields, or at age and curve."));
        }

        if (standing[true].Where(row => !starts.Contains(row.Stand)).ToList() is [var one, ..] cutOff)
        {
            yield return new("stands", one, "stand", Say($"No route leaves {Some(cutOff)}."), Say("Add one to routes."));
        }
    }
}
