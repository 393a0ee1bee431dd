#if NET
using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Kronecker;

// Generic math. Most of it is explicit: a public overload that takes a culture would make analyzers ask for one.
public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    static int INumberBase<Rational>.Radix => 2;

    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    static Rational ISignedNumber<Rational>.NegativeOne => -1;

    /// <summary>The exact value of a number of another type.</summary>
    /// <exception cref="OverflowException">The value is an infinity or NaN, or has an imaginary part.</exception>
    /// <exception cref="NotSupportedException">Neither type knows the other.</exception>
    public static Rational CreateChecked<TOther>(TOther value)
        where TOther : INumberBase<TOther>
    {
        bool isKnown = RationalConversion.TryFrom(value, OutOfRange.Throw, out Rational result)
            || TOther.TryConvertToChecked(value, out result);
        return isKnown ? result : throw NoConversion(typeof(TOther));
    }

    /// <summary>The exact value of a number of another type, or of its real part. NaN gives 0.</summary>
    /// <exception cref="OverflowException">The value is an infinity.</exception>
    /// <exception cref="NotSupportedException">Neither type knows the other.</exception>
    public static Rational CreateSaturating<TOther>(TOther value)
        where TOther : INumberBase<TOther>
    {
        bool isKnown = RationalConversion.TryFrom(value, OutOfRange.Saturate, out Rational result)
            || TOther.TryConvertToSaturating(value, out result);
        return isKnown ? result : throw NoConversion(typeof(TOther));
    }

    /// <summary>The exact value of a number of another type, or of its real part. NaN gives 0.</summary>
    /// <exception cref="OverflowException">The value is an infinity.</exception>
    /// <exception cref="NotSupportedException">Neither type knows the other.</exception>
    public static Rational CreateTruncating<TOther>(TOther value)
        where TOther : INumberBase<TOther>
    {
        bool isKnown = RationalConversion.TryFrom(value, OutOfRange.Truncate, out Rational result)
            || TOther.TryConvertToTruncating(value, out result);
        return isKnown ? result : throw NoConversion(typeof(TOther));
    }

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        RationalConversion.TryFrom(value, OutOfRange.Throw, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        RationalConversion.TryFrom(value, OutOfRange.Saturate, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        RationalConversion.TryFrom(value, OutOfRange.Truncate, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(
        Rational value, [MaybeNullWhen(false)] out TOther result) =>
        RationalConversion.TryTo(value, OutOfRange.Throw, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(
        Rational value, [MaybeNullWhen(false)] out TOther result) =>
        RationalConversion.TryTo(value, OutOfRange.Saturate, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(
        Rational value, [MaybeNullWhen(false)] out TOther result) =>
        RationalConversion.TryTo(value, OutOfRange.Truncate, out result);

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => value.IsInteger && value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsInteger(Rational value) => value.IsInteger;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => value.Sign != 0;

    static bool INumberBase<Rational>.IsOddInteger(Rational value) => value.IsInteger && !value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    static bool INumberBase<Rational>.IsZero(Rational value) => value.Sign == 0;

    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => Outweighs(x, y) ? x : y;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => Outweighs(x, y) ? x : y;

    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => Outweighs(x, y) ? y : x;

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => Outweighs(x, y) ? y : x;

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Rational>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool ISpanParsable<Rational>.TryParse(
        ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        TryParse(s.ToString(), out result);

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s.ToString(), out result);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException($"A Rational cannot be compared with a {obj.GetType()}.", nameof(obj)),
    };

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        // Callers try again with ever more room, so a long number must fail before its digits are worked out.
        const int MaxBitsPerDigit = 4;
        charsWritten = 0;
        if ((Numerator.BitLength() + _denominatorLessOne.BitLength()) / MaxBitsPerDigit > destination.Length)
        {
            return false;
        }

        string text = Format(format.ToString());
        if (!text.TryCopyTo(destination))
        {
            return false;
        }

        charsWritten = text.Length;
        return true;
    }

    /// <summary>Whether the first is further from 0, or as far and not negative.</summary>
    private static bool Outweighs(Rational x, Rational y)
    {
        int order = Abs(x).CompareTo(Abs(y));
        return order > 0 || (order == 0 && x.Sign >= 0);
    }

    private static NotSupportedException NoConversion(Type type) => new($"A {type} does not convert to a Rational.");
}
#endif
