namespace Kronecker.Polynomials;

/// <summary>Views of a polynomial as one in a single variable. Coefficients are listed lowest first.</summary>
internal static class Univariate
{
    private const int MaxDenseDegree = 1 << 23;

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
    public static PolynomialValue[] Split(this RingArithmetic ring, PolynomialValue f, int variable, Budget budget)
    {
        budget.Spend(f.Numerator.Count + f.Numerator.Powers.Length);
        TermList.Builder?[] parts = budget.NewArray<TermList.Builder?>(DenseLength(f.Numerator.DegreeIn(variable)));
        Power[] buffer = [];
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            budget.Spend(1);
            Monomial monomial = f.Numerator.Monomial(i);
            int exponent = monomial.ExponentOf(variable);
            TermList.Builder part = parts[exponent] ?? new TermList.Builder(terms: 1, powers: 0);
            Power[] power = [new Power(variable, exponent)];
            part.Add(f.Numerator.Coefficient(i), Monomials.Divide(monomial, power, ref buffer));
            parts[exponent] = part;
        }

        return budget.Convert(
            parts, part => part is null ? TermList.Zero : ring.Normalize(part.Build(), f.Denominator));
    }

    public static PolynomialValue Join(
        this RingArithmetic ring, IEnumerable<PolynomialValue> coefficients, int variable, Budget budget)
    {
        List<PolynomialValue> terms = [];
        int exponent = 0;
        foreach (PolynomialValue coefficient in coefficients)
        {
            budget.Spend(1);
            if (!coefficient.IsZero)
            {
                terms.Add(ring.Multiply(coefficient, Power(variable, exponent), budget));
            }

            exponent++;
        }

        // Largest first, which often spares the sum its sorting.
        terms.Reverse();
        return ring.Sum([.. terms]);
    }

    public static TermList Power(int variable, int exponent) =>
        exponent == 0 ? TermList.One : TermList.Single(1, [new Power(variable, exponent)]);

    public static int DenseLength(int degree)
    {
        if (degree >= MaxDenseDegree)
        {
            throw new LimitExceededException(
                Limit.Expansion,
                $"This needs all coefficients of a polynomial of degree {degree}; the limit is {MaxDenseDegree}.");
        }

        return degree + 1;
    }
}
