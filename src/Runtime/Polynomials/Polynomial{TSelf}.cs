using System.ComponentModel;
using System.Diagnostics;

namespace Kronecker;

/// <summary>
/// What every polynomial can do, whether it is an untyped <see cref="Polynomial"/> or of a class marked
/// <see cref="PolynomialRingAttribute"/>. Immutable, thread-safe and equal by value.
/// </summary>
/// <typeparam name="TSelf">The class of the ring's elements.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public abstract partial class Polynomial<TSelf> : IEquatable<TSelf>
    where TSelf : Polynomial<TSelf>
{
    /// <summary>For generated code: takes the value of an untyped polynomial.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected Polynomial(Polynomial value)
        : this(Argument.NotNull(value).Ring, value.Value)
    {
    }

    private protected Polynomial(PolynomialRing ring, PolynomialValue value)
    {
        Ring = ring;
        Value = value;
    }

    /// <summary>The ring that this polynomial belongs to.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>Whether this is the zero polynomial.</summary>
    public bool IsZero => Value.IsZero;

    /// <summary>The largest total degree of a term; -1 for zero.</summary>
    public int Degree => Value.Degree;

    /// <summary>
    /// The non-zero terms, largest first in the ring's order. Over a number ring, its root is ordered like a last
    /// variable.
    /// </summary>
    public IReadOnlyList<Term> Terms => new ComputedList<Term>(Numerator.Count, TermAt);

    internal PolynomialValue Value { get; }

    internal TermList Numerator => Value.Numerator;

    /// <summary>Whether both have the same ring and the same terms.</summary>
    public static bool operator ==(Polynomial<TSelf>? left, Polynomial<TSelf>? right) => Equals(left, right);

    /// <summary>Whether the rings or the terms differ.</summary>
    public static bool operator !=(Polynomial<TSelf>? left, Polynomial<TSelf>? right) => !Equals(left, right);

    /// <summary>The largest exponent of a variable; -1 for zero.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public int DegreeIn(TSelf variable) => Numerator.DegreeIn(Ring.IndexOf(variable));

    /// <summary>The partial derivative by a variable.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public TSelf Derivative(TSelf variable) => With(Ring.Arithmetic.Derivative(Value, Ring.IndexOf(variable)));

    /// <summary>This polynomial to a power that is not negative. Any polynomial to the power 0 is 1.</summary>
    /// <exception cref="LimitExceededException">The result would pass the limit on degree or on expansion.</exception>
    public TSelf Pow(int exponent) =>
        With(Ring.Arithmetic.Pow(Value, Argument.NotNegative(exponent), Budget.Unlimited));

    /// <summary>The same value as a <see cref="Polynomial"/>, whose ring is checked at run time.</summary>
    public Polynomial ToUntyped() => this as Polynomial ?? new Polynomial(Ring, Value);

    /// <summary>Whether both have the same ring and the same terms.</summary>
    public bool Equals(TSelf? other) => other is not null && Ring.Equals(other.Ring) && Value == other.Value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TSelf);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>
    /// The polynomial as <c>x^2*y - 3*z</c>: expanded, the same in every culture, and readable by <c>Parse</c>.
    /// </summary>
    public sealed override string ToString() => Printer.Print(Value, Ring.Symbols);

    internal TSelf With(PolynomialValue value) => Wrap(new Polynomial(Ring, value));

    /// <summary>The index of the first term with the largest monomial in the true variables.</summary>
    internal int LeadingIndex() => IsZero
        ? throw new InvalidOperationException("The zero polynomial has no leading term.")
        : Ring.Order.LeadingIndex(Numerator);

    /// <summary>For generated code: an element of the same ring, as <typeparamref name="TSelf"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSelf Wrap(Polynomial value);

    private Term TermAt(int index)
    {
        TermList term = TermList.Single(Numerator.Coefficient(index), Numerator.Monomial(index));
        return new Term(Ring.Normalize(term, Value.Denominator));
    }
}
