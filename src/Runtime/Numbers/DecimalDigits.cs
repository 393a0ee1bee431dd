using System.Globalization;
using System.Text;

namespace Kronecker.Numbers;

/// <summary>Writes integers in decimal. A long one is halved again and again, as .NET takes quadratic time.</summary>
internal static class DecimalDigits
{
    private const int DirectBits = 1 << 13;
    private const int BlockDigits = 512;

    public static string Of(BigInteger value)
    {
        if (value.BitLength() <= DirectBits)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        // Entry i splits off 2^i blocks. The square of the last is above the value.
        List<BigInteger> powers = [BigInteger.Pow(10, BlockDigits)];
        while (2 * (powers[^1].BitLength() - 1) < value.BitLength())
        {
            powers.Add(powers[^1] * powers[^1]);
        }

        StringBuilder digits = new();
        Append(digits, BigInteger.Abs(value), powers, powers.Count - 1);
        return (value.Sign < 0 ? "-" : "") + digits.ToString().TrimStart('0');
    }

    /// <summary>Writes 2^(level + 1) blocks, with zeros in front.</summary>
    private static void Append(StringBuilder digits, BigInteger value, List<BigInteger> powers, int level)
    {
        if (level < 0)
        {
            digits.Append(value.ToString(CultureInfo.InvariantCulture).PadLeft(BlockDigits, '0'));
            return;
        }

        BigInteger high = BigInteger.DivRem(value, powers[level], out BigInteger low);
        Append(digits, high, powers, level - 1);
        Append(digits, low, powers, level - 1);
    }
}
