namespace Kronecker;

/// <summary>
/// A polynomial whose ring is known only at run time. Get one from a <see cref="PolynomialRing"/>. Mixing two rings
/// throws <see cref="ArgumentException"/>. Immutable, thread-safe and equal by value.
/// </summary>
public sealed partial class Polynomial :
    Polynomial<Polynomial>, IOverIntegers, IOverDomain, IFactorable, IRationalCoefficients
{
    internal Polynomial(PolynomialRing ring, PolynomialValue value)
        : base(ring, value)
    {
    }

    /// <summary>
    /// The largest term in the ring's order. Over a ring with a root, it has the largest monomial in the true
    /// variables, and the highest power of the root that goes with that.
    /// </summary>
    /// <exception cref="InvalidOperationException">The polynomial is zero.</exception>
    public Term LeadingTerm => Terms[LeadingIndex()];

    /// <summary>The value itself.</summary>
    public static Polynomial operator +(Polynomial value) => Argument.NotNull(value);

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right)
    {
        PolynomialRing ring = Argument.NotNull(left).Ring;
        return left.With(ring.Arithmetic.Add(left.Value, ring.ValueOf(right)));
    }

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right)
    {
        PolynomialRing ring = Argument.NotNull(left).Ring;
        return left.With(ring.Arithmetic.Subtract(left.Value, ring.ValueOf(right)));
    }

    /// <summary>The product.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right)
    {
        PolynomialRing ring = Argument.NotNull(left).Ring;
        return left.With(ring.Arithmetic.Multiply(left.Value, ring.ValueOf(right), Budget.Unlimited));
    }

    /// <summary>The exact quotient.</summary>
    /// <exception cref="ArithmeticException">The divisor is zero, or does not divide the dividend.</exception>
    public static Polynomial operator /(Polynomial left, Polynomial right)
    {
        if (!Argument.NotNull(left).TryDivide(right, out Polynomial? quotient))
        {
            throw new ArithmeticException(
                $"{Printer.Brief(right)} does not divide {Printer.Brief(left)} in {left.Ring}.");
        }

        return quotient;
    }

    /// <summary>The negative.</summary>
    public static Polynomial operator -(Polynomial value) =>
        Argument.NotNull(value).With(value.Ring.Arithmetic.Negate(value.Value));

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial left, Rational right) =>
        left + Argument.NotNull(left).Ring.Constant(right);

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Rational left, Polynomial right) => right + left;

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Polynomial left, Rational right) => left + -right;

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Rational left, Polynomial right) => -right + left;

    /// <summary>The product.</summary>
    public static Polynomial operator *(Polynomial left, Rational right) =>
        left * Argument.NotNull(left).Ring.Constant(right);

    /// <summary>The product.</summary>
    public static Polynomial operator *(Rational left, Polynomial right) => right * left;

    /// <summary>The exact quotient.</summary>
    /// <exception cref="ArithmeticException">The divisor is zero, or does not divide the dividend.</exception>
    public static Polynomial operator /(Polynomial left, Rational right) =>
        left / Argument.NotNull(left).Ring.Constant(right);

    /// <summary>The value at a point, given by one coordinate for each variable. Modulo n it is in [0, n).</summary>
    /// <exception cref="ArgumentException">
    /// The number of coordinates is wrong, or one is not in the coefficient ring.
    /// </exception>
    public Rational Evaluate(params Rational[] point)
    {
        Polynomial[] constants = Array.ConvertAll(Argument.NotNull(point), Ring.Constant);
        PolynomialValue value = Compose(Ring, constants, nameof(point));
        if (!value.Numerator.IsConstant)
        {
            throw new NotSupportedException($"The value is not rational. Over {Ring.Coefficients}, use Substitute.");
        }

        BigInteger modulus = Ring.Coefficients.Characteristic;
        BigInteger numerator = value.Numerator.Lead;
        return modulus.IsZero ? new Rational(numerator, value.Denominator) : numerator.Mod(modulus);
    }

    /// <summary>
    /// Replaces each variable by its image, all at once. The images may belong to another ring with the same
    /// coefficients, and the result then does too.
    /// </summary>
    /// <exception cref="ArgumentException">The number of images is wrong, or their rings do not fit.</exception>
    public Polynomial Substitute(params Polynomial[] images)
    {
        Polynomial[] values = Argument.Copy(images);
        PolynomialRing target = values.Length == 0 ? Ring : values[0].Ring;
        if (!target.Coefficients.Equals(Ring.Coefficients))
        {
            throw new ArgumentException(
                $"The images have coefficients in {target.Coefficients}, not in {Ring.Coefficients}.", nameof(images));
        }

        return new Polynomial(target, Compose(target, values, nameof(images)));
    }

    /// <inheritdoc/>
    protected override Polynomial Wrap(Polynomial value) => value;

    private PolynomialValue Compose(PolynomialRing target, Polynomial[] images, string parameter)
    {
        Ring.CheckArity(images.Length, parameter);
        PolynomialValue[] values = Array.ConvertAll(images, image => target.ValueOf(image, parameter));
        return target.Arithmetic.Substitute(Value, variable => values[variable], Budget.Unlimited);
    }
}
