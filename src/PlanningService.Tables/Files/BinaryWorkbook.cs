using System.Buffers.Binary;
using System.Text;
using ExcelDataReader;

namespace PlanningService.Tables;

/// <summary>Finds the sheets of an .xls workbook.</summary>
internal static class BinaryWorkbook
{
    private const int End = 0x0A;
    private const int Password = 0x2F;
    private const int SheetEntry = 0x85;

    private static readonly Dictionary<int, string> Errors = new()
    {
        [0x00] = "#NULL!",
        [0x07] = "#DIV/0!",
        [0x0F] = "#VALUE!",
        [0x17] = "#REF!",
        [0x1D] = "#NAME?",
        [0x24] = "#NUM!",
    };

    static BinaryWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsXls(byte[] bytes) => CompoundFile.Is(bytes) || bytes is [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    public static IReadOnlyList<Source> Sheets(string name, byte[] bytes) => Guarded(name, () =>
    {
        var container = CompoundFile.Is(bytes) ? new CompoundFile(bytes) : null;
        var book = container is null ? bytes : container.Stream("Workbook", "Book");
        if (book is null && container!.Stream("EncryptionInfo") is null)
        {
            throw WorkbookFile.Damaged(name);
        }

        if (book is null || Records(book, 0).Any(record => record.Type == Password))
        {
            throw new BadInputException(name, null, Say("This workbook has a password."), Say("Save it as .xlsx with no password."));
        }

        // The oldest workbooks are one sheet, and list none.
        var starts = Records(book, 0).Where(record => record.Type == SheetEntry && record.Body is [_, _, _, _, _, 0, ..])
            .Select(record => BinaryPrimitives.ReadInt32LittleEndian(record.Body)).DefaultIfEmpty().ToList();
        if (starts.Count > Limits.Files || starts.Distinct().Count() < starts.Count)
        {
            throw WorkbookFile.Damaged(name);
        }

        using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(book));
        var sheets = new SheetList();
        foreach (var start in starts.TakeWhile((_, n) => n == 0 || reader.NextResult()))
        {
            sheets.Add(reader.Name ?? "", sheet =>
            {
                Fill(sheet, reader);
                PutErrors(sheet, Records(book, start));
            });
        }

        return sheets.Sources;
    });

    /// <summary>From the start of the workbook's own part, or of a sheet, to its end. The charts within are passed over.</summary>
    private static IEnumerable<(int Type, ArraySegment<byte> Body)> Records(byte[] book, int at)
    {
        var depth = 0;
        do
        {
            var (type, size) = (Short(book.AsSpan(at)), Short(book.AsSpan(at + 2)));
            depth += type is 0x009 or 0x209 or 0x409 or 0x809 ? 1 : type == End ? -1 : 0;
            if (depth == 1)
            {
                yield return (type, new(book, at + 4, size));
            }

            at += 4 + size;
        }
        while (depth > 0);
    }

    /// <summary>The library gives a cell that holds an error as empty, which would be read as 0 or as "unlimited".</summary>
    private static void PutErrors(SheetBuilder sheet, IEnumerable<(int Type, ArraySegment<byte> Body)> records)
    {
        // In the very first format, a cell's value starts one byte later.
        var valueAt = 6;
        foreach (var (type, body) in records)
        {
            valueAt = type == 0x009 ? 7 : valueAt;
            int? code = (type, body.Slice(Math.Min(valueAt, body.Count))) switch
            {
                (0x005 or 0x205, [var error, 1, ..]) => error,
                (0x006 or 0x206 or 0x406, [2, _, var error, _, _, _, 0xFF, 0xFF, ..]) => error,
                _ => null,
            };
            if (code is not null)
            {
                sheet.Put(Short(body) + 1, Short(body.AsSpan(2)), WorkbookValues.Error(Errors.GetValueOrDefault(code.Value, "#N/A")));
            }
        }
    }

    private static int Short(ReadOnlySpan<byte> from) => BinaryPrimitives.ReadUInt16LittleEndian(from);

    private static void Fill(SheetBuilder sheet, IExcelDataReader reader)
    {
        // The library walks every cell of the sheet's rectangle, also the empty ones.
        if ((long)reader.RowCount * reader.FieldCount > 4L * Limits.Cells)
        {
            throw Limits.Past(reader.Name, $"{Limits.Cells} cells");
        }

        for (var row = 1; reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                if (Cell(reader, column) is { } value)
                {
                    sheet.Put(row, column, value);
                }
            }
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            sheet.Merge(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn);
        }
    }

    private static object? Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
        int whole => WorkbookValues.Shown(whole, reader.GetNumberFormatString(column)),
        double number => WorkbookValues.Shown(number, reader.GetNumberFormatString(column)),
        DateTime date => WorkbookValues.DayOrTime(date),
        TimeSpan time => WorkbookValues.Clock(time.TotalDays),
        bool yes => yes,
        _ => null,
    };

    /// <summary>The library answers a damaged file with whatever exception the damage happens to cause.</summary>
    private static IReadOnlyList<Source> Guarded(string name, Func<IReadOnlyList<Source>> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not BadInputException)
        {
            throw WorkbookFile.Damaged(name);
        }
    }
}
