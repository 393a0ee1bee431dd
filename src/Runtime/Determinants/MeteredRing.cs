namespace Kronecker.Determinants;

/// <summary>Ring operations that pay for the terms that they make, so that methods can be compared by steps.</summary>
internal sealed class MeteredRing(RingArithmetic ring, Budget budget)
{
    private const int StepsPerOperation = 64;
    private const int StepsPerTerm = 24;

    /// <summary>Over Z/n, which has no exact division, the integers stand in. The caller reduces the result.</summary>
    public static MeteredRing ForDivision(RingArithmetic ring, Budget budget) =>
        new(ring.Coefficients.IsDomain ? ring : new RingArithmetic(CoefficientRing.Z, ring.Order), budget);

    public PolynomialValue Add(PolynomialValue f, PolynomialValue g) => Paid(ring.Add(f, g));

    public PolynomialValue Subtract(PolynomialValue f, PolynomialValue g) => Paid(ring.Subtract(f, g));

    public PolynomialValue Negate(PolynomialValue f) => Paid(ring.Negate(f));

    public PolynomialValue Multiply(PolynomialValue f, PolynomialValue g) => Paid(ring.Multiply(f, g, budget));

    public PolynomialValue Pow(PolynomialValue f, int exponent) => Paid(ring.Pow(f, exponent, budget));

    /// <summary>A quotient that is known to be exact.</summary>
    public PolynomialValue Divide(PolynomialValue f, PolynomialValue g) =>
        g == TermList.One ? f : Paid(ring.Divide(f, g, budget)!.Value);

    private PolynomialValue Paid(PolynomialValue value)
    {
        budget.Spend(StepsPerOperation + (long)StepsPerTerm * value.Numerator.Count);
        return value;
    }
}
