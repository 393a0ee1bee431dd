namespace Kronecker.Polynomials;

/// <summary>Views of a polynomial as one in a single variable. Coefficients are listed lowest first.</summary>
internal static class Univariate
{
    private const int MaxDenseDegree = 1 << 24;

    public static TermList ToTerms(BigInteger[] coefficients, int variable)
    {
        TermList.Builder terms = new(coefficients.Length);
        for (int i = coefficients.Length - 1; i >= 0; i--)
        {
            terms.Add(coefficients[i], i == 0 ? [] : [new Power(variable, i)]);
        }

        return terms.Build();
    }

    /// <summary>The coefficients of a polynomial that has no other variable.</summary>
    public static BigInteger[] ToDense(TermList terms)
    {
        var coefficients = new BigInteger[DenseLength(terms.Degree)];
        for (int i = 0; i < terms.Count; i++)
        {
            coefficients[terms.Monomial(i).Degree()] = terms.Coefficient(i);
        }

        return coefficients;
    }

    /// <summary>The coefficient of each power of the variable.</summary>
    public static PolynomialValue[] Split(this RingArithmetic ring, PolynomialValue f, int variable)
    {
        var parts = new TermList.Builder?[DenseLength(f.Numerator.DegreeIn(variable))];
        Power[] buffer = [];
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            int exponent = f.Numerator.Monomial(i).ExponentOf(variable);
            (parts[exponent] ??= new())
                .Add(f.Numerator.Coefficient(i), Monomials.Divide(f.Numerator.Monomial(i), [new Power(variable, exponent)], ref buffer));
        }

        return Array.ConvertAll(parts, part => ring.Normalize(part?.Build() ?? TermList.Zero, f.Denominator));
    }

    public static PolynomialValue Join(
        this RingArithmetic ring, IEnumerable<PolynomialValue> coefficients, int variable, Budget budget) =>
        ring.Sum([.. coefficients.Select((coefficient, i) => ring.Multiply(coefficient, Power(variable, i), budget))]);

    public static TermList Power(int variable, int exponent) =>
        exponent == 0 ? TermList.One : TermList.Single(1, [new Power(variable, exponent)]);

    private static int DenseLength(int degree) => degree < MaxDenseDegree
        ? degree + 1
        : throw new LimitExceededException(
            Limit.Expansion, $"This needs all coefficients of a polynomial of degree {degree}; the limit is {MaxDenseDegree}.");
}
