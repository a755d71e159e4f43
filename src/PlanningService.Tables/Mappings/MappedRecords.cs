namespace PlanningService.Tables;

/// <summary>A row of a table, as our own file would have it.</summary>
/// <param name="Filled">The columns under which the export has a value in this row.</param>
internal sealed record MappedRow(object Record, IReadOnlySet<string> Filled);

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
        RequireUnits(mapped, mapping, master);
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
            MeasureKind.Weight when measure.Size is not null => Measure.Replaced(unit, "tonne"),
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

    public static List<MappedRow> Rows(this MappedSheet mapped, Mapping mapping, Case master, RecordContext context)
    {
        var target = MappingTarget.Named(mapping.Into);
        var reader = new RecordReader(target.Name, Mapper.ContextOf(mapping, context)) { Master = master, Remarks = mapped.Remarks };
        RequireUnits(mapped, mapping, master);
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
        var filled = FilledByRow(mapped.Sheet, target);
        return rows.ConvertAll(each => new MappedRow(each.Row, filled[each.Number]));
    }

    /// <summary>The case with these rows added. A row that it has keeps its values where the export has none.</summary>
    public static Case Merged(Case c, Mapping mapping, IReadOnlyList<MappedRow> rows)
    {
        var target = MappingTarget.Named(mapping.Into);
        var type = RowType.Of(target.Row);
        var fresh = rows.DistinctBy(row => KeyOf(type, row.Record)).ToDictionary(row => KeyOf(type, row.Record));
        object Updated(object row)
        {
            if (!fresh.Remove(KeyOf(type, row), out var now))
            {
                return row;
            }

            bool IsStated(Column column) => !column.Marks.Key && now.Filled.Contains(column.Name);
            return type.Create([.. type.Columns.Select(column => column.Get(IsStated(column) ? now.Record : row))]);
        }

        List<object> old = [.. target.Table!.Rows(c).Select(Updated)];
        return Case.Schema.Build(c, table => table == target.Table ? [.. old, .. fresh.Values.Select(row => row.Record)] : table.Rows(c));
    }

    /// <summary>A log ticket with no unit is in its supplier's basis, which settles it where that is not m³.</summary>
    public static void RequireUnits(this MappedSheet mapped, Mapping mapping, Case master)
    {
        var supplierAt = Array.IndexOf(mapped.Sheet.Rows[0].Cells, "supplier");
        var weighing = new Names(master.Suppliers.Where(row => row.Basis is { } basis && !Conversion.IsOurs(basis))
            .Select(row => row.Supplier));
        var isSettled = MappingTarget.Named(mapping.Into).Row == typeof(LogArrival)
            && mapped.Sheet.Rows.Skip(1).All(row => weighing.Find(Column.Text(row.Cells.ElementAtOrDefault(supplierAt))) is not null);
        foreach (var column in isSettled ? [] : mapped.WithoutUnit)
        {
            mapped.Remarks.Refuse(new(
                mapping.Into,
                mapped.Sheet.Rows[0].Number,
                column,
                Say("This column does not seem to be in m³, and its unit is not stated."),
                Say("Give its unit in the mapping, such as kg, tonne or m³.")));
        }
    }

    /// <summary>A heading that is none of our columns is a board or a month, with the table's figure under it.</summary>
    private static Dictionary<int, HashSet<string>> FilledByRow(Sheet sheet, MappingTarget target)
    {
        var columns = sheet.Rows[0].Cells.Select(heading => Units.Without(Column.Text(heading)))
            .Select(name => target.IndexOf(name) >= 0 ? name : target.Figure.Name)
            .ToList();
        HashSet<string> Filled(SheetRow row) => [.. columns.Where((_, n) => !CellValue.IsBlank(row.Cells[n]))];
        return sheet.Rows.Skip(1).DistinctBy(row => row.Number).ToDictionary(row => row.Number, Filled);
    }

    private static string KeyOf(RowType type, object row) =>
        string.Join('\u001f', (type.Keys.Count > 0 ? type.Keys : type.Columns).Select(column => Names.Key(Column.Text(column.Get(row)))));
}
