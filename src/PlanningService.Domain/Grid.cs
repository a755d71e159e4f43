using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PlanningService.Domain;

/// <summary>Fills and walks rectangular arrays.</summary>
internal static class Grid
{
    public static T[,] Of<T>(int rows, int columns, Func<int, int, T> value)
    {
        var grid = new T[rows, columns];
        foreach (var (a, b) in Cells(rows, columns))
        {
            grid[a, b] = value(a, b);
        }

        return grid;
    }

    public static T[,,] Of<T>(int layers, int rows, int columns, Func<int, int, int, T> value)
    {
        var grid = new T[layers, rows, columns];
        foreach (var (a, b, c) in Cells(layers, rows, columns))
        {
            grid[a, b, c] = value(a, b, c);
        }

        return grid;
    }

    /// <summary>A value for each cell, with the last index moving fastest.</summary>
    public static IEnumerable<T> Map<T>(int rows, int columns, Func<int, int, T> value)
    {
        foreach (var (a, b) in Cells(rows, columns))
        {
            yield return value(a, b);
        }
    }

    public static IEnumerable<T> Map<T>(int layers, int rows, int columns, Func<int, int, int, T> value)
    {
        foreach (var (a, b, c) in Cells(layers, rows, columns))
        {
            yield return value(a, b, c);
        }
    }

    /// <summary>The cells of a grid of any rank in one run, with the last index moving fastest.</summary>
    public static Span<T> Flat<T>(Array grid) => grid.GetType().GetElementType() == typeof(T)
        ? MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(grid)), grid.Length)
        : throw new ArgumentException($"The grid does not hold {typeof(T).Name}.", nameof(grid));

    public static IEnumerable<(int, int)> Cells(int rows, int columns)
    {
        for (var a = 0; a < rows; a++)
        {
            for (var b = 0; b < columns; b++)
            {
                yield return (a, b);
            }
        }
    }

    public static IEnumerable<(int, int, int)> Cells(int layers, int rows, int columns)
    {
        foreach (var (a, b) in Cells(layers, rows))
        {
            for (var c = 0; c < columns; c++)
            {
                yield return (a, b, c);
            }
        }
    }
}
