using static System.FormattableString;

namespace PlanningService.Simulation;

/// <summary>Checks the options of a simulation, which come from a command line or a web form.</summary>
internal static class Require
{
    public static void Within(string option, double value, double least, double most, string? hint = null)
    {
        if (!(value >= least && value <= most))
        {
            var mend = Invariant($"Give a number from {least} to {most}{(hint is null ? "" : $", {hint}")}.");
            throw new BadInputException(option, null, Invariant($"{value} is out of range."), mend);
        }
    }
}
