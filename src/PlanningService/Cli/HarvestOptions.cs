using System.CommandLine;
using PlanningService.Tables;

namespace PlanningService.Cli;

/// <summary>How the commands on a harvest case read it.</summary>
internal static class HarvestOptions
{
    public static bool IsHarvest(this CaseOptions options, ParseResult parsed) => HarvestCases.IsHarvest(options.Sources(parsed));

    /// <param name="more">Settings that come from options of their own, as <c>setting=value</c>.</param>
    public static Loaded<HarvestCase> HarvestCase(
        this CaseOptions options, ParseResult parsed, Terminal terminal, params IEnumerable<string> more)
    {
        var reading = options.Reading(parsed);
        var loaded =
            Read(options.Origin(parsed).Name, options.Sources(parsed), reading with { Overrides = [.. reading.Overrides, .. more] });
        terminal.Warn(loaded.Warnings);
        return loaded;
    }

    public static Loaded<HarvestCase> Read(string name, IReadOnlyList<Source> sources, ReadOptions reading) =>
        HarvestCases.IsSawmill(sources)
            ? throw new BadInputException(
                name, null, Say("This is a sawmill case, and the command takes a harvest case."), Say("Plan it with 'sawplan plan'."))
            : HarvestCases.Read(sources, reading);
}
