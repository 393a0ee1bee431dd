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

    /// <summary>Carries the lanes, in place, into digits in [-2^25, 2^25), and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Carry(Span<long> lanes, int length)
    {
        long carry = 0;
        int significant = 0;
        for (int i = 0; i < length || carry != 0; i++)
        {
            long sum = (i < length ? lanes[i] : 0) + carry, digit = Low(sum);
            (lanes[i], carry) = (digit, (sum - digit) >> Bits);
            significant = digit != 0 ? i + 1 : significant;
        }

        return significant;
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
            buffer[8L * i / Bits] += (long)(i + 1 < bytes.Length ? bytes[i] : (int)(sbyte)bytes[i]) << (int)(8L * i % Bits);
        }

        return buffer.AsSpan(0, Carry(buffer, length));
    }

    [MethodImpl(Jit.Optimize)]
    public static BigInteger ToInteger(ReadOnlySpan<int> digits)
    {
        if (digits.Length <= 2)
        {
            return digits.IsEmpty ? 0 : digits[0] + (digits.Length == 2 ? (long)digits[1] << Bits : 0);
        }

        int length = (int)((long)Bits * digits.Length / 8) + 2, written = 0, pendingBits = 0;
#if NET
        Span<byte> bytes = length <= 1024 ? stackalloc byte[length] : new byte[length];
#else
        byte[] bytes = new byte[length];
#endif
        long pending = 0;
        foreach (int digit in digits)
        {
            pending += (long)digit << pendingBits;
            for (pendingBits += Bits; pendingBits >= 8; pendingBits -= 8, pending >>= 8)
            {
                bytes[written++] = (byte)pending;
            }
        }

        for (; written < length; pending >>= 8)
        {
            bytes[written++] = (byte)pending;
        }

        return new BigInteger(bytes);
    }
}
