using System.Buffers.Binary;

namespace PlanningService.Tables;

/// <summary>The library makes room for whatever a shapefile's counts claim, so they are held against the file's size first.</summary>
internal static class ShapefileSizes
{
    private const int FileHeader = 100, RecordHeader = 8, TypeAndBox = 36;

    /// <summary>Whether both files are as long as their headers say.</summary>
    public static bool AreWhole(byte[] shapes, byte[] table) =>
        shapes.Length >= FileHeader && End(shapes) <= shapes.Length
        && table.Length >= 32
        && (long)BinaryPrimitives.ReadUInt32LittleEndian(table.AsSpan(4)) * Math.Max(
            1, (int)BinaryPrimitives.ReadUInt16LittleEndian(table.AsSpan(10))) <= table.Length;

    /// <summary>By the type in its header, with or without heights and measures.</summary>
    public static bool HoldsPolygons(byte[] shapes) => shapes.Length >= FileHeader && shapes[32] is 5 or 15 or 25;

    /// <summary>The number of the first shape that claims more than it holds, or null.</summary>
    public static int? FirstUnsound(byte[] shapes)
    {
        var end = End(shapes);
        var number = 1;
        for (var at = FileHeader; at < end && at + RecordHeader <= shapes.Length; number++)
        {
            var length = 2L * BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan(at + 4));
            at += RecordHeader;
            if (length < 4 || length > shapes.Length - at || !Holds(shapes.AsSpan(at, (int)length)))
            {
                return number;
            }

            at += (int)length;
        }

        return null;
    }

    private static long End(byte[] shapes) => 2L * BinaryPrimitives.ReadUInt32BigEndian(shapes.AsSpan(24));

    private static bool Holds(ReadOnlySpan<byte> shape)
    {
        static long Count(ReadOnlySpan<byte> of, long at) =>
            at + 4 <= of.Length ? BinaryPrimitives.ReadUInt32LittleEndian(of[(int)at..]) : uint.MaxValue;

        // The type's last digit is its kind: 0 is no shape, 1 a point, 8 several points, and the rest have parts.
        var kind = Count(shape, 0) % 10;
        if (kind is 0 or 1 or 8)
        {
            return kind != 8 || TypeAndBox + 4 + (16 * Count(shape, TypeAndBox)) <= shape.Length;
        }

        var parts = Count(shape, TypeAndBox);
        var points = Count(shape, TypeAndBox + 4);
        var fits = TypeAndBox + 8 + (4 * parts) + (16 * points) <= shape.Length;
        for (long part = 0, start = 0; fits && part < parts; part++)
        {
            var next = Count(shape, TypeAndBox + 8 + (4 * part));
            fits = next >= start && next <= points;
            start = next;
        }

        return fits;
    }
}
