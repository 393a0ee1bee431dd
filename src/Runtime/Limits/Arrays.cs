using System.Runtime.CompilerServices;

namespace Kronecker.Limits;

/// <summary>Growable arrays, for code that needs spans and references where a list gives none.</summary>
internal static class Arrays
{
    private const int MaxLength = int.MaxValue - 64;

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

    public static int Length(long length) => length <= MaxLength
        ? (int)length
        : throw new LimitExceededException(Limit.Memory, $"This needs an array of {length} items, which is more than there can be.");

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

    private static void Grow<T>(ref T[] array, int length) =>
        Array.Resize(ref array, Math.Max(Math.Max(length, 8), (int)Math.Min(2L * array.Length, MaxLength)));
}
