using System.Globalization;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal interface ITable
{
    string Id { get; }

    TablePage For(Visit visit);

    /// <summary>All its rows under the page's filter and order, with numbers as numbers.</summary>
    ReportTable Report(Visit visit);
}

/// <summary>A table that filters, sorts and pages by the page's query. Only the rows on show are formatted.</summary>
internal sealed class Table<T>(string id, string title, IEnumerable<T> source, Locale l) : ITable
{
    private const int FewRows = 12;
    private readonly List<Part> parts = [];
    private readonly List<Part> onlyInFiles = [];
    private int? pageSize = 25;
    private string? note;
    private string? empty;
    private string? whole;
    private Func<T, bool> strong = _ => false;
    private Func<T, Form?> action = _ => null;

    public string Id => id;

    private bool HasText => parts[0].Look == Look.Text || parts[0].Look == Look.Prose;

    public Table<T> Note(string? text) => Change(() => note = text);

    public Table<T> Empty(string text) => Change(() => empty = text);

    /// <summary>Where the whole list downloads from, if the page holds only part of it.</summary>
    public Table<T> PartOf(string url) => Change(() => whole = url);

    /// <summary>A phone has no room for the last column, and can do without it.</summary>
    public Table<T> Minor() => Change(() => parts[^1] = parts[^1] with { IsMinor = true });

    /// <summary>A column that only a download has, to sort and pivot by.</summary>
    public Table<T> InFileOnly(string name, Func<T, object?> value) =>
        Change(() => onlyInFiles.Add(new(name, null, Look.Text, value, row => l.Any(value(row)))));

    /// <summary>The last column's cells lead somewhere.</summary>
    public Table<T> Linked(Func<T, string?> link) => Change(() => parts[^1] = parts[^1] with { Link = link });

    public Table<T> Strong(Func<T, bool> when) => Change(() => strong = when);

    /// <summary>A button at the end of each row that has one.</summary>
    public Table<T> Acting(Func<T, Form?> form) => Change(() => action = form);

    public Table<T> PagesOf(int rows) => Change(() => pageSize = rows);

    /// <summary>Every row, with no filter and no sorting: for print, and for what a form answered.</summary>
    public Table<T> Whole() => Change(() => pageSize = null);

    public Table<T> Text(string name, Func<T, object?> value, Func<T, string?>? link = null) =>
        Add(new(name, null, Look.Text, value, row => l.Any(value(row))) { Link = link });

    public Table<T> Prose(string name, Func<T, string?> value) => Add(new(name, null, Look.Prose, value, row => value(row) ?? ""));

    /// <summary>Text that a phone has no room for, and can do without.</summary>
    public Table<T> Aside(string name, Func<T, string?> value) => Add(new(name, null, Look.Aside, value, row => value(row) ?? ""));

    public Table<T> Badge(string name, Func<T, string?> value, Func<T, Tone> tone) =>
        Add(new(name, null, Look.Badge, value, row => value(row) ?? "") { Tone = tone });

    public Table<T> Number(
        string name, string? unit, Func<T, double?> value, int decimals = 0, bool total = false, Func<T, Tone>? tone = null) =>
        Add(
            new(name, unit, Look.Number, row => value(row), row => l.Number(value(row), decimals))
            {
                Tone = tone,
                Decimals = decimals,
                Total = total ? rows => l.Number(rows.Sum(value), decimals) : null,
            });

    public Table<T> Volume(string name, Func<T, double?> value, bool total = false, Func<T, Tone>? tone = null) =>
        Number(name, "m³", value, 0, total, tone);

    public Table<T> Change(string name, string? unit, Func<T, double?> value, int decimals = 0) =>
        Add(new(name, unit, Look.Number, row => value(row), row => l.Signed(value(row), decimals)) { Decimals = decimals });

    /// <summary>A number whose unit or form differs from row to row.</summary>
    public Table<T> Figure(string name, Func<T, string> text, Func<T, double?>? order = null, Func<T, Tone>? tone = null) =>
        Add(new(name, null, Look.Number, row => order?.Invoke(row), text) { Tone = tone });

    public Table<T> Share(string name, Func<T, double?> value, int decimals = 0) =>
        Add(new(name, null, Look.Number, row => value(row), row => l.Share(value(row), decimals)) { IsShare = true });

    public Table<T> Meter(string name, Func<T, double?> share, Func<T, Tone>? tone = null) =>
        Add(new(name, null, Look.Meter, row => share(row), row => l.Share(share(row))) { Tone = tone });

    public Table<T> Heat(string name, Func<T, double?> share) =>
        Add(new(name, null, Look.Heat, row => share(row), row => l.Share(share(row))));

    public Table<T> If(bool wanted, Func<Table<T>, Table<T>> add) => wanted ? add(this) : this;

    public Table<T> Each<TKey>(IEnumerable<TKey> keys, Func<Table<T>, TKey, Table<T>> add) => keys.Aggregate(this, add);

    public ReportTable Report(Visit visit)
    {
        object? Cell(Part part, T row) => part.Value(row) switch
        {
            DateTimeOffset at => visit.Company.Zone.Local(at).DateTime,
            double number => Math.Round(number, 9),
            (int or DateOnly or Month) and var value => value,
            null when part.Decimals is not null || part.HoldsShares => null,
            _ => part.Text(row),
        };
        List<Part> all = [.. parts, .. onlyInFiles];
        return new(
            title,
            [
                .. all.Select(part =>
                    part.HoldsShares ? ReportColumn.Share(part.Name) : new(part.Name.Replace("\u200b", ""), part.Unit, part.Decimals)),
            ],
            [.. Chosen(visit).Rows.Select(row => all.Select(part => Cell(part, row)).ToArray())]);
    }

    public TablePage For(Visit visit)
    {
        var (rows, words, filters, sort) = Chosen(visit);
        var size = pageSize ?? Math.Max(1, rows.Count);
        var pages = Math.Max(1, (rows.Count + size - 1) / size);
        var page = Math.Clamp(int.TryParse(visit.Query($"{id}-page"), CultureInfo.InvariantCulture, out var number) ? number : 1, 1, pages);
        Heading Head(Part part, int n) =>
            new(
                part.Name,
                part.Unit,
                part.Look,
                filters ? visit.With(($"{id}-sort", sort == n ? -n : n), ($"{id}-page", null)) : null,
                sort == n ? "ascending"
                    : sort == -n ? "descending"
                    : null,
                part.IsMinor);
        Cell[] Cells(T row) => [.. parts.Select(part => part.Cell(row) with { Strong = strong(row) })];
        Cell Total(Part part, int n) => n == 0
            ? new(l.T("Total"), Look.Text)
            : new(part.Total?.Invoke(rows) ?? "", part.Look == Look.Badge ? Look.Text : part.Look) { IsMinor = part.IsMinor };
        var skipped = (page - 1) * size;
        return new(
            id,
            title,
            note,
            Empty: words.Length > 0 ? l.T("No row matches the filter.") : empty ?? l.T("Nothing to show."),
            Headings: [.. parts.Select((part, n) => Head(part, n + 1))],
            Rows: [.. rows.Skip(skipped).Take(size).Select(Cells)],
            Totals: rows.Count > 1 && parts.Exists(part => part.Total is not null) ? [.. parts.Select(Total)] : null,
            filters,
            rows.Count,
            First: skipped + 1,
            page,
            pages)
        {
            Actions = [.. rows.Skip(skipped).Take(size).Select(action)],
            Download = rows.Count == 0 || !HttpMethods.IsGet(visit.Http.Request.Method) ? null : whole ?? visit.With(("table", id)),
        };
    }

    private (List<T> Rows, string[] Words, bool Filters, int Sort) Chosen(Visit visit)
    {
        var rows = source.ToList();
        var words = pageSize is null ? [] : visit.Query($"{id}-q")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        var filters = pageSize is not null && (rows.Count > FewRows || words.Length > 0);
        var sort =
            filters
            && int.TryParse(visit.Query($"{id}-sort"), CultureInfo.InvariantCulture, out var asked)
            && asked >= -parts.Count
            && asked <= parts.Count
                ? asked
                : 0;
        return (Sorted(words.Length == 0 ? rows : rows.FindAll(row => Matches(row, words)), sort), words, filters, sort);
    }

    private bool Matches(T row, string[] words)
    {
        var text = string.Join(
            '\n', parts.Where(part => !HasText || part.Look is Look.Text or Look.Prose or Look.Badge).Select(part => part.Text(row)));
        return words.All(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));
    }

    /// <param name="sort">A column's number from 1, negative for descending, or 0 for the order given.</param>
    private List<T> Sorted(List<T> rows, int sort)
    {
        if (sort == 0)
        {
            return rows;
        }

        var part = parts[Math.Abs(sort) - 1];
        SortKey KeyOf(T row) => SortKey.For(part.Value(row), () => part.Text(row));
        return [.. sort > 0 ? rows.OrderBy(KeyOf, SortKey.Order) : rows.OrderByDescending(KeyOf, SortKey.Order)];
    }

    private Table<T> Add(Part part) => Change(() => parts.Add(part));

    private Table<T> Change(Action change)
    {
        change();
        return this;
    }

    private sealed record Part(string Name, string? Unit, Look Look, Func<T, object?> Value, Func<T, string> Text)
    {
        public Func<T, string?>? Link { get; init; }

        public Func<T, Tone>? Tone { get; init; }

        public int? Decimals { get; init; }

        public bool IsShare { get; init; }

        public bool IsMinor { get; init; }

        public bool HoldsShares => IsShare || Look is Look.Meter or Look.Heat;

        public Func<List<T>, string>? Total { get; init; }

        public Cell Cell(T row) =>
            new(
                Text(row),
                Look,
                Tone?.Invoke(row) ?? Pages.Tone.Plain,
                Link?.Invoke(row),
                Look is Look.Meter or Look.Heat ? Value(row) as double? : null)
            { IsMinor = IsMinor };
    }
}
