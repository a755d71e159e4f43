using System.CommandLine;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal enum OutputFormat { Table, Json }

/// <summary>What every command on a case takes, and how it reads the case and gives its result.</summary>
internal sealed class CaseOptions(Terminal terminal)
{
    private readonly Argument<string> path = new("CASE") { Description = "A folder or zip of CSV files, or an .xlsx workbook" };
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Changes a setting for this run. Repeat it for several",
        HelpName = "setting=value",
    };
    private readonly Option<string?> culture = new("--culture")
    {
        Description = "How to read ambiguous numbers and dates, such as es-CL",
        HelpName = "NAME",
    };
    private readonly Option<OutputFormat> format = Commands.Format("For a workbook or CSV, use --out.");
    private readonly Option<string?> output = new("--out")
    {
        Description = "Also writes the whole result: an .xlsx workbook, or a zip or folder of CSV",
        HelpName = "PATH",
    };

    public Command Command(string name, string description, params IEnumerable<Option> more)
    {
        var command = new Command(name, description) { path, set, culture, format, output };
        foreach (var option in more)
        {
            command.Add(option);
        }

        return command;
    }

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(format) == OutputFormat.Json;

    /// <summary>Refuses now, and not after minutes of work.</summary>
    public void RequireSafeOutput(ParseResult parsed)
    {
        if (parsed.GetValue(output) is not { } target)
        {
            return;
        }

        TableFiles.RequireKnownForm(target);
        static string Full(string name) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(name));
        if (Path.Exists(parsed.GetRequiredValue(path))
            && Full(target).Equals(Full(parsed.GetRequiredValue(path)), StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException(
                "--out", null, Say("This is the case itself, which would be overwritten."), Say("Name another file or folder."));
        }

        Overwrites.RequireSafe(target);
    }

    public IReadOnlyList<Source> Sources(ParseResult parsed)
    {
        RequireSafeOutput(parsed);
        return Tables.Sources.At(parsed.GetRequiredValue(path));
    }

    public ReadOptions Reading(ParseResult parsed) =>
        new()
        {
            Clock = terminal.Clock,
            Culture = ReadOptions.CultureNamed(parsed.GetValue(culture)),
            Overrides = parsed.GetValue(set) ?? [],
        };

    /// <param name="more">Settings that come from options of their own, as <c>setting=value</c>.</param>
    public Loaded<Case> MillCase(ParseResult parsed, params IEnumerable<string> more)
    {
        var sources = Sources(parsed);
        var reading = Reading(parsed);
        var loaded = HarvestCases.IsHarvest(sources)
            ? throw new BadInputException(
                parsed.GetRequiredValue(path),
                null,
                Say("This is a harvest case, and the command takes a sawmill case."),
                Say("Plan it with 'sawplan harvest'."))
            : MillCases.Read(sources, reading with { Overrides = [.. reading.Overrides, .. more] });
        terminal.Warn(loaded.Warnings);
        return loaded;
    }

    public PlanOrigin Origin(ParseResult parsed) =>
        new(Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(parsed.GetRequiredValue(path)))),
            parsed.GetValue(set) ?? []);

    /// <param name="show">Prints the result for a person.</param>
    /// <param name="tables">The whole result, for --out.</param>
    public void Deliver<T>(ParseResult parsed, T json, Action show, Func<IReadOnlyList<ReportTable>> tables)
    {
        if (parsed.GetValue(output) is { } target)
        {
            List<ReportTable> written = [.. tables().Select(table => table.In(terminal.Reader))];
            TableFiles.Save(target, written);
            terminal.Tell(Say($"Wrote {target}"));
            if (Overwrites.LeftIn(target, written) is [_, ..] left)
            {
                terminal.Warn(
                    [Say($"Files in {target} that are not part of this result: {left}. Remove any that are old.")]);
            }
        }

        if (WantsJson(parsed))
        {
            terminal.Json(json);
        }
        else
        {
            show();
        }
    }
}
