using System.Globalization;

namespace Kronecker.Numbers;

/// <summary>Reads a decimal number, or a quotient of two. It throws nothing, so that a failed try is cheap.</summary>
internal static class RationalReader
{
    /// <summary>Without a limit, a dozen characters could ask for gigabytes.</summary>
    public const int MaxExponent = 100_000;

    private const int MaxShownLength = 80;
    private const string Malformed = "Write an integer, a fraction such as -7/3, or a decimal such as 0.25 or 1e3.";

    /// <summary>Returns why the text is no number; null if it is one.</summary>
    public static string? Read(string text, out Rational value)
    {
        if (ReadQuotient(text, out value) is not { } cause)
        {
            return null;
        }

        value = Rational.Zero;
        string shown = text.Length <= MaxShownLength ? text : text.Remove(MaxShownLength) + "...";
        return $"'{shown}' is not a Rational. {cause}";
    }

    private static string? ReadQuotient(string text, out Rational value)
    {
        int slash = text.IndexOf('/');
        string? fault = ReadDecimal(slash < 0 ? text : text[..slash], out value);
        if (slash < 0 || fault is not null)
        {
            return fault;
        }

        // Julia writes 1//2.
        bool isDoubled = slash + 1 < text.Length && text[slash + 1] == '/';
        fault = ReadDecimal(text[(slash + (isDoubled ? 2 : 1))..], out Rational divisor);
        if (fault is not null || divisor.Sign == 0)
        {
            return fault ?? "It divides by zero.";
        }

        value /= divisor;
        return null;
    }

    private static string? ReadDecimal(string text, out Rational value)
    {
        value = Rational.Zero;
        (string mantissa, string? power) = SplitAt(text.Trim(), 'e', 'E');
        (int sign, string unsigned) = SplitSign(mantissa);
        (string whole, string? decimals) = SplitAt(unsigned, '.');
        (int exponentSign, string exponentDigits) = SplitSign(power ?? "0");
        string digits = whole + decimals;
        if (!AreDigits(digits) || !AreDigits(exponentDigits))
        {
            return Malformed;
        }

        bool fits = int.TryParse(exponentDigits, NumberStyles.None, CultureInfo.InvariantCulture, out int exponent);
        if (!fits || exponent > MaxExponent)
        {
            return $"A decimal exponent is at most {MaxExponent}.";
        }

        int scale = exponentSign * exponent - (decimals?.Length ?? 0);
        BigInteger integer = sign * BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        value = integer * Rational.Pow(10, scale);
        return null;
    }

    private static bool AreDigits(string text) => text.Length > 0 && text.All(c => c is >= '0' and <= '9');

    private static (string Before, string? After) SplitAt(string text, params char[] marks)
    {
        int at = text.IndexOfAny(marks);
        return at < 0 ? (text, null) : (text[..at], text[(at + 1)..]);
    }

    private static (int Sign, string Unsigned) SplitSign(string text) => text switch
    {
        ['-' or '−', .. string rest] => (-1, rest),
        ['+', .. string rest] => (1, rest),
        _ => (1, text),
    };
}
