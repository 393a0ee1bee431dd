namespace Kronecker.Numbers;

/// <summary>Between fractions and <see cref="decimal"/>, which is an integer of 96 bits over a power of ten.</summary>
internal static class DecimalFormat
{
    private const int IntegerBits = 96;
    private const int MaxScale = 28;

    public static Rational ValueOf(decimal value)
    {
        int[] words = decimal.GetBits(value);
        byte scale = (byte)(words[3] >> 16);
        decimal integer = new(words[0], words[1], words[2], isNegative: value < 0, scale: 0);
        return new Rational(new BigInteger(integer), BigInteger.Pow(10, scale));
    }

    /// <summary>The fraction with as many places as fit, less trailing zeros; null if it is too large.</summary>
    public static decimal? Round(Rational value)
    {
        BigInteger size = BigInteger.Abs(value.Numerator);
        if (size.BitLength() - value.Denominator.BitLength() > IntegerBits)
        {
            return null;
        }

        for (int scale = MaxScale; scale >= 0; scale--)
        {
            BigInteger integer = Rational.Nearest(size * BigInteger.Pow(10, scale), value.Denominator);
            if (integer.BitLength() <= IntegerBits)
            {
                return Compose(value.Sign * integer, scale);
            }
        }

        return null;
    }

    private static decimal Compose(BigInteger integer, int scale)
    {
        while (scale > 0 && (integer % 10).IsZero)
        {
            integer /= 10;
            scale--;
        }

        int[] words = decimal.GetBits((decimal)integer);
        return new decimal(words[0], words[1], words[2], integer.Sign < 0, (byte)scale);
    }
}
