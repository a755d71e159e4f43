using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>The watched folder on disk: which of its files are whole, and where they go afterwards.</summary>
internal sealed class DropFolder(string? root)
{
    public const string Done = "done";
    public const string Failed = "failed";

    private static readonly string[] Unfinished = [".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload", ".lock", ".swp"];

    /// <summary>The files that were moved lately, as they were then.</summary>
    private readonly List<(string Id, string From, string To, Sighting Was)> moved = [];

    private Dictionary<string, Sighting> seen = [];

    /// <summary>How long a file must stay the same before it is read.</summary>
    public static TimeSpan Quiet { get; } = TimeSpan.FromSeconds(30);

    /// <summary>For a file that looks cut off, since a slow link or a slow query can pause for longer.</summary>
    public static TimeSpan LongQuiet { get; } = TimeSpan.FromMinutes(10);

    /// <summary>Null where no folder is watched.</summary>
    public string? Root { get; } = root is null ? null : Path.GetFullPath(root);

    /// <summary>When the folder was last looked at.</summary>
    public DateTimeOffset? LookedAt { get; private set; }

    /// <summary>A copy over SMB sets the file's length first, and the part that has not come yet reads as zeros.</summary>
    public static bool IsUnfilled(byte[] bytes) => bytes is [.., 0, 0, 0, 0] && !Archive.IsZip(bytes) && !BinaryWorkbook.IsXls(bytes);

    /// <summary>Text that stops within a line, or a workbook or JSON that cannot be opened.</summary>
    public static bool LooksCutOff(byte[] bytes)
    {
        try
        {
            _ = new Export("", bytes);
            return IsUnfilled(bytes) || (Sources.IsText(bytes) && TextFile.Decode("", bytes) is not [.., '\n' or '\r' or ']' or '}']);
        }
        catch (BadInputException)
        {
            return true;
        }
    }

    /// <summary>The files, oldest first, each with how long it has been the same.</summary>
    public List<(FileInfo File, TimeSpan Quiet)> Look(DateTimeOffset now)
    {
        var top = new DirectoryInfo(Root!);
        var files = top.EnumerateDirectories().Where(folder => Names.Key(folder.Name) is not (Done or Failed) && IsPlain(folder))
            .Prepend(top)
            .SelectMany(folder => folder.EnumerateFiles("*", new EnumerationOptions { IgnoreInaccessible = true }))
            .Where(file => IsPlain(file) && !Unfinished.Contains(file.Extension, StringComparer.OrdinalIgnoreCase))
            .ToList();

        // Another machine's clock may be wrong, so a file's own time only shows that it has changed.
        seen = files.ToDictionary(
            file => file.FullName,
            file =>
                seen.GetValueOrDefault(file.FullName) is { } before && before.IsOf(file)
                    ? before
                    : new(file.Length, file.LastWriteTimeUtc, now));
        LookedAt = now;
        return
        [
            .. files.OrderBy(file => file.LastWriteTimeUtc).ThenBy(file => file.FullName, StringComparer.Ordinal)
                .Select(file => (file, Quiet: now - seen[file.FullName].Since)),
        ];
    }

    /// <summary>Null while another program holds it, or if it has changed after all.</summary>
    public byte[]? Read(FileInfo file)
    {
        try
        {
            // A pipe or a device has no length, and opening it would wait for ever.
            if (file.Length == 0)
            {
                return [];
            }

            using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.None);
            if (IsLockedInPart(stream))
            {
                return null;
            }

            var bytes = stream.Length <= Limits.FileBytes
                ? new byte[stream.Length]
                : throw Limits.Past(file.Name, $"{Limits.FileBytes >> 20} MB");
            stream.ReadExactly(bytes);
            return IsUnchanged(file) ? bytes : null;
        }
        catch (UnauthorizedAccessException e)
        {
            throw new BadInputException(file.Name, null, Say($"It cannot be read: {e.Message}"));
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>The mapping that the file's folder is named for. Null in the watched folder itself.</summary>
    public string? MappingOf(FileInfo file) => Path.GetRelativePath(Root!, file.DirectoryName!) is var folder && folder != "."
        ? folder
        : null;

    /// <summary>Moves it under a name that overwrites nothing, with a note beside it. One that was written again meanwhile stays.</summary>
    public void PutAway(FileInfo file, string id, string where, DateTimeOffset now, IEnumerable<string> note)
    {
        const int LongestName = 100;
        if (!IsUnchanged(file))
        {
            return;
        }

        var folder = Directory.CreateDirectory(Path.Combine(Root!, where, MappingOf(file) ?? "")).FullName;
        var name = string.Concat(file.Name.EnumerateRunes().TakeLast(LongestName));
        var target = Enumerable.Range(1, int.MaxValue - 1)
            .Select(n => Path.Combine(folder, FormattableString.Invariant($"{now:yyyyMMdd-HHmmss}{(n > 1 ? $"-{n}" : "")} {name}")))
            .First(path => !Path.Exists(path) && !Path.Exists(path + ".txt"));
        File.Move(file.FullName, target);
        moved.Add((id, file.FullName, target, seen[file.FullName] with { Since = now }));
        File.WriteAllLines(target + ".txt", note);
    }

    /// <summary>On Linux a sender that paused, with no lock, goes on writing to its file wherever that has been moved.</summary>
    /// <returns>The ids under which those files were put away.</returns>
    public List<string> BringBack(DateTimeOffset now)
    {
        moved.RemoveAll(each => now - each.Was.Since > TimeSpan.FromDays(1));
        var changed = moved.FindAll(each => new FileInfo(each.To) is { Exists: true } file && !each.Was.IsOf(file));
        foreach (var each in changed)
        {
            moved.Remove(each);
            File.Move(
                each.To, Path.Exists(each.From) ? Path.Combine(Path.GetDirectoryName(each.From)!, Path.GetFileName(each.To)) : each.From);
            File.Delete(each.To + ".txt");
        }

        return changed.ConvertAll(each => each.Id);
    }

    /// <summary>Opening a file meets only flock's locks. Samba, NFS and Java take fcntl's, which Linux keeps apart from those.</summary>
    private static bool IsLockedInPart(FileStream stream)
    {
        const int HeldByAnother = 11;
        try
        {
            if (OperatingSystem.IsLinux())
            {
                stream.Lock(0, long.MaxValue);
            }

            return false;
        }
        catch (IOException e)
        {
            // Any other error is from a file system that has no locks.
            return e.HResult == HeldByAnother;
        }
    }

    /// <summary>Links could lead out of the folder. The others are hidden files and Excel's locks.</summary>
    private static bool IsPlain(FileSystemInfo entry) =>
        entry.LinkTarget is null && entry.Name is not ['.' or '~', ..] && entry.Name is not ("Thumbs.db" or "desktop.ini");

    private bool IsUnchanged(FileInfo file) => new FileInfo(file.FullName) is { Exists: true } now && seen[file.FullName].IsOf(now);

    private sealed record Sighting(long Length, DateTime Written, DateTimeOffset Since)
    {
        public bool IsOf(FileInfo file) => (Length, Written) == (file.Length, file.LastWriteTimeUtc);
    }
}
