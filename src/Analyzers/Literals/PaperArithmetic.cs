using System.Numerics;
using Kronecker.Numbers;

namespace Kronecker.Analyzers;

/// <summary>C#'s operators as they work on paper: nothing rounds or wraps, and ^ is a power.</summary>
internal static class PaperArithmetic
{
    // The analyzers run at every keystroke.
    private const int MaxBits = 1 << 15;

    /// <summary>The result; null if an operand is unknown, or the result is undefined or too large.</summary>
    public static Rational? Apply(SyntaxKind symbol, Rational? left, Rational? right)
    {
        if (left is not { } a || right is not { } b)
        {
            return null;
        }

        Rational? result = symbol switch
        {
            SyntaxKind.PlusToken => a + b,
            SyntaxKind.MinusToken => a - b,
            SyntaxKind.AsteriskToken => a * b,
            SyntaxKind.SlashToken when b != 0 => a / b,
            SyntaxKind.CaretToken => Power(a, b),
            SyntaxKind.LessThanLessThanToken when b >= 0 => a * Power(2, b),
            _ => null,
        };
        return result is { } value && Bits(value) <= MaxBits ? value : null;
    }

    private static Rational? Power(Rational radix, Rational exponent)
    {
        BigInteger count = BigInteger.Abs(exponent.Numerator);
        if (!exponent.IsInteger || count * Bits(radix) > 2 * MaxBits)
        {
            return null;
        }

        Rational power = new(
            BigInteger.Pow(radix.Numerator, (int)count),
            BigInteger.Pow(radix.Denominator, (int)count));
        return exponent >= 0 ? power : Apply(SyntaxKind.SlashToken, 1, power);
    }

    private static long Bits(Rational value) =>
        BigInteger.Max(BigInteger.Abs(value.Numerator), value.Denominator).BitLength();
}
