using PlanningService.Tables;
using static PlanningService.Tests.Facts.Company;

namespace PlanningService.Tests.Facts;

/// <summary>There are 100 m³ of B. Drying takes six days and gives 0.9 of Dry, and planing gives 0.8 of that as Planed at once.</summary>
public class ProcessBooksTests
{
    private static readonly Case Chain = Opening with
    {
        Boards = [new("B"), new("Dry", Price: 300), new("Planed", Price: 400)],
        Processes = [new(null, "dry", "B", "kiln", Cost: 15, Days: 6), new(null, "plane", "Dry", Cost: 5)],
        ProcessYields = [new("dry", "B", "Dry", 0.9), new("plane", "Dry", "Planed", 0.8)],
        Forecast = [],
        BoardStock = [new("M", "B", 100)],
    };

    private static ProcessRun Run(string id, DateTimeOffset at, string process, double volume)
    {
        var route = new ProcessRoutes(Chain).All.Single(each => each.Row.Process == process);
        return new(id, at, "M", process, route.Row.Input, volume) { Batch = Batch.Of(route, volume, at.AddDays(route.Row.Days)) };
    }

    private static double Stock(Books books, string board) => books.Boards.Where(row => row.Board == board).Sum(row => row.Volume);

    private static double Coming(Case c, string board)
    {
        var routes = new ProcessRoutes(c);
        return c.InProcess.SelectMany(row => row.Gives(routes.Find(row.Mill, row.Process, row.Input)!))
            .Sum(output => output.Item == board ? output.Volume : 0);
    }

    [Theory]
    [InlineData("A", 0, "Z", 0)]
    [InlineData("Z", 0, "A", 0)]
    [InlineData("A", 14, "Z", 0)]
    public void A_run_and_a_shipment_of_one_day_count_once_whatever_their_ids_and_hours(string run, int runAt, string sale, int saleAt)
    {
        var company = new Company(Chain with { BoardStock = [new("M", "Dry", 100)] })
            .Record(Run(run, At(4, runAt), "plane", 50), new Shipment(sale, At(4, saleAt), "M", "Planed", 40));

        var books = company.On(5).Books;

        Assert.Equal((50, 0), (Stock(books, "Dry"), Stock(books, "Planed")));
        Assert.Empty(books.Inferred);
    }

    [Fact]
    public void A_new_yield_leaves_earlier_inferred_runs_as_they_were()
    {
        var company = new Company(Chain).Record(new Shipment("s", At(3), "M", "Dry", 45), new Shipment("t", At(10, 8), "M", "Dry", 9));
        company.Load(Chain with { ProcessYields = [new("dry", "B", "Dry", 0.75), Chain.ProcessYields[1]] }, At(10, 9));
        company.Record(new Shipment("u", At(10, 10), "M", "Dry", 15));

        Assert.Equal(50, Stock(company.On(5).Books, "B"));
        Assert.Equal(50 - 10 - 20, Stock(company.On(11).Books, "B"));
    }

    [Theory]
    [InlineData("Dry", 20, 25, 50)]
    [InlineData("Planed", 16, 25, 50)]
    [InlineData("Dry", 54, 0, 40)]
    public void What_was_taken_from_a_charge_does_not_come_again(string board, double shipped, double coming, double green)
    {
        var company = new Company(Chain).Record(Run("r", At(2), "dry", 50), new Shipment("s", At(4), "M", board, shipped));

        var situation = company.On(5);

        Assert.Equal((coming, green), (Coming(situation.Case, "Dry"), Stock(situation.Books, "B")));
        Assert.DoesNotContain(situation.Notices, notice => notice.Kind == NoticeKind.NegativeStock);
    }

    [Fact]
    public void A_late_ticket_of_a_run_is_filled_in_from_the_tables_of_its_day()
    {
        var company = new Company(Chain);
        company.Load(Chain with { ProcessYields = [new("dry", "B", "Dry", 0.75), Chain.ProcessYields[1]] }, At(10));
        var context = new PlanningService.Facts.Company(Mark.Start, company.Master).Context;
        var reader = new FactReader(FactKind.All.First(kind => kind.Type == typeof(ProcessRun)), company.Master.Tables, context);

        var runs = reader.Read("id,at,mill,process,input,volume\na,2027-02-09,M,dry,B,100\nb,2027-02-11,M,dry,B,100\n"u8.ToArray()).Value;

        Assert.Equal([90, 75], runs.Select(row => ((ProcessRun)row.Fact).Batch.Outputs["Dry"]));
    }

    [Fact]
    public void A_record_dated_next_month_takes_nothing_out_of_the_kiln_today()
    {
        var company = new Company(Chain).Record(Run("r", At(2), "dry", 50), Arrival("a", At(35), 10));

        var books = company.Ledger.AfterEveryFact(At(3));

        Assert.Equal((0, 50), (Stock(books, "Dry"), books.InProcess.Single().Volume));
    }

    [Fact]
    public void A_rename_keeps_a_tickets_own_figures_and_the_forests_own_logs()
    {
        var renames = new Renames([new(NameKind.Log, "Pine", "Radiata")]);
        var forest = renames.Now(TwoMills.Forest with { LogProducts = [new("Pine", "Pine")] });
        var yard = new YardCount("y", At(2), "landing", "Pine", 5);

        Assert.Equal([new LogProductRow("Radiata", "Pine")], forest.LogProducts);
        Assert.Equal(yard, renames.Now(yard));
        Assert.Equal(
            new StockCount("c", At(2), "M", 9, "Radiata") { Stated = "300 pcs" },
            renames.Now(new StockCount("c", At(2), "M", 9, "Pine") { Stated = "300 pcs" }));
    }
}
