namespace Kronecker.Factoring;

/// <summary>The factors of x^n ± 1, which split into many pieces modulo every prime, and are known.</summary>
internal static class Cyclotomics
{
    /// <summary>The factors; null if the polynomial is no such binomial.</summary>
    public static List<BigInteger[]>? FactorsOf(BigInteger[] f, Budget budget)
    {
        if (!f[^1].IsOne || !BigInteger.Abs(f[0]).IsOne || f.Count(c => !c.IsZero) != 2)
        {
            return null;
        }

        int degree = f.Length - 1;
        bool IsOrderOfRoot(int order) =>
            f[0].Sign < 0 ? degree % order == 0 : 2 * degree % order == 0 && degree % order != 0;
        return [.. Enumerable.Range(1, 2 * degree).Where(IsOrderOfRoot).Select(order => Of(order, budget))];
    }

    /// <summary>As a power series, the product of (1 - x^(order/d))^μ(d) over the divisors d.</summary>
    private static BigInteger[] Of(int order, Budget budget)
    {
        if (order == 1)
        {
            return [-1, 1];
        }

        List<(int Exponent, int Sign)> binomials = [(order, 1)];
        foreach ((BigInteger prime, _) in Factors.PrimesOf(order, budget))
        {
            binomials.AddRange(binomials.ConvertAll(known => (known.Exponent / (int)prime, -known.Sign)));
        }

        var series = new BigInteger[binomials.Sum(binomial => binomial.Exponent * binomial.Sign) + 1];
        series[0] = 1;
        foreach ((int exponent, int sign) in binomials)
        {
            budget.Spend(4L * series.Length);
            for (int step = exponent; step < series.Length; step++)
            {
                // Multiplying runs down and dividing runs up, so that each reads the terms that it should.
                int i = sign > 0 ? series.Length - 1 - step + exponent : step;
                series[i] -= sign * series[i - exponent];
            }
        }

        return series;
    }
}
