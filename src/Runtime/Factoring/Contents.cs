using Kronecker.Factoring;

namespace Kronecker;

/// <summary>Contents, primitive parts and square-free parts, over the rings that have factorisations.</summary>
/// <remarks>On untyped polynomials over other rings they throw <see cref="NotSupportedException"/>.</remarks>
public static class Contents
{
    /// <summary>
    /// The positive number that leaves integers without a common divisor when the coefficients are divided by it. Over
    /// a finite field it is 1, and that of zero is 0.
    /// </summary>
    public static Rational Content<T>(this T polynomial)
        where T : Polynomial<T>, IFactorable
    {
        CoefficientRing field = Factorization.FieldOf(Argument.NotNull(polynomial).Ring);
        return field.Characteristic.IsZero || polynomial.IsZero
            ? new Rational(polynomial.Numerator.Content(), polynomial.Value.Denominator)
            : 1;
    }

    /// <summary>The polynomial over its <see cref="Content"/>; 0 for zero.</summary>
    public static T PrimitivePart<T>(this T polynomial)
        where T : Polynomial<T>, IFactorable
    {
        Rational content = polynomial.Content();
        return polynomial.IsZero ? polynomial : polynomial.With(polynomial.Numerator.Shrink(content.Numerator));
    }

    /// <summary>The gcd of the coefficients of the powers of one variable.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public static T ContentIn<T>(
        this T polynomial, T variable, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable =>
        ContentIn(Argument.NotNull(polynomial), variable, new Budget(options, cancellationToken));

    /// <summary>
    /// The product of the distinct irreducible factors that are not constant: over Z primitive with a positive lead,
    /// and over a field monic. That of zero is 0.
    /// </summary>
    public static T SquareFreePart<T>(
        this T polynomial, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable =>
        SquareFreePart(Argument.NotNull(polynomial), new Budget(options, cancellationToken));

    internal static T ContentIn<T>(T polynomial, T variable, Budget budget)
        where T : Polynomial<T>
    {
        PolynomialRing ring = polynomial.Ring;
        GcdDomain domain = new(Factorization.FieldOf(ring), ring.Order, budget);
        int index = ring.IndexOf(variable);
        if (polynomial.IsZero)
        {
            return polynomial;
        }

        PolynomialValue monic = domain.Content(polynomial.Value, index);
        BigInteger content = polynomial.Numerator.Content();
        return polynomial.With(ring.Coefficients.IsField ? monic : monic.Numerator.Scale(content));
    }

    internal static T SquareFreePart<T>(T polynomial, Budget budget)
        where T : Polynomial<T>
    {
        PolynomialRing ring = polynomial.Ring;
        GcdDomain domain = new(Factorization.FieldOf(ring), ring.Order, budget);
        if (polynomial.IsZero)
        {
            return polynomial;
        }

        PolynomialValue monic = new SquareFree(domain, budget).Part(polynomial.Value);
        return polynomial.With(ring.Coefficients.IsField ? monic : monic.Numerator);
    }
}
