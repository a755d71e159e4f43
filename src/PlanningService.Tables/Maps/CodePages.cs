using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PlanningService.Tables;

/// <summary>Finds the encoding of a shapefile's attributes.</summary>
internal static partial class CodePages
{
    private const int MarkAt = 29;

    /// <summary>By the mark in a .dbf's header. 0x57 is "the system's own", which GDAL and ArcGIS write for Western text.</summary>
    private static readonly (int Page, byte[] Marks)[] Marked =
    [
        (1252, [0x03, 0x57, 0x58, 0x59]),
        (437, [0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B]),
        (850, [0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37]),
        (852, [0x1F, 0x22, 0x23, 0x40, 0x64, 0x87]),
        (860, [0x24]), (863, [0x1C, 0x6C]), (865, [0x08, 0x17, 0x66]), (866, [0x26, 0x65]),
        (1250, [0xC8]), (1251, [0xC9]), (1253, [0xCB]), (1254, [0xCA]), (1257, [0xCC]),
    ];

    /// <summary>By the .cpg, else UTF-8 where the records are that, else by the .dbf's mark. Null where nothing says.</summary>
    public static Encoding? OfTable(byte[] table, string? stated)
    {
        if (stated is not null && Named(stated) is { } named)
        {
            return named;
        }

        var records = table.AsSpan(Math.Min(table.Length, BinaryPrimitives.ReadUInt16LittleEndian(table.AsSpan(8))));
        if (Utf8.IsValid(records))
        {
            return Encoding.UTF8;
        }

        return Numbered(Array.Find(Marked, each => each.Marks.Contains(table[MarkAt])).Page);
    }

    /// <summary>Each GIS spells these in its own way: ISO 88591, 8859-1, latin1, 28591, ANSI 1252, CP1252.</summary>
    private static Encoding? Named(string name)
    {
        const int BeforeFirstIso = 28590;
        var key = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        if (key is "UTF8" or "LATIN1")
        {
            return key == "UTF8" ? Encoding.UTF8 : Encoding.Latin1;
        }

        if (Page().Match(key) is not { Success: true } page)
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name);
        }

        var number = int.Parse(page.Groups["number"].Value, CultureInfo.InvariantCulture);
        return Numbered(page.Groups["iso"].Success ? BeforeFirstIso + number : number);
    }

    private static Encoding? Numbered(int page) => page switch
    {
        65001 => Encoding.UTF8,
        28591 => Encoding.Latin1,
        > 0 and < 65536 => CodePagesEncodingProvider.Instance.GetEncoding(page),
        _ => null,
    };

    [GeneratedRegex("^(?:(?<iso>(?:ISO)?8859)|ANSI|OEM|CP|WINDOWS)?(?<number>[0-9]{1,5})$")]
    private static partial Regex Page();
}
