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
internal sealed partial class HtmlTable(string name)
{
    private static readonly Regex Unseen = new(
        @"<script\b.*?</script\s*>|<style\b.*?</style\s*>",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking);

    private readonly SheetBuilder sheet = new(name);
    private readonly StringBuilder text = new();

    /// <summary>For each column, the last row that a cell above reaches down to.</summary>
    private readonly int[] covered = new int[Limits.Columns + 1];
    private (int Down, int Across)? cell;
    private int row;
    private int column;
    private long spanned;

    public static bool Is(string start) => Opening().IsMatch(start);

    public Sheet Read(string html)
    {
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
        return html.Contains("</table", StringComparison.OrdinalIgnoreCase) && cell is null
            ? sheet.Build()
            : throw new BadInputException(
                name, null, Say("This web page holds no whole table."), Say("Export it again, or save it as .xlsx."));
    }

    private static int Span(HtmlTagToken tag, string attribute) =>
        int.TryParse(tag.GetAttribute(attribute), CultureInfo.InvariantCulture, out var span) ? Math.Clamp(span, 1, Limits.Rows) : 1;

    private void Take(HtmlTagToken tag, bool starts)
    {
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

    [GeneratedRegex(@"^[-+$€£0-9][0-9.,%\s]*$")]
    private static partial Regex Figure();
}
