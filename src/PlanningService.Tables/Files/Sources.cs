namespace PlanningService.Tables;

/// <summary>Finds the tables in a folder, a zip, a workbook or one CSV file. The content decides which it is, not the name.</summary>
internal static class Sources
{
    private static readonly string[] TextEndings = [".csv", ".tsv", ".txt"];
    private static readonly string[] WorkbookEndings = [".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".numbers"];

    public static IReadOnlyList<Source> At(string path)
    {
        if (Directory.Exists(path))
        {
            return Gather(path, [.. Reading(path, () => Directory.GetFiles(path)).Order(StringComparer.Ordinal).Select(file => (Path.GetFileName(file), (Func<byte[]>)(() => Bytes(file))))]);
        }

        return File.Exists(path)
            ? In(Path.GetFileName(path), Bytes(path))
            : throw new BadInputException(path, null, "There is no such file or folder.", "Name a folder or zip of CSV files, or an .xlsx workbook.");
    }

    public static IReadOnlyList<Source> In(string name, byte[] bytes) => In(name, bytes, mayBeZip: true);

    public static bool IsText(byte[] bytes) => !Archive.IsZip(bytes) && !IsOldWorkbook(bytes);

    /// <summary>The name of a file or sheet, without a file's ending.</summary>
    public static string Stem(Source source) => Has(source.Name, TextEndings) || Has(source.Name, WorkbookEndings) ? Path.GetFileNameWithoutExtension(source.Name) : source.Name;

    public static List<(string Path, byte[] Bytes)> Unzip(string name, byte[] bytes) => Archive.Unzip(name, bytes);

    private static IReadOnlyList<Source> In(string name, byte[] bytes, bool mayBeZip)
    {
        if (IsText(bytes))
        {
            return [CsvFile.Source(name, () => bytes)];
        }

        var entries = IsOldWorkbook(bytes)
            ? throw new BadInputException(name, null, "This is an old .xls workbook, or one with a password.", "Save it as .xlsx with no password.")
            : Archive.Unzip(name, bytes);
        var workbook = new WorkbookFile(name, entries);
        return workbook.IsWorkbook ? workbook.Sheets()
            : workbook.IsOtherSpreadsheet || !mayBeZip ? throw new BadInputException(name, null, "This is not an .xlsx workbook.", "Save it as .xlsx.")
            : Gather(name, [.. entries.Select(entry => (entry.Path[(entry.Path.LastIndexOf('/') + 1)..], (Func<byte[]>)(() => entry.Bytes)))]);
    }

    private static bool IsOldWorkbook(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static bool Has(string name, string[] endings) => endings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    private static byte[] Bytes(string path) => Reading(path, () =>
    {
        // Excel keeps a file open for writing while it is on screen.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var bytes = new byte[file.Length <= Limits.FileBytes ? file.Length : throw Limits.Past(path, $"{Limits.FileBytes >> 20} MB")];
        file.ReadExactly(bytes);
        return bytes;
    });

    private static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new BadInputException(path, null, $"It cannot be read: {e.Message}");
        }
    }

    private static IReadOnlyList<Source> Gather(string place, (string Name, Func<byte[]> Bytes)[] files)
    {
        // Lock files of Excel and LibreOffice, and what macOS adds to a zip.
        var real = files.Where(file => !file.Name.StartsWith("~$", StringComparison.Ordinal) && !file.Name.StartsWith('.'))
            .Where(file => Has(file.Name, TextEndings) || Has(file.Name, WorkbookEndings)).ToList();
        return real.Where(file => !Has(file.Name, [".txt"])).ToList() is [var only] && Has(only.Name, WorkbookEndings) ? In(only.Name, only.Bytes(), mayBeZip: false)
            : real.Count > 0 ? [.. real.Select(file => OneTable(file.Name, file.Bytes))]
            : throw new BadInputException(place, null, "It holds no CSV files and no workbook.", "Run 'sawplan init' for a sample to start from.");
    }

    /// <summary>Among other files, a workbook is the one table that it is named for.</summary>
    private static Source OneTable(string name, Func<byte[]> bytes) => new(name, isColumn => In(name, bytes(), mayBeZip: false) switch
    {
        [] => new Sheet(Worksheet.Family, []),
        [var sheet] => sheet.Open(isColumn),
        var sheets => throw new BadInputException(name, null, $"It has {sheets.Count} sheets, and beside other files a workbook is one table.", "Keep one sheet, or put every table in one workbook."),
    });
}
