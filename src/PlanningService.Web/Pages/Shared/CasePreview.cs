using PlanningService.Setup;

namespace PlanningService.Pages;

/// <summary>How differences between two cases are shown.</summary>
internal static class CasePreview
{
    public static Table<Difference> Table(string id, string title, IEnumerable<Difference> differences, Locale l) =>
        new Table<Difference>(id, title, differences, l)
            .Text(l.T("Sheet"), change => change.Table)
            .Text(l.T("Row"), change => change.Row)
            .Text(l.T("Column"), change => change.Column ?? (change.Before is null ? l.T("(new row)") : l.T("(row removed)")))
            .Prose(l.T("Before"), change => l.Stored(change.Before))
            .Prose(l.T("After"), change => l.Stored(change.After));

    /// <param name="receipt">Null where no file has been previewed.</param>
    public static Upload Of(string hint, ChangeReceipt? receipt, Locale l) => receipt switch
    {
        null => new(hint),
        { Changed: 0 } => new(hint, l.T("The file changes nothing."), null, receipt.Warnings),
        _ => new(
            hint,
            l.T("The file is sound. Changes: {0:N0}.", receipt.Changed),
            Table("changes", l.T("What will change"), receipt.Changes, l).Whole()
                .Note(receipt.Changed > receipt.Changes.Count ? l.T("The first of each sheet are shown.") : null),
            receipt.Warnings,
            CanLoad: true),
    };
}
