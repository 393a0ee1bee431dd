namespace Kronecker.NumberFields;

/// <summary>
/// Recognises the polynomials of roots of unity. They are irreducible, but may split into many factors modulo every
/// prime, which makes that slow to find by factoring.
/// </summary>
internal static class Cyclotomic
{
    /// <summary>m/φ(m) stays below this for every m under 30,030.</summary>
    private const int MaxOrderPerDegree = 5;

    /// <summary>Whether a monic polynomial, lowest coefficient first, is Φ_m for an m above 1.</summary>
    public static bool Is(BigInteger[] f)
    {
        if (!f.SequenceEqual(Enumerable.Reverse(f)))
        {
            return false;
        }

        int degree = f.Length - 1;
        for (int order = degree + 1; order <= MaxOrderPerDegree * degree; order++)
        {
            List<(int Divisor, int Sign)> factors = MoebiusFactors(order);
            int totient = factors.Sum(factor => factor.Sign * factor.Divisor);
            if (totient == degree && f.SequenceEqual(Expand(factors, degree)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Φ_m is the product of (1 - x^d)^sign over these.</summary>
    private static List<(int Divisor, int Sign)> MoebiusFactors(int order)
    {
        List<(int Divisor, int Sign)> factors = [(order, 1)];
        foreach ((BigInteger prime, _) in Factors.PrimesOf(order, Budget.Unlimited))
        {
            factors.AddRange(factors.ConvertAll(factor => (factor.Divisor / (int)prime, -factor.Sign)));
        }

        return factors;
    }

    /// <summary>The product as a power series, up to the degree.</summary>
    private static BigInteger[] Expand(List<(int Divisor, int Sign)> factors, int degree)
    {
        BigInteger[] series = [1, .. new BigInteger[degree]];
        foreach ((int divisor, int sign) in factors)
        {
            // Dividing adds the new coefficients, and multiplying takes away the old ones.
            BigInteger[] source = sign < 0 ? series : [.. series];
            for (int i = divisor; i <= degree; i++)
            {
                series[i] -= sign * source[i - divisor];
            }
        }

        return series;
    }
}
