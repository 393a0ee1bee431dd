#if NET
namespace Kronecker;

/// <summary>
/// The operators of a polynomial ring, for code that takes typed and untyped polynomials alike. Ask for it beside the
/// base class: <c>where T : Polynomial&lt;T&gt;, IPolynomial&lt;T&gt;</c>.
/// </summary>
/// <remarks>A number that is not in the coefficient ring throws <see cref="ArgumentException"/>.</remarks>
/// <typeparam name="T">The class of the polynomials.</typeparam>
public interface IPolynomial<T> :
    IAdditionOperators<T, T, T>,
    ISubtractionOperators<T, T, T>,
    IMultiplyOperators<T, T, T>,
    IUnaryNegationOperators<T, T>,
    IUnaryPlusOperators<T, T>
    where T : Polynomial<T>, IPolynomial<T>
{
    /// <inheritdoc cref="Polynomial.LeadingTerm"/>
    sealed Term LeadingTerm => ((T)this).ToUntyped().LeadingTerm;

    /// <summary>The sum.</summary>
    static virtual T operator +(T left, Rational right) => left + Constant(left, right);

    /// <summary>The sum.</summary>
    static virtual T operator +(Rational left, T right) => Constant(right, left) + right;

    /// <summary>The difference.</summary>
    static virtual T operator -(T left, Rational right) => left - Constant(left, right);

    /// <summary>The difference.</summary>
    static virtual T operator -(Rational left, T right) => Constant(right, left) - right;

    /// <summary>The product.</summary>
    static virtual T operator *(T left, Rational right) => left * Constant(left, right);

    /// <summary>The product.</summary>
    static virtual T operator *(Rational left, T right) => Constant(right, left) * right;

    private static T Constant(T polynomial, Rational value) =>
        Argument.NotNull(polynomial).With(polynomial.Ring.Constant(value).Value);
}
#endif
