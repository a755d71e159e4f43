using System.Text;
using System.Xml;

namespace PlanningService.Tables;

/// <summary>Walks the XML of a workbook's parts.</summary>
internal static class WorkbookXml
{
    private const int MostDepth = 64;

    /// <summary>The one reader, at each element in turn.</summary>
    public static IEnumerable<XmlReader> Elements(byte[]? part)
    {
        if (part is null)
        {
            yield break;
        }

        using var xml = XmlReader.Create(
            new MemoryStream(part), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false });
        while (Next(xml))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>
    /// Reads to the end of a cell or shared string. Runs of differently styled text are joined, and phonetic guides left out.
    /// </summary>
    public static (string Text, bool HasFormula, bool HasValue) Content(XmlReader xml)
    {
        var depth = xml.Depth;
        var text = new StringBuilder();
        var hasFormula = false;
        var hasValue = false;
        var wanted = false;
        var phonetic = false;
        for (var open = !xml.IsEmptyElement; open && Next(xml) && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var starts = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                hasFormula |= xml.LocalName == "f";
                hasValue |= xml.LocalName is "v" or "t";
                phonetic = xml.LocalName == "rPh" ? starts : phonetic;
                wanted = starts && !phonetic && xml.LocalName is "v" or "t";
            }
            else if (wanted)
            {
                text.Append(xml.Value);
            }
        }

        return (text.ToString(), hasFormula, hasValue);
    }

    /// <summary>The one reader, at each element within the one that it is at.</summary>
    public static IEnumerable<XmlReader> Inside(XmlReader xml)
    {
        var depth = xml.Depth;
        for (var open = !xml.IsEmptyElement; open && Next(xml) && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>In whatever namespace: that differs between programs, and between ordinary and strict workbooks.</summary>
    public static string? Attribute(XmlReader xml, string name)
    {
        string? value = null;
        while (value is null && xml.MoveToNextAttribute())
        {
            value = xml.LocalName == name ? xml.Value : null;
        }

        xml.MoveToElement();
        return value;
    }

    public static bool Next(XmlReader xml) =>
        xml.Depth < MostDepth ? xml.Read() : throw new XmlException("No spreadsheet nests this deep.");
}
