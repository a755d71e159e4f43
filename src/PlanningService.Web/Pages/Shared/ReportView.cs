using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>Shows a table that Reports has laid out. Its headings are the keys of their Spanish.</summary>
internal static class ReportView
{
    /// <param name="periods">The headings of the columns that stand for periods.</param>
    public static Table<object?[]> Report(this Locale l, string id, string title, ReportTable report, IReadOnlyList<string>? periods = null)
    {
        var rows = report.Rows.Where((_, n) => !report.Totals.Contains(n)).ToList();
        return new Table<object?[]>(id, title, rows, l).Each(report.Columns.Index(), (table, each) =>
        {
            var (n, column) = each;
            var heading = column.Period is { } period ? periods![period] : l.T(column.Name);
            return column switch
            {
                { Unit: "%", Period: not null } => table.Heat(heading, row => (double?)row[n]),
                { Unit: "%" } => table.Meter(heading, row => (double?)row[n]),
                { Decimals: { } decimals } =>
                    table.Number(heading, column.Unit ?? "m³", row => (double?)row[n], decimals, report.Totals.Count > 0),
                _ when rows.Exists(row => row[n] is Message) => table.Prose(heading, row => l.Capital(l.Any(row[n]))),
                _ => table.Text(heading, row => row[n]),
            };
        });
    }
}
