namespace Kronecker.Polynomials;

/// <summary>
/// Powers by the binomial theorem on (first term + the rest), which wastes no work when few products coincide.
/// </summary>
internal static class BinomialPower
{
    public static bool Suits(TermList f) => f.Count <= 2 || f.Count <= Occurrence.Variables([f]).Length + 1;

    public static TermList Expand(MonomialOrder order, TermList f, int exponent, Budget budget)
    {
        if (f.Count <= 1)
        {
            return f.IsZero ? f : PowerOfFirstTerm(f, exponent, budget);
        }

        TermList rest = order.Subtract(f, TermList.Single(f.Lead, f.Monomial(0)));
        TermList restPower = TermList.One;
        TermSum sum = new();

        // C(n, k)·lead^(n - k)
        BigInteger factor = PowerOfFirstTerm(f, exponent, budget).Lead;
        for (int k = 0; k < exponent; k++)
        {
            budget.Spend(8 * restPower.Count * Multiplication.Cost(TermList.Constant(factor), restPower));
            sum.AddMultiple(factor, Raise(f.Monomial(0), exponent - k), restPower);
            factor = factor * (exponent - k) / ((k + 1) * f.Lead);
            restPower = order.Multiply(restPower, rest, budget);
        }

        sum.AddMultiple(1, [], restPower);
        return sum.Build(order);
    }

    private static TermList PowerOfFirstTerm(TermList f, int exponent, Budget budget)
    {
        long words = (f.Lead.BitLength() - 1) * exponent / 32;
        budget.Spend(words * (long)Math.Sqrt(words));
        return TermList.Single(Integers.Pow(f.Lead, exponent), Raise(f.Monomial(0), exponent));
    }

    private static Power[] Raise(Monomial monomial, int exponent) =>
        Array.ConvertAll(monomial.ToArray(), power => power with { Exponent = power.Exponent * exponent });
}
