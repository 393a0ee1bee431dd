namespace Kronecker;

/// <summary>
/// An element of a <see cref="NumberField"/>, integral or not. Immutable, thread-safe and equal by value.
/// </summary>
public sealed partial class AlgebraicNumber : IEquatable<AlgebraicNumber>
{
    internal AlgebraicNumber(NumberField field, PolynomialValue value)
    {
        Field = field;
        Value = value;
    }

    /// <summary>The field.</summary>
    public NumberField Field { get; }

    /// <summary>Whether the number is 0.</summary>
    public bool IsZero => Value.IsZero;

    /// <summary>Whether the number lies in the field's ring of integers.</summary>
    public bool IsIntegral => Field.Ring.Arithmetic.Contains(Value);

    /// <summary>The product of the number's conjugates.</summary>
    public Rational Norm => new(Field.Order.Norm(Powers), BigInteger.Pow(Value.Denominator, Field.Degree));

    internal PolynomialValue Value { get; }

    /// <summary>The numerator, in powers of the root.</summary>
    internal BigInteger[] Powers =>
        [.. Univariate.ToDense(Value.Numerator), .. new BigInteger[Field.Degree - 1 - Value.Numerator.Degree]];

    /// <summary>The sum.</summary>
    public static AlgebraicNumber operator +(AlgebraicNumber left, AlgebraicNumber right)
    {
        NumberField field = Argument.NotNull(left).Field;
        PolynomialValue sum = field.Ring.Arithmetic.Add(left.Value, field.Own(right).Value);
        return new AlgebraicNumber(field, sum);
    }

    /// <summary>The difference.</summary>
    public static AlgebraicNumber operator -(AlgebraicNumber left, AlgebraicNumber right) => left + -right;

    /// <summary>The negative.</summary>
    public static AlgebraicNumber operator -(AlgebraicNumber value) =>
        new(Argument.NotNull(value).Field, value.Field.Ring.Arithmetic.Negate(value.Value));

    /// <summary>The product.</summary>
    public static AlgebraicNumber operator *(AlgebraicNumber left, AlgebraicNumber right)
    {
        NumberField field = Argument.NotNull(left).Field;
        PolynomialValue product = field.Ring.Arithmetic.Multiply(left.Value, field.Own(right).Value, Budget.Unlimited);
        return new AlgebraicNumber(field, product);
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static AlgebraicNumber operator /(AlgebraicNumber left, AlgebraicNumber right)
    {
        NumberField field = Argument.NotNull(left).Field;
        if (field.Own(right).IsZero)
        {
            throw new DivideByZeroException("A number cannot be divided by zero.");
        }

        return left * new AlgebraicNumber(field, field.Ring.Arithmetic.Inverse(right.Value, Budget.Unlimited));
    }

    /// <summary>Whether the numbers are equal.</summary>
    public static bool operator ==(AlgebraicNumber? left, AlgebraicNumber? right) => Equals(left, right);

    /// <summary>Whether the numbers differ.</summary>
    public static bool operator !=(AlgebraicNumber? left, AlgebraicNumber? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(AlgebraicNumber? other) =>
        other is not null && Field.Equals(other.Field) && Value == other.Value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as AlgebraicNumber);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>The number as <c>1/2*a + 1/2</c>, which <see cref="NumberField.Parse"/> reads.</summary>
    public override string ToString() => Printer.Print(Value, Field.Ring.Symbols);
}
