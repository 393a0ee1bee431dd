namespace Kronecker.Polynomials;

/// <summary>Products of term lists: picks the method that suits the operands.</summary>
internal static class Multiplication
{
    private const int FewProducts = 64;
    private const int WordBits = 64;

    public static TermList Multiply(this MonomialOrder order, TermList f, TermList g, Budget budget)
    {
        if (f.Count > g.Count)
        {
            (f, g) = (g, f);
        }

        if (f.IsZero)
        {
            return f;
        }

        LimitExceededException.CheckDegree((long)f.Degree + g.Degree);
        ProductSize.Check(f, g, budget);
        if (f.Count == 1)
        {
            budget.Spend(g.Count * Cost(f, g));
            return ByTerm(f.Lead, f.Monomial(0), g);
        }

        bool isWorthPacking = (long)f.Count * g.Count > FewProducts;
        KroneckerMap? map = isWorthPacking ? KroneckerMap.For(order, f, g) : null;
        return map is null ? ByHashing(order, f, g, budget) : Packed(map, f, g, budget);
    }

    /// <summary>The steps in one product of coefficients.</summary>
    public static long Cost(TermList f, TermList g)
    {
        long fBits = f.Bits();
        long gBits = g.Bits();
        long wordPairs = fBits / WordBits * (gBits / WordBits);
        return 1 + wordPairs / 8 + IntegerCost.Linear(fBits + gBits);
    }

    private static TermList ByTerm(BigInteger coefficient, Monomial monomial, TermList g)
    {
        if (monomial.IsEmpty)
        {
            return g.Scale(coefficient);
        }

        TermList.Builder product = new(g.Count, g.Powers.Length + monomial.Length);
        Power[] buffer = [];
        for (int i = 0; i < g.Count; i++)
        {
            product.Add(coefficient * g.Coefficient(i), Monomials.Multiply(monomial, g.Monomial(i), ref buffer));
        }

        return product.Build();
    }

    private static TermList ByHashing(MonomialOrder order, TermList f, TermList g, Budget budget)
    {
        TermSum product = new();
        long cost = 4 * g.Count * Cost(f, g);
        for (int i = 0; i < f.Count; i++)
        {
            budget.Spend(cost);
            product.AddMultiple(f.Coefficient(i), f.Monomial(i), g);
        }

        return product.Build(order);
    }

    private static TermList Packed(KroneckerMap map, TermList f, TermList g, Budget budget)
    {
        // By Cauchy and Schwarz, this bounds the sum of the absolute values of the products that meet at a monomial.
        long bits = (SquaredNorm(f).BitLength() + SquaredNorm(g).BitLength() + 1) / 2;
        if (bits < WordBits)
        {
            return new BlockProduct<long, WordCell>(map, f, g).Run(budget, cost: 1);
        }

        if (DoubleWordCell.Holds(bits, f.Count))
        {
            return new BlockProduct<(long Low, double Size), DoubleWordCell>(map, f, g).Run(budget, cost: 1);
        }

        return new BlockProduct<BigInteger, BigCell>(map, f, g).Run(budget, 4 * Cost(f, g));
    }

    /// <summary>At least the sum of the squares of the coefficients, and at most four times that.</summary>
    private static BigInteger SquaredNorm(TermList f)
    {
        BigInteger sum = 0;
        foreach (BigInteger coefficient in f.Coefficients)
        {
            sum += BigInteger.One << (int)(2 * coefficient.BitLength());
        }

        return sum;
    }
}
