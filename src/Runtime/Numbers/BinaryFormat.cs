namespace Kronecker.Numbers;

/// <summary>A floating-point type of IEEE 754, and the rounding of fractions to it.</summary>
/// <param name="Precision">The bits of its significand.</param>
/// <param name="LeastExponent">Its least positive value is 2 to this power.</param>
/// <param name="GreatestExponent">Its greatest power of 2 has this exponent.</param>
internal readonly record struct BinaryFormat(int Precision, int LeastExponent, int GreatestExponent)
{
    private const int FractionBits = 52;
    private const int ExponentMask = 0x7FF;

    public static BinaryFormat Double => new(53, -1074, 1023);

    public static BinaryFormat Single => new(24, -149, 127);

    public static BinaryFormat Half => new(11, -24, 15);

    public static Rational ValueOf(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            throw new OverflowException("A Rational cannot be an infinity or NaN.");
        }

        long bits = BitConverter.DoubleToInt64Bits(value);
        int biased = (int)(bits >> FractionBits) & ExponentMask;
        long fraction = bits & ((1L << FractionBits) - 1);

        // A subnormal number has no hidden bit, and the exponent of the least normal one.
        long significand = biased == 0 ? fraction : fraction | (1L << FractionBits);
        int exponent = Double.LeastExponent + Math.Max(biased - 1, 0);
        return Math.Sign(value) * significand * Rational.Pow(2, exponent);
    }

    /// <summary>The nearest value of this format, as a double, so that narrowing it rounds no second time.</summary>
    public double Round(Rational value)
    {
        if (value.Sign == 0)
        {
            return 0;
        }

        return value.Sign * RoundPositive(BigInteger.Abs(value.Numerator), value.Denominator);
    }

    private static double PowerOfTwo(int exponent)
    {
        int place = exponent - Double.LeastExponent;
        long bits = place < FractionBits ? 1L << place : (long)(place - FractionBits + 1) << FractionBits;
        return BitConverter.Int64BitsToDouble(bits);
    }

    /// <summary>The parts of a fraction after dividing it by a power of 2.</summary>
    private static (BigInteger Top, BigInteger Bottom) Scale(BigInteger top, BigInteger bottom, int exponent) =>
        exponent >= 0 ? (top, bottom << exponent) : (top << -exponent, bottom);

    private double RoundPositive(BigInteger numerator, BigInteger denominator)
    {
        // The leading bit's exponent is this, or one less.
        long estimate = numerator.BitLength() - denominator.BitLength();
        if (estimate > GreatestExponent + 1)
        {
            return double.PositiveInfinity;
        }

        if (estimate < LeastExponent - 1)
        {
            return 0;
        }

        (BigInteger top, BigInteger bottom) = Scale(numerator, denominator, (int)estimate);
        int leadingBit = (int)(top < bottom ? estimate - 1 : estimate);
        int lastBit = Math.Max(leadingBit - Precision + 1, LeastExponent);
        (top, bottom) = Scale(numerator, denominator, lastBit);
        return (long)Rational.Nearest(top, bottom) * PowerOfTwo(lastBit);
    }
}
