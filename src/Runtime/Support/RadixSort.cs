using System.Buffers;
using System.Runtime.CompilerServices;

namespace Kronecker.Support;

/// <summary>Sorts by the bytes of a key, from the lowest. Unlike comparing, that has no branch to mispredict.</summary>
internal static class RadixSort
{
    private const int FewItems = 24;
    private const int Buckets = 256;

    /// <summary>Sorts the keys, and the items with them. It is stable.</summary>
    [MethodImpl(Jit.Optimize)]
    public static void Sort(Span<ulong> keys, Span<int> items)
    {
        if (keys.Length <= FewItems)
        {
            ByInsertion(keys, items);
            return;
        }

        ulong varying = 0;
        foreach (ulong key in keys)
        {
            varying |= key ^ keys[0];
        }

        ulong[] spareKeys = ArrayPool<ulong>.Shared.Rent(keys.Length);
        int[] spareItems = ArrayPool<int>.Shared.Rent(keys.Length);
        int shift = 0;
        while (shift < 64 && varying >> shift != 0)
        {
            if (((varying >> shift) & 1) == 0)
            {
                shift++;
                continue;
            }

            Distribute(keys, items, shift, spareKeys, spareItems);
            spareKeys.AsSpan(0, keys.Length).CopyTo(keys);
            spareItems.AsSpan(0, keys.Length).CopyTo(items);
            shift += 8;
        }

        ArrayPool<ulong>.Shared.Return(spareKeys);
        ArrayPool<int>.Shared.Return(spareItems);
    }

    [MethodImpl(Jit.Optimize)]
    private static void Distribute(Span<ulong> keys, Span<int> items, int shift, ulong[] toKeys, int[] toItems)
    {
        Span<int> starts = stackalloc int[Buckets];
        foreach (ulong key in keys)
        {
            starts[(byte)(key >> shift)]++;
        }

        int total = 0;
        foreach (ref int start in starts)
        {
            (start, total) = (total, total + start);
        }

        for (int i = 0; i < keys.Length; i++)
        {
            int place = starts[(byte)(keys[i] >> shift)]++;
            toKeys[place] = keys[i];
            toItems[place] = items[i];
        }
    }

    [MethodImpl(Jit.Optimize)]
    private static void ByInsertion(Span<ulong> keys, Span<int> items)
    {
        for (int i = 1; i < keys.Length; i++)
        {
            ulong key = keys[i];
            int item = items[i];
            int place = i;
            for (; place > 0 && keys[place - 1] > key; place--)
            {
                keys[place] = keys[place - 1];
                items[place] = items[place - 1];
            }

            keys[place] = key;
            items[place] = item;
        }
    }
}
