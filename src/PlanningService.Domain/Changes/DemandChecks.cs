namespace PlanningService.Domain;

/// <summary>Holds forecasts, sales orders and the tickets that name an order against the demand on record.</summary>
/// <param name="before">The books without the change.</param>
internal sealed class DemandChecks(Books before, Zone zone, DateTimeOffset now)
{
    private const int DaysOverdue = 31;
    private const int YearsAhead = 3;

    private readonly DateOnly today = zone.DayOf(now);
    private readonly DemandBook book = new(before, zone);

    private readonly Dictionary<(string Board, Month Month), double> forecast =
        before.Forecast.ToDictionary(row => (row.Board, row.Month), row => row.Volume);

    private readonly ILookup<string, SalesOrderRow> byNumber = before.SalesOrders.ToLookup(row => Names.Key(row.Order));

    public static bool AppliesTo(Fact fact) => fact is DemandUpdate || DemandBook.KeyOf(fact) is not null;

    /// <summary>A ticket for an unknown order is not refused, because the order may be on its way from another system.</summary>
    public List<FactWarning> Review(IReadOnlyList<ProposedFact> facts)
    {
        List<FactWarning> warnings = [];
        foreach (var each in facts)
        {
            var objections = each.Fact switch
            {
                DemandUpdate update => InForecast(update),
                SalesOrder order => InOrder(order).Concat(ReplacedFacts.Enter(order, book, now, today)),
                Shipment { Order: not null } shipment => InShipment(shipment),
                StockMovement { Order: not null } back => InReturn(back),
                _ => [],
            };
            warnings.AddRange(objections.Select(objection => new FactWarning(each, objection)));
        }

        return warnings;
    }

    /// <summary>The month's own forecast, or else the month before's.</summary>
    private double Usual(string board, Month month)
    {
        var own = forecast.GetValueOrDefault((board, month));
        return own > 0 ? own : forecast.GetValueOrDefault((board, month.Plus(-1)));
    }

    private IEnumerable<Objection> InForecast(DemandUpdate update)
    {
        var last = Usual(update.Board, update.Month);
        if (Slips.IsFar(last, update.Volume))
        {
            var cause = Say(
                $"The forecast of {update.Board} for {update.Month} is now {update.Volume:#,0.#} m³, against {last:#,0.#} before.");
            yield return Objection.ToSlip("volume", cause, new(update.Volume, last, Slips.SubjectOf(update)));
        }
    }

    private IEnumerable<Objection> InOrder(SalesOrder order)
    {
        var sameNumber = byNumber[Names.Key(order.Order)].ToList();
        var was = sameNumber.Find(row => row.Board == order.Board && Names.Key(row.Line ?? "") == Names.Key(order.Line ?? ""));
        if (order.Volume == 0)
        {
            yield break;
        }

        if (InVolume(order, was) is { } slip)
        {
            yield return slip;
        }

        if (order.Due != was?.Due && (order.Due < today.AddDays(-DaysOverdue) || order.Due > today.AddYears(YearsAhead)))
        {
            var cause = order.Due < today
                ? Say($"{order.Order} is due on {order.Due}, long past, so plans take it as overdue.")
                : Say($"{order.Order} is due on {Column.Text(order.Due)}, years ahead, so the plan leaves it out.");
            yield return new("due", cause, Say("Check the year."));
        }

        var other = sameNumber.Find(row => row.Customer is not null && Names.Key(row.Customer) != Names.Key(order.Customer ?? ""));
        if (other is not null && was is null && !string.IsNullOrEmpty(order.Customer))
        {
            var cause = Say($"The sales order {other.Order} is on record for another customer, {other.Customer}.");
            yield return new("order", cause, Say("Check the order's number."));
        }
    }

    private Objection? InVolume(SalesOrder order, SalesOrderRow? was)
    {
        var monthly = Usual(order.Board, Month.Of(order.Due));
        if (monthly > 0 && order.Volume >= Slips.Factor * monthly && !(order.Volume <= was?.Volume))
        {
            var cause = Say(
                $"{order.Order} is for {order.Volume:#,0.#} m³ of {order.Board}, whose forecast is {monthly:#,0.#} m³ a month.");
            return Objection.ToSlip("volume", cause, new(order.Volume, monthly, Slips.SubjectOf(order)));
        }

        if (was is { Volume: > 0 } && order.Volume >= Slips.Factor * was.Volume)
        {
            var cause = Say($"{order.Order} is now for {order.Volume:#,0.#} m³ of {order.Board}, against {was.Volume:#,0.#} before.");
            return Objection.ToSlip("volume", cause, new(order.Volume, was.Volume, Slips.SubjectOf(order)));
        }

        return null;
    }

    private IEnumerable<Objection> InShipment(Shipment shipment)
    {
        if (!book.Takes(shipment))
        {
            var what = Joined(" / ", Verbatim(shipment.Order!), shipment.Line is null ? null : Verbatim(shipment.Line));
            var cause = Say($"No sales order {what} for {shipment.Board} is on record, so this closes nothing until one is.");
            yield return new("order", cause);
        }
    }

    private IEnumerable<Objection> InReturn(StockMovement back)
    {
        if (book.LinesOf(back.Order!, back.Board!).Count == 0)
        {
            yield return new("order", Say($"No sales order {back.Order} for {back.Board} is on record, so this opens none again."));
        }
    }
}
