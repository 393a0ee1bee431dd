namespace Kronecker.Solutions;

/// <summary>
/// Isolates the real roots of a square-free polynomial by bisection. By Descartes's rule, an interval on which its
/// coefficients in Bernstein's basis change sign at most once has as many roots as changes.
/// </summary>
internal static class RealRoots
{
    public static List<Root> Of(Evaluator f, Budget budget)
    {
        int bound = BoundInBits(f.Coefficients);
        List<Root> roots = [];
        Stack<(Disc Interval, BigInteger[] Coefficients)> pending = new();
        pending.Push((new Disc(0, 0, 1, -bound), Bernstein(f.Coefficients, bound, budget)));
        while (pending.Count > 0)
        {
            (Disc interval, BigInteger[] coefficients) = pending.Pop();
            int[] signs = [.. coefficients.Select(c => c.Sign).Where(sign => sign != 0)];
            int changes = signs.Skip(1).Where((sign, i) => sign != signs[i]).Count();
            if (changes == 1)
            {
                roots.Add(new RealRoot(f, interval, signs[0]));
            }

            if (changes <= 1)
            {
                continue;
            }

            // De Casteljau's algorithm, without its divisions by 2.
            (BigInteger[] left, BigInteger[] right) = SumTriangle.Edges(coefficients, budget);
            if (right[0].IsZero)
            {
                roots.Add(new RealRoot(f, interval.Centre, firstSign: 0));
            }

            Disc Half(int side) => new(2 * interval.Re + side, 0, 1, interval.Precision + 1);
            pending.Push((Half(1), [.. right.Select((c, i) => c << i)]));
            pending.Push((Half(-1), [.. left.Select((c, i) => c << (left.Length - 1 - i))]));
        }

        return roots;
    }

    /// <summary>Fujiwara's bound: every root is below 2 to this power.</summary>
    private static int BoundInBits(BigInteger[] f)
    {
        int degree = f.Length - 1;
        long BitsOfRoot(int i) => (f[i].BitLength() - f[degree].BitLength() + degree - i) / (degree - i);
        return 1 + (int)Math.Max(0, Enumerable.Range(0, degree).Max(BitsOfRoot));
    }

    /// <summary>A positive multiple of the coefficients on the interval from -2^bound to 2^bound.</summary>
    private static BigInteger[] Bernstein(BigInteger[] f, int bound, Budget budget)
    {
        // First to the interval from 0 to 2, by Horner's rule.
        int degree = f.Length - 1;
        Footprint.Check(f.Length * (f.Max(c => c.BitLength()) + (bound + 4.0) * degree) / 8);
        BigInteger[] moved = [.. f.Select((c, i) => c << (i * bound))];
        for (int done = 0; done < degree; done++)
        {
            budget.Spend((degree - done) * (16 + IntegerCost.Linear(moved[done].BitLength())));
            for (int i = degree - 1; i >= done; i--)
            {
                moved[i] -= moved[i + 1];
            }
        }

        BigInteger[] binomials = new BigInteger[f.Length];
        for (int i = 0; i <= degree; i++)
        {
            binomials[i] = i == 0 ? 1 : binomials[i - 1] * (degree - i + 1) / i;
        }

        BigInteger common = binomials.Aggregate(Integers.Lcm);
        return SumTriangle.Edges([.. moved.Select((c, i) => (c * (common / binomials[i])) << i)], budget).Left;
    }
}
