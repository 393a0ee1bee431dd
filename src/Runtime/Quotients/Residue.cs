using Kronecker.Quotients;

namespace Kronecker;

/// <summary>
/// An element of a quotient that is known only at run time. Get one from a <see cref="QuotientRing"/>. Mixing two rings
/// throws <see cref="ArgumentException"/>. Immutable, thread-safe and equal by value.
/// </summary>
public sealed partial class Residue : Residue<Residue, Polynomial>
#if NET
    ,
    IAdditionOperators<Residue, Residue, Residue>,
    ISubtractionOperators<Residue, Residue, Residue>,
    IMultiplyOperators<Residue, Residue, Residue>,
    IDivisionOperators<Residue, Residue, Residue>,
    IUnaryNegationOperators<Residue, Residue>
#endif
{
    internal Residue(QuotientRing ring, ResidueValue value)
        : base(ring, value)
    {
    }

    /// <summary>The sum.</summary>
    public static Residue operator +(Residue left, Residue right)
    {
        QuotientRing ring = Argument.NotNull(left).Ring;
        return new Residue(ring, ring.Reducer.Add(left.Value, ring.ValueOf(right)));
    }

    /// <summary>The difference.</summary>
    public static Residue operator -(Residue left, Residue right) => left + -Argument.NotNull(right);

    /// <summary>The negative.</summary>
    public static Residue operator -(Residue value) =>
        new(Argument.NotNull(value).Ring, value.Ring.Reducer.Negate(value.Value));

    /// <summary>The product.</summary>
    public static Residue operator *(Residue left, Residue right)
    {
        QuotientRing ring = Argument.NotNull(left).Ring;
        return new Residue(ring, ring.Reducer.Multiply(left.Value, ring.ValueOf(right), budget: null));
    }

    /// <summary>The product with the inverse.</summary>
    /// <exception cref="ArithmeticException">The divisor has no inverse.</exception>
    public static Residue operator /(Residue left, Residue right) => left * Argument.NotNull(right).Inverse();

    /// <summary>The sum.</summary>
    public static Residue operator +(Residue left, Rational right) =>
        left + Argument.NotNull(left).Ring.Constant(right);

    /// <summary>The sum.</summary>
    public static Residue operator +(Rational left, Residue right) => right + left;

    /// <summary>The difference.</summary>
    public static Residue operator -(Residue left, Rational right) => left + -right;

    /// <summary>The difference.</summary>
    public static Residue operator -(Rational left, Residue right) => -right + left;

    /// <summary>The product.</summary>
    public static Residue operator *(Residue left, Rational right) =>
        left * Argument.NotNull(left).Ring.Constant(right);

    /// <summary>The product.</summary>
    public static Residue operator *(Rational left, Residue right) => right * left;

    /// <summary>The product with the inverse.</summary>
    /// <exception cref="ArithmeticException">The divisor has no inverse.</exception>
    public static Residue operator /(Residue left, Rational right) =>
        left / Argument.NotNull(left).Ring.Constant(right);

    /// <summary>The product with the inverse.</summary>
    /// <exception cref="ArithmeticException">The divisor has no inverse.</exception>
    public static Residue operator /(Rational left, Residue right) => left * Argument.NotNull(right).Inverse();

    /// <inheritdoc/>
    protected override Residue Wrap(Residue value) => value;

    /// <inheritdoc/>
    protected override Polynomial Wrap(Polynomial value) => value;
}
