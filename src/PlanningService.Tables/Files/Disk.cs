namespace PlanningService.Tables;

/// <summary>Reads files and folders. One that cannot be read is bad input, not a failure of the program.</summary>
internal static class Disk
{
    public static string[] FilesIn(string folder) =>
        Guarded<string[]>(folder, () => [.. Directory.GetFiles(folder).Order(StringComparer.Ordinal)]);

    public static byte[] Bytes(string path, int most) => Guarded(path, () =>
    {
        // Excel keeps a file open for writing while it is on screen.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (file.Length > most)
        {
            throw Limits.Past(path, $"{most >> 20} MB");
        }

        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    });

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new BadInputException(path, null, Say($"It cannot be read: {e.Message}"));
        }
    }
}
