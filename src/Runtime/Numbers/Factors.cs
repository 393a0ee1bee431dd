namespace Kronecker.Numbers;

/// <summary>Factors of integers.</summary>
internal static class Factors
{
    private const int TrialLimit = 1 << 16;

    /// <summary>The least prime factor of n &gt; 1 if trial division finds one, and otherwise n.</summary>
    public static BigInteger Cheapest(BigInteger n)
    {
        for (long trial = 2; trial < TrialLimit && trial * trial <= n; trial += trial == 2 ? 1 : 2)
        {
            if ((n % trial).IsZero)
            {
                return trial;
            }
        }

        return n;
    }

    /// <summary>Writes a non-zero n as factor^exponent·cofactor, with the exponent as large as it can be.</summary>
    public static (int Exponent, BigInteger Cofactor) Split(BigInteger n, BigInteger factor)
    {
        if (!factor.Divides(n))
        {
            return (0, n);
        }

        (int pairs, BigInteger rest) = Split(n, factor * factor);
        return factor.Divides(rest) ? (2 * pairs + 1, rest / factor) : (2 * pairs, rest);
    }
}
