namespace Kronecker;

/// <summary>Determinants and Jacobians.</summary>
public static class Matrices
{
    /// <summary>The determinant of a map from a module to itself, over any ring.</summary>
    /// <exception cref="ArgumentException">The map is untyped, and its matrix is not square.</exception>
    public static T Determinant<TVector, T>(
        this LinearMap<TVector, TVector, T> map,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TVector : PolynomialVector<TVector, T>
        where T : Polynomial<T> => Determinant(Argument.NotNull(map), new Budget(options, cancellationToken));

    /// <summary>The matrix with a row for each polynomial, of its derivatives by each variable of the ring.</summary>
    /// <exception cref="ArgumentException">The polynomials are untyped, and differ in ring or are none.</exception>
    public static LinearMap<PolynomialVector<T>, PolynomialVector<T>, T> Jacobian<T>(this IEnumerable<T> polynomials)
        where T : Polynomial<T>
    {
        T[] rows = Argument.Copy(polynomials);
        T zero = Zeros.Among(rows, nameof(polynomials));
        return Jacobian(zero, rows, Arrays.Indices(zero.Ring.Variables.Count));
    }

    /// <summary>The matrix with a row for each polynomial, of its derivatives by these variables.</summary>
    /// <exception cref="ArgumentException">An item is not one of the ring's variables, or the rings differ.</exception>
    public static LinearMap<PolynomialVector<T>, PolynomialVector<T>, T> Jacobian<T>(
        this IEnumerable<T> polynomials, IEnumerable<T> variables)
        where T : Polynomial<T>
    {
        T[] rows = Argument.Copy(polynomials);
        T[] columns = Argument.Copy(variables);
        T zero = Zeros.Among<T>([.. rows, .. columns], nameof(polynomials));
        return Jacobian(zero, rows, Array.ConvertAll(columns, zero.Ring.IndexOf));
    }

    /// <inheritdoc cref="Jacobian{T}(IEnumerable{T}, IEnumerable{T})"/>
    public static LinearMap<PolynomialVector<T>, PolynomialVector<T>, T> Jacobian<T>(
        this IEnumerable<T> polynomials, params T[] variables)
        where T : Polynomial<T> => polynomials.Jacobian(variables.AsEnumerable());

    internal static T Determinant<TVector, T>(LinearMap<TVector, TVector, T> map, Budget budget)
        where TVector : PolynomialVector<TVector, T>
        where T : Polynomial<T>
    {
        if (map.RowCount != map.ColumnCount)
        {
            throw new ArgumentException($"The matrix is {map.Shape}, so it has no determinant.", nameof(map));
        }

        return map.ScalarZero.With(Determinants.Determinant.Of(map.ScalarZero.Ring.Arithmetic, map.Matrix, budget));
    }

    private static LinearMap<PolynomialVector<T>, PolynomialVector<T>, T> Jacobian<T>(T zero, T[] rows, int[] variables)
        where T : Polynomial<T>
    {
        PolynomialRing ring = zero.Ring;
        VectorValue values = [.. rows.Select(polynomial => ring.ValueOf(polynomial))];
        var example = PolynomialVector<T>.Zero(zero, rows.Length);
        IEnumerable<PolynomialVector<T>> columns =
            variables.Select(variable => example.With(values.Map(f => ring.Arithmetic.Derivative(f, variable))));
        return new(PolynomialVector<T>.Zero(zero, variables.Length), new(example, columns));
    }
}
