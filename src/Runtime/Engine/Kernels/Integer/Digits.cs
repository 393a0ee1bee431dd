using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Integers as signed 26-bit digits, least significant first; zero has none. A product of two digits has 50 bits, so a
/// 64-bit lane takes thousands of them before a carry is due, and signs need no handling at all.
/// </summary>
internal static class Digits
{
    public const int Bits = 26;

    /// <summary>How many products of digits a lane can take between carries.</summary>
    public const int LaneCapacity = 1 << 12;

    /// <summary>The digits that a carry can add to a run of lanes.</summary>
    public const int CarryRoom = 2;

    private const long Half = 1 << (Bits - 1);

#if NET
    private const int MaxBytesOnStack = 1024;
#endif

    /// <summary>Carries the lanes, in place, into digits in [-2^25, 2^25), and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Carry(Span<long> lanes, int length) => Move(lanes[..length], lanes);

    /// <summary>The same into other memory, which clears the lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Move(Span<long> lanes, Span<long> digits)
    {
        long carry = 0;
        int length = 0;
        for (; length < lanes.Length; length++)
        {
            long sum = lanes[length] + carry;
            lanes[length] = 0;
            carry = (sum + Half) >> Bits;
            digits[length] = sum - (carry << Bits);
        }

        for (; carry != 0; length++)
        {
            digits[length] = Low(carry);
            carry = (carry + Half) >> Bits;
        }

        while (length > 0 && digits[length - 1] == 0)
        {
            length--;
        }

        return length;
    }

    /// <summary>The lowest digit of a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Low(long value) => value << (64 - Bits) >> (64 - Bits);

    /// <summary>The digits of a value, written in <paramref name="buffer"/>.</summary>
    public static Span<long> From(BigInteger value, ref long[] buffer)
    {
        if (value >= int.MinValue && value <= int.MaxValue)
        {
            Arrays.Reserve(ref buffer, 1 + CarryRoom);
            buffer[0] = (int)value;
            return buffer.AsSpan(0, Carry(buffer, 1));
        }

        byte[] bytes = value.ToByteArray();
        int length = (int)(8L * bytes.Length / Bits) + 1;
        Arrays.Reserve(ref buffer, length + CarryRoom);
        Array.Clear(buffer, 0, length);
        for (int i = 0; i < bytes.Length; i++)
        {
            // In two's complement only the last byte has a sign.
            long part = i + 1 < bytes.Length ? bytes[i] : (sbyte)bytes[i];
            long position = 8L * i;
            buffer[position / Bits] += part << (int)(position % Bits);
        }

        return buffer.AsSpan(0, Carry(buffer, length));
    }

    [MethodImpl(Jit.Optimize)]
    public static BigInteger ToInteger(ReadOnlySpan<int> digits)
    {
        switch (digits)
        {
            case []:
                return BigInteger.Zero;
            case [int only]:
                return only;
            case [int low, int high]:
                return low + ((long)high << Bits);
        }

        int length = (int)((long)Bits * digits.Length / 8) + 2;
#if NET
        Span<byte> bytes = length <= MaxBytesOnStack ? stackalloc byte[length] : new byte[length];
#else
        byte[] bytes = new byte[length];
#endif
        int written = 0;
        long pending = 0;
        int pendingBits = 0;
        foreach (int digit in digits)
        {
            pending += (long)digit << pendingBits;
            pendingBits += Bits;
            while (pendingBits >= 8)
            {
                bytes[written++] = (byte)pending;
                pending >>= 8;
                pendingBits -= 8;
            }
        }

        while (written < length)
        {
            bytes[written++] = (byte)pending;
            pending >>= 8;
        }

        return new BigInteger(bytes);
    }
}
