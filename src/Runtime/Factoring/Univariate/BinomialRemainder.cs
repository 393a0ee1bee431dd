namespace Kronecker.Factoring;

/// <summary>A step of Euclid's algorithm whose cost does not depend on the degree: division by x^n - c.</summary>
internal static class BinomialRemainder
{
    /// <summary>
    /// A constant multiple of the remainder of f, for polynomials in the same one variable. Null if the divisor is no
    /// such binomial, has the higher degree, or has a c whose powers grow.
    /// </summary>
    public static TermList? Of(
        TermList f, TermList divisor, RingArithmetic ring, BigInteger characteristic, Budget budget)
    {
        if (divisor.Count != 2 || !divisor.Monomial(1).IsEmpty || divisor.Degree > f.Degree)
        {
            return null;
        }

        PolynomialValue c = ring.Normalize(TermList.Constant(-divisor.Coefficient(1)), divisor.Lead);
        bool isSign = c.Denominator.IsOne && BigInteger.Abs(c.Numerator.Lead).IsOne;
        if (characteristic.IsZero && !isSign)
        {
            return null;
        }

        int variable = divisor.Powers[0].Variable;
        TermSum remainder = new();
        for (int i = 0; i < f.Count; i++)
        {
            budget.Spend(16 + characteristic.BitLength());
            int quotient = Math.DivRem((int)f.Monomial(i).Degree(), divisor.Degree, out int exponent);
            BigInteger factor = isSign
                ? BigInteger.Pow(c.Numerator.Lead, quotient % 2)
                : BigInteger.ModPow(c.Numerator.Lead, quotient, characteristic);
            remainder.Add(factor * f.Coefficient(i), Univariate.Power(variable, exponent).Monomial(0));
        }

        return ring.Normalize(remainder.Build(MonomialOrder.Lex), 1).Numerator;
    }
}
