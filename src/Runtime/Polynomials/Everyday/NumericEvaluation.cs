#if NET
namespace Kronecker;

/// <summary>Values of polynomials over Z, Q and Z_(p) in any of .NET's numeric types.</summary>
public static class NumericEvaluation
{
    /// <summary>
    /// The value at a point, given by one coordinate for each variable, in the type's own checked arithmetic. A
    /// floating-point type rounds as it does, and an integer type gives the exact value or throws.
    /// </summary>
    /// <exception cref="ArgumentException">The number of coordinates is wrong.</exception>
    /// <exception cref="ArithmeticException">The type overflows, or is integral and the value is not.</exception>
    /// <exception cref="NotSupportedException">The coefficients are residues, or have a root.</exception>
    public static TNumber EvaluateAs<TNumber>(this Polynomial polynomial, params TNumber[] point)
        where TNumber : INumberBase<TNumber>
    {
        PolynomialRing ring = Argument.NotNull(polynomial).Ring;
        ring.CheckArity(Argument.NotNull(point).Length, nameof(point));
        if (!ring.Coefficients.IsInRationals)
        {
            throw new NotSupportedException(
                $"Coefficients in {ring.Coefficients.Brief} are no numbers of {typeof(TNumber).Name}. "
                + "Use Evaluate or Substitute.");
        }

        (TermList terms, BigInteger denominator) = polynomial.Value;
        bool hasOnlyIntegers = TNumber.IsZero(TNumber.One / (TNumber.One + TNumber.One));
        if (!hasOnlyIntegers)
        {
            return Sum(terms, denominator, point);
        }

        TNumber numerator = Sum(terms, BigInteger.One, point);
        TNumber divisor = TNumber.CreateChecked(denominator);
        TNumber quotient = numerator / divisor;
        return quotient * divisor == numerator
            ? quotient
            : throw new ArithmeticException($"The value {numerator}/{divisor} is no {typeof(TNumber).Name}.");
    }

    private static TNumber Sum<TNumber>(TermList terms, BigInteger denominator, TNumber[] point)
        where TNumber : INumberBase<TNumber>
    {
        // The signs are kept apart, so that an unsigned type can reach a value that it holds.
        TNumber positive = TNumber.Zero;
        TNumber negative = TNumber.Zero;
        for (int i = terms.Count - 1; i >= 0; i--)
        {
            BigInteger size = BigInteger.Abs(terms.Coefficient(i));
            TNumber term = denominator.IsOne
                ? TNumber.CreateChecked(size)
                : TNumber.CreateChecked(new Rational(size, denominator));
            foreach ((int variable, int exponent) in terms.Monomial(i))
            {
                term = checked(term * Powers.Raise(point[variable], exponent, TNumber.One, (a, b) => checked(a * b)));
            }

            if (terms.Coefficient(i).Sign > 0)
            {
                positive = checked(positive + term);
            }
            else
            {
                negative = checked(negative + term);
            }
        }

        return checked(positive - negative);
    }
}
#endif
