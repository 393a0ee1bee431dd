namespace Kronecker.Planning;

/// <summary>
/// Remainders by one monic polynomial in one variable, over Z or modulo a number. A long gap between terms is crossed
/// by repeated squaring, so x^2000000000 costs thirty products.
/// </summary>
internal sealed class UnivariateRemainders(
    RingArithmetic ring, CoefficientRing coefficients, TermList monic, Budget budget)
{
    private readonly Divider _divider = new(MonomialOrder.Lex, coefficients.Characteristic, [monic], budget);

    /// <summary>Up to this much above the divisor's degree, long division is the quicker.</summary>
    private readonly long _window = monic.Degree + 16L;

    /// <summary>Horner's rule, taking at once all the terms that lie within one window.</summary>
    public TermList Of(TermList f)
    {
        if (monic.IsConstant)
        {
            return TermList.Zero;
        }

        TermList remainder = TermList.Zero;
        int offset = Math.Max(0, f.Degree);
        int start = 0;
        while (start < f.Count)
        {
            int end = start + 1;
            while (end < f.Count && Exponent(f, start) - Exponent(f, end) <= _window)
            {
                end++;
            }

            int nextOffset = Exponent(f, end - 1);
            TermList shifted = TimesPower(remainder, offset - nextOffset);
            remainder = Reduce(ring.Add(shifted, Lowered(f, start, end, nextOffset)).Numerator);
            offset = nextOffset;
            start = end;
        }

        return TimesPower(remainder, offset);
    }

    private static int Exponent(TermList f, int term) => (int)f.Monomial(term).Degree();

    private TermList Power(int exponent) => Univariate.Power(monic.Powers[0].Variable, exponent);

    private TermList Lowered(TermList f, int start, int end, int offset)
    {
        TermList.Builder terms = new(end - start);
        for (int i = start; i < end; i++)
        {
            terms.Add(f.Coefficient(i), Power(Exponent(f, i) - offset).Monomial(0));
        }

        return terms.Build();
    }

    private TermList TimesPower(TermList f, int exponent) => f.IsZero ? f : Product(f, ReducedPower(exponent));

    private TermList ReducedPower(int exponent)
    {
        if (exponent <= monic.Degree + _window)
        {
            return Reduce(Power(exponent));
        }

        TermList root = ReducedPower(exponent / 2);
        return Product(Product(root, root), Power(exponent % 2));
    }

    private TermList Product(TermList f, TermList g)
    {
        Expansion.CheckProduct(f, g);
        return Reduce(ring.Multiply(f, g, budget).Numerator);
    }

    private TermList Reduce(TermList f) => _divider.Remainder(f, quotients: null, budget);
}
