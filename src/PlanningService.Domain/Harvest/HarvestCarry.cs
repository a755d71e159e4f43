namespace PlanningService.Domain;

/// <summary>What the facts say of one log in one forest yard.</summary>
/// <param name="IsCounted">
/// The volume is the last count and the movements since. Otherwise it is movements alone, and adds to yard_stock.
/// </param>
internal sealed record YardBalance(string Yard, string Log, double Volume, bool IsCounted);

/// <summary>The harvest plan in force, and the case that it solved.</summary>
internal sealed record EarlierHarvest(string Id, HarvestCase Case, HarvestPlan Plan);

/// <summary>What a harvest plan takes over from the past, beside the areas cut.</summary>
internal sealed record CarriedOver(IReadOnlyList<YardBalance> Yards, EarlierHarvest? Earlier = null);

/// <summary>Carries ages, past cuts, yard stock and the last plan's cuts into the case of a later day.</summary>
/// <param name="first">The first season that is left, from the day of the plan if it is running.</param>
internal sealed class HarvestCarry(HarvestCase master, SeasonRow first, List<Message> warnings)
{
    private readonly IReadOnlyList<SeasonRow> seasons = master.SeasonsInOrder();

    private int SeasonsOver => seasons.TakeWhile(row => row.Season != first.Season).Count();

    /// <summary>The earlier plan's cuts in the next seasons, less what has been cut since, become the planned ones.</summary>
    public static HarvestCase WithPlannedCuts(HarvestCase c, EarlierHarvest? earlier)
    {
        if (earlier is null)
        {
            return c;
        }

        var steady = c.Seasons.Take(c.Settings.SteadySeasons).Select(row => row.Season).ToHashSet();
        var rows = c.StandSeasons.ToDictionary(row => (row.Stand, row.Season));
        var before = earlier.Case.Stands.ToDictionary(row => row.Stand, row => row.Area);
        var cuts = earlier.Plan.Cuts.ToLookup(cut => cut.Stand);
        foreach (var stand in c.Stands.Where(row => row.CutAgo is null && cuts.Contains(row.Stand)))
        {
            var done = Math.Max(0, before[stand.Stand] - stand.Area);
            foreach (var cut in cuts[stand.Stand])
            {
                var left = Math.Round(Math.Min(cut.Area - done, stand.Area), 6);
                done = Math.Max(0, done - cut.Area);
                var row = rows.GetValueOrDefault((cut.Stand, cut.Season)) ?? new(cut.Stand, cut.Season);
                if (left >= HarvestHorizon.Remnant && steady.Contains(cut.Season) && !row.Closed)
                {
                    rows[(cut.Stand, cut.Season)] = row with { Planned = left };
                }
            }
        }

        return c with { StandSeasons = [.. rows.Values] };
    }

    /// <param name="facts">By the stand's own name.</param>
    public List<StandRow> Stands(ILookup<string?, HarvestedArea> facts)
    {
        var years = seasons[0].From is { } start ? Growth.YearsBetween(start, first.From!.Value) : 0;
        var over = SeasonsOver;
        StandRow Carried(StandRow row)
        {
            row = row with
            {
                Age = row.Age is { } age ? Math.Round(age + years, 4) : null,
                CutAgo = row.CutAgo + over,
                OpenedAgo = row.OpenedAgo + over,
            };
            if (!facts.Contains(row.Stand))
            {
                return row;
            }

            var cut = Math.Round(facts[row.Stand].Sum(fact => fact.Area), 6);
            var ago = Math.Min(over - NumberOf(facts[row.Stand].Max(fact => fact.Day)), row.CutAgo ?? row.OpenedAgo ?? int.MaxValue);
            return row.CutAgo is not null || row.Area - cut < HarvestHorizon.Remnant
                ? row with { CutAgo = ago, OpenedAgo = null }
                : row with { Area = Math.Round(row.Area - cut, 6), Cleared = row.Cleared + cut, OpenedAgo = ago };
        }

        return [.. master.Stands.Select(Carried)];
    }

    public List<YardStockRow> YardStock(IReadOnlyList<YardBalance> balances)
    {
        var yards = new Names(master.Yards.Select(row => row.Yard));
        var logs = new Names(master.GrownLogs().Concat(master.YardStock.Select(row => row.Log)));
        var stock = master.YardStock.ToDictionary(row => (row.Yard, row.Log), row => row.Volume);
        var unrecorded = master.YardStock.Where(row => row.Volume > 0 && SeasonsOver > 0).Select(row => (row.Yard, row.Log)).ToList();
        foreach (var balance in balances)
        {
            if (yards.Find(balance.Yard) is not { } yard || logs.Find(balance.Log) is not { } log)
            {
                warnings.AddRange(
                    balance.Volume > 0
                        ? [Say($"The {balance.Log} at {balance.Yard} is left out: the harvest case lacks that yard or log.")]
                        : []);
                continue;
            }

            unrecorded.Remove((yard, log));
            var volume = Math.Round(balance.Volume + (balance.IsCounted ? 0 : stock.GetValueOrDefault((yard, log))), 6);
            warnings.AddRange(
                volume < 0 ? [Say($"The books show {volume:0.#} m³ of {log} at {yard}, which is planned as none. Count it.")] : []);
            stock[(yard, log)] = Math.Max(0, volume);
        }

        warnings.AddRange(
            unrecorded.Select(x =>
                Say($"Nothing is recorded of {x.Log} at {x.Yard}, so it is taken to be as yard_stock has it. Count it.")));
        return [.. stock.Select(row => new YardStockRow(row.Key.Yard, row.Key.Log, row.Value))];
    }

    /// <summary>A fixed stand that has been cut is done with. One that the cuts of others now rule out is freed, with a warning.</summary>
    public HarvestCase WithoutClashes(HarvestCase c)
    {
        var gone = c.Stands.Where(row => row.CutAgo is not null).Select(row => row.Stand).ToHashSet();
        c = c with { StandSeasons = [.. c.StandSeasons.Where(row => !gone.Contains(row.Stand))] };
        List<Finding> clashes = c.StandSeasons.Any(row => row.Fixed) ? [.. FixedStands.Clashes(new Forest(c))] : [];
        warnings.AddRange(clashes.Select(clash => Joined(" ", clash.Cause, Say("It is planned as a free stand."))));
        return c with
        {
            StandSeasons =
            [
                .. c.StandSeasons.Select(row => clashes.Exists(clash => row.Equals(clash.Row)) ? row with { Fixed = false } : row),
            ],
        };
    }

    /// <summary>
    /// The season of a day, from 0. Before the first, seasons are taken to have been as long as it is. With no dates, it is −1.
    /// </summary>
    private int NumberOf(DateOnly day) =>
        seasons[0].Days() is not { } days ? -1
        : day >= days.From ? seasons.Count(row => row.From <= day) - 1
        : -(int)Math.Ceiling((double)(days.From.DayNumber - day.DayNumber) / days.Days);
}
