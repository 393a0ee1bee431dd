using Kronecker.Factoring;

namespace Kronecker.NumberFields;

/// <summary>
/// The sums of two different roots of a monic polynomial. Twice the real part of a complex root is among them.
/// </summary>
internal static class RootSums
{
    /// <summary>How many different values the sums take, exactly.</summary>
    public static int CountDistinct(BigInteger[] polynomial)
    {
        int degree = polynomial.Length - 1;
        int pairs = degree * (degree - 1) / 2;
        BigInteger[] ofSums = FromPowerSums(OverPairs(PowerSums(polynomial, pairs)));
        BigInteger[] derivative = [.. ofSums.Skip(1).Select((c, i) => c * (i + 1))];
        int repeats = IntegerPolynomials.Gcd(ofSums, derivative, Budget.Unlimited).Length - 1;
        return pairs - repeats;
    }

    /// <summary>A number of sums of the approximations that lie pairwise further apart than the distance.</summary>
    public static int CountApart(Point[] roots, BigInteger distance)
    {
        List<Point> apart = [];
        for (int i = 0; i < roots.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                Point sum = roots[i] + roots[j];
                if (apart.TrueForAll(other => other.IsApart(sum, distance)))
                {
                    apart.Add(sum);
                }
            }
        }

        return apart.Count;
    }

    /// <summary>For each k up to the last, the sum of the k-th powers of the roots, by Newton's identities.</summary>
    private static BigInteger[] PowerSums(BigInteger[] polynomial, int last)
    {
        int degree = polynomial.Length - 1;
        var sums = new BigInteger[last + 1];
        sums[0] = degree;
        for (int k = 1; k <= last; k++)
        {
            for (int i = 1; i <= Math.Min(k, degree); i++)
            {
                sums[k] -= polynomial[degree - i] * (i == k ? k : sums[k - i]);
            }
        }

        return sums;
    }

    /// <summary>The power sums of the sums of two roots, by the binomial theorem.</summary>
    private static BigInteger[] OverPairs(BigInteger[] ofRoots)
    {
        var sums = new BigInteger[ofRoots.Length];
        for (int k = 0; k < sums.Length; k++)
        {
            BigInteger ordered = 0;
            BigInteger binomial = 1;
            for (int i = 0; 2 * i <= k; i++)
            {
                BigInteger term = binomial * ofRoots[i] * ofRoots[k - i];
                ordered += 2 * i == k ? term : 2 * term;
                binomial = binomial * (k - i) / (i + 1);
            }

            // That took each pair twice, and each root with itself.
            sums[k] = (ordered - (ofRoots[k] << k)) / 2;
        }

        return sums;
    }

    /// <summary>The monic polynomial whose roots have these power sums.</summary>
    private static BigInteger[] FromPowerSums(BigInteger[] sums)
    {
        int degree = sums.Length - 1;
        var polynomial = new BigInteger[degree + 1];
        polynomial[degree] = 1;
        for (int k = 1; k <= degree; k++)
        {
            BigInteger total = 0;
            for (int i = 0; i < k; i++)
            {
                total += polynomial[degree - i] * sums[k - i];
            }

            polynomial[degree - k] = -total / k;
        }

        return polynomial;
    }
}
