using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kronecker.Engine;

/// <summary>
/// The inner loops for a batch of rows over Z. Eight numbers lie digit by digit, side by side, so every lane of every
/// product is used, however short the numbers are.
/// </summary>
internal static class BatchProducts<T>
    where T : struct, IWide<T>
{
    private const int Size = InnerLoops.BatchSize;

    /// <summary>Adds to each row its own multiple of the terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(LaneTable sum, ReadOnlySpan<long> factors, Terms terms)
    {
        ReadOnlySpan<int> columns = terms.Columns;
        ref int starts = ref terms.Coefficients.Starts[terms.First];
        ref int digits = ref terms.Coefficients.AllDigits[0];
        ref long lanes = ref sum.Origin;
        ref long multiples = ref MemoryMarshal.GetReference(factors);
        int factorLength = factors.Length / Size;
        int load = Math.Min(factorLength, terms.Coefficients.Longest);
        nint stride = sum.Stride * Size;
        if (terms.Coefficients.Longest == 1)
        {
            AddShort(sum, factors, columns, ref Unsafe.Add(ref digits, starts));
            return;
        }

        bool isReady = sum.TryUseCredit(columns, factorLength + terms.Coefficients.Longest - 1, load);
        for (int i = 0; i < columns.Length; i++)
        {
            int column = columns[i];
            int start = Unsafe.Add(ref starts, i);
            int length = Unsafe.Add(ref starts, i + 1) - start;
            if (!isReady)
            {
                sum.Prepare(column, factorLength + length - 1, load);
            }

            ref long target = ref Unsafe.Add(ref lanes, column * stride);
            AddRuns(ref target, ref multiples, factors.Length, ref Unsafe.Add(ref digits, start), length);
        }
    }

    /// <summary>Adds to each number its own multiple of one run of digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(Span<long> sums, ReadOnlySpan<long> factors, ReadOnlySpan<int> digits)
    {
        ref long target = ref sums[..(factors.Length + (digits.Length - 1) * Size)][0];
        ref long multiples = ref MemoryMarshal.GetReference(factors);
        AddRuns(ref target, ref multiples, factors.Length, ref MemoryMarshal.GetReference(digits), digits.Length);
    }

    /// <summary>
    /// Moves lanes, or their negatives, into digits, which may start at the same place. It returns how many the longest
    /// number has, and writes <see cref="Digits.CarryRoom"/> more than it reads.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Carry(Span<long> lanes, Span<long> digits, bool negates)
    {
        T wide = default;
        T half = wide.Fill(1 << (Digits.Bits - 1));
        ref long source = ref MemoryMarshal.GetReference(lanes);
        int end = lanes.Length + Digits.CarryRoom * Size;
        ref long target = ref digits[..end][0];
        int significant = 0;
        for (int part = 0; part < Size; part += wide.Count)
        {
            T carry = default;
            for (int i = part; i < end; i += Size)
            {
                T sum = carry;
                if (i < lanes.Length)
                {
                    sum = negates ? sum.Minus(wide.Load(ref source, i)) : sum.Plus(wide.Load(ref source, i));
                    wide.Store(ref source, i);
                }

                carry = sum.Plus(half).DigitDown();
                sum.Minus(carry.DigitUp()).Store(ref target, i);
            }

            int top = end - Size;
            while (top >= significant && wide.Load(ref target, top + part).IsZero)
            {
                top -= Size;
            }

            significant = top + Size;
        }

        return significant / Size;
    }

    /// <summary>The same as <see cref="Add"/> where each term is one digit, as most are over Z.</summary>
    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    private static void AddShort(LaneTable sum, ReadOnlySpan<long> factors, ReadOnlySpan<int> columns, ref int digits)
    {
        T wide = default;
        ref long lanes = ref sum.Origin;
        ref long multiples = ref MemoryMarshal.GetReference(factors);
        nint stride = sum.Stride * Size;
        sum.PrepareAll(columns, length: factors.Length / Size);
        for (int i = 0; i < columns.Length; i++)
        {
            ref long target = ref Unsafe.Add(ref lanes, columns[i] * stride);
            T digit = wide.Factor(Unsafe.Add(ref digits, i));
            for (nint lane = 0; lane < factors.Length; lane += wide.Count)
            {
                AddTo(ref target, lane, wide.Load(ref multiples, lane).Times(digit));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRuns(ref long sums, ref long factors, nint factorLanes, ref int digits, int length)
    {
        for (int part = 0; part < Size; part += default(T).Count)
        {
            ref long sum = ref Unsafe.Add(ref sums, part);
            ref long factor = ref Unsafe.Add(ref factors, part);
            nint j = 0;
            for (; j + 4 <= length; j += 4)
            {
                ByFour(ref Unsafe.Add(ref sum, j * Size), ref factor, factorLanes, ref Unsafe.Add(ref digits, j));
            }

            if ((length & 2) != 0)
            {
                ByTwo(ref Unsafe.Add(ref sum, j * Size), ref factor, factorLanes, ref Unsafe.Add(ref digits, j));
                j += 2;
            }

            if ((length & 1) != 0)
            {
                ByOne(ref Unsafe.Add(ref sum, j * Size), ref factor, factorLanes, Unsafe.Add(ref digits, j));
            }
        }
    }

    /// <summary>The products that belong to the next three digits of the sum wait in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ByFour(ref long sum, ref long factor, nint factorLanes, ref int digits)
    {
        T wide = default;
        T d0 = wide.Factor(digits);
        T d1 = wide.Factor(Unsafe.Add(ref digits, 1));
        T d2 = wide.Factor(Unsafe.Add(ref digits, 2));
        T d3 = wide.Factor(Unsafe.Add(ref digits, 3));
        T next = default;
        T second = default;
        T third = default;
        for (nint i = 0; i < factorLanes; i += Size)
        {
            T multiple = wide.Load(ref factor, i);
            AddTo(ref sum, i, next.Plus(multiple.Times(d0)));
            next = second.Plus(multiple.Times(d1));
            second = third.Plus(multiple.Times(d2));
            third = multiple.Times(d3);
        }

        AddTo(ref sum, factorLanes, next);
        AddTo(ref sum, factorLanes + Size, second);
        AddTo(ref sum, factorLanes + 2 * Size, third);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ByTwo(ref long sum, ref long factor, nint factorLanes, ref int digits)
    {
        T wide = default;
        T d0 = wide.Factor(digits);
        T d1 = wide.Factor(Unsafe.Add(ref digits, 1));
        T next = default;
        for (nint i = 0; i < factorLanes; i += Size)
        {
            T multiple = wide.Load(ref factor, i);
            AddTo(ref sum, i, next.Plus(multiple.Times(d0)));
            next = multiple.Times(d1);
        }

        AddTo(ref sum, factorLanes, next);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ByOne(ref long sum, ref long factor, nint factorLanes, int digit)
    {
        T wide = default;
        T d0 = wide.Factor(digit);
        for (nint i = 0; i < factorLanes; i += Size)
        {
            AddTo(ref sum, i, wide.Load(ref factor, i).Times(d0));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(ref long sum, nint offset, T value) =>
        value.Plus(value.Load(ref sum, offset)).Store(ref sum, offset);
}
