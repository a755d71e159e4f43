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

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Width(text ?? "", fontSize), 1.2 * fontSize);
}
