namespace Kronecker;

/// <summary>
/// A vector of polynomials whose rank is known only at run time. Mixing ranks or rings throws
/// <see cref="ArgumentException"/>. Immutable, thread-safe and equal by value.
/// </summary>
/// <typeparam name="T">The class of the components.</typeparam>
public sealed partial class PolynomialVector<T> : PolynomialVector<PolynomialVector<T>, T>
    where T : Polynomial<T>
{
    internal PolynomialVector(T zero, IEnumerable<T> components)
        : base(zero, components)
    {
    }

    /// <summary>The sum.</summary>
    public static PolynomialVector<T> operator +(PolynomialVector<T> left, PolynomialVector<T> right) =>
        Argument.NotNull(left).Plus(right);

    /// <summary>The difference.</summary>
    public static PolynomialVector<T> operator -(PolynomialVector<T> left, PolynomialVector<T> right) => left + -right;

    /// <summary>The negative.</summary>
    public static PolynomialVector<T> operator -(PolynomialVector<T> value) => Argument.NotNull(value).Negated();

    /// <summary>The scalar multiple.</summary>
    public static PolynomialVector<T> operator *(T factor, PolynomialVector<T> vector) =>
        Argument.NotNull(vector).Times(factor);

    /// <summary>The scalar multiple.</summary>
    public static PolynomialVector<T> operator *(PolynomialVector<T> vector, T factor) => factor * vector;

    /// <summary>Whether the vectors are equal.</summary>
    public static bool operator ==(PolynomialVector<T>? left, PolynomialVector<T>? right) => Equals(left, right);

    /// <summary>Whether the vectors differ.</summary>
    public static bool operator !=(PolynomialVector<T>? left, PolynomialVector<T>? right) => !Equals(left, right);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => base.Equals(obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    internal static PolynomialVector<T> Zero(T zero, int rank) =>
        new(zero, Enumerable.Repeat(zero, Argument.NotNegative(rank)));

    /// <inheritdoc/>
    protected override PolynomialVector<T> Wrap(T[] components) => new(ScalarZero, components);
}
