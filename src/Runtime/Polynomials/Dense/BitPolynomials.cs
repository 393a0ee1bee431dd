using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Polynomials;

/// <summary>Products and gcds over GF(2), with 64 coefficients in a word.</summary>
internal static class BitPolynomials
{
    private const int WordBits = 64;

    public static void Multiply(ReadOnlySpan<int> a, ReadOnlySpan<int> b, Span<int> product)
    {
        ulong[] left = Pack(a);
        ulong[] right = Pack(b);
        ulong[] sum = new ulong[Math.Max(left.Length + right.Length, product.Length / WordBits + 1)];
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length; j++)
            {
                (ulong low, ulong high) = CarrylessProduct(left[i], right[j]);
                sum[i + j] ^= low;
                sum[i + j + 1] ^= high;
            }
        }

        Unpack(sum, product);
    }

    public static int[] Gcd(int[] f, int[] g, Budget budget)
    {
        ulong[] rest = [.. Pack(f), 0];
        ulong[] divisor = [.. Pack(g), 0];
        int restLength = LengthOf(rest, f.Length);
        int divisorLength = LengthOf(divisor, g.Length);
        while (divisorLength > 0)
        {
            while (restLength >= divisorLength)
            {
                budget.Spend(2 + divisorLength / WordBits);
                int words = (divisorLength + WordBits - 1) / WordBits;
                AddShifted(rest, divisor.AsSpan(0, words), restLength - divisorLength);
                restLength = LengthOf(rest, restLength);
            }

            (rest, divisor) = (divisor, rest);
            (restLength, divisorLength) = (divisorLength, restLength);
        }

        int[] gcd = new int[restLength];
        Unpack(rest, gcd);
        return gcd;
    }

    private static int LengthOf(ulong[] words, int bound)
    {
        int word = bound / WordBits;
        while (word > 0 && words[word] == 0)
        {
            word--;
        }

        return word * WordBits + Integers.BitLength(words[word]);
    }

    private static void AddShifted(ulong[] sum, ReadOnlySpan<ulong> row, int shift)
    {
        int words = Math.DivRem(shift, WordBits, out int bits);
        ulong carry = 0;
        for (int i = 0; i < row.Length; i++)
        {
            sum[words + i] ^= (row[i] << bits) | carry;
            carry = (row[i] >> 1) >> (WordBits - 1 - bits);
        }

        sum[words + row.Length] ^= carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Low, ulong High) CarrylessProduct(ulong a, ulong b)
    {
#if NET
        if (Pclmulqdq.IsSupported)
        {
            Vector128<ulong> wide =
                Pclmulqdq.CarrylessMultiply(Vector128.CreateScalar(a), Vector128.CreateScalar(b), control: 0);
            return (wide[0], wide[1]);
        }
#endif
        ulong low = 0;
        ulong high = 0;
        for (int bit = 0; bit < WordBits; bit++)
        {
            ulong taken = b & (0 - ((a >> bit) & 1));
            low ^= taken << bit;
            high ^= (taken >> 1) >> (WordBits - 1 - bit);
        }

        return (low, high);
    }

    private static ulong[] Pack(ReadOnlySpan<int> bits)
    {
        ulong[] words = new ulong[(bits.Length + WordBits - 1) / WordBits];
        int done = 0;
#if NET
        foreach (Vector128<int> four in MemoryMarshal.Cast<int, Vector128<int>>(bits))
        {
            words[(uint)done / WordBits] |= (ulong)(four << 31).ExtractMostSignificantBits() << done;
            done += Vector128<int>.Count;
        }
#endif
        for (; done < bits.Length; done++)
        {
            words[done / WordBits] |= (ulong)bits[done] << done;
        }

        return words;
    }

    private static void Unpack(ulong[] words, Span<int> bits)
    {
        int done = 0;
#if NET
        foreach (ref Vector128<int> four in MemoryMarshal.Cast<int, Vector128<int>>(bits))
        {
            int next = (int)(words[(uint)done / WordBits] >> done);
            Vector128<int> chosen = Vector128.Create(next) & Vector128.Create(1, 2, 4, 8);
            four = Vector128.Min(chosen, Vector128<int>.One);
            done += Vector128<int>.Count;
        }
#endif
        for (; done < bits.Length; done++)
        {
            bits[done] = (int)(words[done / WordBits] >> done) & 1;
        }
    }
}
