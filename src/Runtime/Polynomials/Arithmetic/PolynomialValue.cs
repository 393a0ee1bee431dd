namespace Kronecker.Polynomials;

/// <summary>The value of a polynomial over any coefficient ring: integer terms over one positive denominator.</summary>
internal readonly record struct PolynomialValue(TermList Numerator, BigInteger Denominator)
{
    public bool IsZero => Numerator.IsZero;

    /// <summary>The total degree in the true variables.</summary>
    public int Degree => Numerator.DegreeWithoutRoot;

    public static implicit operator PolynomialValue(TermList terms) => new(terms, BigInteger.One);

    public static implicit operator PolynomialValue(Rational value) =>
        new(TermList.Constant(value.Numerator), value.Denominator);

    /// <summary>The least common denominator.</summary>
    public static BigInteger CommonDenominator(ReadOnlySpan<PolynomialValue> values)
    {
        BigInteger common = BigInteger.One;
        foreach (PolynomialValue value in values)
        {
            common = Integers.Lcm(common, value.Denominator);
        }

        return common;
    }

    /// <summary>The numerator over a multiple of the denominator.</summary>
    public TermList Over(BigInteger denominator) =>
        denominator == Denominator ? Numerator : Footprint.Scale(Numerator, denominator / Denominator);
}
