namespace PlanningService.Tables;

/// <summary>Reads what a mapping has made, as facts or as rows of a table.</summary>
internal static class MappedRecords
{
    private const double LeastKilograms = 100;
    private const double MostCubicMetres = 5000;

    public static Loaded<IReadOnlyList<NumberedFact>> Facts(
        this MappedSheet mapped, Mapping mapping, Case master, RecordContext context, bool isHistory = false)
    {
        if (mapped.Input() is not { } input)
        {
            return new([], mapped.Remarks.Warnings);
        }

        var kind = MappingTarget.Named(mapping.Into).Kind!;
        var reader = new FactReader(kind, master, Mapper.ContextOf(mapping, context), mapped.Remarks) { KeepsImpossibleOutput = isHistory };
        var read = reader.Read(input);

        // A mapping's culture was stated once, and today's file may have been saved again on a computer with another.
        foreach (var (row, fact) in read.Value)
        {
            if (fact is LogArrival { Volume: > 0 } load
                && (load.Volume * load.Factor > MostCubicMetres
                    || (load.Volume < LeastKilograms && Measure.In(load.Basis ?? "")?.Name == "kg")))
            {
                mapped.Remarks.Refuse(new(
                    kind.Route, row, "volume", Say($"No load of logs is {load.Volume} {load.Basis ?? "m³"}."),
                    Say(
                        "Check the unit, and whether the file's thousands mark has been taken for a decimal mark or the "
                            + "other way round.")));
            }
        }

        mapped.Remarks.ThrowIfRefused();
        return read;
    }

    /// <summary>The suppliers whose tickets are in a unit that has no factor yet, each with the unit that one is best given in.</summary>
    public static List<(string Supplier, string Basis)> Unconverted(this MappedSheet mapped, Case master, RecordContext context)
    {
        List<string> headings = [.. mapped.Sheet.Rows[0].Cells.Select(Column.Text)];
        var unit = Units.Of(headings.Find(heading => Units.Without(heading) == "volume") ?? "");
        var (supplierAt, logAt) = (headings.IndexOf("supplier"), headings.IndexOf("log"));
        if (Measure.In(unit) is not { } measure || supplierAt < 0 || logAt < 0)
        {
            return [];
        }

        var basis = measure.Kind switch
        {
            MeasureKind.Weight => Measure.Replaced(unit, "tonne"),
            MeasureKind.BoardFeet => Measure.Replaced(unit, "MBF"),
            _ => unit,
        };
        return
        [
            .. (from pair in mapped.Sheet.Rows.Skip(1).Select(row => (row.Cells[supplierAt], row.Cells[logAt])).Distinct()
                let supplier = context.Names["suppliers"].Find(Column.Text(pair.Item1))
                let log = context.Names["logs"].Find(Column.Text(pair.Item2))
                where supplier is not null && log is not null && Conversion.Factor(master, supplier, log, unit) is null
                select (supplier, basis)).Distinct(),
        ];
    }

    /// <summary>One record for each row, as our own file would have it.</summary>
    public static List<object> Rows(this MappedSheet mapped, Mapping mapping, Case master, RecordContext context)
    {
        var target = MappingTarget.Named(mapping.Into);
        var reader = new RecordReader(target.Name, Mapper.ContextOf(mapping, context)) { Master = master, Remarks = mapped.Remarks };
        var rows = mapped.Input() is { } input ? reader.Read(target.Row, input, target.Across) : [];
        var type = RowType.Of(target.Row);
        var first = new Dictionary<string, int>();
        foreach (var (number, row) in rows.Where(each => type.Keys.Count > 0 && !first.TryAdd(KeyOf(type, each.Row), each.Number)))
        {
            reader.Refuse(
                number, type.Keys[0].Name, Say($"'{type.KeyOf(row)}' is a duplicate of row {first[KeyOf(type, row)]}."),
                Say("Keep one of them."));
        }

        reader.Remarks.ThrowIfRefused();
        return rows.ConvertAll(each => each.Row);
    }

    /// <summary>The case with these rows added. A row that it has keeps the columns that the mapping does not fill.</summary>
    public static Case Merged(Case c, Mapping mapping, IReadOnlyList<object> rows)
    {
        var target = MappingTarget.Named(mapping.Into);
        var type = RowType.Of(target.Row);
        var runsAcross = mapping.Columns.Values.Any(rule => rule.Across);
        bool IsFilled(Column column) =>
            !column.Marks.Key && (mapping.Columns.ContainsKey(column.Name) || (runsAcross && column == target.Figure));
        var fresh = rows.DistinctBy(row => KeyOf(type, row)).ToDictionary(row => KeyOf(type, row));
        List<object> old =
        [
            .. target.Table!.Rows(c).Select(row => fresh.Remove(KeyOf(type, row), out var now)
                ? type.Create([.. type.Columns.Select(column => column.Get(IsFilled(column) ? now : row))])
                : row),
        ];
        return Case.Schema.Build(c, table => table == target.Table ? [.. old, .. fresh.Values] : table.Rows(c));
    }

    private static string KeyOf(RowType type, object row) =>
        string.Join('\u001f', (type.Keys.Count > 0 ? type.Keys : type.Columns).Select(column => Names.Key(Column.Text(column.Get(row)))));
}
