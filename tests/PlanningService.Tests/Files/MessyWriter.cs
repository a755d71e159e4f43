using System.Globalization;
using System.Text;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

/// <summary>One planner's habits, drawn at random and kept for all the files.</summary>
internal sealed class MessyWriter(Random random)
{
    private static readonly string[] SpanishMonths = ["ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sept", "oct", "nov", "dic"];
    private readonly bool spanish = random.Next(2) == 0;

    public string Culture => spanish ? "es-CL" : "en-US";

    public byte[] Write(Case c)
    {
        var tables = Shuffled(CaseTables.Of(Case.Schema, c)).Select(table => (Name: Heading(table.Name), Rows: Rows(table))).ToList();
        return random.Next(3) == 0
            ? RawWorkbook.Of([
                .. tables.Select(table =>
                    (table.Name, RawWorkbook.Rows([.. table.Rows.Select(row => row.Select(RawWorkbook.Text).ToArray())]))),
            ])
            : CsvCase.Zip([.. tables.Select(table => ($"case/{table.Name}.csv", Csv(table.Rows)))]);
    }

    private T Pick<T>(params T[] options) => options[random.Next(options.Length)];

    private T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

    private string Heading(string name) => Pick(name, name.ToUpperInvariant(), name.Replace('_', ' '), name.Replace("_", ""));

    private List<string[]> Rows(ReportTable table)
    {
        var order = Shuffled(Enumerable.Range(0, table.Columns.Count));
        var (day, month) = (
            spanish ? Pick("dd-MM-yyyy", "d/M/yy", "yyyy-MM-dd") : Pick("M/d/yyyy", "d MMM yyyy", "MMMM d, yyyy"), random.Next(3));
        string Cell(object? value, string column) =>
            value switch
            {
                null => Pick("", "-", " "),
                double share when column is "yield" or "share" && random.Next(2) == 0 => Number((decimal)share * 100) + "%",
                double number => (column.EndsWith("price", StringComparison.Ordinal) ? Pick("", "$", "$ ") : "")
                    + Number((decimal)number),
                DateOnly date => date.ToString(day, CultureInfo.InvariantCulture),
                Month m when month == 0 => m.First.ToString(day, CultureInfo.InvariantCulture),
                Month m when month == 1 => spanish
                    ? $"{SpanishMonths[m.First.Month - 1]}-{m.First.Year % 100}"
                    : m.First.ToString("MMM-yy", CultureInfo.InvariantCulture),
                string name when table.Name != column + "s" && column is "mill" or "log" or "board" or "supplier" => Pick(
                    name, $" {name.ToLowerInvariant()}", $"{name.ToUpperInvariant()}\u00a0"),
                _ => Column.Text(value),
            };
        return
        [
            .. Pick<string[][]>(
                [],
                [
                    ["Planificación año 2027"],
                    [""],
                ]),
            [.. order.Select(n => Heading(table.Columns[n].Name)), "Observación"],
            .. Shuffled(table.Rows)
                .SelectMany(row =>
                    Pick<string[][]>(
                            [],
                            [],
                            [
                                [""],
                            ])
                        .Prepend([.. order.Select(n => Cell(row[n], table.Columns[n].Name)), Pick("", "total", "sí; \"ok\", 1,5")])),
            .. Pick<string[][]>(
                [],
                [
                    [.. order.Select(n => table.Columns[n].IsText && n == 0 ? "Total" : ""), ""],
                ]),
        ];
    }

    private string Number(decimal number) =>
        number.ToString(
            Pick("0.##########", "#,##0.##########"),
            new NumberFormatInfo { NumberDecimalSeparator = spanish ? "," : ".", NumberGroupSeparator = spanish ? "." : "," });

    private byte[] Csv(List<string[]> rows)
    {
        var (separator, end) = (Pick(",", ";", "\t"), Pick("\n", "\r\n", "\r"));
        string Quoted(string cell) =>
            cell.Contains(separator) || cell.Contains('"') || random.Next(9) == 0 ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        var text = Pick("", $"sep={separator}{end}") + string.Join(end, rows.Select(row => string.Join(separator, row.Select(Quoted))));
        return Pick(
            Encoding.UTF8.GetBytes(text),
            Encoding.UTF8.GetBytes('\ufeff' + text),
            Encoding.Unicode.GetBytes('\ufeff' + text),
            Encoding.Latin1.GetBytes(text));
    }
}
