using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace PlanningService.Tables;

/// <summary>
/// The tables of a web page as one sheet, as Excel opens it. Many systems save such a page with the ending .xls.
/// It is read tag by tag, so that the limits hold before memory is spent.
/// </summary>
internal sealed partial class HtmlTable(string name, ReadingBudget budget)
{
    /// <summary>The most characters between one cell and the next. It leaves room for a logo that is written into the page.</summary>
    private const int LongestStretch = 4 << 20;

    private static readonly Regex Unseen = new(
        @"<script\b.*?</script\s*>|<style\b.*?</style\s*>",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking);

    private readonly SheetBuilder sheet = new(name, budget);
    private readonly StringBuilder text = new();

    /// <summary>For each column, the last row that a cell above reaches down to.</summary>
    private readonly int[] covered = new int[Limits.Columns + 1];
    private (int Down, int Across)? cell;
    private int row;
    private int column;
    private long spanned;
    private bool awaitsNumber;
    private int tables;
    private int openTables;
    private bool isPageOpened;
    private bool isPageClosed;

    /// <summary>A report may have a table for its title and one for each page, so the end of a table is not the end of the file.</summary>
    private bool IsWhole => tables > 0 && cell is null && (isPageClosed || (openTables == 0 && (tables == 1 || !isPageOpened)));

    public static bool Is(string start) => Opening().IsMatch(start);

    public Sheet Read(string html)
    {
        RequireShortCells(html);
        using var source = new TextSource(Unseen.Replace(html, ""));
        foreach (var token in source.Tokenize(null, null))
        {
            if (token.Type == HtmlTokenType.Character && cell is not null)
            {
                text.Append(token.Data);
            }
            else if (token is HtmlTagToken tag)
            {
                Take(tag, tag.Type == HtmlTokenType.StartTag);
            }
        }

        // The rows that are missing could not be told from rows that were never there.
        var endsInATag = html.LastIndexOf('<') > html.LastIndexOf('>');
        if (!IsWhole || (endsInATag && !isPageClosed))
        {
            throw new BadInputException(
                name, null, Say("This web page was cut off, or holds no whole table."), Say("Export it again, or save it as .xlsx."));
        }

        return sheet.Build();
    }

    private static int Span(HtmlTagToken tag, string attribute) =>
        int.TryParse(tag.GetAttribute(attribute), CultureInfo.InvariantCulture, out var span) ? Math.Clamp(span, 1, Limits.Rows) : 1;

    private void RequireShortCells(string html)
    {
        var last = 0;
        var longest = 0;
        foreach (var start in CellStart().EnumerateMatches(html))
        {
            longest = Math.Max(longest, start.Index - last);
            last = start.Index;
        }

        if (Math.Max(longest, html.Length - last) > LongestStretch)
        {
            throw Limits.Past(name, $"{LongestStretch >> 20} MB in one cell");
        }
    }

    private void NoteOutline(string tag, bool starts)
    {
        if (tag == "table")
        {
            tables += starts ? 1 : 0;
            openTables = Math.Max(0, openTables + (starts ? 1 : -1));
            isPageClosed &= !starts;
        }
        else if (tag is "html" or "body")
        {
            isPageOpened |= starts;
            isPageClosed = !starts;
        }
    }

    private void Take(HtmlTagToken tag, bool starts)
    {
        NoteOutline(tag.Name, starts);
        if (tag.Name is "br" or "p" or "div")
        {
            text.Append(' ');
        }
        else if (tag.Name is "td" or "th" or "tr" or "table")
        {
            EndCell();
            if (starts && tag.Name == "tr")
            {
                (row, column) = (row + 1, 0);
            }
            else if (starts && tag.Name == "table")
            {
                Array.Clear(covered);
            }
            else if (starts)
            {
                row = Math.Max(1, row);
                cell = (Span(tag, "rowspan"), Span(tag, "colspan"));
                awaitsNumber = tag.GetAttribute("x:fmla") != "" && tag.Attributes.Any(attribute => attribute.Name == "x:num");
            }
        }
    }

    private void EndCell()
    {
        if (cell is var (down, across))
        {
            var from = column;
            while (column < Limits.Columns && covered[column] >= row)
            {
                column++;
            }

            var next = Math.Min(Limits.Columns, column + across);
            if ((spanned += next - from) > 4L * Limits.Cells)
            {
                throw Limits.Past(name, $"{Limits.Cells} cells");
            }

            if (Names.Tidy(text.ToString()) is { Length: > 0 } value)
            {
                sheet.Put(row, column, value);
                if (down > 1 || across > 1)
                {
                    // A page has only text, so a figure over several cells is known by its digits.
                    sheet.Merge(row, column, row + down - 1, next - 1, isFigure: Figure().IsMatch(value));
                }
            }
            else if (awaitsNumber)
            {
                sheet.Put(row, column, WorkbookValues.Unsaved);
            }

            covered.AsSpan(column, next - column).Fill(row + down - 1);
            column = next;
        }

        cell = null;
        text.Clear();
    }

    [GeneratedRegex(
        @"^<(?:!|\?xml|(?:html|head|meta|style|script|body|table|div|p|h[1-6]|font|b|br|center|form|link|title)\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex("<t[dh]", RegexOptions.IgnoreCase)]
    private static partial Regex CellStart();

    [GeneratedRegex(@"^[-+$€£0-9][0-9.,%\s]*$")]
    private static partial Regex Figure();
}
