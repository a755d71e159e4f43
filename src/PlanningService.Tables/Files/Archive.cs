using System.IO.Compression;

namespace PlanningService.Tables;

/// <summary>Opens a zip within the limits.</summary>
internal static class Archive
{
    /// <summary>The table of CRC-32.</summary>
    private static readonly uint[] Remainders =
    [
        .. Enumerable.Range(0, 256)
            .Select(n => Enumerable.Range(0, 8).Aggregate((uint)n, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320))),
    ];

    public static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>Every file of a zip. None is read past the size that it declares.</summary>
    public static List<(string Path, byte[] Bytes)> Unzip(string name, byte[] bytes) =>
        Open(name, bytes, new ReadingBudget(bytes.Length)).ConvertAll(entry => (entry.Path, entry.Bytes.Value));

    /// <summary>Each file is expanded when it is first asked for, so that damage to one that is not read stops nothing.</summary>
    public static List<(string Path, Lazy<byte[]> Bytes)> Open(string name, byte[] bytes, ReadingBudget budget) =>
        Guarded<List<(string, Lazy<byte[]>)>>(name, () =>
        {
            // It holds nothing but the bytes, and so needs no disposing.
            var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
            if (zip.Entries.Count > Limits.Files)
            {
                throw Limits.Past(name, $"{Limits.Files} files");
            }

            // A declared size may be negative, or overflow a sum of integers.
            if (zip.Entries.Sum(entry => (double)(ulong)entry.Length) > Limits.ExpandedBytes)
            {
                throw Limits.Past(name, $"{Limits.ExpandedBytes >> 20} MB once expanded");
            }

            byte[] Expanded(ZipArchiveEntry entry)
            {
                budget.Expand(name, entry.Length);
                return Guarded(name, () => Content(entry));
            }

            return [.. zip.Entries.Select(entry => (entry.FullName.Replace('\\', '/'), new Lazy<byte[]>(() => Expanded(entry))))];
        });

    private static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new BadInputException(name, null, Say("The zip or workbook is damaged, or has a password."), Say("Save it again."));
        }
    }

    /// <summary>.NET does not verify the checksum, so a damaged or understated file would be read as other figures or fewer rows.</summary>
    private static byte[] Content(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var content = new byte[entry.Length];
        stream.ReadExactly(content);
        var crc = uint.MaxValue;
        foreach (var next in content)
        {
            crc = Remainders[(byte)(crc ^ next)] ^ (crc >> 8);
        }

        return ~crc == entry.Crc32 ? content : throw new InvalidDataException();
    }
}
