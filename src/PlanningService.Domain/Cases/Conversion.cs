namespace PlanningService.Domain;

/// <summary>Turns what a ticket measures into solid m³ under bark.</summary>
internal static class Conversion
{
    public const string OurBasis = "solid-under-bark";

    public static bool IsOurs(string basis) => Names.Key(basis) is OurBasis or "m3" or "m³";

    /// <summary>Null where no factor is stated. A row that names the log beats one that does not.</summary>
    public static double? Factor(Case master, string supplier, string log, string basis) => IsOurs(basis)
        ? 1
        : master.Conversions
            .Where(row => row.Supplier == supplier && (row.Log ?? log) == log && Names.Key(row.Basis) == Names.Key(basis))
            .MaxBy(row => row.Log is not null)?.Factor;
}
