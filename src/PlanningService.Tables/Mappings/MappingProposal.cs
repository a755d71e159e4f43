namespace PlanningService.Tables;

/// <summary>Proposes a mapping from an export's headings and first rows. A person always sees it before it is used.</summary>
internal sealed class MappingProposal(Export export, RecordContext context)
{
    private const int RowsSampled = 200;

    /// <summary>Cells that are our own names count for more than any heading but the very name.</summary>
    private const int ForKnownNames = 90;

    private readonly ExportTable table = export.Likeliest();
    private readonly Dictionary<int, List<object>> samples = [];

    /// <param name="target">Null: the kind of fact whose columns the file has most of.</param>
    public Mapping For(MappingTarget? target = null)
    {
        if (target is null)
        {
            int Merit(Mapping each) => MappingTarget.Named(each.Into).Columns.Sum(column =>
                each.Columns.GetValueOrDefault(column.Name) is { From: [_, ..] } ? column.Required ? 3 : 1
                : column.Required && !each.Columns.ContainsKey(column.Name) ? -2
                : 0);
            return MappingTarget.All.Where(each => each.Kind is not null).Select(For).MaxBy(Merit)!;
        }

        var taken = Assigned(target);
        string[] Heading(string role) => taken.TryGetValue(role, out var n) ? [table.Headings[n]!] : [];
        var rules = new Dictionary<string, ColumnRule>();
        foreach (var column in target.Columns)
        {
            var rule = new ColumnRule { From = Heading(column.Name) };
            rule = column.Name switch
            {
                "at" when rule.From is [] => rule with { From = Heading(Vocabulary.Time) },
                "at" => rule with { From = [.. rule.From, .. Heading(Vocabulary.Time)] },
                "volume" when rule.From is [] && Heading(Vocabulary.Tare) is [var tare] =>
                    new() { From = Heading(Vocabulary.Gross), Less = tare },
                _ => rule,
            };
            if (rule.From is [var heading, ..])
            {
                var isBare = CellValue.IsNumber(column) && Units.Of(heading) == "";
                rules[column.Name] = rule with { Unit = isBare ? Measure.In(heading)?.Name : null };
            }
            else if (column.Required && column.Name == target.Across && !taken.ContainsKey(target.Figure.Name))
            {
                rules[column.Name] = new() { Across = true };
            }
            else if (column.NeedsValue && Constant(column) is { } name)
            {
                rules[column.Name] = new() { Value = name };
            }
        }

        // Plain numbers are a weighbridge's own, and start again.
        if (rules.ContainsKey("at") && rules.TryGetValue("id", out var id)
            && 2 * Sample(taken["id"]).Count(IsPlainNumber) > Sample(taken["id"]).Count)
        {
            rules["id"] = id with { Per = target.IndexOf("mill") < 0 ? [IdPart.Year] : [IdPart.Mill, IdPart.Year] };
        }

        // A list of open orders has no numbers but the orders' own.
        if (target.Kind?.Type == typeof(SalesOrder) && Heading("order") is [var order])
        {
            rules.TryAdd("id", new() { From = [order, .. Heading("line"), .. Heading("board")] });
        }

        return new(
            MappingFile.NameFrom(table.Title is [.., var line] ? line : Path.GetFileNameWithoutExtension(export.Name)), target.Name, rules)
        {
            Title = table.Title,
            Status = Heading(Mapper.Status) is [var status] ? new(status, Statuses(taken[Mapper.Status])) : null,
        };
    }

    private static bool IsPlainNumber(object cell) => Column.Text(cell).All(char.IsAsciiDigit);

    private Dictionary<string, RowStatus> Statuses(int n) => Sample(n).Select(ExportTable.Text).DistinctBy(Names.Key)
        .Where(code => Vocabulary.StatusOf(code) is not null).ToDictionary(code => code, code => Vocabulary.StatusOf(code)!.Value);

    /// <summary>Each of our columns, or a part of one such as the tare, with the export's column that is likeliest for it.</summary>
    private Dictionary<string, int> Assigned(MappingTarget target)
    {
        var volume = target.Columns.FirstOrDefault(column => column.Name == "volume");
        List<(string Role, Column? Column)> roles =
        [
            .. target.Columns.Select(column => (column.Name, column)),
            .. volume is null ? [] : new (string, Column?)[] { (Vocabulary.Gross, volume), (Vocabulary.Tare, volume) },
            .. target.IndexOf("at") < 0 ? [] : new (string, Column?)[] { (Vocabulary.Time, null) },
            (Mapper.Status, null),
        ];
        var offers =
            from n in Enumerable.Range(0, table.Headings.Count)
            where table.Headings[n] is not null
            from role in roles
            let score = Score(role.Role, role.Column, n)
            where score > 0
            orderby score descending
            select (role.Role, At: n);
        var taken = new Dictionary<string, int>();
        foreach (var (role, n) in offers.Where(offer => !taken.ContainsValue(offer.At)))
        {
            taken.TryAdd(role, n);
        }

        return taken;
    }

    private int Score(string role, Column? column, int n)
    {
        var cells = Sample(n);
        bool Mostly(Func<object, bool> holds) => 2 * cells.Count(holds) > cells.Count;
        var score = Vocabulary.Score(role, table.Headings[n]!);
        var digits = new Lazy<int>(() => TimeColumn.DigitsIn(table.Rows.Take(RowsSampled), n));
        var convention = new Convention(Habits.DayFirst | Habits.DecimalPoint, Habits.None);
        bool Reads(object cell) => CellValue.Read(cell, column!, convention, context.Zone) is not BadCell
            || CellValue.Read(cell, column!, new(Habits.MonthFirst | Habits.DecimalComma, Habits.None), context.Zone) is not BadCell;
        return column switch
        {
            { Sources: [_, ..] sources } when Mostly(cell =>
                sources.Any(each => context.Names.GetValueOrDefault(each)?.Find(Column.Text(cell)) is not null)) =>
                score + ForKnownNames,
            _ when score == 0 || cells.Count == 0 => score,
            null when role == Vocabulary.Time => Mostly(cell => TimeColumn.IsTime(cell, digits.Value)) ? score : 0,

            // Gross weight is not the volume, though weight alone is.
            _ when role == "volume"
                && new[] { Vocabulary.Gross, Vocabulary.Tare }.Any(part => Vocabulary.Score(part, table.Headings[n]!) > 0) => 0,
            not null when column.Type != typeof(string) && column.Choices.Count == 0 => Mostly(Reads) ? score : 0,
            _ => score,
        };
    }

    /// <summary>The one name that the title has, or the only one that there is.</summary>
    private string? Constant(Column column)
    {
        var names = column.Sources.SelectMany(source => context.Names.GetValueOrDefault(source)?.All ?? []).ToList();
        static string Spaced(string text) => $" {string.Join(' ', SpanishNames.Words(text))} ";
        var title = Spaced(string.Join(' ', [.. table.Title, export.Name]));
        return (names.Count == 1 ? names : names.FindAll(name => title.Contains(Spaced(name)))) is [var only] ? only : null;
    }

    private List<object> Sample(int n) => samples.GetValueOrDefault(n) ?? (samples[n] =
        [
            .. table.Rows.Take(RowsSampled).Select(row => row.Cells.ElementAtOrDefault(n)).OfType<object>().Where(cell =>
                !CellValue.IsBlank(cell)),
        ]);
}
