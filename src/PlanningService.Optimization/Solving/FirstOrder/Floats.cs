using System.Runtime.InteropServices;

namespace PlanningService.Optimization;

internal static class Floats
{
    /// <summary>Zeros that start on a cache line and stay there, since a vector that straddles two lines loads at half speed.</summary>
    public static Memory<float> Aligned(int count)
    {
        var array = GC.AllocateArray<float>(count + BlockLayout.Width, pinned: true);
        var past = (int)(Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) / sizeof(float) % BlockLayout.Width);
        return array.AsMemory(BlockLayout.Width - past, count);
    }
}
