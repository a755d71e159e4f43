using System.IO.Compression;
using System.Text;

namespace PlanningService.Tables;

/// <summary>Tells an old result, which a new one may replace, from a person's own work.</summary>
internal static class Overwrites
{
    /// <summary>A result has up to two tables that are named like a case's: the yields and deliveries of a stress test.</summary>
    private const int LeastTablesOfACase = 3;

    /// <summary>A zip ends in the length of its comment, and then the comment.</summary>
    private static ReadOnlySpan<byte> Signature => "\u0007\0Sawplan"u8;

    /// <summary>Refuses a place where a result would destroy something.</summary>
    public static void RequireSafe(string target)
    {
        TableFiles.RequireKnownForm(target);
        var cause = IsCase(target) ? Say($"'{target}' holds a case, which would be overwritten.")
            : IsUsersFile(target) ? Say($"'{target}' would be overwritten, and Sawplan did not write it, or it has been saved since.")
            : null;
        if (cause is not null)
        {
            throw new BadInputException("--out", null, cause, Say("Name another file or folder."));
        }
    }

    public static bool IsCase(string path)
    {
        try
        {
            // In a folder only the files count, since writing beside a workbook does it no harm.
            var sources = Directory.Exists(path) ? [.. Disk.FilesIn(path).Select(file => CsvFile.Source(Path.GetFileName(file), () => []))]
                : File.Exists(path) ? Sources.At(path)
                : [];
            return Sources.CountOf(sources, [.. Case.Schema.Tables, .. HarvestCase.Schema.Tables]) >= LeastTablesOfACase;
        }
        catch (BadInputException)
        {
            // A damaged result must not stand in the way of a sound one.
            return false;
        }
    }

    /// <summary>Signs a workbook or zip with a comment, which no spreadsheet keeps when it saves the file again.</summary>
    public static byte[] Signed(byte[] zip) => [.. zip.AsSpan(..^2), .. Signature];

    /// <summary>A file is there, and it is not a workbook or zip just as Sawplan wrote it.</summary>
    public static bool IsUsersFile(string path) =>
        File.Exists(path) && Disk.Bytes(path, Array.MaxLength) is { Length: > 0 } bytes && !bytes.AsSpan().EndsWith(Signature)
        && !IsOfRelease1(bytes);

    /// <summary>A GeoJSON file is there, and it is not a plan as Sawplan wrote it.</summary>
    public static bool IsUsersMap(string path) => File.Exists(path)
        && Disk.Bytes(path, Array.MaxLength) is { Length: > 0 } bytes
        && !bytes.AsSpan().StartsWith(Encoding.UTF8.GetBytes(PlanGeoJson.Opening));

    /// <summary>The CSV files in a folder that writing these tables there leaves as they were.</summary>
    public static List<string> LeftIn(string path, IEnumerable<ReportTable> tables) => Directory.Exists(path)
        ? [.. Disk.FilesIn(path).Select(file => Path.GetFileName(file))
            .Where(name => name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            .Except(ReportTable.SafelyNamed(tables).Select(TableFiles.FileName))]
        : [];

    /// <summary>
    /// Release 1.0 signed nothing. Its zips have a fixed time, and its workbooks our header colour in XML that no spreadsheet writes.
    /// </summary>
    private static bool IsOfRelease1(byte[] bytes)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            if (zip.GetEntry("xl/styles.xml") is not { Length: < 1 << 20 } styles)
            {
                return zip.Entries.Count > 0 && zip.Entries.All(entry => entry.LastWriteTime.DateTime == new DateTime(2000, 1, 1));
            }

            using var text = new StreamReader(styles.Open());
            return text.ReadToEnd().Contains("<x:fgColor rgb=\"FF24513F\"", StringComparison.Ordinal);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
