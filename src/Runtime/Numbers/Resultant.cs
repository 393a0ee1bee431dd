namespace Kronecker.Numbers;

/// <summary>Resultants of dense polynomials over Z, lowest coefficient first, by the subresultant sequence.</summary>
internal static class Resultant
{
    /// <summary>The resultant of f, which has no zero at the top, and g, which has a lower degree.</summary>
    public static BigInteger Of(BigInteger[] f, BigInteger[] g, Budget budget)
    {
        g = Trimmed(g);
        int sign = 1;
        BigInteger lead = 1;
        BigInteger scale = 1;
        while (g.Length > 1)
        {
            bool areDegreesOdd = f.Length % 2 == 0 && g.Length % 2 == 0;
            sign = areDegreesOdd ? -sign : sign;

            int drop = f.Length - g.Length;
            BigInteger[] remainder = PseudoRemainder(f, g, budget);
            BigInteger known = lead * BigInteger.Pow(scale, drop);
            f = g;
            g = Array.ConvertAll(remainder, c => Quotient(c, known, budget));
            lead = f[^1];
            scale = NextScale(scale, lead, drop, budget);
        }

        return g.Length == 0 ? 0 : sign * NextScale(scale, g[0], f.Length - 1, budget);
    }

    private static BigInteger NextScale(BigInteger scale, BigInteger lead, int drop, Budget budget)
    {
        BigInteger next = lead;
        for (int i = 1; i < drop; i++)
        {
            next = Quotient(Product(next, lead, budget), scale, budget);
        }

        return next;
    }

    private static BigInteger[] PseudoRemainder(BigInteger[] f, BigInteger[] g, Budget budget)
    {
        BigInteger[] rest = [.. f];
        for (int shift = f.Length - g.Length; shift >= 0; shift--)
        {
            int top = shift + g.Length - 1;
            for (int i = 0; i < top; i++)
            {
                BigInteger taken = i < shift ? 0 : Product(rest[top], g[i - shift], budget);
                rest[i] = Product(rest[i], g[^1], budget) - taken;
            }

            rest[top] = 0;
        }

        return Trimmed(rest);
    }

    private static BigInteger Product(BigInteger a, BigInteger b, Budget budget)
    {
        budget.Spend(1 + IntegerCost.Quadratic(a.BitLength(), b.BitLength()));
        return a * b;
    }

    private static BigInteger Quotient(BigInteger a, BigInteger b, Budget budget)
    {
        budget.Spend(1 + IntegerCost.Quadratic(a.BitLength(), b.BitLength()));
        return a / b;
    }

    private static BigInteger[] Trimmed(BigInteger[] f) =>
        f.AsSpan(0, Array.FindLastIndex(f, c => !c.IsZero) + 1).ToArray();
}
