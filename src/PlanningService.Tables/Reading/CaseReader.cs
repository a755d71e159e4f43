namespace PlanningService.Tables;

internal sealed record Loaded<T>(T Value, IReadOnlyList<Problem> Warnings)
{
    /// <summary>These warnings and then a result's own, so that whoever is handed only the result sees both.</summary>
    public IReadOnlyList<Message> WarningsWith(IEnumerable<Message> later) =>
        [.. Warnings.Select(warning => warning.ToMessage()), .. later];
}

/// <summary>Reads any kind of case from its sources, by its schema. It refuses with every problem at once, or gives a valid case.</summary>
internal sealed class CaseReader<TCase>(Schema<TCase> schema, Func<TCase, IEnumerable<Finding>> rules, ReadOptions options)
    where TCase : class, new()
{
    private readonly Remarks remarks = new();
    private readonly Dictionary<object, int> rowNumbers = new(ReferenceEqualityComparer.Instance);

    /// <summary>A case on record, whose spelling of names is kept.</summary>
    public TCase? OnRecord { get; init; }

    /// <summary>Fills in what depends on more than the files, before the rules run.</summary>
    public Func<TCase, TCase> Complete { get; init; } = c => c;

    public Loaded<TCase> Read(IReadOnlyList<Source> sources)
    {
        var found = Tables(sources);
        var settings = new SettingsReader(schema.Settings, remarks);
        var stated = settings.Arrange(found.GetValueOrDefault("settings"));
        var reader = new RowReader([stated, .. found.Values.Where(table => table.Name != "settings")], options.Culture, remarks);

        var read = new TCase();
        settings.Read(stated, reader, schema.SettingsOf(read));
        settings.Override(options.Overrides, options.OverridesFrom, options.Culture, schema.SettingsOf(read));
        var defining = schema.NamesIn(read);
        reader.Quantities = read is Case mills ? new(mills) : null;

        // Figures in other units need the boards' sizes and the conversions.
        foreach (var table in schema.Tables.Where(table => found.ContainsKey(table.Name))
            .OrderBy(table => !defining.ContainsKey(table.Name) && table.Name != "conversions"))
        {
            if (defining.ContainsKey(table.Name))
            {
                Define(table, found[table.Name], reader);
            }

            var rows = reader.Read(found[table.Name], table.Row);
            table.Set(read, Unique(table, rows));
            PivotBlanks.In(table, rows).ToList().ForEach(remarks.Warn);
        }

        read = Complete(read);
        CheckCurrency(read, found.Values, settings);
        Check(read, settings);
        remarks.ThrowIfRefused();
        return new(read, remarks.Warnings);
    }

    private void CheckCurrency(TCase read, IEnumerable<RawTable> tables, SettingsReader settings)
    {
        var currency = (string)schema.Settings.First(setting => setting.Name == "currency").Get(schema.SettingsOf(read))!;
        var headings = tables.SelectMany(table => table.UnitHeadings.Values.Select(heading => (table.Name, table.HeaderRow, heading)));
        foreach (var (table, row, heading) in headings.Concat(settings.UnitNames.Select(named => ("settings", named.Row, named.Name))))
        {
            if (Units.OtherCurrency(Units.Of(heading), currency.ToUpperInvariant()) is { } other)
            {
                remarks.Refuse(new(
                    table, row, heading, Say($"The heading names {other}, and the case is in {currency}. Money is not converted."),
                    Say("Convert the figures, or change the currency setting.")));
            }
        }
    }

    private void Check(TCase read, SettingsReader settings)
    {
        // With rows missing, a warning such as "no pattern yields this board" would be a false alarm.
        var whole = !remarks.IsRefused;
        foreach (var finding in rules(read))
        {
            var row = finding.Row switch
            {
                string setting => settings.RowOf(setting),
                { } record when rowNumbers.TryGetValue(record, out var number) => number,
                _ => null,
            };
            var problem = new Problem(finding.Table, row, finding.Column, finding.Cause, finding.Mend);
            if (!whole && (finding.IsWarning || finding.MissesARow))
            {
                continue;
            }

            if (!finding.IsWarning)
            {
                remarks.Refuse(problem);
            }
            else
            {
                remarks.Warn(problem);
            }
        }
    }

    /// <summary>By name, without those that are refused.</summary>
    private Dictionary<string, RawTable> Tables(IReadOnlyList<Source> sources)
    {
        var named = Named(sources);
        List<RawTable> found = [];
        foreach (var table in schema.Tables)
        {
            var isReplaced = table.Marks.UnlessThereIs is { } column && found.Exists(earlier => earlier.HasValuesIn(column));
            if (Find(named, table.Name, table.Marks.Required && !isReplaced, table.Row.Columns, table.Marks.Across) is { } raw)
            {
                found.Add(raw);
            }
        }

        if (Find(named, "settings", required: true, SettingsReader.Row.Columns, across: null) is { } settings)
        {
            found.Insert(0, settings);
        }

        var footers = new Footers(found, OnRecord is null ? [] : schema.NamesIn(OnRecord).Values.SelectMany(names => names), remarks);
        return found.ToDictionary(table => table.Name, footers.Without);
    }

    /// <summary>By the name of their table. Those of no table are under the empty name.</summary>
    private ILookup<string, Source> Named(IReadOnlyList<Source> sources)
    {
        string[] tables = ["settings", .. schema.Tables.Select(table => table.Name)];
        var named = sources.ToLookup(source =>
            SpanishNames.Among(tables, Units.Without(Sources.Stem(source))) ?? "");
        if (named.All(group => group.Key == ""))
        {
            var found = sources.Count == 0 ? "" : $": found {string.Join(", ", sources.Take(5).Select(source => source.Name))}";
            var needed = string.Join(", ", schema.Tables.Where(table => table.Marks.Required).Select(table => table.Name));
            throw new BadInputException(
                "case",
                null,
                Say($"No file or sheet is named for a table of the case{found}."),
                Say($"It needs settings, {needed}. 'sawplan init' writes a sample."));
        }

        // A sheet called Productos beside one called boards is somebody's own.
        bool IsOutranked(string table, Source source) =>
            table != "" && Match(table, source) == NameMatch.UsualWord
                && named[table].Any(other => Match(table, other) == NameMatch.Proper);
        var ranked = named.SelectMany(group => group.Select(source => (Table: IsOutranked(group.Key, source) ? "" : group.Key, source)));
        named = ranked.ToLookup(each => each.Table, each => each.source);
        foreach (var source in named[""].Where(source => !Sources.IsNotes(Sources.Stem(source))))
        {
            remarks.Warn(
                new(
                    source.Name,
                    null,
                    null,
                    Say("This is not a table of the case, and was not read."),
                    Layout.DidYouMean(Sources.Stem(source), tables.Concat(tables.Select(table => SpanishNames.Of(table))))));
        }

        return named;
    }

    private static NameMatch Match(string table, Source source) => SpanishNames.Match(table, Units.Without(Sources.Stem(source)));

    /// <summary>Null where it is refused.</summary>
    private RawTable? Find(ILookup<string, Source> named, string table, bool required, IReadOnlyList<Column> columns, string? across)
    {
        var layout = new Layout(table, columns, across, remarks);
        var needed = string.Join(", ", columns.Where(column => column.Required).Select(column => column.Name));
        try
        {
            return named[table].ToList() switch
            {
                [var source] => layout.Find(Opened(table, source, layout)),
                [] when !required => new RawTable(table, "", 1, columns, []),
                [] => throw new BadInputException(
                    table, null, Say("This table is missing."),
                    Say($"Add {table}.csv, or a sheet of that name, with the columns {needed}.")),
                var several => throw new BadInputException(
                    table,
                    null,
                    Say($"This table is there {several.Count} times: {string.Join(", ", several.Select(source => source.Name))}."),
                    Say("Keep one.")),
            };
        }
        catch (BadInputException e)
        {
            e.Problems.ToList().ForEach(remarks.Refuse);
            return null;
        }
    }

    private Sheet Opened(string table, Source source, Layout layout)
    {
        if (!SpanishNames.IsEnglish(table, Units.Without(Sources.Stem(source))))
        {
            remarks.Call(table, null, Sources.Stem(source));
        }

        if (Units.NamesAnotherMeasure(Sources.Stem(source)))
        {
            throw new BadInputException(source.Name, null, Say("Its name gives another unit, and units are not converted."));
        }

        // A sheet is cleared on purpose, but a file with not even a header is what a failed export leaves.
        var sheet = source.Open(layout.IsColumn);
        if (sheet.Rows.Count == 0 && sheet.Family != Worksheet.Family)
        {
            remarks.Warn(
                new(source.Name, null, null, Say("This file is empty, so its table has no rows."), Say("Export it again, or remove it.")));
        }

        return sheet;
    }

    /// <summary>
    /// Names are taken from the raw cells, so that one bad figure in a row does not make its name unknown everywhere else.
    /// </summary>
    private void Define(Table table, RawTable raw, RowReader reader)
    {
        var key = table.Row.Columns[0];
        var recorded = new Names(OnRecord is null ? [] : table.Rows(OnRecord).Select(row => (string)key.Get(row)!));
        var names = raw.Rows.Where(row => row.Cells[0] is not null)
            .Select(row => CellValue.Read(row.Cells[0]!, key, default, reader.Zone))
            .OfType<string>();
        reader.Spellings[key.Name] = reader.Known[table.Name] = new Names(names.Select(recorded.Add));

        // A mill may live off its yard, with no supplier.
        if (raw.Rows.Count == 0 && table.Marks.Required && table.Name != "suppliers")
        {
            remarks.Refuse(new(table.Name, null, key.Name, Say("This table has no rows."), Say("Add at least one.")));
            reader.Known.Remove(table.Name);
        }
    }

    private IEnumerable<object> Unique(Table table, List<(int Number, object Row)> rows)
    {
        var first = new Dictionary<string, int>();
        foreach (var (number, row) in rows)
        {
            var key = string.Join('\u001f', table.Row.Keys.Select(column => Column.Text(column.Get(row))));
            if (table.Row.Keys.Count == 0 || first.TryAdd(key, number))
            {
                rowNumbers[row] = number;
                yield return row;
            }
            else
            {
                var columns = string.Join(", ", table.Row.Keys.Select(column => column.Name));
                remarks.Refuse(new(
                    table.Name, number, columns, Say($"'{table.Row.KeyOf(row)}' is a duplicate of row {first[key]}."),
                    DuplicateMend(table)));
            }
        }
    }

    /// <summary>Two rows of volume are often both real, and dropping one would lose demand or stock.</summary>
    private static Message DuplicateMend(Table table) =>
        table.Name == "sales_orders" ? Say("Give each its own line, such as 1 and 2. Remove a row only if it is a repeat.")
        : table.Row.Columns.Any(column => column.Name == "volume")
            ? Say("Add their volumes up in one row. Remove a row only if it is a repeat.")
        : Say("Keep one of them.");
}
