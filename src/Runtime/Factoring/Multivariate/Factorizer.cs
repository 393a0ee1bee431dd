namespace Kronecker.Factoring;

/// <summary>
/// Factors polynomials over a field into monic irreducible ones. It takes what the exponents and the derivatives show,
/// and leaves the rest to <see cref="SeparableFactors"/>.
/// </summary>
internal sealed class Factorizer(CoefficientRing field, MonomialOrder order, Budget budget)
{
    private readonly GcdDomain _domain = new(field, order, budget);

    /// <summary>The factors of a non-zero polynomial with their exponents, in a fixed order.</summary>
    public List<(PolynomialValue Factor, int Exponent)> Factor(PolynomialValue f)
    {
        IEnumerable<(PolynomialValue Factor, int Exponent)> ofMonomial = Exponents.CommonMonomial(f.Numerator)
            .Select(power => ((PolynomialValue)TermList.Variable(power.Variable), power.Exponent));
        List<(PolynomialValue Factor, int Exponent)> factors =
        [
            .. ofMonomial
                .Concat(InFewerVariables(Exponents.WithoutCommonMonomial(f.Numerator)))
                .GroupBy(power => power.Factor, (factor, powers) => (factor, powers.Sum(power => power.Exponent))),
        ];
        factors.Sort((a, b) => Compare(a.Factor, b.Factor));
        return factors;
    }

    /// <summary>
    /// A homogeneous polynomial, which no variable divides, has the factors that it has with one of them 1.
    /// </summary>
    private IEnumerable<(PolynomialValue Factor, int Exponent)> InFewerVariables(TermList f)
    {
        if (f.IsNumber() || !new VectorValue([f]).IsHomogeneous)
        {
            return InLowerPowers(f);
        }

        int variable = Layout.Of(f, main: Roots.Variable).Others[^1];
        PolynomialValue Restored(PolynomialValue g) =>
            _domain.Monic(Exponents.Homogenize(g.Numerator, variable, order));
        TermList affine = _domain.Ring.Replace(f, variable, TermList.One, budget).Numerator;
        return InLowerPowers(affine).Select(power => (Restored(power.Factor), power.Exponent));
    }

    /// <summary>A polynomial in powers of its variables is first factored as one in those powers.</summary>
    private IEnumerable<(PolynomialValue Factor, int Exponent)> InLowerPowers(TermList f)
    {
        Dictionary<int, int> strides = Exponents.Strides([f]);
        if (f.Count <= 2 || strides.Values.All(stride => stride == 1))
        {
            return AsItStands(f);
        }

        TermList Inflated(TermList g) => Exponents.Map(g, power => power.Exponent * strides.At(power), order);
        TermList deflated = Exponents.Map(f, power => power.Exponent / strides.At(power), order);
        return
            from outer in AsItStands(deflated)
            from inner in AsItStands(Inflated(outer.Factor.Numerator))
            select (inner.Factor, outer.Exponent * inner.Exponent);
    }

    private IEnumerable<(PolynomialValue Factor, int Exponent)> AsItStands(TermList f) =>
        from part in new SquareFree(_domain, budget).Decompose(f)
        from factor in new SeparableFactors(_domain, part.Factor, part.Main).Find()
        select (factor, part.Exponent);

    private int Compare(PolynomialValue f, PolynomialValue g)
    {
        TermList a = f.Numerator;
        TermList b = g.Numerator;
        int comparison = f.Degree.CompareTo(g.Degree);
        for (int i = 0; comparison == 0 && i < a.Count && i < b.Count; i++)
        {
            comparison = order.Compare(b.Monomial(i), a.Monomial(i));
            if (comparison == 0)
            {
                comparison = a.Coefficient(i).CompareTo(b.Coefficient(i));
            }
        }

        return comparison != 0 ? comparison : a.Count.CompareTo(b.Count);
    }
}
