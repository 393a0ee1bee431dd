namespace Kronecker.Polynomials;

/// <summary>Refuses a power or a product whose result would be too large, before any of it is computed.</summary>
internal static class Expansion
{
    /// <summary>The limit on terms × (64 + bits of a coefficient): 128 MB.</summary>
    public const long MaxBits = 1L << 30;

    public const long MaxCoefficientBits = 1L << 24;

    public static void CheckPower(TermList f, int exponent, BigInteger modulus)
    {
        LimitExceededException.CheckDegree((long)Math.Max(f.Degree, 0) * exponent);
        double bits = modulus.IsZero ? exponent * LogNorm(f) : modulus.BitLength();
        double terms = Math.Exp(LogBinomial(f.Count - 1, exponent));
        Check(terms * (64 + bits) > MaxBits ? Math.Min(terms, MonomialsWithin([f], exponent)) : terms, bits);
    }

    public static void CheckProduct(TermList f, TermList g)
    {
        double bits = f.Bits() + g.Bits(), terms = (double)f.Count * g.Count;
        Check(terms * (64 + bits) > MaxBits ? Math.Min(terms, MonomialsWithin([f, g], 1)) : terms, bits);
    }

    /// <summary>Refuses a power of so many terms, with coefficients of so many bits.</summary>
    public static void Check(double terms, double bits)
    {
        if (bits > MaxCoefficientBits)
        {
            throw new LimitExceededException(
                Limit.Expansion, $"This would expand to a number of about {bits:G3} bits; the limit is {MaxCoefficientBits} bits.");
        }

        if (terms * (64 + bits) > MaxBits)
        {
            throw new LimitExceededException(
                Limit.Expansion,
                $"This would expand to as many as {Math.Min(terms, 1e300):G3} terms of {bits:F0} bits; the limit is {MaxBits >> 23} MB.");
        }
    }

    /// <summary>How many monomials the degrees allow in a power of the product of the factors.</summary>
    private static double MonomialsWithin(TermList[] factors, int exponent)
    {
        int[] variables = Occurrence.Variables(factors);
        double simplex = LogBinomial(variables.Length, exponent * factors.Sum(f => (double)f.Degree));
        double box = variables.Length > 64
            ? simplex
            : variables.Sum(variable => Math.Log(1 + exponent * factors.Sum(f => (double)f.DegreeIn(variable))));
        return Math.Exp(Math.Min(simplex, box));
    }

    /// <summary>The natural logarithm of C(a + b, a).</summary>
    private static double LogBinomial(double a, double b)
    {
        double log = 0;
        for (int i = 1; i <= Math.Min(a, b); i++)
        {
            log += Math.Log(1 + Math.Max(a, b) / i);
        }

        return log;
    }

    private static double LogNorm(TermList f)
    {
        BigInteger norm = 0;
        foreach (BigInteger coefficient in f.Coefficients)
        {
            norm += BigInteger.Abs(coefficient);
        }

        return norm.IsZero ? 0 : BigInteger.Log(norm, 2);
    }
}
