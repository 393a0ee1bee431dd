namespace Kronecker;

/// <summary>Takes polynomials apart, and replaces their variables, over every ring.</summary>
/// <remarks>
/// Over a ring with a root, a coefficient may be a sum such as 1 + i, and a monomial has the true variables alone.
/// </remarks>
public static class TermOperations
{
    /// <summary>The largest monomial in the ring's order, with the coefficient 1.</summary>
    /// <exception cref="InvalidOperationException">The polynomial is zero.</exception>
    public static T LeadingMonomial<T>(this Polynomial<T> polynomial)
        where T : Polynomial<T>
    {
        int leading = Argument.NotNull(polynomial).LeadingIndex();
        return polynomial.With(TermList.Single(1, polynomial.Numerator.Monomial(leading).WithoutRoot()));
    }

    /// <summary>The coefficient of the largest monomial, as a constant polynomial; 0 for zero.</summary>
    public static T LeadingCoefficient<T>(this Polynomial<T> polynomial)
        where T : Polynomial<T> =>
        Argument.NotNull(polynomial).With(polynomial.Ring.Arithmetic.LeadingCoefficient(polynomial.Value));

    /// <summary>The coefficient of a monomial; that of 1 is the constant term. Modulo n it is in (-n/2, n/2].</summary>
    /// <exception cref="ArgumentException">The argument is not a product of variables.</exception>
    /// <exception cref="NotSupportedException">
    /// The coefficient holds a root. <see cref="CoefficientAsPolynomial"/> gives any.
    /// </exception>
    public static Rational Coefficient<T>(this Polynomial<T> polynomial, T monomial)
        where T : Polynomial<T>
    {
        T number = polynomial.CoefficientAsPolynomial(monomial);
        return number.Numerator.IsConstant
            ? new Rational(number.Numerator.Lead, number.Value.Denominator)
            : throw new NotSupportedException(
                $"The coefficient {Printer.Brief(number)} is not rational. Use CoefficientAsPolynomial.");
    }

    /// <summary>The coefficient of a monomial, as a constant polynomial.</summary>
    /// <exception cref="ArgumentException">The argument is not a product of variables.</exception>
    public static T CoefficientAsPolynomial<T>(this Polynomial<T> polynomial, T monomial)
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(polynomial).Ring;
        (TermList term, BigInteger denominator) = ring.ValueOf(monomial);
        if (term.Count != 1 || !term.Lead.IsOne || !denominator.IsOne || term.HasRoot())
        {
            throw new ArgumentException($"{Printer.Brief(monomial)} is not a product of variables.", nameof(monomial));
        }

        TermList number = ring.Coefficients.Order is null
            ? TermList.Constant(ring.Order.CoefficientOf(polynomial.Numerator, term.Monomial(0)))
            : polynomial.Numerator.NumberAt(term.Monomial(0));
        return polynomial.With(ring.Arithmetic.Normalize(number, polynomial.Value.Denominator));
    }

    /// <summary>The coefficient of each power of a variable, from the power 0 to the degree; none for zero.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public static IReadOnlyList<T> CoefficientsIn<T>(this Polynomial<T> polynomial, T variable)
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(polynomial).Ring;
        int index = ring.IndexOf(variable);
        Dictionary<long, T> coefficients = polynomial.Numerator
            .Collect(other => other == index, Budget.Unlimited)
            .ToDictionary(
                term => Monomials.Degree(term.Monomial),
                term => polynomial.With(ring.Arithmetic.Normalize(term.Coefficient, polynomial.Value.Denominator)));
        T zero = polynomial.With(TermList.Zero);
        int count = LimitExceededException.CheckDegree(polynomial.Numerator.DegreeIn(index) + 1L);
        return new ComputedList<T>(count, exponent => coefficients.TryGetValue(exponent, out T? found) ? found : zero);
    }

    /// <summary>The polynomial with one variable replaced.</summary>
    /// <exception cref="ArgumentException">The first argument is not one of the ring's variables.</exception>
    public static T Replace<T>(this Polynomial<T> polynomial, T variable, T replacement)
        where T : Polynomial<T> => Replace(Argument.NotNull(polynomial), variable, replacement, Budget.Unlimited);

    /// <summary>The polynomial with one variable replaced by a number.</summary>
    /// <exception cref="ArgumentException">
    /// The first argument is not one of the ring's variables, or the number is not in the coefficient ring.
    /// </exception>
    public static Polynomial Replace(this Polynomial polynomial, Polynomial variable, Rational replacement) =>
        Argument.NotNull(polynomial).Replace(variable, polynomial.Ring.Constant(replacement));

    /// <summary>
    /// Division in the ring's order: the dividend is quotient·divisor + remainder, and the divisor's leading term,
    /// coefficient and all, divides no term of the remainder.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static (T Quotient, T Remainder) DivRem<T>(this Polynomial<T> dividend, T divisor)
        where T : Polynomial<T> => DivRem(Argument.NotNull(dividend), divisor, Budget.Unlimited);

    internal static T Replace<T>(Polynomial<T> polynomial, T variable, T replacement, Budget budget)
        where T : Polynomial<T>
    {
        PolynomialRing ring = polynomial.Ring;
        int index = ring.IndexOf(variable);
        PolynomialValue image = ring.ValueOf(replacement);
        return polynomial.With(ring.Arithmetic.Replace(polynomial.Value, index, image, budget));
    }

    internal static (T Quotient, T Remainder) DivRem<T>(Polynomial<T> dividend, T divisor, Budget budget)
        where T : Polynomial<T>
    {
        PolynomialRing ring = dividend.Ring;
        if (ring.ValueOf(divisor).IsZero)
        {
            throw new DivideByZeroException("A polynomial cannot be divided by zero.");
        }

        (PolynomialValue quotient, PolynomialValue remainder) =
            RemainderDivision.Of(ring.Arithmetic, dividend.Value, divisor.Value, budget);
        return (dividend.With(quotient), dividend.With(remainder));
    }
}
