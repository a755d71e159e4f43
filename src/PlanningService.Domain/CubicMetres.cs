namespace PlanningService.Domain;

internal static class CubicMetres
{
    /// <summary>To the cubic centimetre, which drops a solver's noise and keeps balances closed. Never to a negative zero.</summary>
    public static double Round(double volume) => Math.Round(volume, 6) + 0.0;
}
