using System.Text.Json.Nodes;
using PlanningService.Optimization;
using static PlanningService.Tests.Mill.ByHand;

namespace PlanningService.Tests.Mill;

/// <summary>A new decision needs only its declaration. These tests declare one that the product does not have.</summary>
public class DecisionTests
{
    /// <summary>400 m³ of green boards are in stock, and as many dry ones are wanted in the fourth week, at 100 each.</summary>
    private static readonly Case Green = Base with
    {
        Boards = [new("green"), Tiny.Board with { LateCost = 0 }],
        Yields = [new(null, "L", "P", "green", 0.5)],
        Forecast = [],
        SalesOrders = [new("1", "B", Day(28), 400)],
        BoardStock = [new("M", "green", 400)],
    };

    /// <summary>
    /// A start holds its room for the seven days from it. Over a week's seven days of starts, 28 of those 49 days are in the same week
    /// and 21 in the next. The room is 10 m³ on each of a week's 7 days, so 4 · this week's + 3 · last week's ≤ 70.
    /// </summary>
    [Fact]
    public void A_load_can_last_into_the_next_period()
    {
        var kind = Drying((data, room) => new() { Loads = [new(room, 7) { Days = 7 }] }, room: 70);

        var plan = Planned(Green.With(s => s with { Weeks = 4 }), kind);

        Assert.Equal([17.5, 4.375, 14.219, 6.836], plan.Work.Select(line => Math.Round(line.Volume, 3)));
    }

    /// <summary>Charges hold 80 to 100 m³. So two take 200 at most, and three need at least 240.</summary>
    [Theory]
    [InlineData(250, 2, 200)]
    [InlineData(250, 3, 250)]
    [InlineData(230, 3, 200)]
    [InlineData(79, 3, 0)]
    public void Work_can_come_in_several_lots_that_each_hold_a_chamber(double green, double chambers, double dried)
    {
        var c = Green.With(s => s with { Weeks = 1 }) with
        {
            BoardStock = [new("M", "green", green)],
            SalesOrders = [new("1", "B", Day(7), 400)],
        };
        var kind = Drying((_, room) => new() { Lot = new(80, 100) { Loads = [new(room, 1)] } }, chambers);

        Assert.Equal(100 * dried, Planned(c, kind).Objective, 3);
    }

    [Fact]
    public void Any_volumes_are_repaired_into_whole_lots_and_lasting_loads() => RandomCases.ForSeeds(60, random =>
    {
        var days = random.Next(1, 20);
        var terms = (MillData _, Capacity room) => new Terms
        {
            Loads = [new(room, 0.02) { Days = days }],
            Lot = new(random.Next(1, 50), 50) { Loads = [new(room, days) { Days = days }] },
        };
        var data = new MillData(Green, Level.Operational, kinds: [.. DecisionKind.All, Drying(terms, random.Next(5, 30))]);
        var volumes = new ByPeriod<Decision, double>(
            data.Decisions, data.Periods.Length, (decision, week) => Math.Min(decision.Most(week), 300 * random.NextDouble()));

        var repaired = new Repair(data, volumes, 0.01, inLots: true).Run(new(data.Boards, data.Periods.Length));

        Assert.Empty(PlanCheck.Faults(data, PlanLines.Of(new Outcome(data, repaired))));
    });

    [Fact]
    public void The_check_refuses_part_of_a_load()
    {
        var plan = MillPlanner.Plan(Base, Level.Tactical);

        var faults = PlanCheck.Faults(new MillData(Base with { Suppliers = [new("S", Load: 30)] }, Level.Tactical), plan);

        Assert.Equal("The order at M for L S from 2027-02-01 is 200 m³, outside 210 to 210.", Assert.Single(faults));
    }

    /// <summary>The proven gap rests on these bounds. A new kind fails here until some random case has it, with a bound.</summary>
    [Fact]
    public void Every_kind_of_decision_has_a_bound_that_keeps_the_optimum()
    {
        var seen = new HashSet<DecisionKind>();
        RandomCases.ForSeeds(80, random =>
        {
            var model = new MillModel(new MillData(RandomCases.Any(random), random.GetItems([Level.Tactical, Level.Operational], 1)[0]));
            var rows = SparseMatrix.RowsOf(model.Program);
            var most = ImpliedBounds.Tighten(model.Program, rows, rows.Transposed(model.Program.Columns), UsefulBounds.For(model));
            var bounded = model.Program.Copy();
            for (var column = 0; column < most.Length; column++)
            {
                bounded.Most[column] = most[column] * (1 + 1e-9);
            }

            var optimum = ExactSolver.TrySolve(model.Program, Deadline.Never, new SolveOptions())!.Objective;
            var withinBounds = ExactSolver.TrySolve(bounded, Deadline.Never, new SolveOptions())!.Objective;

            Assert.All(most, bound => Assert.True(double.IsFinite(bound)));
            Assert.Equal(optimum, withinBounds, 1e-6 * (1 + Math.Abs(optimum)));
            seen.UnionWith(model.Data.Decisions.Where(each => model.Variables.Volume[each, 0].Exists).Select(each => each.Kind));
        });

        Assert.Empty(DecisionKind.All.Except(seen));
    }

    [Fact]
    public void Only_the_declarations_and_the_stored_lines_name_a_kind_of_decision()
    {
        var named = typeof(DecisionKind).GetProperties().Where(property => property.PropertyType == typeof(DecisionKind))
            .Select(property => $"DecisionKind.{property.Name}")
            .ToList();

        var files = Directory.EnumerateFiles(Repo.Path("src"), "*.cs*", SearchOption.AllDirectories)
            .Where(file => named.Exists(File.ReadAllText(file).Contains));

        Assert.Equal(["Decisions.cs", "PlanLines.cs", "Sawing.cs"], files.Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Every_account_is_stored_under_its_name_and_counts_by_its_sign() => Assert.All(Account.All, account =>
    {
        var accounts = new Accounts { [account] = 5 };
        var money = new Money(accounts.Revenue, accounts.Costs, accounts.Penalties, 0);
        var group = account.Kind switch { AccountKind.Revenue => "revenue", AccountKind.Cost => "costs", _ => "penalties" };

        var json = Json.Write(money);

        Assert.Equal(5, (double)JsonNode.Parse(json)![group]![account.Name]!);
        Assert.Equal(group == "revenue" ? 5 : -5, money.Objective);
        Assert.Equal(money.Objective, new Price(account, 5).Earning(0));
        Assert.Equal(money, Json.Read<Money>(json));
    });

    private static MillPlan Planned(Case c, DecisionKind kind) =>
        MillPlanner.Plan(() => new MillData(c, Level.Operational, kinds: [.. DecisionKind.All, kind]), new SolveOptions());

    private static DecisionKind Drying(Func<MillData, Capacity, Terms> terms, double room)
    {
        DecisionKind kind = null!;
        IEnumerable<Decision> Declare(MillData data)
        {
            var stated = terms(data, data.NewCapacity("The chambers", _ => room));
            yield return new(kind, data.Mills["M"], data.Boards["green"], "dry")
            {
                Takes = data.Point("M", "green", isLog: false),
                Gives = [(data.Point("M", "B", isLog: false), 1)],
                Loads = stated.Loads,
                Lots = _ => stated.Lot,
            };
        }

        return kind = new("chamber", Wording.Verbatim("Drying"), Declare);
    }

    private sealed record Terms
    {
        public Load[] Loads { get; init; } = [];

        public Lot? Lot { get; init; }
    }
}
