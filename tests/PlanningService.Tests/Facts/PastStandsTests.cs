namespace PlanningService.Tests.Facts;

/// <summary>Random histories of two mills. SAWPLAN_TEST_COMPANIES asks for more of them.</summary>
public class PastStandsTests
{
    private static RandomHistory Lived(Random random)
    {
        var history = new RandomHistory(random);
        history.Plan();
        for (var steps = random.Next(30, 110); steps > 0; steps--)
        {
            history.Step();
        }

        return history;
    }

    /// <summary>Every figure of each day, with no name in it.</summary>
    private static List<string> Figures(Ledger ledger, DateOnly last, OrderBook orders)
    {
        var valuer = new Valuer(ledger.Master, ledger.Zone, new Dictionary<string, DateTimeOffset>());
        var past = new PastRecord(Totaller.Through(last, ledger, valuer));
        string OfDay(DayTotals day)
        {
            double[] figures =
            [
                day.Sales, day.Returns, day.SawCost, day.Sold, day.StandardBoards, day.LogStock, day.BoardStock,
                day.Arrived.Sum(logs => logs.Cost(orders, day.Day)), day.Due.Sum(line => line.Volume), day.Due.Sum(line => line.Shipped),
            ];
            return $"{day.Day:O} {string.Join(' ', figures.Select(figure => Math.Round(figure, 3)))}";
        }

        return [.. past.Months.SelectMany(month => month.Days).Select(OfDay)];
    }

    [Fact]
    public void After_any_change_of_master_data_every_figure_about_the_past_is_the_same() =>
        RandomCases.ForSeeds(RandomCases.Companies(4), random =>
        {
            var history = Lived(random);
            List<string> Past() =>
            [
                .. Figures(history.Known.Ledger, history.Today, history.Known.Orders),
                Json.Write(history.Known.Ledger.AfterEveryFact(history.Now)),
            ];
            var before = Past();
            for (var change = 0; change < 6; change++)
            {
                history.ChangeMasterData();
                Assert.Equal(before, Past());
            }
        });

    [Fact]
    public void After_any_rename_the_past_and_the_next_weekly_case_are_the_same_under_the_new_name() =>
        RandomCases.ForSeeds(RandomCases.Companies(4), random =>
        {
            var history = Lived(random);
            Case Weekly() => PlanInputs.Of(history.Known, Level.Operational, history.Today, ("months", history.Months!)).Case!;
            HarvestCase Forest() => PlanInputs.Of(history.Known, Level.Harvest, history.Today, null).Forest!;
            var past = Figures(history.Known.Ledger, history.Today, history.Known.Orders);
            for (var change = 0; change < 6; change++)
            {
                var (weekly, forest) = (Weekly(), Forest());
                var renames = new Renames([history.Rename()]);

                Assert.Equal(past, Figures(history.Known.Ledger, history.Today, history.Known.Orders));
                Assert.Empty(Difference.Between(Case.Schema, renames.Now(weekly), Weekly()));
                Assert.Equal(forest.LogDemand.Sum(row => row.Volume), Forest().LogDemand.Sum(row => row.Volume), 1e-6);
            }
        });

    [Fact]
    public void Totals_from_closed_books_are_those_from_the_opening() =>
        RandomCases.ForSeeds(RandomCases.Companies(4), random =>
        {
            var history = Lived(random);
            var (ledger, orders) = (history.Known.Ledger, history.Known.Orders);
            var at = ledger.Zone.StartOf(Period.MondayOf(history.Today.AddDays(-7)));
            if (at <= ledger.Start.At)
            {
                return;
            }

            // The service passes over a closing that lacks an order which a later fact names.
            var whole = ledger.Close(at);
            var later = ledger.Facts.Where(fact => fact.Latest() >= at).ToList();
            var fromClosing = Figures(ledger with { Start = whole, Facts = later }, history.Today, orders);
            var known = DemandBook.KeysIn(whole).ToHashSet();
            var earlier = ledger.Facts.Except(later).Select(fact => DemandBook.KeyOf(fact.Current)).Concat(DemandBook.KeysIn(ledger.Start));
            if (!earlier.OfType<string>().Except(known).Intersect(later.Select(fact => DemandBook.KeyOf(fact.Current))).Any())
            {
                Assert.Equal(Figures(ledger, history.Today, orders).TakeLast(fromClosing.Count), fromClosing);
            }
        });
}
