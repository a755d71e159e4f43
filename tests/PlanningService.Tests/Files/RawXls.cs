using System.Text;

namespace PlanningService.Tests.Files;

/// <summary>An .xls workbook of one sheet, written record by record. Rows and columns count from 0.</summary>
internal static class RawXls
{
    private static readonly byte[] End = Record(0x0A);

    public static byte[] Chart { get; } = [.. Start(0x20), .. End];

    /// <param name="more">Records that follow the cells of text.</param>
    public static byte[] Workbook(string[][] rows, bool isCalculated, params byte[][] more)
    {
        byte[] Globals(int sheetAt) =>
        [
            .. Start(0x05),
            .. Record(0x85, [.. Shorts(sheetAt, 0, 0), 1, 0, (byte)'s']),
            .. isCalculated ? Record(0x1C1, Shorts(0x1C1, 0, 1, 0)) : [],
            .. End,
        ];
        var cells = rows.SelectMany((row, down) => row.SelectMany((text, across) =>
            text == "" ? [] : Record(0x204, [.. Shorts(down, across, 0, text.Length), 0, .. Encoding.Latin1.GetBytes(text)])));
        return [.. Globals(Globals(0).Length), .. Start(0x10), .. cells, .. more.SelectMany(record => record), .. End];
    }

    /// <summary>=22, saved with empty text or with 0 as its result.</summary>
    public static byte[] Formula(int row, int column, bool isEmptyText)
    {
        var result = isEmptyText ? Shorts(3, 0, 0, 0xFFFF) : new byte[8];
        return Record(0x06, [.. Shorts(row, column, 0), .. result, .. Shorts(0, 0, 0, 3), 0x1E, 22, 0]);
    }

    public static byte[] MergedDown(int top, int bottom, int column) => Record(0xE5, Shorts(1, top, bottom, column, column));

    private static byte[] Start(int kind) => Record(0x809, Shorts(0x600, kind, 0, 0, 0, 0, 0, 0));

    private static byte[] Record(int type, params byte[] body) => [.. Shorts(type, body.Length), .. body];

    private static byte[] Shorts(params int[] values) => [.. values.SelectMany(value => new[] { (byte)value, (byte)(value >> 8) })];
}
