using System.Buffers.Binary;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
#endif

namespace Kronecker.Solutions;

/// <summary>
/// The triangle under a row of long numbers, in which each is the sum of the two above it. The numbers lie end to end
/// as digits with room to spare, so a whole row is one vector addition, and carries are seldom passed on.
/// </summary>
internal static class SumTriangle
{
    private const int DigitBits = 32;
    private const int RowsBetweenCarries = 30;

    /// <summary>The first number of each row from the top down, and the last of each from the bottom up.</summary>
    public static (BigInteger[] Left, BigInteger[] Right) Edges(BigInteger[] top, Budget budget)
    {
        int width = (int)((top.Max(c => c.BitLength()) + top.Length) / DigitBits) + 2;
        long[] row = budget.NewArray<long>((long)width * top.Length);
        for (int i = 0; i < top.Length; i++)
        {
            Spread(top[i], row.AsSpan(i * width, width));
        }

        var left = new BigInteger[top.Length];
        for (int depth = 0; depth < top.Length; depth++)
        {
            int count = top.Length - depth;
            budget.Spend((long)count * width / 8 + width);
            for (int i = 0; depth % RowsBetweenCarries == RowsBetweenCarries - 1 && i < count; i++)
            {
                Carry(row.AsSpan(i * width, width));
            }

            left[depth] = Gather(row.AsSpan(0, width));
            AddNext(row.AsSpan(0, count * width), width);
        }

        return (left, Array.ConvertAll(Arrays.Indices(top.Length), i => Gather(row.AsSpan(i * width, width))));
    }

    [MethodImpl(Jit.Optimize)]
    private static void AddNext(Span<long> row, int width)
    {
        int done = 0;
#if NET
        Span<Vector<long>> sums = MemoryMarshal.Cast<long, Vector<long>>(row[..^width]);
        Span<Vector<long>> next = MemoryMarshal.Cast<long, Vector<long>>(row[width..]);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += next[i];
        }

        done = sums.Length * Vector<long>.Count;
#endif
        for (int i = done; i < row.Length - width; i++)
        {
            row[i] += row[i + width];
        }
    }

    /// <summary>The digits are those of two's complement, so what passes the top is dropped.</summary>
    private static void Carry(Span<long> digits)
    {
        long carry = 0;
        foreach (ref long digit in digits)
        {
            carry += digit;
            digit = (uint)carry;
            carry >>= DigitBits;
        }
    }

    private static void Spread(BigInteger number, Span<long> digits)
    {
        byte[] bytes = new byte[sizeof(uint) * digits.Length];
        bytes.AsSpan().Fill(number.Sign < 0 ? byte.MaxValue : byte.MinValue);
        number.ToByteArray().CopyTo(bytes, 0);
        for (int i = 0; i < digits.Length; i++)
        {
            digits[i] = BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(sizeof(uint) * i));
        }
    }

    private static BigInteger Gather(Span<long> digits)
    {
        Carry(digits);
        byte[] bytes = new byte[sizeof(uint) * digits.Length];
        for (int i = 0; i < digits.Length; i++)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(sizeof(uint) * i), (uint)digits[i]);
        }

        return new BigInteger(bytes);
    }
}
