namespace PlanningService.Domain;

internal enum OrderStatus { Forecast, Firm, Cancelled }

/// <summary>An order's whole state.</summary>
internal sealed record LogOrder
{
    public required OrderKey Key { get; init; }

    /// <summary>The id under which it first went out, where a name in its key has changed since.</summary>
    public string? FirstId { get; init; }

    /// <summary>The month's first day, or the day of ordering where the month had begun.</summary>
    public required DateOnly From { get; init; }

    public int Revision { get; init; }

    public OrderStatus Status { get; init; }

    public double Volume { get; init; }

    public double Price { get; init; }

    public string Currency { get; init; } = "";

    /// <summary>The last plan that changed it.</summary>
    public string PlanId { get; init; } = "";

    public DateTimeOffset IssuedAt { get; init; }

    public bool Pinned { get; init; }

    /// <summary>What the supplier agreed to of the present volume.</summary>
    public double? Confirmed { get; init; }

    /// <summary>What the supplier last cut it to. Plans stay within this, or they would ask again every week.</summary>
    public double? Limit { get; init; }

    /// <summary>The balance that lapsed at the month's end. Null until then.</summary>
    public double? Shortfall { get; init; }

    /// <summary>The day on which it was made, from the stock of that morning. Logs that came before do not count against it.</summary>
    public DateOnly? Since { get; init; }

    /// <summary>It amends the deliveries that the books opened with, and takes their place in its month.</summary>
    public bool ReplacesOpening { get; init; }

    /// <summary>The part of the volume that was added after <see cref="From"/>.</summary>
    public double Raised { get; init; }

    /// <summary>m³ a day, with each raise spread over the days that were left when it was made.</summary>
    public double RaiseRate { get; init; }

    public string Id() => FirstId ?? Key.ToString();

    public double Promised() => Confirmed ?? Volume;

    /// <summary>
    /// The smaller of the open balance and the daily rate times the days left: a supplier that fell behind does not catch up.
    /// </summary>
    public DeliveryRow? StillExpected(DateOnly asOf, double delivered, SupplierCalendar? calendar = null)
    {
        var days = new Period(From, Key.Month.Last);
        var left = days with { From = Period.Later(From, asOf) };
        var (raised, raiseRate) = RaiseWithin(Promised());
        var atItsRate = (calendar ?? SupplierCalendar.AlwaysOpen).PartFrom(Promised() - raised, days, asOf) + (raiseRate * left.Days);
        var volume = CubicMetres.Round(Math.Min(Promised() - delivered, atItsRate));
        return volume > 0 && left.Days > 0 ? new(Key.Supplier, Key.Mill, Key.Log, left.From, left.To, volume) : null;
    }

    /// <summary>With the raise that a new volume leaves it. What the supplier had refused counts as raised if it is asked again.</summary>
    public LogOrder ReadyFor(double volume, DateOnly today)
    {
        var (raised, raiseRate) = RaiseWithin(Math.Min(volume, Promised()));
        var more = today > From ? Math.Max(0, volume - Promised()) : 0;
        return this with { Raised = raised + more, RaiseRate = raiseRate + (more / new Period(today, Key.Month.Last).Days) };
    }

    /// <summary>A cut takes from the raise first.</summary>
    private (double Raised, double Rate) RaiseWithin(double volume)
    {
        var raised = Math.Clamp(volume - (Volume - Raised), 0, Raised);
        return (raised, raised > 0 ? RaiseRate * raised / Raised : 0);
    }
}
