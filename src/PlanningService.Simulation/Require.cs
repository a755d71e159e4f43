namespace PlanningService.Simulation;

/// <summary>Checks the options of a simulation, which come from a command line or a web form.</summary>
internal static class Require
{
    public static void Within(string option, double value, double least, double most, Message? hint = null)
    {
        if (!(value >= least && value <= most))
        {
            var mend = hint is null ? Say($"Give a number from {least} to {most}.") : Say($"Give a number from {least} to {most}, {hint}.");
            throw new BadInputException(option, null, Say($"{value} is out of range."), mend);
        }
    }
}
