using OxyPlot;

namespace PlanningService.Tables;

/// <summary>Estimates the room that text takes. The viewer picks the font, and OxyPlot's own measures know Latin letters only.</summary>
internal sealed class TextSizes() : PdfRenderContext(1, 1, OxyColors.White)
{
    /// <summary>East Asian scripts and emoji begin here, and are about as wide as they are high.</summary>
    private const int FirstWide = 0x2E80;

    public static double Width(string text, double fontSize) => fontSize * text.EnumerateRunes().Sum(rune => rune.Value switch
    {
        >= FirstWide => 1.05,
        ' ' or '.' or ',' or 'i' or 'l' or 'j' or 't' or 'f' or '(' or ')' or '-' => 0.36,
        'm' or 'w' or 'M' or 'W' or '%' => 0.95,
        _ => 0.65,
    });

    /// <summary>As much of the start as fits, in whole words where there are several.</summary>
    public static string FirstLine(string text, double fontSize, double room)
    {
        var start = Start(text, fontSize, room);
        var lastSpace = start.LastIndexOf(' ');
        return start.Length < text.Length && lastSpace > 0 ? start[..lastSpace] : start;
    }

    public static string Shortened(string text, double fontSize, double room) =>
        text == "" || Width(text, fontSize) <= room ? text : Start(text, fontSize, room - fontSize) + "…";

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Width(text ?? "", fontSize), 1.2 * fontSize);

    private static string Start(string text, double fontSize, double room) =>
        string.Concat(text.EnumerateRunes().TakeWhile(rune => (room -= Width(rune.ToString(), fontSize)) >= 0));
}
