namespace Kronecker.Polynomials;

/// <summary>Refuses a power or a product whose result would be too large, before any of it is computed.</summary>
internal static class Expansion
{
    /// <summary>The limit on terms × (64 + bits of a coefficient): 128 MB.</summary>
    public const long MaxBits = 1L << 30;

    public const long MaxCoefficientBits = 1L << 24;

    private const int BitsPerTerm = 64;
    private const long BitsPerMegabyte = 1 << 23;

    /// <summary>With more variables, their separate degrees are not worth finding.</summary>
    private const int MaxBoxVariables = 64;

    /// <summary>Keeps an estimate that has overflowed from being shown as infinity.</summary>
    private const double MaxShownTerms = 1e300;

    public static void CheckPower(TermList f, int exponent, BigInteger modulus, int? rootDegree = null)
    {
        if (rootDegree is { } degree && !modulus.IsZero && f.HasRoot())
        {
            // The powers of a finite field's root come round, and only widen each coefficient.
            TermSum monomials = new();
            Roots.Numbers(f).ForEach(term => monomials.Add(1, term.Monomial));
            CheckPower(monomials.Build(MonomialOrder.Lex), exponent, BigInteger.One << (BitsPerTerm * degree));
            return;
        }

        LimitExceededException.CheckDegree((long)Math.Max(f.Degree, 0) * exponent);
        double bits = modulus.IsZero ? exponent * LogNorm(f) : modulus.BitLength();
        double terms = Math.Exp(LogBinomial(f.Count - 1, exponent));
        if (IsTooLarge(terms, bits))
        {
            terms = Math.Min(terms, MonomialsWithin([f], exponent));
        }

        Check(terms, bits);
    }

    public static void CheckProduct(TermList f, TermList g)
    {
        double bits = f.Bits() + g.Bits();
        double terms = (double)f.Count * g.Count;
        if (IsTooLarge(terms, bits))
        {
            terms = Math.Min(terms, MonomialsWithin([f, g], 1));
        }

        Check(terms, bits);
    }

    /// <summary>Refuses a power of so many terms, with coefficients of so many bits.</summary>
    public static void Check(double terms, double bits)
    {
        if (bits > MaxCoefficientBits)
        {
            throw new LimitExceededException(
                Limit.Expansion,
                $"This would expand to a number of about {bits:G3} bits; the limit is {MaxCoefficientBits} bits.");
        }

        if (IsTooLarge(terms, bits))
        {
            double shown = Math.Min(terms, MaxShownTerms);
            long megabytes = MaxBits / BitsPerMegabyte;
            throw new LimitExceededException(
                Limit.Expansion,
                $"This would expand to as many as {shown:G3} terms of {bits:F0} bits; the limit is {megabytes} MB.");
        }
    }

    private static bool IsTooLarge(double terms, double bits) => terms * (BitsPerTerm + bits) > MaxBits;

    /// <summary>How many monomials the degrees allow in a power of the product of the factors.</summary>
    private static double MonomialsWithin(TermList[] factors, int exponent)
    {
        int[] variables = Occurrence.Variables(factors);
        double Degree(Func<TermList, double> ofFactor) => exponent * factors.Sum(ofFactor);

        // The total degree keeps the exponents in a simplex, and the degrees in each variable keep them in a box.
        double logSimplex = LogBinomial(variables.Length, Degree(f => f.Degree));
        if (variables.Length > MaxBoxVariables)
        {
            return Math.Exp(logSimplex);
        }

        double logBox = 0;
        foreach (int variable in variables)
        {
            logBox += Math.Log(1 + Degree(f => f.DegreeIn(variable)));
        }

        return Math.Exp(Math.Min(logSimplex, logBox));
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
