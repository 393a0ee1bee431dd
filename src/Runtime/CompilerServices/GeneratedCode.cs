using System.ComponentModel;

namespace Kronecker.CompilerServices;

/// <summary>What generated classes call. Not for use by hand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedCode
{
    /// <summary>An ideal in the ring of <paramref name="zero"/>.</summary>
    public static Ideal<T> Ideal<T>(T zero, IEnumerable<T> generators)
        where T : Polynomial<T> => new(zero, generators);

    /// <summary>An ideal whose basis was computed at build time, or is null if it could not be.</summary>
    public static Ideal<T> Ideal<T>(T zero, string[] generators, string[]? basis)
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(zero).Ring;
        Ideal<T> ideal = new(zero, Typed(zero, generators.Select(ring.Parse)));
        if (basis is not null)
        {
            VectorValue[] elements = Array.ConvertAll(basis, VectorValue (text) => [ring.Parse(text).Value]);
            ideal.Solver.Adopt(new VectorList(elements));
        }

        return ideal;
    }

    /// <summary>The variables of the ring of <paramref name="zero"/>.</summary>
    public static IReadOnlyList<T> Variables<T>(T zero)
        where T : Polynomial<T> => Typed(zero, Argument.NotNull(zero).Ring.Variables.Select(zero.Ring.Variable));

    /// <summary>Polynomials of the ring of <paramref name="zero"/>, typed.</summary>
    public static IReadOnlyList<T> Typed<T>(T zero, IEnumerable<Polynomial> values)
        where T : Polynomial<T> => [.. values.Select(value => zero.With(zero.Ring.ValueOf(value)))];

    /// <summary>
    /// The value of an argument, which must belong to <paramref name="ring"/>, as an element of that very instance.
    /// </summary>
    public static Polynomial Untyped<T>(PolynomialRing ring, T value, string parameter)
        where T : Polynomial<T> => new(Argument.NotNull(ring), ring.ValueOf(value, parameter));

    /// <summary>An ideal in the quotient ring of <paramref name="zero"/>.</summary>
    public static QuotientIdeal<TResidue, T> QuotientIdeal<TResidue, T>(TResidue zero, IEnumerable<TResidue> generators)
        where TResidue : Residue<TResidue, T>
        where T : Polynomial<T> => new(zero, generators);

    /// <summary>Residues of the ring of <paramref name="zero"/>, typed.</summary>
    public static IReadOnlyList<TResidue> Residues<TResidue, T>(TResidue zero, IEnumerable<Residue> values)
        where TResidue : Residue<TResidue, T>
        where T : Polynomial<T> => [.. values.Select(value => zero.With(zero.Ring.ValueOf(value)))];

    /// <summary>The variables of the quotient ring of <paramref name="zero"/>.</summary>
    public static IReadOnlyList<TResidue> Variables<TResidue, T>(TResidue zero)
        where TResidue : Residue<TResidue, T>
        where T : Polynomial<T> =>
        Residues<TResidue, T>(zero, Argument.NotNull(zero).Ring.Cover.Variables.Select(zero.Ring.Variable));

    /// <summary>The untyped value of an argument.</summary>
    public static Residue Untyped<TResidue, T>(Residue<TResidue, T> value, string parameter)
        where TResidue : Residue<TResidue, T>
        where T : Polynomial<T> => Argument.NotNull(value, parameter).ToUntyped();

    /// <summary>The sum of two vectors.</summary>
    public static TVector Add<TVector, T>(TVector left, TVector right)
        where TVector : PolynomialVector<TVector, T>
        where T : Polynomial<T> => Argument.NotNull(left).Plus(right);

    /// <summary>A scalar multiple.</summary>
    public static TVector Scale<TVector, T>(T factor, TVector vector)
        where TVector : PolynomialVector<TVector, T>
        where T : Polynomial<T> => Argument.NotNull(vector).Times(factor);

    /// <summary>The basis vectors of the module of <paramref name="zero"/>.</summary>
    public static IReadOnlyList<TVector> Basis<TVector, T>(TVector zero)
        where TVector : PolynomialVector<TVector, T>
        where T : Polynomial<T> =>
        [.. VectorList.Diagonal(Argument.NotNull(zero).Rank, TermList.One).Select(zero.With)];

    /// <summary>A submodule of the module of <paramref name="zero"/>.</summary>
    public static Submodule<TVector, T> Span<TVector, T>(TVector zero, IEnumerable<TVector> generators)
        where TVector : PolynomialVector<TVector, T>
        where T : Polynomial<T> => new(zero, generators);

    /// <summary>A linear map from the module of <paramref name="zero"/>.</summary>
    public static LinearMap<TSource, TTarget, T> MapTo<TSource, TTarget, T>(TSource zero, TTarget[] images)
        where TSource : PolynomialVector<TSource, T>
        where TTarget : PolynomialVector<TTarget, T>
        where T : Polynomial<T> => new(zero, new Submodule<TTarget, T>(Argument.Copy(images)[0], images));
}
