using System.Globalization;

namespace Kronecker.Numbers;

/// <summary>What <see cref="BigInteger"/> lacks, or lacks on .NET Standard.</summary>
internal static class Integers
{
    /// <summary>The number of bits in the absolute value.</summary>
    public static long BitLength(this BigInteger value)
    {
#if NET
        return BigInteger.Abs(value).GetBitLength();
#else
        if (value >= -long.MaxValue && value <= long.MaxValue)
        {
            return BitLength((ulong)Math.Abs((long)value));
        }

        byte[] bytes = BigInteger.Abs(value).ToByteArray();
        return 8L * (bytes.Length - 1) + BitLength(bytes[^1]);
#endif
    }

    public static int BitLength(ulong value)
    {
#if NET
        return 64 - BitOperations.LeadingZeroCount(value);
#else
        int length = 0;
        for (; value != 0; value >>= 1)
        {
            length++;
        }

        return length;
#endif
    }

    public static string ToInvariant(this BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    public static BigInteger Gcd(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b);

    public static BigInteger Lcm(BigInteger a, BigInteger b) => a.IsOne ? b : b.IsOne ? a : a / Gcd(a, b) * b;

    public static bool Divides(this BigInteger divisor, BigInteger value) => divisor.IsOne || (value % divisor).IsZero;

    /// <summary>The remainder in [0, modulus).</summary>
    public static BigInteger Mod(this BigInteger value, BigInteger modulus)
    {
        BigInteger remainder = value % modulus;
        return remainder.Sign < 0 ? remainder + modulus : remainder;
    }

    /// <summary>The remainder in (-modulus/2, modulus/2].</summary>
    public static BigInteger SymmetricMod(this BigInteger value, BigInteger modulus)
    {
        BigInteger remainder = value.Mod(modulus);
        return remainder > modulus >> 1 ? remainder - modulus : remainder;
    }

    /// <summary>The k-th root of a number that is not negative, rounded down.</summary>
    public static BigInteger Root(BigInteger value, int k)
    {
        BigInteger root = BigInteger.One << (int)(value.BitLength() / k + 1);
        while (!root.IsZero && ((k - 1) * root + value / BigInteger.Pow(root, k - 1)) / k is var next && next < root)
        {
            root = next;
        }

        return root;
    }
}
