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
            var budget = new ReadingBudget();
            byte[] Read(string file)
            {
                var bytes = Disk.Bytes(file, Limits.FileBytes);
                budget.AllowFor(bytes.Length);
                return bytes;
            }

            return Gather(path, Disk.FilesIn(path).Select(file => new Listed(Path.GetFileName(file), () => Read(file))), budget);
        }

        return File.Exists(path)
            ? In(Path.GetFileName(path), Disk.Bytes(path, Limits.FileBytes))
            : throw new BadInputException(
                path, null, Say("There is no such file or folder."), Say("Name a folder or zip of CSV files, or an .xlsx workbook."));
    }

    public static IReadOnlyList<Source> In(string name, byte[] bytes) => In(name, bytes, new ReadingBudget(bytes.Length), mayBeZip: true);

    /// <summary>CSV or JSON, and no kind of workbook.</summary>
    public static bool IsText(byte[] bytes) =>
        !Archive.IsZip(bytes) && !BinaryWorkbook.IsXls(bytes) && TextFile.Start(bytes) is var start && !XmlSpreadsheet.Is(start)
        && !HtmlTable.Is(start);

    /// <summary>The name of a file or sheet, without a file's ending.</summary>
    public static string Stem(Source source) => IsTableFile(source.Name) ? Path.GetFileNameWithoutExtension(source.Name) : source.Name;

    /// <summary>How many of the tables have a file or sheet named for them.</summary>
    public static int CountOf(IEnumerable<Source> sources, IEnumerable<Table> tables) =>
        tables.Count(table => sources.Any(source => IsNamedFor(source, table.Name)));

    public static bool IsNamedFor(Source source, string table) => SpanishNames.Match(table, Units.Without(Stem(source))) != NameMatch.None;

    /// <summary>Such a file or sheet is for people, and is passed over without a warning.</summary>
    public static bool IsNotes(string stem) => SpanishNames.Match("notes", Units.Without(stem)) != NameMatch.None;

    private static IReadOnlyList<Source> In(string name, byte[] bytes, ReadingBudget budget, bool mayBeZip)
    {
        if (IsText(bytes))
        {
            return [CsvFile.Source(name, () => bytes, mayBeZip ? null : budget)];
        }

        if (bytes.Length > Limits.FileBytes)
        {
            throw Limits.Past(name, $"{Limits.FileBytes >> 20} MB");
        }

        if (!Archive.IsZip(bytes))
        {
            return BinaryWorkbook.IsXls(bytes) ? BinaryWorkbook.Sheets(name, bytes, budget)
                : XmlSpreadsheet.Is(TextFile.Start(bytes)) ? XmlSpreadsheet.Sheets(name, bytes, budget)
                : [new(name, _ => new HtmlTable(name, budget).Read(TextFile.Decode(name, bytes)))];
        }

        var entries = Archive.Open(name, bytes, budget);
        var workbook = new WorkbookFile(name, entries, budget);
        if (workbook.IsWorkbook)
        {
            return workbook.Sheets();
        }

        if (workbook.OpenContent is { } content)
        {
            return OpenDocument.Sheets(name, content, budget);
        }

        return mayBeZip && !workbook.IsOtherSpreadsheet
            ? Gather(name, entries.Select(entry => new Listed(Path.GetFileName(entry.Path), () => entry.Bytes.Value)), budget)
            : throw new BadInputException(name, null, Say("This is not an .xlsx workbook."), Say("Save it as .xlsx."));
    }

    private static bool IsTableFile(string name) => Has(name, TextEndings) || Has(name, WorkbookEndings);

    /// <summary>Lock files of Excel and LibreOffice, and what macOS adds to a zip.</summary>
    private static bool IsLitter(string name) => name.StartsWith("~$", StringComparison.Ordinal) || name.StartsWith('.');

    private static bool Has(string name, params string[] endings) =>
        endings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    private static IReadOnlyList<Source> Gather(string place, IEnumerable<Listed> listed, ReadingBudget budget)
    {
        var files = listed.Where(file => IsTableFile(file.Name) && !IsLitter(file.Name)).ToList();
        var texts = files.FindAll(file => Has(file.Name, ".txt") && !IsNotes(Path.GetFileNameWithoutExtension(file.Name)));
        if (files.FindAll(file => !Has(file.Name, ".txt")) is [var only] && Has(only.Name, WorkbookEndings))
        {
            // A .txt file beside it may be a memo or a table. Only a workbook of one sheet can be just another table.
            var sheets = In(only.Name, only.Bytes(), budget, mayBeZip: false);
            if (sheets.Count > 1 || texts.Count == 0)
            {
                return [.. sheets, .. texts.Select(file => OneTable(file, budget))];
            }
        }

        return files.Count > 0
            ? [.. files.Select(file => OneTable(file, budget))]
            : throw new BadInputException(
                place, null, Say("It holds no CSV files and no workbook."), Say("Run 'sawplan init' for a sample to start from."));
    }

    /// <summary>Among other files, a workbook is the one table that it is named for.</summary>
    private static Source OneTable(Listed file, ReadingBudget budget) =>
        new(file.Name, isColumn => In(file.Name, file.Bytes(), budget, mayBeZip: false) switch
            {
                [] => new Sheet(Worksheet.Family, []),
                [var sheet] => OpenAs(file.Name, sheet, isColumn),
                var sheets => throw new BadInputException(
                    file.Name,
                    null,
                    Say($"It has {sheets.Count} sheets, and beside other files a workbook is one table."),
                    Say("Keep one sheet, or put every table in one workbook.")),
            });

    /// <summary>Every file's only sheet may be called Sheet1, so a refusal names the file.</summary>
    private static Sheet OpenAs(string file, Source sheet, Func<string, bool> isColumn)
    {
        try
        {
            return sheet.Open(isColumn);
        }
        catch (BadInputException e)
        {
            throw new BadInputException([.. e.Problems.Select(problem => problem with { Table = file })]);
        }
    }

    /// <summary>A file of a folder or zip, not yet read.</summary>
    private sealed record Listed(string Name, Func<byte[]> Bytes);
}
