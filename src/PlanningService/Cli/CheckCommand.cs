using System.CommandLine;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        return options
            .Command(
                "check",
                Commands.Described(
                    "Lists every problem in a sawmill or harvest case, with its place and its mend.", "check mill.xlsx --culture es-CL"))
            .Does((parsed, _) =>
            {
                // A refusal of --out must not be written there.
                options.RequireSafeOutput(parsed);
                try
                {
                    var sources = options.Sources(parsed);
                    var (contents, warnings) = HarvestCases.IsHarvest(sources)
                        ? Forest(sources, options.Reading(parsed))
                        : Mills(sources, options.Reading(parsed));
                    Deliver([], warnings, Say($"The case is valid. {contents}."));
                    terminal.Warn(warnings);
                }
                catch (BadInputException e)
                {
                    Deliver(e.Problems, e.Warnings, Say($"The case cannot be planned. Problems: {e.Problems.Count}."));
                    throw;
                }

                void Deliver(IReadOnlyList<Problem> problems, IReadOnlyList<Problem> warnings, Message verdict) =>
                    options.Deliver(
                        parsed,
                        new { Valid = problems.Count == 0, Problems = problems, Warnings = warnings },
                        () => terminal.Print(verdict),
                        () => [Listed(problems, warnings)]);
            });
    }

    private static Loaded<Message> Mills(IReadOnlyList<Source> sources, ReadOptions reading)
    {
        var (c, warnings) = MillCases.Read(sources, reading);
        return new(
            Say($"Mills: {c.Mills.Count}, log classes: {c.Logs.Count}, boards: {c.Boards.Count}, planned from {c.AsOf}"), warnings);
    }

    private static Loaded<Message> Forest(IReadOnlyList<Source> sources, ReadOptions reading)
    {
        var (c, warnings) = HarvestCases.Read(sources, reading);
        return new(
            Say($"Stands: {c.Stands.Count}, hectares: {c.Stands.Sum(row => row.Area):0.#}, seasons: {c.Seasons.Count}, routes: "
                + $"{c.Routes.Count}"),
            warnings);
    }

    private static ReportTable Listed(IReadOnlyList<Problem> problems, IReadOnlyList<Problem> warnings) => new(
        "Problems",
        ["Kind", "Table", "Row", "Column", "Cause", "Mend"],
        [.. problems.Select(problem => Line(Say("error"), problem)), .. warnings.Select(warning => Line(Say("warning"), warning))]);

    private static object?[] Line(Message kind, Problem problem) =>
        [kind, problem.Table, problem.Row, problem.Column, problem.Cause, problem.Mend];
}
