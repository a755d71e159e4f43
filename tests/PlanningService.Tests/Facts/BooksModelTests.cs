namespace PlanningService.Tests.Facts;

/// <summary>Random months of a small company, beside a plain ledger. SAWPLAN_TEST_COMPANIES asks for more of them.</summary>
public class BooksModelTests
{
    private const double Litre = 0.002;

    [Fact]
    public void After_every_step_the_books_agree_with_a_plain_ledger_and_planning_twice_changes_no_order() =>
        RandomCases.ForSeeds(RandomCases.Companies(12), random =>
        {
            var company = new RandomCompany(random);
            try
            {
                while (company.Today < Tiny.February.Plus(3).Last)
                {
                    company.Step();
                    var situation = company.Situation;
                    StockAgrees(company, situation);
                    LogsAddUp(company, situation);
                    DemandAddsUp(company, situation);
                    PlanningIsSteady(company);
                }
            }
            catch (Xunit.Sdk.XunitException e)
            {
                throw new InvalidOperationException($"{e.Message}\nOn {company.Today}, after:\n{string.Join('\n', company.Story)}", e);
            }
        });

    private static void StockAgrees(RandomCompany company, Situation situation)
    {
        var (plain, c) = (company.Plain, situation.Case);
        var tomorrow = company.Today.AddDays(1);
        var (green, dry) = plain.Boards(tomorrow);
        double OnHand(IEnumerable<BoardStockRow> rows, string board) =>
            rows.Where(row => row.Board == company.Named(NameKind.Board, board)).Sum(row => row.Volume);
        var drying = new ProcessRoutes(c).All.Single();
        var inKiln = c.InProcess.SelectMany(row => row.Gives(drying)).Sum(output => output.Volume);

        Assert.Equal(plain.Logs(tomorrow), situation.Books.Logs.Single().Volume, Litre);
        Assert.Equal(green, OnHand(situation.Books.Boards, "B"), Litre);
        Assert.Equal(Math.Max(0, dry), OnHand(c.BoardStock, "D") + inKiln, Litre);
        Assert.Equal(plain.CameThisMonth(company.Today), c.LogLimits.Single().Delivered, Litre);
        Assert.Equal(
            plain.On<MillOutput>(company.Today).Sum(ticket => ticket.LogVolume),
            c.MachineUse.Where(row => row.Stage == Stage.Saw).Sum(row => row.Volume),
            Litre);
    }

    private static void LogsAddUp(RandomCompany company, Situation situation)
    {
        var receipts = new Receipts(situation.Books, company.Orders);
        foreach (var order in company.Orders.Orders.Values.Where(order => order.Key.Month.Last >= company.Today && order.Volume > 0))
        {
            var month = order.Key.Month;
            var came = company.Plain.Delivered(month, company.Today.AddDays(1));
            var expected = situation.Case.Deliveries.Where(row => Month.Of(row.From) == month).Sum(row => row.Volume);
            var toOrder = situation.Case.EarlierOrders.Where(row => row.Month == month).Sum(row => row.Volume);
            var open = Math.Max(0, order.Promised() - came);

            Assert.Equal(came, receipts.Delivered(order.Key), Litre);
            if (order.Status != OrderStatus.Firm)
            {
                Assert.Equal(0, expected);
                Assert.Equal(order.Pinned ? open : Math.Max(0, order.Volume - came), toOrder, Litre);
                continue;
            }

            Assert.Equal(0, toOrder);
            Assert.InRange(expected, 0, open + Litre);
            if (company.Plain.Timetables.TryGetValue(month, out var timetable))
            {
                // Today's trucks come off today's part, and off no later day's.
                var cameToday = came - company.Plain.Delivered(month, company.Today);
                var today = Math.Max(0, timetable.GetValueOrDefault(company.Today) - cameToday);
                var later = timetable.Where(day => day.Key > company.Today).Sum(day => day.Value);
                Assert.Equal(Math.Min(open, today + later), expected, Litre);
            }
        }
    }

    private static void DemandAddsUp(RandomCompany company, Situation situation)
    {
        var (plain, books) = (company.Plain, situation.Books);
        var tomorrow = company.Today.AddDays(1);
        var unmatched = books.Unmatched.Where(left => left.Board == company.Named(NameKind.Board, "B"));
        Assert.Equal(
            plain.Lines().Select(line => (line.Order, line.Line, line.Due, line.Volume)).Order(),
            books.SalesOrders.Select(row => (row.Order, row.Line, row.Due, row.Volume)).Order());
        Assert.Equal(plain.Shipped(tomorrow), books.SalesOrders.Sum(row => row.Shipped) + unmatched.Sum(left => left.Volume), Litre);
        Assert.Equal(
            books.SalesOrders.Sum(row => Math.Max(0, row.Volume - row.Shipped)),
            situation.Case.SalesOrders.Sum(row => row.Volume - row.Shipped),
            Litre);
        foreach (var order in books.SalesOrders.GroupBy(row => row.Order))
        {
            // An order has all that names it, whichever was recorded first, and at most the unnamed shipments besides.
            var named = plain.Shipped(
                tomorrow, ticket => ticket.Order == order.Key && (ticket.Line is null || order.Any(row => row.Line == ticket.Line)));
            var unnamed = plain.Shipped(tomorrow, ticket => ticket.Order is null);
            Assert.InRange(order.Sum(row => row.Shipped), named - Litre, named + unnamed + Litre);
        }
    }

    private static void PlanningIsSteady(RandomCompany company)
    {
        var events = company.Plan();
        Assert.DoesNotContain(
            events.OfType<OrderRevised>(),
            revised => revised.Order.Volume is > 0 and < OrderRules.Crumb
                && revised.Order.Volume != company.Orders.Orders.GetValueOrDefault(revised.Order.Key)?.Volume);

        var again = company.Plan(company.Orders.After(events));

        Assert.True(again.Count == 0, $"The first plan:\n{string.Join('\n', events)}\nThe second:\n{string.Join('\n', again)}");
    }
}
