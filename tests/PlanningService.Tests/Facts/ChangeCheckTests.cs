namespace PlanningService.Tests.Facts;

public class ChangeCheckTests
{
    private static readonly DateTimeOffset Monday = new(2027, 2, 1, 8, 0, 0, TimeSpan.Zero);

    /// <summary>750 m³ on each of five days.</summary>
    private static readonly Case Mill = Tiny.Case with
    {
        Mills = [Tiny.Mill with { SawCapacity = 3750, WorkDays = "mon-fri" }],
        BoardStock = [new("M", "B", 50)],
        SalesOrders = [new("A", "B", new(2027, 2, 20), 30, Customer: "Acme")],
        Forecast = [new("B", Tiny.February, 1000)],
    };

    private static readonly RunChecks Runs = new(Mill, new(Mill), Zone.Utc);

    [Fact]
    public void The_same_run_on_one_day_is_questioned_whichever_id_or_row_it_has()
    {
        Assert.Contains("z records the same run", Said(Runs.Twins(Rows(Sawn("a", 0.3, 138)), [Sawn("z", 0, 138)])));
        Assert.Contains("z records the same run", Said(Runs.Twins(Rows(Sawn("a", 0.3, 138), Sawn("z", 0, 138)), [])));
        Assert.Empty(Runs.Twins(Rows(Sawn("a", 1, 138), Sawn("b", 0, 70)), [Sawn("z", 0, 138)]));
    }

    [Fact]
    public void More_than_a_days_sawing_is_queried_unless_the_mill_records_by_the_week()
    {
        Assert.Equal("1,380 m³ is more than the 750 m³ that M saws in a day.", Said(Runs.OverADay(Rows(Sawn("a", 3, 1380)), [])));
        Assert.Empty(Runs.OverADay(Rows(Sawn("a", 3, 800)), []));
        Assert.Empty(Runs.OverADay(Rows(Sawn("b", 11, 3500)), [Sawn("a", 4, 3600)]));
        Assert.NotEmpty(Runs.OverADay(Rows(Sawn("b", 5, 3500)), [Sawn("a", 4, 3600)]));
    }

    [Theory]
    [InlineData(80, null)]
    [InlineData(120, false)]
    [InlineData(5000, true)]
    public void A_shipment_beyond_the_stock_is_warned_of_and_one_far_beyond_it_is_queried(double volume, bool? isQueried) =>
        Assert.Equal(isQueried, OfStock(new Shipment("s", Monday, "M", "B", volume)).Select(IsQueried).SingleOrDefault());

    [Theory]
    [InlineData(0, null)]
    [InlineData(400, null)]
    [InlineData(50000, true)]
    public void A_count_is_queried_where_it_is_far_from_the_books_by_more_than_a_days_sawing(double volume, bool? isQueried) =>
        Assert.Equal(isQueried, OfStock(new StockCount("c", Monday, "M", volume, Board: "B")).Select(IsQueried).SingleOrDefault());

    [Theory]
    [InlineData(10, true)]
    [InlineData(18, false)]
    public void Shipments_of_one_commit_are_looked_at_singly_only_if_together_they_close_an_order_early(int day, bool isEarly)
    {
        var at = Monday.AddDays(day - 1);
        var sent = FactHistory.After(null, new FactRecorded(new Shipment("s", at, "M", "B", 5)), at, 1);

        Assert.Equal(isEarly, EarlyClosings.AnyAmong([sent], new Ledger(Books.Opening(Mill), [], Zone.Utc)));
    }

    [Fact]
    public void Cuts_are_added_up_against_the_stands_area()
    {
        var forest = new HarvestCase { Stands = [new("S", 7)] };
        static HarvestedStand Cut(double area) => new($"{area}", Monday, "S", area);

        Assert.Equal("With this, 700 ha of S are cut, and it has 7 ha.", Said(CutChecks.Review(Rows(Cut(700)), [], forest)));
        Assert.Contains("9 ha of S", Said(CutChecks.Review(Rows(Cut(4)), [Cut(5)], forest)));
        Assert.Empty(CutChecks.Review(Rows(Cut(7.2)), [], forest));
    }

    [Fact]
    public void A_sales_order_is_questioned_for_its_year_its_number_and_its_volume()
    {
        static string About(SalesOrder order) => Said(new DemandChecks(Books.Opening(Mill), Zone.Utc, Monday).Review(Rows(order)));
        var usual = new SalesOrder("o", "N", "B", new(2027, 2, 20), 30);

        Assert.Empty(About(usual));
        Assert.Contains("long past", About(usual with { Due = new(2026, 2, 20) }));
        Assert.Contains("years ahead", About(usual with { Due = new(2072, 2, 20) }));
        Assert.Contains("another customer, Acme", About(usual with { Order = "a", Line = "2", Customer = "Birch" }));
        Assert.Contains("now for 300 m³ of B, against 30 before", About(usual with { Order = "A", Volume = 300 }));
    }

    [Theory]
    [InlineData(1250, false)]
    [InlineData(0, false)]
    [InlineData(11000, true)]
    [InlineData(120, true)]
    public void A_query_stays_open_until_the_figure_is_back_near_the_one_from_before_the_slip(double restated, bool isOpen)
    {
        var queries = new OpenQueries();
        var last = 1200.0;
        foreach (var volume in new[] { 12000, restated })
        {
            var update = new DemandUpdate($"{volume}", "B", Tiny.February, volume);
            var books = Books.Opening(Mill with { Forecast = [new("B", Tiny.February, last)] });
            var warnings = new DemandChecks(books, Zone.Utc, Monday).Review(Rows(update)).ConvertAll(warning => warning.Objection);
            queries.Enter(new FactRecorded(update) { Warnings = warnings }, "ana");
            last = volume;
        }

        Assert.Equal(isOpen ? 1 : 0, queries.All.Count);
    }

    [Fact]
    public void A_new_price_for_one_month_is_held_against_the_usual_one_and_removing_it_answers_the_query()
    {
        var slipped = Mill with { LogPrices = [.. Mill.LogPrices, new("S", null, "L", Tiny.March, 100)] };
        var slip = Assert.Single(Slips.InTables(Mill, slipped)).Objection;
        var row = new Case { LogPrices = [slipped.LogPrices[^1]] };
        var queries = new OpenQueries();

        queries.Enter(new MasterDataChanged(row, new()) { Warnings = [slip] }, "ana");
        Assert.Equal("In log_prices, price of S, L, 2027-03 goes from 10 to 100.", queries.All.Single().Cause.ToString());

        queries.Enter(new MasterDataChanged(new(), row), "ana");
        Assert.Empty(queries.All);
    }

    [Fact]
    public void Weeks_that_saw_far_less_than_their_share_of_the_month_are_explained()
    {
        static MillPlan Sawing(int days, double volume) => new()
        {
            Objective = 0,
            Currency = "USD",
            Money = null!,
            Periods = [new(Tiny.February.First, Tiny.February.First.AddDays(days - 1))],
            Sawing = [new(0, "M", "L", "P", volume)],
        };

        Assert.Null(SawingGap.Between(Sawing(28, 2800), Sawing(7, 650), "M"));
        Assert.StartsWith(
            "M saws 200 m³ through 2027-02-07, where the monthly plan has about 700 m³ for those days.",
            SawingGap.Between(Sawing(28, 2800), Sawing(7, 200), "M")?.ToString());
    }

    private static bool? IsQueried(FactWarning warning) => warning.Objection.Slip is not null;

    private static List<FactWarning> OfStock(Fact fact)
    {
        var ledger = new Ledger(Books.Opening(Mill), [FactHistory.After(null, new FactRecorded(fact), Monday, 1)], Zone.Utc);
        return new StockChecks(new(Mill), ledger, Monday).Review(Rows(fact));
    }

    private static MillOutput Sawn(string id, double days, double logs) =>
        new(id, Monday.AddDays(days), "M", "L", logs, new Dictionary<string, double> { ["B"] = logs / 2 }, "P");

    private static List<ProposedFact> Rows(params Fact[] facts) => [.. facts.Select((fact, n) => new ProposedFact(n + 1, fact))];

    private static string Said(IEnumerable<FactWarning> warnings) => string.Join('\n', warnings.Select(warning => warning.Objection.Cause));
}
