using System.Buffers.Binary;
using System.Text;

namespace PlanningService.Tables;

/// <summary>Takes the workbook out of the container that an .xls file is: a small disk of sectors, chained by a table.</summary>
internal sealed class CompoundFile(byte[] bytes)
{
    private const int SectorsListedInHeader = 109;
    private const int EntrySize = 128;
    private const int SmallSectorSize = 64;

    private readonly int sectorSize = bytes.ElementAtOrDefault(0x1E) == 12 ? 4096 : 512;

    public static bool Is(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Null where it has none of those names.</summary>
    /// <exception cref="ArgumentException">Or another, where a chain is broken.</exception>
    public byte[]? Stream(params string[] names)
    {
        var table = Table();
        var entries = Chain(Number(bytes, 0x30), table, Sector).Chunk(EntrySize).ToList();
        static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];
        if (entries.Find(entry => entry[0x42] == 2 && names.Contains(NameOf(entry), StringComparer.OrdinalIgnoreCase)) is not { } found)
        {
            return null;
        }

        var (start, size) = (Number(found, 0x74), Number(found, 0x78));
        if (size >= Number(bytes, 0x38))
        {
            return Chain(start, table, Sector)[..size];
        }

        // Small streams share one stream, which has smaller sectors and a table of its own.
        var shared = Chain(Number(entries[0], 0x74), table, Sector);
        var smallTable = Chain(Number(bytes, 0x3C), table, Sector);
        return Chain(start, smallTable, n => Slice(shared, checked(n * SmallSectorSize), SmallSectorSize))[..size];
    }

    private static int Number(byte[] from, int at) => BinaryPrimitives.ReadInt32LittleEndian(from.AsSpan(at));

    /// <summary>Some programs do not fill up the last sector.</summary>
    private static ArraySegment<byte> Slice(byte[] from, int at, int size) => new(from, at, Math.Min(size, from.Length - at));

    private static byte[] Chain(int first, byte[] table, Func<int, ArraySegment<byte>> sector)
    {
        var seen = new HashSet<int>();
        using var whole = new MemoryStream();
        for (var n = first; n >= 0 && seen.Add(n); n = Number(table, checked(4 * n)))
        {
            whole.Write(sector(n));
        }

        return whole.ToArray();
    }

    private ArraySegment<byte> Sector(int n) => Slice(bytes, checked((n + 1) * sectorSize), sectorSize);

    /// <summary>For each sector, the one that follows it.</summary>
    private byte[] Table()
    {
        var count = Math.Min(Number(bytes, 0x2C), bytes.Length / sectorSize);
        var listed = Enumerable.Range(0, SectorsListedInHeader).Select(n => Number(bytes, 0x4C + (4 * n))).ToList();
        for (var more = Number(bytes, 0x44); more >= 0 && listed.Count < count;)
        {
            var sector = Sector(more).ToArray();
            listed.AddRange(Enumerable.Range(0, (sectorSize / 4) - 1).Select(n => Number(sector, 4 * n)));
            more = Number(sector, sectorSize - 4);
        }

        return [.. listed.Take(count).Where(n => n >= 0).SelectMany(n => Sector(n))];
    }
}
