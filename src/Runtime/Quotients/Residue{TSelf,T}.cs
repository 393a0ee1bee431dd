using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Kronecker.Quotients;

namespace Kronecker;

/// <summary>
/// What every element of a quotient ring can do, whether it is an untyped <see cref="Residue"/> or of a class marked
/// <see cref="QuotientRingAttribute"/>. It is always reduced. Immutable, thread-safe and equal by value.
/// </summary>
/// <typeparam name="TSelf">The class of the ring's elements.</typeparam>
/// <typeparam name="T">The class of the polynomials that they lift to.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public abstract partial class Residue<TSelf, T> : IEquatable<TSelf>, IFormattable
    where TSelf : Residue<TSelf, T>
    where T : Polynomial<T>
{
    /// <summary>For generated code: takes the value of an untyped residue.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected Residue(Residue value)
        : this(Argument.NotNull(value).Ring, value.Value)
    {
    }

    private protected Residue(QuotientRing ring, ResidueValue value)
    {
        Ring = ring;
        Value = value;
    }

    /// <summary>The ring that this residue belongs to.</summary>
    public QuotientRing Ring { get; }

    /// <summary>Whether this is zero.</summary>
    public bool IsZero => Value.IsZero;

    internal ResidueValue Value { get; }

    internal PolynomialValue Lifted => Ring.Reducer.Lift(Value);

    /// <summary>Whether both have the same ring and the same value.</summary>
    public static bool operator ==(Residue<TSelf, T>? left, Residue<TSelf, T>? right) => Equals(left, right);

    /// <summary>Whether the rings or the values differ.</summary>
    public static bool operator !=(Residue<TSelf, T>? left, Residue<TSelf, T>? right) => !Equals(left, right);

    /// <summary>The normal form, the one polynomial that stands for this residue.</summary>
    public T Lift() => Wrap(new Polynomial(Ring.Cover, Lifted));

    /// <summary>A power, by squaring. A negative exponent raises the inverse.</summary>
    /// <exception cref="ArithmeticException">The exponent is negative, and there is no inverse.</exception>
    public TSelf Pow(BigInteger exponent) => Pow(exponent, budget: null);

    /// <summary>The residue whose product with this one is 1.</summary>
    /// <exception cref="ArithmeticException">There is none.</exception>
    public TSelf Inverse(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Inverse(new Budget(options, cancellationToken));

    /// <summary>Finds the inverse, and returns false if it is proved that there is none.</summary>
    public bool TryInvert(
        [NotNullWhen(true)] out TSelf? inverse,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ResidueValue? found = Ring.Reducer.Invert(Value, new Budget(options, cancellationToken));
        inverse = found is { } value ? With(value) : null;
        return inverse is not null;
    }

    /// <summary>The same value as a <see cref="Residue"/>, whose ring is checked at run time.</summary>
    public Residue ToUntyped() => this as Residue ?? new Residue(Ring, Value);

    /// <summary>Whether both have the same ring and the same value.</summary>
    public bool Equals(TSelf? other) => other is not null && Ring.Equals(other.Ring) && Value.Equals(other.Value);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TSelf);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>The normal form, which <c>Parse</c> reads.</summary>
    public sealed override string ToString() => Printer.Print(Lifted, Ring.Cover.Symbols);

    /// <summary>The normal form in a format of polynomials: <c>L</c> for LaTeX, or <c>U</c> for Unicode.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        Printer.Format(Lifted, Ring.Cover.Symbols, format);

    internal TSelf With(ResidueValue value) => Wrap(new Residue(Ring, value));

    internal TSelf Reduce(PolynomialValue value, Budget? budget = null) => With(Ring.Reducer.From(value, budget));

    internal TSelf Pow(BigInteger exponent, Budget? budget)
    {
        ResidueValue radix = exponent.Sign < 0 ? Inverse(budget ?? Budget.Unlimited).Value : Value;
        return With(Ring.Reducer.Pow(radix, BigInteger.Abs(exponent), budget));
    }

    internal TSelf Inverse(Budget budget)
    {
        if (Ring.Reducer.Invert(Value, budget) is { } inverse)
        {
            return With(inverse);
        }

        string message = $"{Printer.Brief(Lift())} has no inverse in {Ring.Brief()}.";
        throw IsZero ? new DivideByZeroException(message) : new ArithmeticException(message);
    }

    /// <summary>For generated code: an element of the same ring, as <typeparamref name="TSelf"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSelf Wrap(Residue value);

    /// <summary>For generated code: a polynomial of the ring above, as <typeparamref name="T"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract T Wrap(Polynomial value);
}
