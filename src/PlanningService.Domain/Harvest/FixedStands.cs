namespace PlanningService.Domain;

/// <summary>The fixed cuts must keep every rule between them, so that cutting them alone is always a plan.</summary>
internal static class FixedStands
{
    /// <summary>One for each fixed row that cannot be kept beside those of earlier seasons and stands.</summary>
    public static IEnumerable<Finding> Clashes(Forest forest)
    {
        var ground = new BareGround(forest);
        var taken = new Dictionary<int, string>();
        var used = new double[forest.Seasons.Count];
        var rows = forest.Case.StandSeasons.Where(row => row.Fixed).Select(row =>
            (row, forest.Stands.Of(row.Stand), forest.SeasonOf(row.Season)));
        foreach (var (row, i, t) in rows.OrderBy(cut => (cut.Item3, cut.Item2)))
        {
            var cause =
                taken.TryGetValue(i, out var other) ? Say($"It is fixed for {other} too.")
                : forest.Standing(i) == 0 ? Say("Nothing of it stands.")
                : row.Closed ? Say("It is closed in this season.")
                : forest.IsTooYoung(i, t) ? Say("It is younger than min_age.")
                : used[t] + forest.Standing(i) > forest.Seasons[t].MaxArea + 1e-9
                    ? Say("The fixed stands are larger than the season's max_area.")
                : ground.FirstClash(i, t) is >= 0 and var clash ? StandWaits.Clash(forest, ground, i, clash)
                : null;
            if (cause is not null)
            {
                yield return new(
                    "stand_seasons", row, "fixed", Joined(" ", Say($"{row.Stand} cannot be fixed in {row.Season}."), cause),
                    Say("Free it, or what holds it back."));
                continue;
            }

            ground.Open(i, t);
            taken[i] = row.Season;
            used[t] += forest.Standing(i);
        }
    }
}
