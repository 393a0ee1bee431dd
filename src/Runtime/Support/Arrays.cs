using System.Runtime.CompilerServices;

namespace Kronecker.Support;

/// <summary>Growable arrays, for code that needs spans and references where a list gives none.</summary>
internal static class Arrays
{
    /// <summary>A little below what the runtime allows.</summary>
    public const int MaxLength = int.MaxValue - 64;

    public const int LongsInACacheLine = 8;

    private const int MinLength = 8;

    /// <summary>Makes room for <paramref name="length"/> items, keeping the contents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            Grow(ref array, length);
        }
    }

    /// <summary>
    /// Asks the processor to fetch an item that will be read soon. It is only a hint, so the item may move.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(ref int item)
    {
#if NET
        if (System.Runtime.Intrinsics.X86.Sse.IsSupported)
        {
            System.Runtime.Intrinsics.X86.Sse.Prefetch0(Unsafe.AsPointer(ref item));
        }
#else
        _ = item;
#endif
    }

    /// <summary>An array that the caller will fill, and that need not be cleared first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int[] Unfilled(int length) =>
#if NET
        GC.AllocateUninitializedArray<int>(length);
#else
        new int[length];
#endif

    public static int[] CopyOf(ReadOnlySpan<int> items)
    {
        int[] copy = Unfilled(items.Length);
        items.CopyTo(copy);
        return copy;
    }

    /// <summary>
    /// The first item that starts a cache line. If the collector moves the array, only speed is lost.
    /// </summary>
    public static unsafe int FirstAligned(long[] array)
    {
        long address = (long)Unsafe.AsPointer(ref array[0]);
        return (int)((-address / sizeof(long)) & (LongsInACacheLine - 1));
    }

    /// <summary>How many items of an ascending array are less than the value.</summary>
    public static int CountBelow(int[] ascending, int value)
    {
        int found = ascending.AsSpan().BinarySearch(value);
        return found < 0 ? ~found : found;
    }

    /// <summary>0, 1, ..., count - 1.</summary>
    public static int[] Indices(int count)
    {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++)
        {
            indices[i] = i;
        }

        return indices;
    }

    private static void Grow<T>(ref T[] array, int length)
    {
        int doubled = (int)Math.Min(2L * array.Length, MaxLength);
        int wanted = Math.Max(length, MinLength);
        Array.Resize(ref array, Math.Max(wanted, doubled));
    }
}
