using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Storage;

namespace PlanningService.Planning;

internal sealed record Booking(
    [Column("The sales order's number.")] string Order,
    [Column("The product.", In = "boards")] string Board,
    [Column("m³ wanted.", Min = 0.001, Max = 1e9)] double Volume,
    [Column("The day by which it is to be shipped.")] DateOnly Due,
    [Column("yes if the forecast already counts on it. Blank: it comes on top.")] bool InForecast = false,
    [Column("yes books it even if it can no longer all be on time.")] bool Anyway = false,
    [Column("Who ordered it.")] string? Customer = null);

/// <summary>Answers enquiries from today's books, and books them.</summary>
internal sealed class Promises(Journal journal, MasterStore masters, KnowledgeReader knowledge, FactLookup facts, Solvers solvers)
{
    public async Task<PromiseReport> Ask(Enquiry enquiry, CancellationToken cancel) =>
        await Ask((await knowledge.Now()).On(knowledge.Today(await masters.Current())).Case, enquiry, cancel);

    /// <summary>
    /// The answer is worked out again, and the order is recorded only if no demand has changed since. So of two sellers who were promised
    /// the same boards, the second is told.
    /// </summary>
    public async Task<FactReceipt> Book(Booking booking, Caller caller, CancellationToken cancel)
    {
        var order = new SalesOrder(
            $"promise/{booking.Order}/{booking.Board}", booking.Order, booking.Board, booking.Due, booking.Volume,
            Customer: booking.Customer);
        while (true)
        {
            var known = await knowledge.Now();
            var c = known.On(knowledge.Today(await masters.Current())).Case;
            var earlier = (await facts.List(FactKind.Of(order), order.Id, new Paging(), caller)).Items;
            if (earlier is [var same] && same.Current == order)
            {
                return new(0, 1, []);
            }

            if (earlier.Count > 0 || c.SalesOrders.Any(row => DemandBook.KeyOf(row.Order, row.Board) == DemandBook.KeyOf(order)))
            {
                throw new ConflictException(Say($"The sales order {order.Order} already has {order.Board}. Use another number."));
            }

            var onTime = (await Ask(c, new(order.Board, order.Volume, order.Due, booking.InForecast), cancel)).VolumeOnTime;
            var doubt = onTime < order.Volume - LateLine.Noticeable
                ? Say($"Only {onTime:N1} of these {order.Volume:N1} m³ can now ship by {order.Due}.")
                : null;
            if (doubt is not null && !booking.Anyway)
            {
                throw new ConflictException(doubt);
            }

            if (await Record([order, .. booking.InForecast ? [] : RaisedForecast(c, order)], known, caller))
            {
                return new(1, 0, doubt is null ? [] : [new("promise", null, "volume", doubt)]);
            }
        }
    }

    /// <summary>A sales order takes the place of forecast demand, so one that comes on top raises the forecast by as much.</summary>
    private static IEnumerable<Fact> RaisedForecast(Case c, SalesOrder order) =>
        from row in c.Forecast
        let factor = c.Boards.First(board => board.Board == order.Board).ForecastFactor
        where row.Board == order.Board && row.Month == Month.Of(order.Due) && row.Volume * factor > 0
        select new DemandUpdate(order.Id, row.Board, row.Month, CubicMetres.Round(row.Volume + (order.Volume / factor)));

    private Task<bool> Record(Fact[] booked, Knowledge known, Caller caller) => journal.Write([Streams.Demand], change =>
    {
        var isAsKnown = new[] { Streams.Demand, Streams.Master }.All(stream =>
            change.Head(stream) == known.Marks.GetValueOrDefault(stream, Mark.Start));
        change.Append(Streams.Demand, caller.Name, isAsKnown ? [.. booked.Select(fact => new FactRecorded(fact))] : []);
        return Task.FromResult(isAsKnown);
    });

    private async Task<PromiseReport> Ask(Case c, Enquiry enquiry, CancellationToken cancel)
    {
        _ = Promiser.MonthsFor(c, enquiry);
        return PromiseReport.Of(await solvers.Run<Promise>(new PromiseJob(c, enquiry), cancel));
    }
}
