#if NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Kronecker.Numbers;

/// <summary>What a conversion of generic math does with a value that the other type cannot hold.</summary>
internal enum OutOfRange
{
    Throw,
    Saturate,
    Truncate,
}

/// <summary>Between fractions and the number types of .NET, for generic math.</summary>
internal static class RationalConversion
{
    public static bool TryFrom<T>(T value, OutOfRange rule, out Rational result)
        where T : INumberBase<T>
    {
        Rational? converted = value switch
        {
            Rational same => same,
            decimal number => Rational.FromDecimal(number),
            double or float or Half or NFloat => FromReal(double.CreateChecked(value), rule),
            Complex { Imaginary: not 0 } when rule == OutOfRange.Throw =>
                throw new OverflowException("A Rational cannot have an imaginary part."),
            Complex number => FromReal(number.Real, rule),
            _ when IsIntegerType<T>() => (Rational)BigInteger.CreateChecked(value),
            _ => (Rational?)null,
        };
        result = converted.GetValueOrDefault();
        return converted is not null;
    }

    public static bool TryTo<T>(Rational value, OutOfRange rule, [MaybeNullWhen(false)] out T result)
        where T : INumberBase<T>
    {
        if (IsIntegerType<T>())
        {
            BigInteger whole = value.Numerator / value.Denominator;
            result = rule switch
            {
                OutOfRange.Throw => T.CreateChecked(whole),
                OutOfRange.Saturate => T.CreateSaturating(whole),
                _ => T.CreateTruncating(whole),
            };
            return true;
        }

        object? converted = T.Zero switch
        {
            Rational => (object)value,
            double => (double)value,
            float => (float)value,
            Half => (Half)BinaryFormat.Half.Round(value),
            NFloat => new NFloat(NFloat.Size == sizeof(float) ? (float)value : (double)value),
            Complex => new Complex((double)value, 0),
            decimal when rule == OutOfRange.Throw => (decimal)value,
            decimal => DecimalFormat.Round(value) ?? value.Sign * decimal.MaxValue,
            _ => null,
        };
        result = converted is T number ? number : default;
        return converted is not null;
    }

    private static bool IsIntegerType<T>()
        where T : INumberBase<T> =>
        T.Zero is sbyte or byte or short or ushort or char or int or uint or long or ulong or nint or nuint
            or Int128 or UInt128 or BigInteger;

    /// <summary>As for <see cref="BigInteger"/>, NaN may give 0, but no value is nearest to an infinity.</summary>
    private static Rational FromReal(double value, OutOfRange rule) =>
        double.IsNaN(value) && rule != OutOfRange.Throw ? Rational.Zero : Rational.FromDouble(value);
}
#endif
