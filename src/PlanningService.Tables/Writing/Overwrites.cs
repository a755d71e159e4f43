using System.Text;

namespace PlanningService.Tables;

/// <summary>Tells an old result, which a new one may replace, from a person's own work.</summary>
internal static class Overwrites
{
    /// <summary>A result has up to two tables that are named like a case's: the yields and deliveries of a stress test.</summary>
    private const int LeastTablesOfACase = 3;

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
}
