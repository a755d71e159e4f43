using System.Text;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>A mapping as a form, and the form as a mapping again. What the form has no field for stays as it was.</summary>
internal sealed class MappingForm(Mapping mapping, ExportTable table, Visit visit, RecordContext context)
{
    public const string Draft = "draft";

    private const string Heading = "h:";
    private const string Always = "v:";
    private const string Across = "across";
    private const string LeaveOut = "out";

    /// <summary>A form of more fields than this is too long to send, and too long to read.</summary>
    private const int MostCodes = 120;

    private const int MostConstants = 30;

    private readonly Locale l = visit.Locale;
    private readonly MappingTarget target = MappingTarget.Named(mapping.Into);

    public static Field Hidden(Mapping mapping) => Field.Hidden(Draft, Json.Write(mapping));

    public static Mapping DraftIn(Entries form) => MappingFile.Draft(Encoding.UTF8.GetBytes(form.Needed(Draft)));

    public static Mapping Read(Entries form)
    {
        var before = DraftIn(form);
        var rules = MappingTarget.Named(before.Into).Columns
            .Select(column => (column.Name, Rule: RuleOf(column.Name, before.Columns.GetValueOrDefault(column.Name) ?? new(), form)))
            .Where(each => each.Rule is not { From: [], Value: null, Across: false });
        var status = Chosen(form, Mapper.Status, Heading);
        var statuses = Answers(
            form, Mapper.Status, before.Status?.Codes.ToDictionary(code => code.Key, code => Column.Text(code.Value)) ?? []);
        return before with
        {
            Name = Names.Tidy(form.Text("name") ?? ""),
            Culture = form.Culture?.Name,
            Columns = rules.ToDictionary(),
            Status = status is null
                ? null
                : new(status, statuses.ToDictionary(code => code.Key, code => Query.Choice<RowStatus>(code.Value, "status")!.Value)),
        };
    }

    public IReadOnlyList<Field> Fields(IReadOnlyList<UnknownCode> unknown) =>
    [
        Hidden(mapping),
        .. unknown.Take(MostCodes).Select(code => Code(code.Column, code.Code, null) with
        {
            Group = l.T("What do these stand for?"),
            Hint = l.T("Rows: {0:N0}", code.Rows),
        }),
        .. target.Columns.SelectMany(FieldsOf).Append(Pick(Mapper.Status, l.T("Status"), mapping.Status?.From))
            .Select(field => field with { Group = l.T("Which column is which") }),
        .. KnownCodes().Take(Math.Max(0, MostCodes - unknown.Count)).Select(field => field with { Group = l.T("Codes") }),
        new("culture", l.T("How it writes numbers and dates"), Input.Choice, mapping.Culture)
        {
            Group = mapping.Culture is null && unknown.Count > 0 ? l.T("What do these stand for?") : l.T("The mapping"),
            Blank = l.T("Tell from the file"),
            Options = Including(
                [new("es-CL", "1.234,5 · 31-12-2027"), new("en-GB", "1,234.5 · 31/12/2027"), new("en-US", "1,234.5 · 12/31/2027")],
                mapping.Culture),
        },
        new("name", l.T("Name"), Input.Text, mapping.Name) { Group = l.T("The mapping"), Required = true },
    ];

    private static string? Chosen(Entries form, string field, string kind) =>
        form.Text(field) is { } value && value.StartsWith(kind, StringComparison.Ordinal) ? value[kind.Length..] : null;

    private static ColumnRule RuleOf(string column, ColumnRule before, Entries form)
    {
        var parts = Enumerable.Range(1, 7).Select(n => $"part:{column}:{Column.Text(n)}").Prepend($"from:{column}");
        List<string> from = [.. parts.Select(field => Chosen(form, field, Heading)).OfType<string>()];
        var answers = Answers(
            form, column, before.Codes.ToDictionary(code => code.Key, code => code.Value is null ? LeaveOut : Always + code.Value));
        return new()
        {
            From = from,
            Less = Chosen(form, $"less:{column}", Heading) ?? (form.Has($"less:{column}") || from.Count == 0 ? null : before.Less),
            Value = Chosen(form, $"from:{column}", Always) ?? (from.Count > 0 && before.From.Count > 0 ? before.Value : null),
            Unit = form.Has($"unit:{column}") ? form.Text($"unit:{column}") : before.Unit,
            Per =
            [
                .. (form.Text($"per:{column}")
                    ?? "").Split(',', StringSplitOptions.RemoveEmptyEntries).Select(part => Query.Choice<IdPart>(part, "per")!.Value),
            ],
            Across = form.Text($"from:{column}") == Across,
            Codes = answers.ToDictionary(code => code.Key, code =>
                code.Value.StartsWith(Always, StringComparison.Ordinal) ? code.Value[Always.Length..] : null),
        };
    }

    /// <summary>The codes that a column had, with the form's answers in their place. A blank answer takes a code away.</summary>
    private static Dictionary<string, string> Answers(Entries form, string column, Dictionary<string, string> codes)
    {
        var start = $"code:{column}:";
        foreach (var field in form.Names.Where(name => name.StartsWith(start, StringComparison.Ordinal)))
        {
            codes.Remove(field[start.Length..]);
            if (form.Text(field) is { } answer)
            {
                codes[field[start.Length..]] = answer;
            }
        }

        return codes;
    }

    private static List<Option> Including(List<Option> options, string? value, string? label = null) =>
        value is null or "" || options.Exists(option => option.Value == value) ? options : [.. options, new(value, label ?? value)];

    private IEnumerable<Field> FieldsOf(Column column)
    {
        var rule = mapping.Columns.GetValueOrDefault(column.Name) ?? new();
        var label = column.Name switch
        {
            "id" => l.T("Number"),
            "at" => l.T("Date"),
            "order_id" => l.T("Log order"),
            "order" => l.T("Sales order"),
            "basis" or "unit" => l.T("Unit of each row"),
            _ => l.Capital(l.Language == "es" ? SpanishNames.Of(column.Name) : column.Name).Replace('_', ' '),
        };
        var first = Pick($"from:{column.Name}", label, rule.From.Count > 0 ? rule.From[0] : null);
        var constants = NamesOf(column).Take(MostConstants).Union(rule.Value is null ? [] : [rule.Value]);
        yield return first with
        {
            Value = rule.Across ? Across : first.Value ?? (rule.Value is null ? null : Always + rule.Value),
            Options =
            [
                .. first.Options,
                .. column.Name == target.Across ? [new(Across, l.T("One column for each"))] : Array.Empty<Option>(),
                .. constants.Select(name => new Option(Always + name, l.T("Always {0}", name))),
            ],
        };

        var parts = Math.Max(
            rule.From.Count + (column.Name == "id" && rule.From.Count is > 1 and < 8 ? 1 : 0), column.Name is "id" or "at" ? 2 : 1);
        for (var n = 1; n < parts; n++)
        {
            var part = column.Name == "at" ? l.T("Time") : l.T("{0}, part {1}", label, n + 1);
            yield return Pick($"part:{column.Name}:{Column.Text(n)}", part, rule.From.ElementAtOrDefault(n));
        }

        if (column.Name == "id" && target.IndexOf("at") >= 0)
        {
            yield return Restart(rule);
        }

        if (column.Name == "volume" && target.Kind?.Type == typeof(LogArrival))
        {
            yield return Pick($"less:{column.Name}", l.T("Less the tare"), rule.Less);
        }

        if (column.Name is "volume" or "log_volume" or "price")
        {
            yield return new($"unit:{column.Name}", l.T("{0}: unit", label), Input.Choice, rule.Unit)
            {
                Blank = l.T("As the heading says"),
                Options = Including([.. Units().Select(unit => new Option(unit, unit))], rule.Unit),
            };
        }
    }

    private Field Restart(ColumnRule rule)
    {
        var per = string.Join(',', rule.Per.Order().Select(part => Column.Text(part)));
        List<Option> byTime = [new("year", l.T("Each year")), new("day", l.T("Each day"))];
        List<Option> byMill =
        [
            new("mill", l.T("At each mill")),
            new("mill,year", l.T("Each mill and year")),
            new("mill,day", l.T("Each mill and day")),
        ];
        return new("per:id", l.T("Numbers start again"), Input.Choice, per)
        {
            Blank = l.T("Never"),
            Options = Including([.. target.IndexOf("mill") < 0 ? [] : byMill, .. byTime], per),
        };
    }

    private Field Pick(string name, string label, string? heading)
    {
        // The file's own spelling of the heading, unless its unit has changed: the mapping must go on knowing the old one.
        var own = heading is not null && table.IndexOf(heading) is >= 0 and var at ? table.Headings[at] : null;
        var options = table.Headings.OfType<string>().Select(each => new Option(Heading + (each == own ? heading : each), each)).ToList();
        var value = heading is null ? null : Heading + heading;
        return new(name, label, Input.Choice, value) { Blank = "", Options = Including(options, value, heading) };
    }

    private IEnumerable<Field> KnownCodes() =>
    [
        .. from column in mapping.Columns
           where target.IndexOf(column.Key) >= 0
           from code in column.Value.Codes
           select Code(column.Key, code.Key, code.Value is null ? LeaveOut : Always + code.Value),
        .. mapping.Status?.Codes.Select(code => Code(Mapper.Status, code.Key, Column.Text(code.Value))) ?? [],
    ];

    private Field Code(string column, string code, string? answer)
    {
        var heading = column == Mapper.Status ? mapping.Status!.From : string.Join(" + ", mapping.Columns[column].From);
        List<Option> options = column == Mapper.Status
            ? [new("keep", l.T("It counts")), new("skip", l.T("Leave it out")), new("void", l.T("It is annulled"))]
            :
            [
                .. NamesOf(target.Columns[target.IndexOf(column)]).Select(name => new Option(Always + name, name)),
                new(LeaveOut, l.T("Leave it out")),
            ];
        var label = (heading == "" ? "" : $"{heading}: ") + (code == "" ? l.T("(blank)") : code);
        return new($"code:{column}:{code}", label, Input.Choice, answer)
        {
            Blank = "",
            Options = Including(options, answer, answer?.Split(':', 2)[^1]),
        };
    }

    private IEnumerable<string> NamesOf(Column column) => column.Name switch
    {
        "unit" or "basis" => Units(),
        "pattern" => context.Names["patterns"].All.Order(Locale.Natural),
        _ when column.Sources.Count == 0 => column.Choices,
        _ => column.Sources.SelectMany(source => context.Names.GetValueOrDefault(source)?.All ?? []).Order(Locale.Natural),
    };

    private IEnumerable<string> Units() =>
        Measure.All.Select(measure => measure.Name).Prepend("m³").Union(visit.Company.Tables.Conversions.Select(row => row.Basis));
}
