using System.IO.Compression;

namespace PlanningService.Tables;

/// <summary>Finds the tables in a folder, a zip, a workbook or one CSV file. The content decides which it is, not the name.</summary>
internal static class Sources
{
    public static IReadOnlyList<Source> At(string path)
    {
        if (Directory.Exists(path))
        {
            return Gather(path, [.. Directory.EnumerateFiles(path).Order(StringComparer.Ordinal).Select(file => (Path.GetFileName(file), (Func<byte[]>)(() => Bytes(file))))]);
        }

        return File.Exists(path)
            ? In(Path.GetFileName(path), Bytes(path))
            : throw new BadInputException(path, null, "There is no such file or folder.", "Name a folder or zip of CSV files, or an .xlsx workbook.");
    }

    public static IReadOnlyList<Source> In(string name, byte[] bytes)
    {
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new BadInputException(name, null, "This is an old .xls workbook, or one with a password.", "Save it as .xlsx with no password.");
        }

        if (bytes is not [(byte)'P', (byte)'K', 3 or 5, ..])
        {
            return [CsvFile.Source(name, () => bytes)];
        }

        var entries = Unzip(name, bytes);
        return entries.Exists(entry => entry.Path.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase))
            ? WorkbookFile.Sources(name, bytes, entries.Where(entry => entry.Path.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase)).Select(entry => entry.Bytes))
            : Gather(name, [.. entries.Select(entry => (entry.Path[(entry.Path.LastIndexOf('/') + 1)..], (Func<byte[]>)(() => entry.Bytes)))], nested: true);
    }

    /// <summary>Every file of a zip. None is read past the size that it declares.</summary>
    public static List<(string Path, byte[] Bytes)> Unzip(string name, byte[] bytes)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
            if (zip.Entries.Count > Limits.Files)
            {
                throw Limits.Past(name, $"{Limits.Files} files");
            }

            var tooLarge = Limits.Past(name, $"{Limits.ExpandedBytes >> 20} MB once expanded");
            if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.ExpandedBytes)
            {
                throw tooLarge;
            }

            return [.. zip.Entries.Select(entry =>
            {
                using var stream = entry.Open();
                var content = new byte[entry.Length];
                stream.ReadExactly(content);
                return (entry.FullName.Replace('\\', '/'), stream.ReadByte() < 0 ? content : throw tooLarge);
            })];
        }
        catch (Exception e) when (e is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw new BadInputException(name, null, "The zip or workbook is damaged, or has a password.", "Save it again.");
        }
    }

    private static byte[] Bytes(string path)
    {
        try
        {
            // Excel keeps a file open for writing while it is on screen.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var bytes = new byte[file.Length <= Limits.FileBytes ? file.Length : throw Limits.Past(path, $"{Limits.FileBytes >> 20} MB")];
            file.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(path, null, $"It cannot be read: {e.Message}");
        }
    }

    private static IReadOnlyList<Source> Gather(string place, (string Name, Func<byte[]> Bytes)[] files, bool nested = false)
    {
        // Lock files of Excel and LibreOffice, and what macOS adds to a zip.
        var real = files.Where(file => !file.Name.StartsWith("~$", StringComparison.Ordinal) && !file.Name.StartsWith('.'))
            .ToLookup(file => Path.GetExtension(file.Name).ToLowerInvariant());
        List<Source> tables = [.. real[".csv"].Concat(real[".tsv"]).Concat(real[".txt"]).Select(file => CsvFile.Source(file.Name, file.Bytes))];
        if (real[".xlsx"].ToList() is [var only] && !real[".csv"].Any())
        {
            var workbook = only.Bytes();
            return nested && !Unzip(only.Name, workbook).Exists(entry => entry.Path.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase))
                ? throw new BadInputException(only.Name, null, "This is not a workbook.", "Save it again as .xlsx.")
                : In(only.Name, workbook);
        }

        // A workbook beside the CSV files is listed, so that nobody believes it was read.
        tables.AddRange(real[".xlsx"].Select(file => new Source(file.Name, _ => throw new BadInputException(file.Name, null, "A case is CSV files or one workbook, not both.", "Save this table as CSV."))));
        return tables.Count > 0 ? tables : throw new BadInputException(place, null, "It holds no CSV files.", "Run 'sawplan init' for a sample to start from.");
    }
}
