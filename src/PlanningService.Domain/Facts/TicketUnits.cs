namespace PlanningService.Domain;

/// <summary>What a log ticket's figure is in.</summary>
internal static class TicketUnits
{
    /// <summary>A ticket that names no basis was in its supplier's, and one that was not converted was in m³.</summary>
    public static string BasisOf(LogArrival ticket, Case master)
    {
        var usual = master.Suppliers.FirstOrDefault(row => row.Supplier == ticket.Supplier)?.Basis;
        return ticket.Basis ?? (ticket.Factor == 1 ? null : usual) ?? Conversion.OurBasis;
    }

    /// <summary>Those that the conversions give a factor for. One for tonnes serves for kg.</summary>
    public static IEnumerable<string> Convertible(Case master)
    {
        var stated = master.Conversions.Select(row => row.Basis).ToList();
        var related = Measure.All.Select(measure => measure.Name)
            .Where(name => stated.Exists(basis => Measure.Ratio(name, basis) is not (null or 1)));
        return stated.Concat(related).DistinctBy(Names.Key);
    }

    /// <summary>The ticket with the factor that the conversions now give. Null where that is its own, or where they give none.</summary>
    public static LogArrival? Reconverted(LogArrival ticket, Case master)
    {
        var factor = Conversion.Factor(master, ticket.Supplier, ticket.Log, BasisOf(ticket, master));
        return factor is null || factor == ticket.Factor ? null : ticket with { Factor = factor.Value };
    }
}
