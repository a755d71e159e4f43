namespace PlanningService.Domain;

/// <summary>What a planner should look at again in a pin, an amendment or an added order.</summary>
/// <param name="change">Its book holds the supplier's other orders of the month too.</param>
internal sealed class OrderChecks(OrderChange change, IReadOnlyList<OrderEvent> events)
{
    private readonly OrderKey key = change.Key;
    private readonly OrderBook after = change.Book.After(events);

    /// <param name="asked">Null where no volume was.</param>
    public IEnumerable<Objection> Review(double? asked)
    {
        if (after.Orders.GetValueOrDefault(key) is not { } order)
        {
            yield break;
        }

        var delivered = new Receipts(change.Books, after).Delivered(key);
        if (OrderRules.Round(asked ?? order.Volume) < delivered)
        {
            var cause = Say($"{delivered:0.###} m³ have already come, so the order stands at {order.Volume} m³ and no more is expected.");
            yield return new("volume", cause);
        }

        var was = change.Standing?.Volume ?? 0;
        var replacesOpening = order.ReplacesOpening && change.Standing?.ReplacesOpening != true;
        if (replacesOpening)
        {
            var included = was > 0 ? Say($"It includes the {was:#,0.#} m³ that were ordered beside them.") : null;
            yield return new("order_id", Say($"The order takes the place of the opening deliveries of {key}."), included);
            was += change.OpeningVolume;
        }
        else if (was == 0 && order is { Volume: > 0, ReplacesOpening: false } && change.OpeningVolume > 0)
        {
            yield return new("order_id", Say($"It comes on top of the {change.OpeningVolume:#,0.#} m³ that the books opened with."));
        }

        if (order.Volume > was)
        {
            foreach (var objection in new[] { AboveTheLimit(order), FarAbove(order, was) }.OfType<Objection>())
            {
                yield return objection;
            }
        }
        else if (Slips.IsFar(was, order.Volume))
        {
            yield return new("volume", Moved(was, order), Say("Check that it is no slip of the hand."));
        }
    }

    private Message Moved(double was, LogOrder order) => Say($"{key} goes from {was:#,0.#} to {order.Volume:#,0.#} m³.");

    private Objection? AboveTheLimit(LogOrder order)
    {
        var limit = change.Master.LogLimits
            .Where(row => (row.Supplier, row.Log, row.Month ?? key.Month) == (key.Supplier, key.Log, key.Month))
            .MaxBy(row => row.Month is not null)?.Volume;
        var total = after.Orders.Values.Where(other => other.Key with { Mill = key.Mill } == key).Sum(other => other.Volume);
        if (limit is not { } most || total < most + OrderRules.Crumb)
        {
            return null;
        }

        var cause = Say($"That makes {total:#,0.#} m³ of {key.Log} from {key.Supplier} in {key.Month}, whose limit is {most:#,0.#} m³.");
        return total >= Slips.Factor * most
            ? Objection.ToSlip("volume", cause, new(order.Volume, most, key.ToString()))
            : new("volume", cause);
    }

    private Objection? FarAbove(LogOrder order, double was)
    {
        if (Slips.IsFar(was, order.Volume))
        {
            return Objection.ToSlip("volume", Moved(was, order), new(order.Volume, was, key.ToString()));
        }

        var monthly = new SawScale(change.Master).InAMonth(key.Mill);
        if (monthly > 0 && order.Volume >= Slips.Factor * monthly)
        {
            var cause = Say($"{order.Volume:0.#} m³ is more than {key.Mill} saws in a month.");
            return Objection.ToSlip("volume", cause, new(order.Volume, monthly, key.ToString()));
        }

        return null;
    }
}
