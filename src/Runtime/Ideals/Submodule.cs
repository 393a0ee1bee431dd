using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// A submodule of a free module, given by generators. Immutable and thread-safe; equal to any with the same elements.
/// </summary>
/// <typeparam name="TVector">The class of the vectors.</typeparam>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class Submodule<TVector, T> : LinearSpan<Submodule<TVector, T>, TVector, T>
    where TVector : PolynomialVector<TVector, T>
    where T : Polynomial<T>
{
    internal Submodule(TVector example, IEnumerable<TVector> generators)
        : this(example, SolverFor(example, generators))
    {
    }

    internal Submodule(TVector example, Solver solver)
        : base(example.ScalarZero, solver) => Example = example;

    /// <summary>The number of components of each vector.</summary>
    public int Rank => Solver.Rank;

    /// <summary>Any vector of the free module, which is what makes others.</summary>
    internal TVector Example { get; }

    internal override VectorValue ValuesOf(TVector element, string parameter = "") =>
        Example.ValuesOf(element, parameter);

    internal override Submodule<TVector, T> With(Solver solver) => new(Example, solver);

    private protected override TVector Element(VectorValue values) => Example.With(values);

    private static Solver SolverFor(TVector example, IEnumerable<TVector> generators)
    {
        TVector[] copy = Argument.Copy(generators);
        VectorList vectors = [.. copy.Select((vector, i) => example.ValuesOf(vector, $"generators[{i}]"))];
        return Solver.For(example.Ring, example.Rank, vectors);
    }
}
