using System.CommandLine;
using PlanningService.Tables;

namespace PlanningService.Cli;

/// <summary>How the commands on a harvest case read it.</summary>
internal static class HarvestOptions
{
    public static bool IsHarvest(this CaseOptions options, ParseResult parsed) => HarvestCases.IsHarvest(options.Sources(parsed));

    /// <param name="more">Settings that come from options of their own, as <c>setting=value</c>.</param>
    public static HarvestCase HarvestCase(this CaseOptions options, ParseResult parsed, Terminal terminal, params IEnumerable<string> more)
    {
        var reading = options.Reading(parsed);
        var loaded = HarvestCases.Read(options.Sources(parsed), reading with { Overrides = [.. reading.Overrides, .. more] });
        terminal.Warn(loaded.Warnings);
        return loaded.Value;
    }
}
