using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// An ideal, given by generators. Immutable and thread-safe. It computes as much of its Gröbner basis as each question
/// needs, and keeps that for the next.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed class Ideal<T>
    where T : Polynomial<T>
{
    private readonly T _zero;
    private readonly IntegerSpan _span;

    internal Ideal(T zero, IEnumerable<T> generators)
    {
        T[] copy = Argument.Copy(generators);
        (_zero, Generators) = (zero, Array.AsReadOnly(copy));
        _span = new IntegerSpan(Ring.Order, 0, rank: 1, Array.ConvertAll(copy, generator => Vector(generator)));
    }

    /// <summary>The ring.</summary>
    public PolynomialRing Ring => _zero.Ring;

    /// <summary>The generators as they were given, zeros and repeats too.</summary>
    public IReadOnlyList<T> Generators { get; }

    /// <summary>Whether the polynomial lies in the ideal. This is the bare verdict, and pays for no proof.</summary>
    public bool Contains(T target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        _span.Contains(Vector(target), new Budget(options, cancellationToken));

    /// <summary>Whether the polynomial lies in the ideal, with its cofactors or with the reason why not.</summary>
    public Membership<T> Membership(T target, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Budget budget = new(options, cancellationToken);
        TermList[] vector = Vector(target);
        Verdict verdict = _span.Decide(vector, budget);
        return verdict.Cofactors is { } cofactors
            ? new Membership<T>(target, Generators, Wrap(cofactors), 0)
            : new Membership<T>(target, Generators, null, verdict.Point is not null ? 0 : FailingModulus.Find(_span, vector, budget));
    }

    /// <summary>Cofactors whose largest total degree is the least possible; null if the polynomial is not in the ideal.</summary>
    public IReadOnlyList<T>? LeastDegreeCofactors(T target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        _span.LeastCofactors(Vector(target), int.MaxValue, new Budget(options, cancellationToken)) is { } cofactors ? Wrap(cofactors) : null;

    /// <summary>The reduced strong Gröbner basis in the ring's order, smallest leading term first.</summary>
    public IReadOnlyList<T> GroebnerBasis(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Wrap(Array.ConvertAll(_span.Basis(new Budget(options, cancellationToken)), vector => vector[0]));

    /// <summary>The canonical remainder: two polynomials have the same one exactly when their difference is in the ideal.</summary>
    public T NormalForm(T target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        _zero.With(_span.NormalForm(Vector(target), new Budget(options, cancellationToken))[0]);

    /// <summary>The generators as <c>(x^2 - y, 2*z)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", Generators)})";

    internal int? LeastDegree(T target, Budget budget) => _span.LeastDegree(Vector(target), int.MaxValue, budget);

    private TermList[] Vector(T target) => [Ring.ValueOf(target).Numerator];

    private System.Collections.ObjectModel.ReadOnlyCollection<T> Wrap(TermList[] values) =>
        Array.AsReadOnly(Array.ConvertAll(values, value => _zero.With(value)));
}
