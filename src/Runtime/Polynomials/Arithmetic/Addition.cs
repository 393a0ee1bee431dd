namespace Kronecker.Polynomials;

/// <summary>Sums of two sorted term lists.</summary>
internal static class Addition
{
    public static TermList Add(this MonomialOrder order, TermList f, TermList g) => f.IsZero ? g : Merge(order, f, g, subtract: false);

    public static TermList Subtract(this MonomialOrder order, TermList f, TermList g) => Merge(order, f, g, subtract: true);

    /// <summary>The same polynomial with its terms in this order.</summary>
    public static TermList Sort(this MonomialOrder order, TermList f)
    {
        TermSum sum = new();
        sum.AddMultiple(1, [], f);
        return sum.Build(order);
    }

    private static TermList Merge(MonomialOrder order, TermList f, TermList g, bool subtract)
    {
        if (g.IsZero)
        {
            return f;
        }

        TermList.Builder sum = new(f.Count + g.Count, f.Powers.Length + g.Powers.Length);
        int i = 0, j = 0;
        while (i < f.Count || j < g.Count)
        {
            int comparison = i == f.Count ? -1 : j == g.Count ? 1 : order.Compare(f.Monomial(i), g.Monomial(j));
            Monomial monomial = comparison >= 0 ? f.Monomial(i) : g.Monomial(j);
            BigInteger left = comparison >= 0 ? f.Coefficient(i++) : BigInteger.Zero;
            BigInteger right = comparison <= 0 ? g.Coefficient(j++) : BigInteger.Zero;
            sum.Add(right.IsZero ? left : subtract ? left - right : left + right, monomial);
        }

        return sum.Build();
    }
}
