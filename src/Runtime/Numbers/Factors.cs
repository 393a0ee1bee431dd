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
}
