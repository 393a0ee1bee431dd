namespace Kronecker.Solving;

/// <summary>
/// Canonical remainders over Z localised at p, by a basis whose leading coefficients are powers of p. The terms wait in
/// a heap, so the cost follows those that the division touches.
/// </summary>
internal sealed class LocalDivision
{
    private readonly PolynomialRing _ring;

    // Smallest leading coefficient first, so the first divisor of a term is the best.
    private readonly (VectorValue Element, Lead Lead)[] _divisors;

    public LocalDivision(PolynomialRing ring, IEnumerable<VectorValue> basis)
    {
        _ring = ring;
        IEnumerable<(VectorValue Element, Lead Lead)> led = basis.Select(element => (element, Lead.Of(ring, element)));
        _divisors = [.. led.OrderBy(divisor => divisor.Lead.Coefficient)];
    }

    public VectorValue Remainder(VectorValue dividend, Budget budget)
    {
        PendingTerms pending = new(_ring.Order);
        pending.AddMultiple(1, [], dividend, skipped: null, budget);
        List<Lead>[] kept = [.. dividend.Select(_ => new List<Lead>())];
        while (pending.TakeLargest() is { } term)
        {
            budget.Spend(16 + _divisors.Length);
            kept[term.Component].Add(Reduce(term, pending, budget));
        }

        return [.. kept.Select(terms => Collect(terms, budget))];
    }

    private static PolynomialValue Collect(List<Lead> terms, Budget budget)
    {
        BigInteger common = terms.Select(term => term.Coefficient.Denominator).Aggregate(BigInteger.One, Integers.Lcm);
        TermList.Builder numerator = new(terms.Count);
        foreach (Lead term in terms)
        {
            budget.Spend(4 + common.BitLength() / 32);
            numerator.Add(term.Coefficient.Numerator * (common / term.Coefficient.Denominator), term.Powers);
        }

        return new PolynomialValue(numerator.Build(), common);
    }

    /// <summary>What stays of the term. The rest is taken away with a multiple of the best divisor.</summary>
    private Lead Reduce(Lead term, PendingTerms pending, Budget budget)
    {
        int best = Array.FindIndex(_divisors, divisor => divisor.Lead.MonomialDivides(term));
        if (best < 0)
        {
            return term;
        }

        (VectorValue element, Lead lead) = _divisors[best];
        BigInteger power = lead.Coefficient.Numerator;
        BigInteger inverse = Euclid.Extended(term.Coefficient.Denominator, power).U;
        Rational residue = (term.Coefficient.Numerator * inverse).SymmetricMod(power);
        if (residue != term.Coefficient)
        {
            Power[] buffer = [];
            Monomial shift = Monomials.Divide(term.Powers, lead.Powers, ref buffer);
            Rational factor = (residue - term.Coefficient) / lead.Coefficient;
            pending.AddMultiple(factor, shift, element, lead.Component, budget);
        }

        return term with { Coefficient = residue };
    }
}
