namespace PlanningService.Tables;

/// <summary>Turns a row's figures into m³, where a heading or a unit column says that they are in something else.</summary>
/// <param name="master">Has the boards' sizes and the conversions.</param>
internal sealed class Quantities(Case master)
{
    private static readonly string[] OfTheRow = ["volume", "shipped", "minimum", "delivered", "output_volume"];
    private static readonly string[] Volumes = [.. OfTheRow, "log_volume", "min_stock", "surplus_limit"];
    private static readonly string[] Prices = ["price", "surplus_price"];

    private readonly Dictionary<(string Unit, string Column, string? Item, bool IsLog, string? Supplier), object> known = [];

    /// <summary>The table's rows say which wood they are about. A log ticket has its basis instead.</summary>
    public static bool TakesUnits(string table, IReadOnlyList<Column> columns) =>
        table == "boards"
        || (columns.Any(column => column.Sources.Any(source => source is "logs" or "boards")) && columns.All(each => each.Name != "basis"));

    /// <summary>It is the column's own unit but for the measure, as USD/MBF is for a price per m³.</summary>
    public static bool Converts(string unit, Column column) =>
        (Volumes.Contains(column.Name) || Prices.Contains(column.Name))
        && Measure.In(unit) is not null
        && !Units.IsForeign(Measure.Replaced(unit, "m³"), column);

    /// <summary>Changes the values in place, and tells each figure as it was stated, or why it cannot be converted.</summary>
    public IEnumerable<(string Place, object Outcome)> Convert(RawTable table, RawRow row, object?[] values)
    {
        object? Value(string name) =>
            table.Columns.Select((column, n) => column.Name == name ? values[n] : null).FirstOrDefault(v => v is not null);
        foreach (var (n, column) in table.Columns.Index())
        {
            var heading = table.UnitHeadings.GetValueOrDefault(column.Name);
            var own = OfTheRow.Contains(column.Name) ? row.Unit : null;
            if (row.Cells[n] is null || values[n] is not double figure || (heading is null && own is null))
            {
                continue;
            }

            var headed = heading is null ? null : Units.Of(heading);
            var unit = own ?? headed!;
            var item = (string?)(column.Name switch
            {
                "log_volume" => Value("log"),
                "output_volume" => Value("output"),
                _ => Value("board") ?? Value("log") ?? Value("input"),
            });
            var isLog = column.Name == "log_volume" || (Value("board") is null && master.Logs.Any(each => each.Log == item));
            var key = (unit, column.Name, item, isLog, (string?)Value("supplier"));
            var size = table.Name == "boards"
                ? () => (double?)Value("thickness") * (double?)Value("width") * (double?)Value("length")
                : (Func<double?>)(() =>
                    master.Boards.Where(b => b.Board == item).Select(b => b.Thickness * b.Width * b.Length).FirstOrDefault());
            var factor = own is not null && headed is not null && Measure.In(own) != Measure.In(headed)
                ? new BadCell(Say($"The heading names another unit than the ticket's, '{own}'."), Say("Keep one of them."))
                : known.GetValueOrDefault(key) ?? (known[key] = Factor(unit, column, item, isLog, key.Item5, size));
            if (factor is BadCell)
            {
                yield return (own is null ? heading! : "unit", factor);
            }
            else if (factor is double each)
            {
                values[n] = Math.Round(Prices.Contains(column.Name) ? figure / each : figure * each, 6);
                yield return (column.Name, $"{item}: {Column.Text(figure)} {Measure.In(unit)!.Name}");
            }
        }
    }

    /// <summary>m³ in one of the unit, a <see cref="BadCell"/>, or the unit again where it needs no converting.</summary>
    private object Factor(string unit, Column column, string? item, bool isLog, string? supplier, Func<double?> size)
    {
        if (!Units.IsForeign(unit, column) && Measure.In(unit) is null)
        {
            return unit;
        }

        if (!Converts(unit, column) || item is null)
        {
            return new BadCell(Say($"'{unit}' is not a unit that can be converted here."), Say($"Convert the figures. {column.Note}"));
        }

        var measure = Measure.In(unit)!;
        return measure switch
        {
            _ when isLog => OfLogs(measure.Name, item, supplier),
            { CubicMetres: { } each } => each,
            { Kind: MeasureKind.Pieces } => size() / 1e6 ?? (object)new BadCell(
                Say($"'{unit}' cannot be turned into m³: {item} has no size."), Say("Give its thickness, width and length in boards.")),
            { Kind: MeasureKind.Inches } => new BadCell(
                Say("There are two pulgadas: the pinera, 48.4 to the m³, and the maderera, 42.4 to the m³."),
                Say("Write the unit as pulgada pinera or pulgada maderera.")),
            _ => new BadCell(Say("A weight of boards has no fixed volume."), Say("Give them in m³, board feet, pulgadas or pieces.")),
        };
    }

    /// <summary>Logs in a yard have no supplier, so the suppliers' factors serve only where they agree.</summary>
    private object OfLogs(string unit, string log, string? supplier) =>
        master.Conversions.Select(row => row.Supplier).Distinct().Where(each => each == (supplier ?? each))
            .Select(each => Conversion.Factor(master, each, log, unit)).OfType<double>().Distinct().ToList() switch
        {
            [var only] => only,
            [] => new BadCell(Say($"Nothing says how '{unit}' of {log} converts to m³."), Conversion.Mend(unit)),
            _ => new BadCell(Say($"The suppliers have different factors for '{unit}' of {log}."), Say("Give this figure in m³.")),
        };
}
