namespace Kronecker;

public readonly partial struct Rational
{
    /// <summary>The nearest double, with ties to even. A fraction that is too large gives an infinity.</summary>
    public static explicit operator double(Rational value) => BinaryFormat.Double.Round(value);

    /// <summary>The nearest float, with ties to even. A fraction that is too large gives an infinity.</summary>
    public static explicit operator float(Rational value) => (float)BinaryFormat.Single.Round(value);

    /// <summary>The nearest decimal, with ties to even.</summary>
    /// <exception cref="OverflowException">The fraction is outside the range of a decimal.</exception>
    public static explicit operator decimal(Rational value) =>
        DecimalFormat.Round(value) ?? throw new OverflowException("The fraction is outside the range of a decimal.");

    /// <summary>The fraction as an int. It never rounds.</summary>
    /// <exception cref="InvalidCastException">The fraction is not an integer.</exception>
    /// <exception cref="OverflowException">The integer does not fit.</exception>
    public static explicit operator int(Rational value) => (int)(BigInteger)value;

    /// <summary>The fraction as a long. It never rounds.</summary>
    /// <exception cref="InvalidCastException">The fraction is not an integer.</exception>
    /// <exception cref="OverflowException">The integer does not fit.</exception>
    public static explicit operator long(Rational value) => (long)(BigInteger)value;

    /// <inheritdoc cref="FromDouble"/>
    public static explicit operator Rational(double value) => FromDouble(value);

    /// <inheritdoc cref="FromDecimal"/>
    public static explicit operator Rational(decimal value) => FromDecimal(value);

    // Without the next two, those types would have several casts and no best one.

    /// <summary>An integer as a fraction.</summary>
    [CLSCompliant(false)]
    public static explicit operator Rational(ulong value) => new(value, 1);

    /// <summary>An integer as a fraction.</summary>
    [CLSCompliant(false)]
    public static explicit operator Rational(uint value) => new(value, 1);

    /// <summary>The exact value of a double: 0.5 gives 1/2, and 0.1 gives 3602879701896397/2^55.</summary>
    /// <exception cref="OverflowException">The value is an infinity or NaN.</exception>
    public static Rational FromDouble(double value) => BinaryFormat.ValueOf(value);

    /// <summary>The exact value of a decimal: 0.1m gives 1/10.</summary>
    public static Rational FromDecimal(decimal value) => DecimalFormat.ValueOf(value);

    /// <summary>The integer nearest to a quotient of numbers that are not negative, with ties to even.</summary>
    internal static BigInteger Nearest(BigInteger numerator, BigInteger denominator)
    {
        BigInteger quotient = BigInteger.DivRem(numerator, denominator, out BigInteger remainder);
        int side = (remainder << 1).CompareTo(denominator);
        bool roundsUp = side > 0 || (side == 0 && !quotient.IsEven);
        return roundsUp ? quotient + 1 : quotient;
    }
}
