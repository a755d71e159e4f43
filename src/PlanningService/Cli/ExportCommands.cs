using System.CommandLine;
using System.Text;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Cli;

/// <summary>The commands that read a mill's own files: <c>map</c> and <c>yields</c>.</summary>
internal sealed class ExportCommands(Terminal terminal)
{
    private readonly Argument<string> file = new("FILE") { Description = "CSV, a workbook or JSON" };
    private readonly Option<OutputFormat> format = Commands.Format("For a workbook or CSV, use --out.");

    private readonly Option<string?> mapping = new("--mapping") { Description = "Reads the file through this mapping", HelpName = "JSON" };

    private readonly Option<string?> master = new("--case")
    {
        Description = "The case whose names, time zone, board sizes and conversions apply",
        HelpName = "CASE",
    };

    private readonly Option<string?> culture = new("--culture")
    {
        Description = "How to read ambiguous numbers and dates, such as es-CL",
        HelpName = "NAME",
    };

    private readonly Option<string?> output = new("--out")
    {
        Description = "Writes the result: an .xlsx workbook, or a zip or folder of CSV",
        HelpName = "PATH",
    };

    public Command Map()
    {
        var into =
            new Option<string?>("--into") { Description = "For a proposal: a route such as log-arrivals, or a table", HelpName = "NAME" };
        var description = Commands.Described(
            "Turns another system's export into our columns, as CSV. Without --mapping, it proposes a mapping to edit.",
            "map export.csv --case mill.xlsx --culture es-CL",
            "map export.csv --case mill.xlsx --mapping weighbridge.json");
        return new Command("map", description) { file, mapping, master, into, culture, format, output }.Does((parsed, _) =>
        {
            var (name, bytes, known, stated) = Inputs(parsed);
            var context = new RecordContext(
                known is null
                    ? new Dictionary<string, Names>()
                    : Case.Schema.NamesIn(known).ToDictionary(each => each.Key, each => new Names(each.Value)),
                Zone.Named((known ?? new()).Settings.TimeZone),
                ReadOptions.CultureNamed(parsed.GetValue(culture)));
            if (stated is not null)
            {
                Apply(parsed, stated, new(name, bytes), known, context);
                return;
            }

            var target = parsed.GetValue(into) is { } named ? MappingTarget.Named(named) : null;
            Propose(new(name, bytes), target, known, context);
        });
    }

    public Command Yields()
    {
        var description = Commands.Described(
            "Works out yields and their deviations from output tickets, weighted by volume.", "yields output-2026.csv --out yields.xlsx");
        return new Command("yields", description) { file, output, mapping, master, culture, format }.Does((parsed, _) =>
        {
            var (name, bytes, known, stated) = Inputs(parsed);
            var (history, warnings) = YieldReport.Read(
                name, bytes, stated, known ?? new(), ReadOptions.CultureNamed(parsed.GetValue(culture)));
            terminal.Warn(warnings);
            Save(parsed, YieldReport.Tables(history, terminal.Reader));
            if (parsed.GetValue(format) == OutputFormat.Json)
            {
                terminal.Json(new { history.Yields, history.Logs, history.Patterns, history.LeftOut, Warnings = warnings });
                return;
            }

            terminal.Show(YieldReport.Yields(history));
            YieldReport.Evidence(history).ToList().ForEach(table => terminal.Show(table));
        });
    }

    private (string Name, byte[] Bytes, Case? Known, Mapping? Mapping) Inputs(ParseResult parsed)
    {
        if (parsed.GetValue(output) is { } target)
        {
            Overwrites.RequireSafe(target);
        }

        var path = parsed.GetRequiredValue(file);
        var reading = new ReadOptions { Clock = terminal.Clock, Culture = ReadOptions.CultureNamed(parsed.GetValue(culture)) };
        return (
            Path.GetFileName(path),
            Disk.Bytes(path, Limits.FileBytes),
            parsed.GetValue(master) is { } place ? MillCases.Read(Sources.At(place), reading).Value : null,
            parsed.GetValue(mapping) is { } json ? MappingFile.Read(Disk.Bytes(json, Limits.FileBytes)) : null);
    }

    private void Propose(Export export, MappingTarget? target, Case? known, RecordContext context)
    {
        var proposed = new MappingProposal(export, context).For(target) with { Culture = context.Culture?.Name };
        terminal.Out.WriteLine(MappingFile.Write(proposed));
        terminal.Tell(Say("This is a proposal. Save it, check every column, and name it with --mapping."));
        try
        {
            var mapped = Mapper.Apply(MappingFile.Checked(proposed), export, context);
            mapped.RequireUnits(proposed, known ?? new());
            mapped.Remarks.ThrowIfRefused();
        }
        catch (BadInputException e)
        {
            terminal.Warn(e.Problems);
        }
    }

    private void Apply(ParseResult parsed, Mapping stated, Export export, Case? known, RecordContext context)
    {
        var target = MappingTarget.Named(stated.Into);
        if (target.Kind is not null && known is null)
        {
            throw new BadInputException(
                "--case", null, Say("Facts are read against a case's names and time zone."), Say("Name one with --case."));
        }

        var mapped = Mapper.Apply(stated, export, context);
        var facts = target.Kind is null ? null : mapped.Facts(stated, known!, context).Value.Select(row => row.Fact).ToList();
        var warnings = mapped.Remarks.Warnings.ToList();

        // A log ticket gains its basis when it is read as a fact. The other facts are written as the rows that they came from.
        List<object> rows = target.Row == target.Kind?.Type
            ? [.. facts!]
            : [.. mapped.Rows(stated, known ?? new(), context).Select(row => row.Record)];
        var table = CaseTables.Of(target.Name, RowType.Of(target.Row).Columns, rows);
        terminal.Warn(facts is null ? mapped.Remarks.Warnings : warnings);
        terminal.Tell(Say($"Rows: {rows.Count}. Left out: {mapped.LeftOut.Sum(each => each.Rows)}."));
        mapped.LeftOut.ToList().ForEach(each => terminal.Tell(Say($"  {each.Column} {each.Code}: {each.Rows}")));
        if (facts?.OfType<LogArrival>().ToList() is [_, ..] arrivals)
        {
            terminal.Tell(Say($"Logs accepted: {arrivals.Sum(ticket => ticket.Accepted()):0.###} m³."));
        }

        Save(parsed, [table]);
        if (parsed.GetValue(format) == OutputFormat.Json)
        {
            terminal.Json(
                new { Rows = facts?.ConvertAll(object (fact) => fact) ?? rows, mapped.LeftOut, mapped.Annulled, Warnings = warnings });
        }
        else if (parsed.GetValue(output) is null)
        {
            terminal.Out.Write(Encoding.UTF8.GetString(CsvFile.Write(table)).TrimStart('\ufeff'));
        }
    }

    private void Save(ParseResult parsed, IReadOnlyList<ReportTable> tables)
    {
        if (parsed.GetValue(output) is { } target)
        {
            TableFiles.Save(target, tables);
            terminal.Tell(Say($"Wrote {target}"));
        }
    }
}
