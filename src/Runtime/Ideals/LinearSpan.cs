using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// What ideals and submodules share: all combinations of some generators. Immutable and thread-safe. It computes as
/// much of its Gröbner basis as each question needs, and keeps that for the next.
/// </summary>
/// <remarks>
/// A method that takes <see cref="SolverOptions"/> throws <see cref="LimitExceededException"/> or
/// <see cref="OperationCanceledException"/> rather than give an answer that is not exact.
/// </remarks>
/// <typeparam name="TSelf">The class of the ideal or submodule.</typeparam>
/// <typeparam name="TElement">The class of its elements.</typeparam>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public abstract partial class LinearSpan<TSelf, TElement, T> : IEquatable<TSelf>
    where TSelf : LinearSpan<TSelf, TElement, T>
    where T : Polynomial<T>
{
    private protected LinearSpan(T zero, Solver solver)
    {
        ScalarZero = zero;
        Solver = solver;
    }

    /// <summary>The ring.</summary>
    public PolynomialRing Ring => ScalarZero.Ring;

    /// <summary>The generators as they were given, zeros and repeats too.</summary>
    public IReadOnlyList<TElement> Generators => field ??= Elements(Solver.Generators);

    internal T ScalarZero { get; }

    internal Solver Solver { get; }

    /// <summary>The sum, which the generators of both generate.</summary>
    public static TSelf operator +(LinearSpan<TSelf, TElement, T> left, TSelf right)
    {
        Solver solver = Argument.NotNull(left).Solver;
        return left.With(solver.With([.. solver.Generators, .. left.SolverOf(right).Generators]));
    }

    /// <summary>Whether both have the same elements, whatever their generators. This may compute both bases.</summary>
    public static bool operator ==(LinearSpan<TSelf, TElement, T>? left, LinearSpan<TSelf, TElement, T>? right) =>
        Equals(left, right);

    /// <summary>Whether one has an element that the other lacks. This may compute both bases.</summary>
    public static bool operator !=(LinearSpan<TSelf, TElement, T>? left, LinearSpan<TSelf, TElement, T>? right) =>
        !Equals(left, right);

    /// <summary>
    /// Whether the target is a combination of the generators. This is the bare verdict, and pays for no proof.
    /// </summary>
    public bool Contains(TElement target, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Budget budget = new(options, cancellationToken);
        return budget.IsClassical
            ? new ClassicalSolver(Solver, budget).Contains(ValuesOf(target))
            : Solver.Contains(ValuesOf(target), budget);
    }

    /// <summary>
    /// Whether the target is a combination of the generators, with its cofactors or with the reason why not.
    /// </summary>
    public Membership<T> Membership(
        TElement target, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        VectorValue values = ValuesOf(target);
        return new Membership<T>(ScalarZero, Solver, values, Solver.Decide(values, options, cancellationToken));
    }

    /// <summary>
    /// A certificate of the verdict, whichever it is. A member's is a chain of lemmas, which can be exponentially
    /// smaller than its cofactors, and takes no notice of γ.
    /// </summary>
    public Certificate Prove(
        TElement target, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        VectorValue values = ValuesOf(target);
        Budget budget = new(options, cancellationToken);
        Decision decision = Solver.DecideByMethod(values, allowsSteps: true, budget);
        return new Certificate(Certification.InSteps(Solver, values, decision, budget.ForEngine()));
    }

    /// <summary>
    /// The cofactors of a target that must be a member. The analyzers report a call that is sure to fail.
    /// </summary>
    /// <exception cref="InvalidOperationException">The target is not a member; the message says why.</exception>
    public IReadOnlyList<T> Require(
        TElement target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Membership(target, options, cancellationToken).Cofactors;

    /// <summary>Cofactors whose largest total degree is the least possible.</summary>
    /// <param name="target">The element to write as a combination.</param>
    /// <param name="maxDegree">The degree at which the search stops.</param>
    /// <param name="options">The limits of the call.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <returns>
    /// The cofactors, or null if it is proved that there are none within <paramref name="maxDegree"/>.
    /// </returns>
    public IReadOnlyList<T>? LeastDegreeCofactors(
        TElement target,
        int maxDegree = int.MaxValue,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        VectorValue values = ValuesOf(target);
        Argument.NotNegative(maxDegree);
        VectorValue? cofactors = Solver.LeastCofactors(values, maxDegree, new Budget(options, cancellationToken));
        return cofactors is null ? null : Array.AsReadOnly(cofactors.Select(ScalarZero.With).ToArray());
    }

    /// <summary>
    /// The best a-priori bound that applies: if the target is a member, it has cofactors of at most this degree.
    /// </summary>
    public Bound CofactorBound(TElement target) => Bounds.BestBound.For(Ring, Solver.Generators, ValuesOf(target));

    /// <summary>
    /// The reduced strong Gröbner basis, smallest leading term first. Terms of vectors compare by their monomials, and
    /// then by component, the first being largest.
    /// </summary>
    public IReadOnlyList<TElement> GroebnerBasis(
        SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Elements(Solver.Basis(new Budget(options, cancellationToken)));

    /// <summary>
    /// The canonical remainder: two targets have the same one exactly when their difference is a member.
    /// </summary>
    public TElement NormalForm(
        TElement target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Element(Solver.NormalForm(ValuesOf(target), new Budget(options, cancellationToken)));

    /// <summary>
    /// The relations among the generators, each with a component for every generator. None is a combination of the
    /// others.
    /// </summary>
    public Submodule<PolynomialVector<T>, T> Syzygies(
        SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        var zero = PolynomialVector<T>.Zero(ScalarZero, Solver.Generators.Count);
        return new(zero, Solver.Syzygies(new Budget(options, cancellationToken)));
    }

    /// <summary>The elements of both.</summary>
    public TSelf Intersect(TSelf other, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        With(Solver.Intersect(SolverOf(other), new Budget(options, cancellationToken)));

    /// <summary>
    /// The ideal (this : other) of the polynomials that multiply all of <paramref name="other"/> into this.
    /// </summary>
    public Ideal<T> Quotient(
        TSelf other, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(ScalarZero, Solver.Quotient(SolverOf(other), new Budget(options, cancellationToken)));

    /// <summary>The elements that some power of the ideal multiplies into this.</summary>
    public TSelf Saturate(Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        // This throws unless the ideal is over the same ring.
        Ring.ValueOf(Argument.NotNull(ideal).ScalarZero, nameof(ideal));
        return With(Solver.Saturate(ideal.Solver, new Budget(options, cancellationToken)));
    }

    /// <summary>Whether every element of this is in the other.</summary>
    public bool IsSubsetOf(TSelf other, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        SolverOf(other).Includes(Solver, new Budget(options, cancellationToken));

    /// <summary>
    /// Whether both have the same elements. This has no limit; <see cref="IsSubsetOf"/>, both ways, takes one.
    /// </summary>
    public bool Equals(TSelf? other) =>
        other is not null && Fits(other) && Solver.HasSameElements(other.Solver, Budget.Unlimited);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as TSelf);

    /// <summary>A hash of the ring and the rank alone, as any finer one would need the basis.</summary>
    public sealed override int GetHashCode() => (Ring, Solver.Rank).GetHashCode();

    /// <summary>The generators as <c>(x^2 - y, 2*z)</c>.</summary>
    public sealed override string ToString() => $"({string.Join(", ", Generators)})";

    internal abstract VectorValue ValuesOf(
        TElement element, [CallerArgumentExpression(nameof(element))] string parameter = "");

    internal abstract TSelf With(Solver solver);

    private protected abstract TElement Element(VectorValue values);

    private protected Solver SolverOf(TSelf other)
    {
        if (!Fits(Argument.NotNull(other)))
        {
            string actual = $"rank {other.Solver.Rank} over {other.Ring}";
            throw new ArgumentException($"It has {actual}, not rank {Solver.Rank} over {Ring}.", nameof(other));
        }

        return other.Solver;
    }

    private bool Fits(TSelf other) => Ring.Equals(other.Ring) && Solver.Rank == other.Solver.Rank;

    private ReadOnlyCollection<TElement> Elements(VectorList vectors) =>
        Array.AsReadOnly(vectors.Select(Element).ToArray());
}
