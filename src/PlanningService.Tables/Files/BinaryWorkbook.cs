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
    private const int MergedCells = 0xE5;
    private const int DateSystem = 0x22;

    /// <summary>Names the engine that last calculated the workbook.</summary>
    private const int Calculator = 0x1C1;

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

    public static IReadOnlyList<Source> Sheets(string name, byte[] bytes, ReadingBudget budget) => Guarded(name, () =>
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
        var sheets = new SheetList(budget);
        var from1904 = Records(book, 0).Any(record => record is { Type: DateSystem, Body: [1, ..] });
        var isCalculated = Records(book, 0).Any(record => record.Type == Calculator);
        foreach (var start in starts.TakeWhile((_, n) => n == 0 || reader.NextResult()))
        {
            sheets.Add(reader.Name ?? "", sheet =>
            {
                Fill(sheet, reader, from1904);
                PutErrors(sheet, Records(book, start));
                PutUnsaved(sheet, isCalculated ? [] : Records(book, start));
                Merge(sheet, Records(book, start));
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

    /// <summary>
    /// A program that cannot calculate saves every formula as empty text or as 0. One other result shows that the sheet was calculated.
    /// </summary>
    private static void PutUnsaved(SheetBuilder sheet, IEnumerable<(int Type, ArraySegment<byte> Body)> records)
    {
        var formulas = records.Where(record => record.Type is 0x006 or 0x206 or 0x406).Select(record => record.Body).ToList();
        if (formulas.TrueForAll(formula => formula.Slice(6) is [3, _, _, _, _, _, 0xFF, 0xFF, ..] or [0, 0, 0, 0, 0, 0, 0, 0, ..]))
        {
            formulas.ForEach(formula => sheet.Put(Short(formula) + 1, Short(formula.AsSpan(2)), WorkbookValues.Unsaved));
        }
    }

    /// <summary>The library stops at the end of a sheet's first chart, and the merged cells come after the charts.</summary>
    private static void Merge(SheetBuilder sheet, IEnumerable<(int Type, ArraySegment<byte> Body)> records)
    {
        const int RangeSize = 8;
        foreach (var (_, body) in records.Where(record => record.Type == MergedCells))
        {
            for (var at = 2; at + RangeSize <= body.Count; at += RangeSize)
            {
                var range = body.AsSpan(at);
                sheet.Merge(top: Short(range) + 1, left: Short(range[4..]), bottom: Short(range[2..]) + 1, right: Short(range[6..]));
            }
        }
    }

    private static int Short(ReadOnlySpan<byte> from) => BinaryPrimitives.ReadUInt16LittleEndian(from);

    private static void Fill(SheetBuilder sheet, IExcelDataReader reader, bool from1904)
    {
        // The library walks every cell of the sheet's rectangle, also the empty ones.
        sheet.Pass((long)reader.RowCount * reader.FieldCount);
        for (var row = 1; reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                if (Cell(reader, column, from1904) is { } value)
                {
                    sheet.Put(row, column, value);
                }
            }
        }
    }

    private static object? Cell(IExcelDataReader reader, int column, bool from1904) => reader.GetValue(column) switch
    {
        string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
        int whole => WorkbookValues.Shown(whole, reader.GetNumberFormatString(column)),
        double number => WorkbookValues.Shown(number, reader.GetNumberFormatString(column)),
        DateTime date => WorkbookValues.DayOrTime(date),
        TimeSpan time => WorkbookValues.Elapsed(time.TotalDays, from1904),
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
