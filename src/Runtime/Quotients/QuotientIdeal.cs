using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// An ideal of a quotient ring, given by generators. Immutable and thread-safe; equal to any with the same elements.
/// <see cref="Lift"/> gives the ideal of polynomials behind it, which answers every other question.
/// </summary>
/// <typeparam name="TResidue">The class of the ring's elements.</typeparam>
/// <typeparam name="T">The class of the polynomials that they lift to.</typeparam>
public sealed partial class QuotientIdeal<TResidue, T> : IEquatable<QuotientIdeal<TResidue, T>>
    where TResidue : Residue<TResidue, T>
    where T : Polynomial<T>
{
    private readonly TResidue _zero;
    private readonly Ideal<T> _lifted;

    internal QuotientIdeal(TResidue zero, IEnumerable<TResidue> generators)
    {
        _zero = zero;
        Generators = Array.AsReadOnly(Argument.Copy(generators));
        Solver relations = Ring.Relations.Solver;
        IEnumerable<VectorValue> lifts = Generators.Select(VectorValue (generator) => [LiftOf(generator).Value]);
        _lifted = new Ideal<T>(zero.Lift(), relations.With([.. lifts, .. relations.Generators]));
    }

    /// <summary>The ring.</summary>
    public QuotientRing Ring => _zero.Ring;

    /// <summary>The generators as they were given, zeros and repeats too.</summary>
    public IReadOnlyList<TResidue> Generators { get; }

    /// <summary>The sum, which the generators of both generate.</summary>
    public static QuotientIdeal<TResidue, T> operator +(
        QuotientIdeal<TResidue, T> left, QuotientIdeal<TResidue, T> right) =>
        new(Argument.NotNull(left)._zero, [.. left.Generators, .. left.Fitting(right).Generators]);

    /// <summary>The product, which the products of the generators generate.</summary>
    public static QuotientIdeal<TResidue, T> operator *(
        QuotientIdeal<TResidue, T> left, QuotientIdeal<TResidue, T> right)
    {
        IReadOnlyList<TResidue> factors = Argument.NotNull(left).Fitting(right).Generators;
        IEnumerable<TResidue> products =
            from f in left.Generators
            from g in factors
            select f.With(f.Ring.Reducer.Multiply(f.Value, g.Value, budget: null));
        return new(left._zero, products.Distinct());
    }

    /// <summary>Whether both have the same elements, whatever their generators. This may compute both bases.</summary>
    public static bool operator ==(QuotientIdeal<TResidue, T>? left, QuotientIdeal<TResidue, T>? right) =>
        Equals(left, right);

    /// <summary>Whether one has an element that the other lacks. This may compute both bases.</summary>
    public static bool operator !=(QuotientIdeal<TResidue, T>? left, QuotientIdeal<TResidue, T>? right) =>
        !Equals(left, right);

    /// <summary>The polynomials whose residues are members. It has these generators, and then the relations.</summary>
    public Ideal<T> Lift() => _lifted;

    /// <summary>Whether the target is a combination of the generators.</summary>
    public bool Contains(
        TResidue target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        _lifted.Contains(LiftOf(target), options, cancellationToken);

    /// <summary>
    /// Whether the target is a combination of the generators, with its cofactors or with the reason why not.
    /// </summary>
    public QuotientMembership<TResidue> Membership(
        TResidue target, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        VectorValue values = [LiftOf(target).Value];
        Decision decision = _lifted.Solver.Decide(values, options, cancellationToken);
        TResidue[]? cofactors = decision.Cofactors?.Take(Generators.Count).Select(f => _zero.Reduce(f)).ToArray();
        return new QuotientMembership<TResidue>(_lifted.Solver, values, decision, cofactors);
    }

    /// <summary>The cofactors of a target that must be a member.</summary>
    /// <exception cref="InvalidOperationException">The target is not a member; the message says why.</exception>
    public IReadOnlyList<TResidue> Require(
        TResidue target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Membership(target, options, cancellationToken).Cofactors;

    /// <summary>
    /// The canonical remainder: two targets have the same one exactly when their difference is a member.
    /// </summary>
    public TResidue NormalForm(
        TResidue target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        _zero.Reduce(_lifted.NormalForm(LiftOf(target), options, cancellationToken).Value);

    /// <summary>The elements of both.</summary>
    public QuotientIdeal<TResidue, T> Intersect(
        QuotientIdeal<TResidue, T> other,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default) =>
        ImageOf(_lifted.Intersect(Fitting(other)._lifted, options, cancellationToken));

    /// <summary>The ideal (this : other) of what multiplies all of <paramref name="other"/> into this.</summary>
    public QuotientIdeal<TResidue, T> Quotient(
        QuotientIdeal<TResidue, T> other, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        Ideal<T> divisors = new(_zero.Lift(), Fitting(other).Generators.Select(generator => generator.Lift()));
        return ImageOf(_lifted.Quotient(divisors, options, cancellationToken));
    }

    /// <summary>Whether every element of this is in the other.</summary>
    public bool IsSubsetOf(
        QuotientIdeal<TResidue, T> other,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default) =>
        _lifted.IsSubsetOf(Fitting(other)._lifted, options, cancellationToken);

    /// <summary>Whether both have the same ring and the same elements.</summary>
    public bool Equals(QuotientIdeal<TResidue, T>? other) =>
        other is not null && Ring.Equals(other.Ring) && _lifted.Equals(other._lifted);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QuotientIdeal<TResidue, T>);

    /// <summary>A hash of the ring alone, as any finer one would need the basis.</summary>
    public override int GetHashCode() => Ring.GetHashCode();

    /// <summary>The generators as <c>(x + 1, 2)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", Generators)})";

    private T LiftOf(TResidue target) => _zero.With(Ring.ValueOf(target)).Lift();

    private QuotientIdeal<TResidue, T> ImageOf(Ideal<T> ideal) =>
        new(_zero, ideal.Generators.Select(f => _zero.Reduce(f.Value)).Where(image => !image.IsZero).Distinct());

    private QuotientIdeal<TResidue, T> Fitting(QuotientIdeal<TResidue, T> other)
    {
        // This throws unless the rings are the same.
        Ring.ValueOf(Argument.NotNull(other)._zero, nameof(other));
        return other;
    }
}
