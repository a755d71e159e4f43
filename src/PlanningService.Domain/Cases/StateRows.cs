namespace PlanningService.Domain;

internal sealed record ForecastRow(
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("Such as 2027-03.", Key = true)] Month Month,
    [Column("m³ in the month.")] double Volume);

internal sealed record SalesOrderRow(
    [Column("The order's number.", Key = true)] string Order,
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("The day it is due.")] DateOnly Due,
    [Column("m³ ordered.")] double Volume,
    [Column("m³ already shipped.")] double Shipped = 0,
    [Column("Tells apart the lines of one order for the same board. Blank: it has one.", Key = true)] string? Line = null,
    [Column("Who ordered it.")] string? Customer = null);

internal sealed record BacklogRow(
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("m³ overdue.")] double Volume);

internal sealed record LogStockRow(
    [Column("The mill.", Key = true, In = "mills")] string Mill,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("m³ on hand.")] double Volume);

internal sealed record BoardStockRow(
    [Column("The mill.", Key = true, In = "mills")] string Mill,
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("m³ on hand.")] double Volume);

internal sealed record MachineUseRow(
    [Column("The mill.", Key = true, In = "mills")] string Mill,
    [Column("saw, kiln, reprocess or one of machines.", Key = true)] Stage Stage,
    [Column("The day.", Key = true)] DateOnly Day,
    [Column("m³ of that day's capacity that are used up.")] double Volume);

internal sealed record ForecastMetRow(
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("The day.", Key = true)] DateOnly Day,
    [Column("m³ that have left on that day against no sales order.")] double Volume);

internal sealed record DeliveryRow(
    [Column("The supplier.", In = "suppliers")] string Supplier,
    [Column("The mill.", In = "mills")] string Mill,
    [Column("The log class.", In = "logs")] string Log,
    [Column("The first day.")] DateOnly From,
    [Column("The last day. Blank: the same day.")] DateOnly? To,
    [Column("m³ still to come.")] double Volume)
{
    /// <summary>The days over which it is still to come. One wholly in the past falls on <paramref name="asOf"/>.</summary>
    public Period DaysLeft(DateOnly asOf) => new(Period.Later(From, asOf), Period.Later(To ?? From, asOf));

    /// <summary>
    /// The smaller of the open balance and the daily rate times the days left: a supplier that fell behind does not catch up.
    /// </summary>
    public DeliveryRow? StillExpected(DateOnly asOf, double received, SupplierCalendar? calendar = null)
    {
        var days = new Period(From, To ?? From);
        var left = days with { From = Period.Later(From, asOf) };
        var volume = CubicMetres.Round(Math.Min(Volume - received, (calendar ?? SupplierCalendar.AlwaysOpen).PartFrom(Volume, days, asOf)));
        return volume > 0 ? this with { From = left.From, To = Period.Later(left.To, asOf), Volume = volume } : null;
    }

    /// <summary>Its part in each month.</summary>
    public IEnumerable<DeliveryRow> ByMonth()
    {
        var days = new Period(From, To ?? From);
        return days.ByMonth().Select(part =>
            this with { From = part.From, To = part.To, Volume = CubicMetres.Round(Volume * part.Days / days.Days) });
    }
}

internal sealed record EarlierOrderRow(
    [Column("The supplier.", Key = true, In = "suppliers")] string Supplier,
    [Column("The mill.", Key = true, In = "mills")] string Mill,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("Such as 2027-03.", Key = true)] Month Month,
    [Column("m³ in the plan before.")] double Volume,
    [Column("yes: the plan must keep this volume.")] bool Pinned = false,
    [Column("The most m³ that the supplier will accept. Blank: unlimited.")] double? Limit = null)
{
    public OrderKey Key() => new(Supplier, Mill, Log, Month);
}
