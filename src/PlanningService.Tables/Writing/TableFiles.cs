using System.IO.Compression;

namespace PlanningService.Tables;

/// <summary>Writes tables as a workbook, a zip of CSV, or a folder of CSV.</summary>
internal static class TableFiles
{
    private static readonly string[] OtherForms = [".csv", ".tsv", ".txt", ".xls", ".xlsm", ".xlsb", ".ods", ".json", ".pdf", ".html"];

    /// <summary>Refuses a name that promises another kind of file, where a folder of CSV would come as a surprise.</summary>
    public static void RequireKnownForm(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || OtherForms.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new BadInputException(
                $"'{path}'", null, Say("Tables cannot be written in this form."),
                Say("Name an .xlsx workbook, a .zip, or a folder for CSV files."));
        }
    }

    /// <summary>The path's ending decides the form.</summary>
    public static void Save(string path, IReadOnlyList<ReportTable> tables)
    {
        RequireKnownForm(path);
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".xlsx":
                Save(path, WorkbookWriter.Write(tables));
                break;
            case ".zip":
                Save(path, Zip(tables));
                break;
            default:
                ReportTable.SafelyNamed(tables).ForEach(table => Save(Path.Combine(path, FileName(table)), CsvFile.Write(table)));
                break;
        }
    }

    /// <summary>Whole or not at all, so that a failed write never spoils the file that was there.</summary>
    public static void Save(string path, byte[] bytes)
    {
        var draft = $"{path}.{Environment.ProcessId}.part";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new BadInputException(
                path, null, Say($"It cannot be written: {e.Message}"), Say("Close it if it is open in Excel, or name another place."));
        }
    }

    public static byte[] Zip(IEnumerable<ReportTable> tables, params IEnumerable<(string Name, byte[] Bytes)> others)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in ReportTable.SafelyNamed(tables).Select(table => (FileName(table), CsvFile.Write(table)))
                .Concat(others))
            {
                var entry = zip.CreateEntry(name);

                // A fixed time, so that the same tables give the same bytes.
                entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return Overwrites.Signed(bytes.ToArray());
    }

    public static string FileName(ReportTable table) => table.Name.ToLowerInvariant().Replace(' ', '_') + ".csv";
}
