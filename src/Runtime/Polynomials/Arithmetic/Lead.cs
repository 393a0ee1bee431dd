namespace Kronecker.Polynomials;

/// <summary>
/// One term of a vector. Terms compare by their monomials, and then by component, the first being largest.
/// </summary>
internal sealed record Lead(Rational Coefficient, Power[] Powers, int Component)
{
    /// <summary>The largest term of a vector that is not zero.</summary>
    public static Lead Of(PolynomialRing ring, VectorValue vector)
    {
        int component = ring.Order.LeadingComponent(vector);
        (TermList terms, BigInteger denominator) = vector[component];
        return new Lead(new Rational(terms.Lead, denominator), terms.Monomial(0).ToArray(), component);
    }

    public bool MonomialDivides(Lead other) => Component == other.Component && Monomials.Divides(Powers, other.Powers);

    /// <summary>The term, without its component, that takes the divisor to this.</summary>
    public PolynomialValue Over(Lead divisor)
    {
        Power[] buffer = [];
        Rational quotient = Coefficient / divisor.Coefficient;
        Monomial monomial = Monomials.Divide(Powers, divisor.Powers, ref buffer);
        return new PolynomialValue(TermList.Single(quotient.Numerator, monomial), quotient.Denominator);
    }

    public VectorValue AsVector(int rank)
    {
        PolynomialValue[] components = [.. VectorValue.Zero(rank)];
        TermList numerator = TermList.Single(Coefficient.Numerator, Powers);
        components[Component] = new PolynomialValue(numerator, Coefficient.Denominator);
        return new VectorValue(components);
    }
}
