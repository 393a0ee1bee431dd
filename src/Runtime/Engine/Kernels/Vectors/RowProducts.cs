using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kronecker.Engine;

/// <summary>
/// The inner loop for one row over Z: adds products of runs of digits to runs of lanes, with no carries. The vectors
/// run along whichever of the two numbers fills them better.
/// </summary>
internal static class RowProducts<T>
    where T : struct, IWide<T>
{
    /// <summary>
    /// Adds a multiple of the terms, so many digits up. The factor lies between two blocks of zeros in its array.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(LaneTable sum, int offset, ReadOnlySpan<long> factor, Terms terms)
    {
        ReadOnlySpan<int> columns = terms.Columns;
        ref int starts = ref terms.Coefficients.Starts[terms.First];
        ref int digits = ref terms.Coefficients.AllDigits[0];
        ref long lanes = ref Unsafe.Add(ref sum.Origin, offset);
        ref long multiple = ref MemoryMarshal.GetReference(factor);
        int stride = sum.Stride;
        int longest = offset + factor.Length + terms.Coefficients.Longest - 1;
        bool isReady = sum.TryUseCredit(columns, longest, load: factor.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            int column = columns[i];
            int start = Unsafe.Add(ref starts, i);
            int length = Unsafe.Add(ref starts, i + 1) - start;
            if (!isReady)
            {
                sum.Prepare(column, offset + factor.Length + length - 1, load: factor.Length);
            }

            ref long target = ref Unsafe.Add(ref lanes, column * stride);
            AddProduct(ref target, ref multiple, factor.Length, ref Unsafe.Add(ref digits, start), length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProduct(ref long sum, ref long factor, int factorLength, ref int digits, int length)
    {
        T wide = default;
        if (length == 1)
        {
            AlongFactor(ref sum, ref factor, factorLength, wide.Factor(digits));
        }
        else if (factorLength < 2 * wide.Count && length >= 3 * wide.Count)
        {
            for (int i = 0; i < factorLength; i++)
            {
                AlongDigits(ref Unsafe.Add(ref sum, i), Unsafe.Add(ref factor, i), ref digits, length);
            }
        }
        else
        {
            Sliding(ref sum, ref factor, factorLength, ref digits, length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AlongFactor(ref long sum, ref long factor, int factorLength, T digit)
    {
        T wide = default;
        for (nint i = 0; i < factorLength; i += wide.Count)
        {
            wide.Load(ref sum, i).Plus(digit.Times(wide.Load(ref factor, i))).Store(ref sum, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AlongDigits(ref long sum, long factor, ref int digits, int length)
    {
        T wide = default;
        T multiple = wide.Factor((int)factor);
        nint i = 0;
        for (; i + wide.Count <= length; i += wide.Count)
        {
            wide.Load(ref sum, i).Plus(multiple.Times(wide.Widen(ref digits, i))).Store(ref sum, i);
        }

        for (; i < length; i++)
        {
            Unsafe.Add(ref sum, i) += factor * Unsafe.Add(ref digits, i);
        }
    }

    /// <summary>Two vectors of the sum stay in registers while the factor slides past, one digit at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sliding(ref long sum, ref long factor, int factorLength, ref int digits, int length)
    {
        T wide = default;
        for (nint block = 0; block < factorLength + length - 1; block += 2 * wide.Count)
        {
            T low = wide.Load(ref sum, block);
            T high = wide.Load(ref sum, block + wide.Count);
            nint start = (nint)Math.Max(0, block - factorLength + 1L);
            nint end = (nint)Math.Min(length, block + 2L * wide.Count);
            for (nint j = start; j < end; j++)
            {
                T digit = wide.Factor(Unsafe.Add(ref digits, j));
                ref long window = ref Unsafe.Add(ref factor, block - j);
                low = low.Plus(digit.Times(wide.Load(ref window, 0)));
                high = high.Plus(digit.Times(wide.Load(ref window, wide.Count)));
            }

            low.Store(ref sum, block);
            high.Store(ref sum, block + wide.Count);
        }
    }
}
