using Kronecker.Determinants;

namespace Kronecker;

/// <summary>Resultants and discriminants, over every ring.</summary>
public static class Resultants
{
    /// <summary>
    /// The resultant by a variable: Sylvester's determinant, with the rows of <paramref name="left"/> on top. It is 0
    /// if either polynomial is, and otherwise 1 if neither has the variable.
    /// </summary>
    /// <exception cref="ArgumentException">The last argument is not one of the ring's variables.</exception>
    public static T Resultant<T>(
        this Polynomial<T> left,
        T right,
        T variable,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(left).Ring;
        Elimination elimination = new(ring.Arithmetic, ring.IndexOf(variable), new Budget(options, cancellationToken));
        return left.With(elimination.Resultant(left.Value, ring.ValueOf(right)));
    }

    /// <summary>
    /// The discriminant by a variable, which is b² - 4ac for a quadratic, 1 for degree 1, and 0 for a lower degree.
    /// </summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public static T Discriminant<T>(
        this Polynomial<T> polynomial,
        T variable,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(polynomial).Ring;
        Elimination elimination = new(ring.Arithmetic, ring.IndexOf(variable), new Budget(options, cancellationToken));
        return polynomial.With(elimination.Discriminant(polynomial.Value));
    }
}
