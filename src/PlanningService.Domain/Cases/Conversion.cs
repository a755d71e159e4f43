namespace PlanningService.Domain;

/// <summary>Turns what a ticket measures into solid m³ under bark.</summary>
internal static class Conversion
{
    public const string OurBasis = "solid-under-bark";

    private static readonly string[] Scales = ["scribner", "doyle", "international", "jas", "hoppus", "cord", "ruma", "stere"];

    public static bool IsOurs(string basis) => Names.Key(basis) is OurBasis or "m3" or "m³";

    /// <summary>Null where no factor is stated. A row that names the log beats one that does not. One for tonnes serves for kg.</summary>
    public static double? Factor(Case master, string supplier, string log, string basis) => IsOurs(basis)
        ? 1
        : master.Conversions
            .Where(row => row.Supplier == supplier && (row.Log ?? log) == log)
            .Select(row => (Row: row, Ratio: Names.Key(row.Basis) == Names.Key(basis) ? 1 : Measure.Ratio(basis, row.Basis)))
            .Where(each => each.Ratio is not null)
            .OrderByDescending(each => (each.Row.Log is not null, Names.Key(each.Row.Basis) == Names.Key(basis), each.Ratio == 1))
            .Select(each => each.Row.Factor * each.Ratio)
            .FirstOrDefault();

    /// <summary>What to do about a basis that has no factor.</summary>
    public static Message Mend(string basis)
    {
        var measure = Measure.In(basis);
        if (measure is { Kind: MeasureKind.Weight, Size: null })
        {
            return Say("A ton may be 907, 1,000 or 1,016 kg. Write t or tonne for 1,000 kg, or add a factor for ton to conversions.");
        }

        return measure?.Kind is MeasureKind.BoardFeet or MeasureKind.Inches || Scales.Any(Names.Key(basis).Contains)
            ? Say("A log scale has no fixed factor: it depends on the logs' size and taper. Add your mill's own to the conversions table.")
            : Say("Add its factor to the conversions table.");
    }
}
