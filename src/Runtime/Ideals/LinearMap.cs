using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// A linear map between free modules: the matrix A whose columns are the images of the basis vectors. Immutable,
/// thread-safe and equal by value. It keeps the work of one system for the next.
/// </summary>
/// <typeparam name="TSource">The class of the vectors that it takes.</typeparam>
/// <typeparam name="TTarget">The class of the vectors that it gives.</typeparam>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class LinearMap<TSource, TTarget, T> : IEquatable<LinearMap<TSource, TTarget, T>>
    where TSource : PolynomialVector<TSource, T>
    where TTarget : PolynomialVector<TTarget, T>
    where T : Polynomial<T>
{
    private readonly TSource _source;
    private readonly Submodule<TTarget, T> _image;

    internal LinearMap(TSource example, Submodule<TTarget, T> image)
    {
        _source = example;
        _image = image;
    }

    /// <summary>The images of the basis vectors.</summary>
    public IReadOnlyList<TTarget> Columns => _image.Generators;

    /// <summary>Ay.</summary>
    public TTarget Apply(TSource vector)
    {
        VectorValue factors = _source.ValuesOf(vector);
        VectorList columns = _image.Solver.Generators;
        return _image.Example.With(_image.Ring.Arithmetic.Combine(factors, columns, _image.Rank, Budget.Unlimited));
    }

    /// <summary>A solution y of Ay = b, or the reason that there is none.</summary>
    public Solution<TSource> Solve(
        TTarget target, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        VectorValue values = _image.ValuesOf(target);
        Decision decision = _image.Solver.Decide(values, options, cancellationToken);
        return new Solution<TSource>(_image.Solver, values, decision, _source.With);
    }

    /// <summary>
    /// The solutions of Ay = 0, which are the syzygies of the columns. No generator is a combination of the others.
    /// </summary>
    public Submodule<TSource, T> Kernel(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(_source, _image.Solver.Syzygies(new Budget(options, cancellationToken)));

    /// <summary>The span of the columns.</summary>
    public Submodule<TTarget, T> Image() => _image;

    /// <summary>The composition that applies this map and then the next.</summary>
    /// <exception cref="ArgumentException">The ranks, where they are not part of the types, do not fit.</exception>
    public LinearMap<TSource, TNext, T> Then<TNext>(LinearMap<TTarget, TNext, T> next)
        where TNext : PolynomialVector<TNext, T>
    {
        // This throws unless the next map takes the vectors that this one gives.
        Argument.NotNull(next)._source.ValuesOf(_image.Example, nameof(next));
        return new(_source, new Submodule<TNext, T>(next._image.Example, Columns.Select(next.Apply)));
    }

    /// <summary>Whether both have the same matrix.</summary>
    public bool Equals(LinearMap<TSource, TTarget, T>? other) =>
        other is not null
        && _image.Rank == other._image.Rank
        && _image.Ring.Equals(other._image.Ring)
        && Columns.SequenceEqual(other.Columns);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LinearMap<TSource, TTarget, T>);

    /// <inheritdoc/>
    public override int GetHashCode() => Columns.Aggregate(0, (hash, column) => hash * 31 + column.GetHashCode());

    /// <summary>The columns as <c>([x, 2], [y, 3])</c>.</summary>
    public override string ToString() => _image.ToString();
}
