namespace PlanningService.Optimization;

/// <summary>Which stands may be cut, and how much of them.</summary>
internal static class StandRules
{
    /// <summary>The textbook's rows for max_opening stop at this many groups, smallest first: a map of tiny stands has billions.</summary>
    public const int MostGroups = 50_000;

    public static double TypicalArea(Forest forest) =>
        forest.Stands.Each.Select(forest.Standing).Where(area => area > 0).DefaultIfEmpty(1).Average();

    /// <summary>share ≤ opened, or share = opened for whole stands</summary>
    public static void OnlyOpenedStandsAreCut(this HarvestModel model)
    {
        var least = model.Forest.Settings.WholeStands ? 0 : double.NegativeInfinity;
        foreach (var (i, t) in model.Cuts)
        {
            model.Program.Between(least, Sum.Of(model.Share[i, t]).Minus(model.Opened[i, t]), 0);
        }
    }

    /// <summary>Σ seasons share ≤ 1, or = 1 for a fixed stand, which has only its own season</summary>
    public static Row[] AStandIsCutOnce(this HarvestModel model)
    {
        var (forest, program) = model;
        return
        [
            .. forest.Stands.Each.Select(i => program.Between(
                forest.EachSeason.Any(t => forest.IsFixed(i, t)) ? 1 : double.NegativeInfinity,
                Sum.Of(forest.EachSeason.Select(t => model.Share[i, t])),
                1)),
        ];
    }

    /// <summary>Σ stands area · share ≤ max_area</summary>
    public static Row[] SeasonsStayWithinTheirArea(this HarvestModel model)
    {
        var (forest, program) = model;
        var typical = TypicalArea(forest);
        return
        [
            .. forest.EachSeason.Select(t => program.AtMost(
                forest.Stands.Each.Aggregate(new Sum(), (sum, i) => sum.Plus(model.Share[i, t], forest.Standing(i) / typical)),
                forest.Seasons[t].MaxArea / typical)),
        ];
    }

    /// <summary>area · share + given up ≥ planned</summary>
    public static void PlannedCutsAreKeptOrPaidFor(this HarvestModel model)
    {
        var (forest, program) = model;
        foreach (var (i, t) in Grid.Cells(forest.Stands.Count, forest.Seasons.Count))
        {
            if (forest.Planned(i, t) is > 0 and var planned)
            {
                var unit = Math.Max(planned, forest.Standing(i));
                var givenUp = program.Add(-forest.ChangeCost * unit);
                program.AtLeast(Sum.Of(model.Share[i, t], forest.Standing(i) / unit).Plus(givenUp), planned / unit);
            }
        }
    }

    /// <summary>
    /// bare ≥ opened, in the season and through green-up. Of each smallest group that may not be bare together, Σ bare ≤ size − 1,
    /// leaving out those that the past left bare. A cut that clashes with the past alone has no variable.
    /// </summary>
    public static void BareStandsKeepApart(this HarvestModel model)
    {
        var (forest, program) = model;
        var bare = Grid.Of(forest.Stands.Count, forest.Seasons.Count, (i, t) =>
        {
            var causes = BareRows.Window(forest, t).Select(s => model.Opened[i, s]).Where(opened => opened.Exists).ToList();
            if (causes.Count <= 1)
            {
                return causes.FirstOrDefault();
            }

            var any = program.Add(0, 0, 1);
            causes.ForEach(opened => program.AtMost(Sum.Of(opened).Minus(any), 0));
            return any;
        });
        foreach (var group in LargeGroups.Smallest(forest).Take(forest.Settings.MaxOpening is null ? int.MaxValue : MostGroups))
        {
            foreach (var t in forest.EachSeason)
            {
                var open = Array.FindAll(group, i => t >= forest.BareAtFirst(i));
                if (open.Length > 0 && Array.TrueForAll(open, i => bare[i, t].Exists))
                {
                    program.AtMost(Sum.Of(open.Select(i => bare[i, t])), open.Length - 1);
                }

                // A group that the past left bare breaks no rule until one of its stands is opened again, or another joins it.
                foreach (var joining in open.Length == 0 ? group.SelectMany(i => forest.Neighbours[i].Append(i)).Distinct() : [])
                {
                    program.AtMost(Sum.Of(bare[joining, t]), 0);
                }
            }
        }
    }
}
