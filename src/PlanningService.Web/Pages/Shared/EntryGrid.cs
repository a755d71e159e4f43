using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace PlanningService.Pages;

internal sealed record GridColumn(string Label, Input Input = Input.Text)
{
    public string? Unit { get; init; }

    /// <summary>Suggested as one types.</summary>
    public IReadOnlyList<Option> Options { get; init; } = [];

    /// <summary>It is worked out, and never typed, even in a new row.</summary>
    public bool IsShownOnly { get; init; }
}

internal sealed record GridCell(string? Value, bool IsFixed = false, string? Note = null, Tone Tone = Tone.Plain);

/// <param name="Key">Tells which row it is when the form comes back. Null for a new one.</param>
internal sealed record GridRow(string? Key, IReadOnlyList<GridCell> Cells);

/// <summary>A row as it was first shown, and as it came back.</summary>
internal sealed record GridEdit(int Row, string? Key, IReadOnlyList<string?> Was, IReadOnlyList<string?> Now, bool IsRemoved)
{
    public bool IsEdited => IsRemoved || !Now.SequenceEqual(Was);

    public string Field(int column) => EntryGrid.Field(Row, column);

    public bool Changed(int column) => Now[column] != Was[column];
}

/// <summary>
/// Rows to type or paste into, as in a spreadsheet. The form carries what it first showed, so only what was changed is sent on,
/// and two people's edits of different cells both stand.
/// </summary>
internal sealed record EntryGrid(string Title, IReadOnlyList<GridColumn> Columns, IReadOnlyList<GridRow> Rows)
{
    public const string Verb = "save";
    public const int PageSize = 40;

    public string? Note { get; init; }

    /// <summary>Whether rows can be added, and if so what taking one away is called.</summary>
    public string? Removal { get; init; }

    public string? Download { get; init; }

    /// <summary>What was typed, where the page asks before it saves.</summary>
    public GridQuestion? Question { get; init; }

    public static string Field(int row, int column) => FormattableString.Invariant($"cell:{row}:{column}");

    public static string RemoveField(int row) => FormattableString.Invariant($"remove:{row}");

    public static string Shown(IEnumerable<(string? Key, IEnumerable<string?> Values)> rows) =>
        Json.Write(rows.Select(row => new ShownRow(row.Key, [.. row.Values])));

    /// <summary>Every row of the form. Those past the ones shown were added in the browser.</summary>
    public static List<GridEdit> Sent(Entries form)
    {
        var shown = Parsed(form.Needed("shown"));
        var blank = new ShownRow(null, new string?[shown[0].Values.Length]);
        return
        [
            .. from n in Enumerable.Range(0, int.MaxValue).TakeWhile(n => n < shown.Count || form.Has(Field(n, 0)))
               let row = shown.ElementAtOrDefault(n) ?? blank
               let was = row.Values.Select(Tidy).ToList()
               select new GridEdit(
                   n, row.Key, was, [.. was.Select((value, column) => form.Has(Field(n, column)) ? form.Text(Field(n, column)) : value)],
                   form.Has(RemoveField(n))),
        ];
    }

    public static List<GridEdit> Edits(Entries form) => Sent(form).FindAll(row => row.IsEdited);

    /// <summary>The edits, with what others have changed meanwhile in the cells that were left alone.</summary>
    /// <param name="rows">The grid as it stands now.</param>
    /// <exception cref="ConflictException">Somebody has given an edited cell another value.</exception>
    public static List<GridEdit> Merged(List<GridEdit> edits, IEnumerable<GridRow> rows)
    {
        var standing = rows.DistinctBy(row => row.Key).ToDictionary(row => row.Key!);
        List<Problem> clashes = [];
        List<GridEdit> merged = [];
        foreach (var edit in edits)
        {
            if (edit.Key is null || !standing.TryGetValue(edit.Key, out var row) || row.Cells.Count != edit.Now.Count)
            {
                merged.Add(edit);
                continue;
            }

            var theirs = row.Cells.Select(cell => Tidy(cell.Value)).ToList();
            var columns = Enumerable.Range(0, theirs.Count);
            foreach (var column in columns.Where(n => edit.Changed(n) && theirs[n] != edit.Was[n] && theirs[n] != edit.Now[n]))
            {
                var name = edit.Was[0] ?? edit.Was[1];
                var cause = Say($"Somebody else has changed '{edit.Was[column]}' to '{theirs[column]}' in the row of {name}.");
                clashes.Add(new("form", null, edit.Field(column), cause, Say("Save again to put your value in its place.")));
            }

            merged.Add(edit with { Was = theirs, Now = [.. columns.Select(n => edit.Changed(n) ? edit.Now[n] : theirs[n])] });
        }

        if (clashes.Count > 0)
        {
            throw new ConflictException(clashes[0].Cause, clashes);
        }

        return merged.FindAll(row => row.IsEdited);
    }

    /// <summary>Puts the problems of rows that were sent on as a list at their cells.</summary>
    public static async Task<T> AtTheirCells<T>(IReadOnlyList<GridEdit> rows, IReadOnlyList<string> columns, Func<Task<T>> read)
    {
        try
        {
            return await read();
        }
        catch (BadInputException e)
        {
            throw new BadInputException(
            [
                .. from problem in e.Problems
                   let row = rows.ElementAtOrDefault((problem.Row ?? 1) - 1)
                   let column = columns.ToList().IndexOf(Column.NameOf(problem.Column ?? ""))
                   select row is null || column < 0 ? problem : problem with
                   {
                       Column = row.Field(column),
                       Cause = Say($"{Place(row, columns[column])}: {problem.Cause}"),
                   },
            ]);
        }
    }

    public static string Place(GridEdit row, string column) => string.Join(", ", new[] { row.Now[0], column }.OfType<string>());

    private static string? Tidy(string? value) => string.IsNullOrWhiteSpace(value) ? null : value.Trim();

    private static List<ShownRow> Parsed(string json)
    {
        try
        {
            if (Json.Read<List<ShownRow?>?>(json) is [{ Values: { } first }, ..] rows
                && rows.TrueForAll(row => row?.Values?.Length == first.Length))
            {
                return rows!;
            }
        }
        catch (JsonException)
        {
            // It is refused below, as any other form that is not ours.
        }

        throw new BadInputException("form", null, Say("This form has expired. Load the page again."));
    }

    private sealed record ShownRow(string? Key, string?[] Values);
}

/// <summary>What saving would do, shown above the grid with all that was typed still in it.</summary>
internal sealed record GridQuestion(Entries Form, IReadOnlyList<Problem> Warnings, ITable? Changes = null)
{
    /// <summary>It stands for what was typed, so an edit made after the question is asked about afresh.</summary>
    public static string Token(Entries form)
    {
        var typed = EntryGrid.Edits(form).Select(row => Json.Write(
            new { row.Key, row.IsRemoved, Cells = row.Now.Index().Where(cell => row.Changed(cell.Index)).ToDictionary() }));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(typed.Order(StringComparer.Ordinal)))));
    }

    public static bool IsAnswered(Entries form) => form.Text("confirmed") == Token(form);
}
