namespace PlanningService.Tables;

/// <summary>Applies a mapping to an export, row by row.</summary>
internal sealed class Mapper
{
    public const string Status = "status";

    private readonly Mapping mapping;
    private readonly MappingTarget target;
    private readonly RecordContext context;
    private readonly ExportTable table;
    private readonly List<MappedColumn> columns;
    private readonly Remarks remarks = new();
    private readonly Dictionary<(string Column, string Code), int> leftOut = [];
    private readonly Dictionary<(string Column, string Key), UnknownCode> unknown = [];

    private Mapper(Mapping mapping, Export export, RecordContext context)
    {
        (this.mapping, this.context, target, table) = (mapping, context, MappingTarget.Named(mapping.Into), export.For(mapping));
        if (mapping.Columns.GetValueOrDefault("month") is { Across: true })
        {
            var joined = YearRow.Joined(table.Sheet, table.Header);
            table = new(joined, joined.Rows.TakeWhile(row => row.Number < table.Header.Number).Count());
            table = mapping.Headings().All(heading => table.IndexOf(heading) >= 0) ? table : export.For(mapping);
        }

        columns =
        [
            .. target.Columns.Where(column => mapping.Columns.ContainsKey(column.Name))
                .Select(column => new MappedColumn(column, mapping.Columns[column.Name], table, context)),
        ];
        remarks.Call(target.Name, null, export.Name);
    }

    public static MappedSheet Apply(Mapping mapping, Export export, RecordContext context) => IsOwnColumns(mapping)
        ? new(new Sheet("", [new(1, [])]), [], [], [], new()) { Unmapped = export.Bytes }
        : new Mapper(mapping, export, ContextOf(mapping, context)).Apply();

    /// <summary>Stands in for a mapping where a file has our own columns. It has no rules, and so cannot be saved.</summary>
    public static Mapping OwnColumns(FactKind kind) => new(kind.Route, kind.Route, new Dictionary<string, ColumnRule>());

    public static bool IsOwnColumns(Mapping mapping) => mapping.Columns.Count == 0 && mapping.Name == mapping.Into;

    public static RecordContext ContextOf(Mapping mapping, RecordContext context) =>
        context with { Culture = context.Culture ?? ReadOptions.CultureNamed(mapping.Culture) };

    private static string HeadingOf(MappedColumn column) => column.Unit == ""
        ? column.Column.Name
        : $"{column.Column.Name} ({column.Unit})";

    private MappedSheet Apply()
    {
        var down = columns.FindAll(column => !column.Rule.Across);
        down.ForEach(Introduce);
        CheckHeader();
        var across = Across();
        var statuses = mapping.Status?.Codes.ToDictionary(code => Names.Key(code.Key), code => code.Value);
        var statusAt = mapping.Status is null ? -1 : table.IndexOf(mapping.Status.From);
        var lines = new List<MappedLine>();
        foreach (var row in Data([.. across.Select(each => each.At)]))
        {
            var code = row.Cells.ElementAtOrDefault(statusAt) is var cell && CellValue.IsBlank(cell) ? "" : ExportTable.Text(cell);
            var read = down.ConvertAll(column => column.Read(row));
            var status = RowStatus.Keep;
            if (statuses?.TryGetValue(Names.Key(code), out status) == false)
            {
                NoteUnknown(Status, code, row.Number);
            }

            if (status != RowStatus.Keep)
            {
                Count(table.Headings[statusAt]!, code);
            }
            else if (read.FindIndex(each => each.LeftOutAs is not null) is >= 0 and var n)
            {
                Count(down[n].Called, read[n].LeftOutAs!);
                continue;
            }

            // Of an annulled ticket only the id matters, and its mill may be a part of that.
            var isVoid = status == RowStatus.Void && target.Kind is not null;
            foreach (var (column, coded) in down.Zip(read).Where(each => each.Second.Unknown is not null))
            {
                if (status == RowStatus.Keep || (isVoid && column.Column.Name == "mill"))
                {
                    NoteUnknown(column.Column.Name, coded.Unknown!, row.Number);
                }
            }

            if (status == RowStatus.Keep || (isVoid && read.TrueForAll(each => each.LeftOutAs is null)))
            {
                object?[] cells = [.. read.Select(each => each.Cell), .. across.Select(each => row.Cells.ElementAtOrDefault(each.At))];
                lines.Add(new(row.Number, cells, isVoid ? code : null));
            }
        }

        RefuseUnknown();
        var ids = new MappedIds(target.Name, table.Sheet.Family, down, context, remarks);
        var (kept, annulled) = ids.Settle(lines, code => Count(table.Headings[statusAt]!, code));
        var hasUnits = mapping.Columns.ContainsKey("unit") || mapping.Columns.ContainsKey("basis");
        SheetRow header = new(table.Header.Number, [.. down.Select(HeadingOf), .. across.Select(each => each.Heading)]);
        return new(
            new(table.Sheet.Family, [header, .. kept.Select(line => new SheetRow(line.Row, line.Cells))]),
            annulled,
            [.. leftOut.Select(each => new LeftOut(each.Key.Column, each.Key.Code, each.Value))],
            [.. unknown.Values],
            remarks)
        {
            OwnIds = ids.Own,
            WithoutUnit = hasUnits ? [] : [.. down.Where(column => column.LacksUnit).Select(column => column.Column.Name)],
        };
    }

    /// <summary>The reader's remarks will name the export's headings, not ours.</summary>
    private void Introduce(MappedColumn column)
    {
        remarks.Call(target.Name, column.Column.Name, column.Called);
        remarks.Call(target.Name, HeadingOf(column), column.Called);
        if (column.Column.Name == "volume" && !mapping.Columns.ContainsKey("basis"))
        {
            remarks.Call(target.Name, "basis", column.Called);
        }
    }

    private void CheckHeader()
    {
        var header = table.Header.Number;
        foreach (var column in columns.Where(column => column.MixesUnits))
        {
            remarks.Refuse(new(target.Name, header, column.Called, Say("These two are in different units."), Say("Export both in one.")));
        }

        if (table.Contradicts(mapping))
        {
            var values = columns.Where(column => column.Rule.From is []).Select(column => column.Rule.Value).OfType<string>();
            remarks.Warn(new(
                target.Name, null, null,
                Say($"The mapping was made for a file with the title {mapping.Title}, and this one has {table.Title}."),
                Say($"Check that it is of {values.ToList()}.")));
        }
    }

    /// <summary>The columns that are boards or months, under our names for them.</summary>
    private List<(int At, object Heading)> Across()
    {
        var found = new List<(int, object)>();
        if (columns.Find(column => column.Rule.Across) is not { } across)
        {
            return found;
        }

        var used = mapping.Headings().Select(table.IndexOf).ToHashSet();
        foreach (var n in Enumerable.Range(0, table.Headings.Count).Where(n => table.Headings[n] is not null && !used.Contains(n)))
        {
            var coded = across.Decode(table.Header.Cells[n]!);
            var isOne = !TotalsRows.IsLabel(table.Headings[n]!) && (across.Column.Type == typeof(Month)
                ? DateText.ResemblesMonth(coded.Cell)
                : coded.Unknown is null || table.Rows.Any(row => IsFigure(row.Cells.ElementAtOrDefault(n))));
            if (isOne && coded.Unknown is { } code)
            {
                NoteUnknown(across.Column.Name, code, table.Header.Number);
            }
            else if (isOne && coded.Cell is { } heading)
            {
                found.Add((n, heading));
            }
        }

        return found;
    }

    private static bool IsFigure(object? cell) => cell is string text ? !text.Any(char.IsLetter) : cell is not null;

    /// <summary>Without totals and footers. They are told apart before any constant fills their blanks.</summary>
    private List<SheetRow> Data(List<int> across)
    {
        var meaning = new int[table.Headings.Count];
        Array.Fill(meaning, -1);
        foreach (var (n, column) in columns.Index().Reverse())
        {
            Array.ForEach(column.From, at => meaning[at] = n);
        }

        object?[] Arranged(SheetRow row) =>
        [
            .. columns.Select(column => column.From.Select(row.Cells.ElementAtOrDefault).FirstOrDefault(cell => !CellValue.IsBlank(cell))),
        ];
        var aligned = new Alignment(target.Name, table.Sheet.Family, table.Header, remarks).Aligned([.. table.Rows]);
        int[] read = [.. mapping.Headings().Select(table.IndexOf), .. across];
        var filled = aligned.Where(row => read.Any(n => !CellValue.IsBlank(row.Cells.ElementAtOrDefault(n))));
        var rows = new TotalsRows(target.Name, [.. columns.Select(column => column.Column), target.Figure], meaning, across, remarks)
            .Without([.. filled.Select(row => (row, Arranged(row)))]);
        var width = rows.Select(line => line.Row.Cells.Length).DefaultIfEmpty().Max();
        RawRow Widened(SheetRow row) =>
            new(row.Number, row.Cells.Length == width ? row.Cells : [.. row.Cells, .. new object?[width - row.Cells.Length]]);
        var raw = (long)width * rows.Count <= 2L * Limits.Cells
            ? new RawTable(target.Name, table.Sheet.Family, table.Header.Number, [], [.. rows.Select(line => Widened(line.Row))])
            : throw Limits.Past(target.Name, $"{Limits.Cells} cells");
        var names = context.Names.Values.SelectMany(each => each.All).Concat(columns.SelectMany(column => column.Rule.Codes.Keys));
        return [.. new Footers([raw], names, remarks).Without(raw).Rows.Select(row => new SheetRow(row.Number, row.Cells))];
    }

    private void Count(string column, string code) => leftOut[(column, code)] = leftOut.GetValueOrDefault((column, code)) + 1;

    private void NoteUnknown(string column, string code, int row) =>
        unknown[(column, Names.Key(code))] = unknown.TryGetValue((column, Names.Key(code)), out var seen)
            ? seen with { Rows = seen.Rows + 1 }
            : new(column, code, row, 1);

    private void RefuseUnknown()
    {
        foreach (var code in unknown.Values)
        {
            remarks.Refuse(code.Column == Status
                ? new(
                    target.Name, code.Row, mapping.Status!.From,
                    Say($"The mapping does not know the status '{code.Code}'. Rows: {code.Rows}."),
                    Say("Say in the mapping whether such rows count, are left out or are annulled."))
                : new(
                    target.Name, code.Row, code.Column,
                    Say($"'{code.Code}' is neither a known name nor a code of the mapping. Rows: {code.Rows}."),
                    Say("Say in the mapping what it stands for.")));
        }
    }
}
