namespace Kronecker;

/// <summary>An exact fraction of any size, in lowest terms. Immutable and equal by value; the default is 0.</summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Stored less one, so that the default value is 0/1.
    private readonly BigInteger _denominatorLessOne;

    /// <summary>The fraction <paramref name="numerator"/>/<paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("The denominator of a fraction cannot be 0.");
        }

        BigInteger common = denominator.IsOne ? denominator : Integers.Gcd(numerator, denominator) * denominator.Sign;
        Numerator = common.IsOne ? numerator : numerator / common;
        _denominatorLessOne = denominator / common - 1;
    }

    /// <summary>For parts that are known to be in lowest terms, which saves a gcd.</summary>
    private Rational((BigInteger Numerator, BigInteger Denominator) lowestTerms)
    {
        Numerator = lowestTerms.Numerator;
        _denominatorLessOne = lowestTerms.Denominator - 1;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => _denominatorLessOne + 1;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => _denominatorLessOne.IsZero;

    /// <summary>-1, 0 or 1, as the fraction is negative, zero or positive.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>An integer as a fraction.</summary>
    public static implicit operator Rational(long value) => new(value, 1);

    /// <summary>An integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => new(value, 1);

    /// <summary>The fraction as an integer. It never rounds.</summary>
    /// <exception cref="InvalidCastException">The fraction is not an integer.</exception>
    public static explicit operator BigInteger(Rational value) =>
        value.IsInteger ? value.Numerator : throw new InvalidCastException($"{value} is not an integer.");

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        BigInteger numerator = left.Numerator * right.Denominator + right.Numerator * left.Denominator;
        return new Rational(numerator, left.Denominator * right.Denominator);
    }

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational value) => new(-value.Numerator, value.Denominator);

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right) =>
        new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is 0.</exception>
    public static Rational operator /(Rational left, Rational right) =>
        new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);

    /// <summary>What is left by a quotient that is rounded towards 0. It has the sign of the left value.</summary>
    /// <exception cref="DivideByZeroException"><paramref name="right"/> is 0.</exception>
    public static Rational operator %(Rational left, Rational right)
    {
        BigInteger numerator = (left.Numerator * right.Denominator) % (right.Numerator * left.Denominator);
        return new Rational(numerator, left.Denominator * right.Denominator);
    }

    /// <summary>The value itself.</summary>
    public static Rational operator +(Rational value) => value;

    /// <summary>The value plus 1.</summary>
    public static Rational operator ++(Rational value) => value + One;

    /// <summary>The value minus 1.</summary>
    public static Rational operator --(Rational value) => value - One;

    /// <summary>Whether the values are equal.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the left value is smaller.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left value is not larger.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left value is larger.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left value is not smaller.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => new((BigInteger.Abs(value.Numerator), value.Denominator));

    /// <summary>A fraction to a power, which may be negative. Any fraction to the power 0 is 1.</summary>
    /// <exception cref="DivideByZeroException">The value is 0 and the exponent is negative.</exception>
    public static Rational Pow(Rational value, int exponent)
    {
        if (exponent >= 0)
        {
            return new Rational((Integers.Pow(value.Numerator, exponent), Integers.Pow(value.Denominator, exponent)));
        }

        Rational inverse = One / value;

        // The least int has no negative.
        return exponent == int.MinValue ? Pow(inverse, int.MaxValue) * inverse : Pow(inverse, -exponent);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) =>
        Numerator == other.Numerator && _denominatorLessOne == other._denominatorLessOne;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Numerator, _denominatorLessOne).GetHashCode();

    /// <summary>The fraction as <c>-3/4</c> or <c>5</c>, the same in every culture.</summary>
    public override string ToString() =>
        IsInteger ? Numerator.ToInvariant() : $"{Numerator.ToInvariant()}/{Denominator.ToInvariant()}";
}
