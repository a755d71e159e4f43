namespace PlanningService.Domain;

/// <summary>The rules of a harvest case that span cells or rows. Types, ranges, names and keys follow from the schema.</summary>
internal static class HarvestRules
{
    public static IEnumerable<Finding> Check(HarvestCase c)
    {
        List<Finding> errors = [.. Errors(c), .. SeasonErrors(c.Seasons), .. StandChecks.Errors(c)];

        // What follows needs the case by position, which only a case whose names and keys are sound has.
        var forest = errors.Count == 0 ? Sound(c) : null;
        return
        [
            .. errors,
            .. forest is null ? [] : FixedStands.Clashes(forest),
            .. Warnings(c).Concat(forest is null ? [] : StandChecks.Warnings(forest)).Select(finding => finding with { IsWarning = true }),
        ];
    }

    /// <summary>Null while the reader is refusing a repeated key or an unknown name, which it reports itself.</summary>
    private static Forest? Sound(HarvestCase c)
    {
        try
        {
            return new(c);
        }
        catch (Exception e) when (e is KeyNotFoundException or ArgumentException)
        {
            return null;
        }
    }

    private static IEnumerable<Finding> Errors(HarvestCase c)
    {
        var yards = new Names(c.Yards.Select(row => row.Yard));

        Finding Clash(string table, object row, string column, string name) =>
            new(table, row, column, Say($"'{name}' is also a yard, so a route could mean either."), Say("Rename one of them."));
        return
        [
            .. SharedRules.Currency(c.Settings.Currency),
            .. c.Stands.Where(row => yards.Find(row.Stand) is not null).Select(row => Clash("stands", row, "stand", row.Stand)),
            .. c.LogDemand.DistinctBy(row => row.Destination)
                .Where(row => yards.Find(row.Destination) is not null)
                .Select(row => Clash("log_demand", row, "destination", row.Destination)),
            .. c.MillDestinations.Where(row => yards.Find(row.Destination) is not null)
                .Select(row => Clash("mill_destinations", row, "destination", row.Destination)),
            .. c.Neighbours.Where(row => row.Stand == row.Neighbour)
                .Select(row => new Finding(
                    "neighbours", row, "neighbour", Say($"{row.Stand} is given as its own neighbour."),
                    Say("Remove the row, or mend the name."))),
            .. c.Routes.Where(row => row.From == row.To && yards.Find(row.To) is not null)
                .Select(row => new Finding(
                    "routes", row, "to", Say($"The route leads from {row.From} to itself."), Say("Remove the row, or mend the name."))),
        ];
    }

    private static IEnumerable<Finding> SeasonErrors(IReadOnlyList<SeasonRow> seasons)
    {
        if (seasons.All(row => row is { From: null, To: null }))
        {
            return [];
        }

        var dated = seasons.Where(row => row.Days() is not null).OrderBy(row => row.From).ToList();
        return
        [
            .. seasons
                .Where(row => row.Days() is null)
                .Select(row => new Finding(
                    "seasons",
                    row,
                    row.From is null ? "from" : "to",
                    Say($"{row.Season} lacks a date."),
                    Say("Give from and to for every season, or for none."))),
            .. dated.Where(row => row.To < row.From).Select(row => SharedRules.EndsBeforeItStarts("seasons", row)),
            .. dated
                .Zip(dated.Skip(1))
                .Where(pair => pair.Second.From <= pair.First.To)
                .Select(pair => new Finding(
                    "seasons",
                    pair.Second,
                    "from",
                    Say($"{pair.Second.Season} starts before {pair.First.Season} has ended."),
                    Say("Both from and to count, so start it a day after that one's to."))),
        ];
    }

    private static IEnumerable<Finding> Warnings(HarvestCase c)
    {
        HashSet<string> logs =
        [
            .. c.StandYields.Where(row => row.Yield > 0).Select(row => row.Log),
            .. c.YieldCurves.Where(row => row.Yield > 0).Select(row => row.Log),
            .. c.YardStock.Where(row => row.Volume > 0).Select(row => row.Log),
        ];
        var ends = c.Routes.Select(row => row.To).ToHashSet();
        HashSet<string> places =
        [
            .. c.Yards.Select(row => row.Yard),
            .. c.LogDemand.Select(row => row.Destination),
            .. c.MillDestinations.Select(row => row.Destination),
        ];
        Finding NotGrown(string table, object row, string log) =>
            new(table, row, "log", Say($"No stand yields {log}."), Hint(
                log, logs, Say("Add it to stand_yields, or its demand will fall short.")));
        Finding NoRoad(string table, object row, string place) =>
            new(
                table,
                row,
                "destination",
                Say($"No route leads to {place}."),
                Hint(place, ends.Except(places), Say("Add one, or its demand will fall short.")));
        return
        [
            .. c.Routes.Where(row => !places.Contains(row.To))
                .DistinctBy(row => row.To)
                .Select(row => new Finding(
                    "routes",
                    row,
                    "to",
                    Say($"'{row.To}' is neither a yard nor a destination in log_demand, so no route to it is used."),
                    Hint(row.To, places, Say("Add it there, or mend the name.")))),
            .. c.LogDemand.DistinctBy(row => row.Log)
                .Where(row => !logs.Contains(row.Log))
                .Select(row => NotGrown("log_demand", row, row.Log)),
            .. c.LogProducts.Where(row => !logs.Contains(row.Log)).Select(row => NotGrown("log_products", row, row.Log)),
            .. c.LogDemand.DistinctBy(row => row.Destination)
                .Where(row => !ends.Contains(row.Destination))
                .Select(row => NoRoad("log_demand", row, row.Destination)),
            .. c.MillDestinations.Where(row => !ends.Contains(row.Destination))
                .Select(row => NoRoad("mill_destinations", row, row.Destination)),
            .. c.LogDemand.Where(row => row.Limit < row.Volume)
                .Select(row => new Finding(
                    "log_demand",
                    row,
                    "limit",
                    Say($"The limit {row.Limit} is below the volume {row.Volume}, so the difference always falls short."),
                    Say("Raise the limit or lower the volume."))),

            .. MisspeltLogs(c),
            .. FreeHarvest(c),
        ];
    }

    /// <summary>A log that nobody buys is common enough. One that is nearly the name of a log in demand is wood lost to a slip.</summary>
    private static IEnumerable<Finding> MisspeltLogs(HarvestCase c)
    {
        HashSet<string> wanted = [.. c.LogDemand.Select(row => row.Log), .. c.LogProducts.Select(row => row.Log)];
        IEnumerable<(string Table, object Row, string Log)> named =
        [
            .. c.StandYields.Select(row => ("stand_yields", row, row.Log)),
            .. c.YieldCurves.Select(row => ("yield_curves", row, row.Log)),
            .. c.YardStock.Select(row => ("yard_stock", row, row.Log)),
        ];
        return
            from x in named.DistinctBy(x => x.Log)
            where !wanted.Contains(x.Log)
            let meant = Names.Nearest(x.Log, wanted)
            where meant is not null
            select new Finding(
                x.Table, x.Row, "log", Say($"Nobody demands {x.Log}, so it stays in the forest."), Say($"Did you mean '{meant}'?"));
    }

    private static IEnumerable<Finding> FreeHarvest(HarvestCase c) =>
        c.Stands.Any(row => row.HarvestCost > 0) || c.StandSeasons.Any(row => row.HarvestCost > 0)
            ? []
            :
            [
                new("stands", null, "harvest_cost", Say("No stand has a harvest_cost, so cutting looks free."), Say(
                    "Give the cost per hectare.")),
            ];

    private static Message Hint(string name, IEnumerable<string> known, Message otherwise) =>
        Names.Nearest(name, known) is { } nearest ? Joined(" ", Say($"Did you mean '{nearest}'?"), otherwise) : otherwise;
}
