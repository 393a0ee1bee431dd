namespace Kronecker.Numbers;

/// <summary>What <see cref="BigInteger"/> lacks, or lacks on .NET Standard.</summary>
internal static class Integers
{
    /// <summary>A longer number is not spelled out where only people read it: that is slow, and helps nobody.</summary>
    private const int MaxShownBits = 1 << 14;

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
        while (value != 0)
        {
            value >>= 1;
            length++;
        }

        return length;
#endif
    }

    public static string ToInvariant(this BigInteger value) => DecimalDigits.Of(value);

    public static bool IsTooLongToShow(this BigInteger value) => value.BitLength() > MaxShownBits;

    /// <summary>The number for a message: its digits, or its size if it is huge.</summary>
    public static string Brief(this BigInteger value) => value.IsTooLongToShow()
        ? FormattableString.Invariant($"<a number of {value.BitLength()} bits>")
        : value.ToInvariant();

    public static BigInteger Gcd(BigInteger a, BigInteger b) => BigInteger.GreatestCommonDivisor(a, b);

    public static BigInteger Lcm(BigInteger a, BigInteger b)
    {
        if (a.IsOne)
        {
            return b;
        }

        return b.IsOne ? a : a / Gcd(a, b) * b;
    }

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
        // A small value must not pay for the length of a huge modulus.
        if (value.BitLength() < modulus.BitLength() - 1)
        {
            return value;
        }

        BigInteger remainder = value.Mod(modulus);
        return remainder > modulus >> 1 ? remainder - modulus : remainder;
    }

    /// <summary>The number of times that 2 divides a number that is not zero.</summary>
    public static int Twos(this BigInteger value) => (int)(value & -value).BitLength() - 1;

    /// <summary>The power. Its twos come by a shift, in linear time.</summary>
    public static BigInteger Pow(BigInteger value, int exponent)
    {
        if (value.IsZero || !value.IsEven)
        {
            return BigInteger.Pow(value, exponent);
        }

        int twos = value.Twos();
        return BigInteger.Pow(value >> twos, exponent) << checked(twos * exponent);
    }

    /// <summary>The k-th root of a number that is not negative, rounded down.</summary>
    public static BigInteger Root(BigInteger value, int k, Budget budget)
    {
        long bits = value.BitLength();
        if (bits <= k)
        {
            return value.Sign;
        }

        // Newton's method descends from above. The root of the leading bits gives it half of the digits to start with.
        int shift = (int)Math.Max(1, bits / k / 2);
        BigInteger root = (Root(value >> (shift * k), k, budget) + 1) << shift;
        while (true)
        {
            budget.Spend(1 + IntegerCost.Quadratic(bits, bits));
            BigInteger next = ((k - 1) * root + value / BigInteger.Pow(root, k - 1)) / k;
            if (next >= root)
            {
                return root;
            }

            root = next;
        }
    }
}
