namespace PlanningService.Optimization;

/// <summary>
/// The columns that cut a stand and ship its wood. A dispatch sends all of each of a stand's logs down one road, or leaves it in the
/// forest. Mixes of dispatches make every flow that the printed model allows, and the optimum needs few, so they are priced in.
/// Each has the entries of the model's share as well as its own, so the solver's share is left empty, and is their sum afterwards.
/// </summary>
internal sealed class Dispatches : IDisposable
{
    private readonly HarvestModel model;
    private readonly Forest forest;


    /// <summary>By the index of the model's variable. Null for one that is not a share.</summary>
    private readonly Family?[] families;

    private readonly HashSet<string> known = [];

    public Dispatches(HarvestModel model)
    {
        this.model = model;
        forest = model.Forest;
        var whole = model.Program;
        families = new Family?[whole.Columns];
        foreach (var index in model.Cuts.Select(cut => model.Share[cut.Stand, cut.Season].Index))
        {
            families[index] = new(whole.Worth[index]);
        }

        var rest = new LinearProgram(whole.MoneyUnit) { Constant = whole.Constant };
        for (var n = 0; n < whole.Columns; n++)
        {
            rest.Add(whole.Worth[n], whole.Least[n], families[n] is null ? whole.Most[n] : 0);
        }

        for (var r = 0; r < whole.Rows; r++)
        {
            for (var e = whole.RowStart[r]; e < whole.RowStart[r + 1]; e++)
            {
                if (families[whole.EntryColumn[e]] is { } family)
                {
                    family.Entries.Add((new Row(r), whole.EntryWeight[e]));
                }
                else
                {
                    rest.EntryColumn.Add(whole.EntryColumn[e]);
                    rest.EntryWeight.Add(whole.EntryWeight[e]);
                }
            }

            rest.RowStart.Add(rest.EntryColumn.Count);
            rest.RowLeast.Add(whole.RowLeast[r]);
            rest.RowMost.Add(whole.RowMost[r]);
        }

        Program = new LiveProgram(rest);
    }

    public LiveProgram Program { get; }

    public void Dispose() => Program.Dispose();

    /// <summary>The dispatch that ships nothing.</summary>
    public void AddIdle(StandCut cut) => AddNew(cut, []);

    /// <summary>What the cut's best dispatch would add to the objective, at the solution's duals.</summary>
    public double Gain(StandCut cut, Solution solution, double[,,] prices)
    {
        var family = Of(cut);
        var gain = family.Worth + family.Refund + Best(cut, prices);
        foreach (var (row, weight) in family.Entries)
        {
            gain -= weight * solution.Dual(row);
        }

        return gain;
    }

    /// <summary>The dispatches of a plan, so that the first prices are not those of empty mills.</summary>
    public void Seed(HarvestDecisions plan)
    {
        foreach (var from in plan.Hauls.Where(haul => haul.Source < forest.Stands.Count).GroupBy(haul =>
            new StandCut(haul.Source, haul.Season)))
        {
            var (i, t) = from.Key;
            var share = plan.Area[i, t] / forest.Standing(i);
            Haul[] hauls = [.. from.Select(haul => haul with { Volume = haul.Volume / share })];
            if (model.Share[i, t].Exists
                && hauls.GroupBy(haul => haul.Log).All(log => log.Sum(haul => haul.Volume) <= Whole(from.Key, log.Key) + 1e-6))
            {
                Add(from.Key, hauls);
            }
        }
    }

    /// <summary>What a m³ is worth on arrival, by place, log and season: its price, and what the balance there would pay for it.</summary>
    public double[,,] Prices(Solution solution) =>
        Grid.Of(forest.Places.Length, forest.Logs.Count, forest.Seasons.Count, (place, k, t) =>
            forest.Takes(place, k, t)
                ? (forest.Demand[place, k, t]?.Price ?? 0) - (solution.Dual(model.Arrivals[place, k, t]) / model.Unit)
                : double.NegativeInfinity);

    /// <summary>What the best dispatch earns at these prices. With a list, also its hauls.</summary>
    private double Best(StandCut cut, double[,,] prices, List<Haul>? hauls = null)
    {
        var (i, t) = cut;
        var worth = 0.0;
        for (var k = 0; k < forest.Logs.Count; k++)
        {
            var (road, margin) = ShadowPrices.BestRoad(forest.Roads(i, t), prices, k, t);
            if (margin > 0 && Whole(cut, k) is > 0 and var volume)
            {
                worth += margin * volume;
                hauls?.Add(new(i, road, k, t, volume));
            }
        }

        return worth;
    }

    /// <summary>False where the program has it already.</summary>
    public bool AddBest(StandCut cut, double[,,] prices)
    {
        var hauls = new List<Haul>();
        Best(cut, prices, hauls);
        return AddNew(cut, hauls);
    }

    /// <summary>Adds a row in which each share stands for all its dispatches.</summary>
    public void AddRow(LateRow late)
    {
        var sum = new Sum();
        var shares = new List<(Family Family, double Weight)>();
        foreach (var (column, weight) in late.Sum.Terms)
        {
            if (families.ElementAtOrDefault(column) is { } family)
            {
                sum.Plus(family.Columns.Select(dispatch => dispatch.Variable), weight);
                shares.Add((family, weight));
            }
            else
            {
                sum.Plus(new Variable(column), weight);
            }
        }

        var row = Program.AddAtMost(sum, late.Most);
        shares.ForEach(share => share.Family.Entries.Add((row, share.Weight)));
    }

    public void Allow(StandCut cut, bool allowed) =>
        Of(cut).Columns.ForEach(dispatch => Program.Bound(dispatch.Variable, 0, allowed ? double.PositiveInfinity : 0));

    /// <summary>Adds this to the worth of each of the cut's dispatches, in place of any earlier refund.</summary>
    public void Refund(StandCut cut, double amount)
    {
        Of(cut).Refund = amount;
        Of(cut).Columns.ForEach(dispatch => Program.SetWorth(dispatch.Variable, dispatch.Worth + amount));
    }

    /// <summary>Makes each share in the solution the sum of its dispatches.</summary>
    public Solution WithShares(Solution solution)
    {
        foreach (var cut in model.Cuts)
        {
            foreach (var dispatch in Of(cut).Columns)
            {
                solution.Values[model.Share[cut.Stand, cut.Season].Index] += solution[dispatch.Variable];
            }
        }

        return solution;
    }

    public IEnumerable<Haul> HaulsIn(Solution solution) =>
        model.Cuts.SelectMany(cut => Of(cut).Columns)
            .Where(dispatch => dispatch.Variable.Index < solution.Values.Length && solution[dispatch.Variable] > 0)
            .SelectMany(dispatch => dispatch.Hauls.Select(haul => haul with { Volume = haul.Volume * solution[dispatch.Variable] }));

    private Family Of(StandCut cut) => families[model.Share[cut.Stand, cut.Season].Index]!;

    private double Whole(StandCut cut, int log) => forest.Shippable(cut.Stand, log, cut.Season) * forest.Standing(cut.Stand);

    private bool AddNew(StandCut cut, List<Haul> hauls)
    {
        var roads = string.Join(' ', hauls.Select(haul => (haul.Road.To * forest.Logs.Count) + haul.Log));
        var isNew = known.Add($"{cut.Stand} {cut.Season} {roads}");
        if (isNew)
        {
            Add(cut, [.. hauls]);
        }

        return isNew;
    }

    private void Add(StandCut cut, Haul[] hauls)
    {
        var family = Of(cut);
        var worth = family.Worth + hauls.Sum(haul => haul.Volume * forest.Margin(haul.Road, haul.Log, haul.Season));
        var arrivals = hauls.Select(haul => (model.Arrivals[haul.Road.To, haul.Log, haul.Season], haul.Volume / model.Unit));
        family.Columns.Add(new(Program.AddColumn(worth + family.Refund, [.. family.Entries, .. arrivals]), worth, hauls));
    }

    private sealed record Dispatch(Variable Variable, double Worth, Haul[] Hauls);

    /// <summary>The dispatches of one cut, and the worth and entries that they have in common.</summary>
    private sealed record Family(double Worth)
    {
        public List<(Row Row, double Weight)> Entries { get; } = [];

        public List<Dispatch> Columns { get; } = [];

        public double Refund { get; set; }
    }
}
