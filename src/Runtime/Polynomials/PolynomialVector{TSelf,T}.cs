using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Kronecker;

/// <summary>
/// What every vector of polynomials can do, whether its rank is known only at run time or its class is marked
/// <see cref="FreeModuleAttribute"/>. Immutable, thread-safe and equal by value.
/// </summary>
/// <typeparam name="TSelf">The class of the vectors.</typeparam>
/// <typeparam name="T">The class of their components.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public abstract partial class PolynomialVector<TSelf, T> : IEquatable<TSelf>
    where TSelf : PolynomialVector<TSelf, T>
    where T : Polynomial<T>
{
    /// <summary>For generated code: takes components in the ring of <paramref name="zero"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected PolynomialVector(T zero, IEnumerable<T> components)
    {
        T[] copy = Argument.Copy(components);
        ScalarZero = Argument.NotNull(zero);
        Components = Array.AsReadOnly(copy);
        Values = new VectorValue(Array.ConvertAll(copy, component => zero.Ring.ValueOf(component)));
    }

    /// <summary>The ring of the components.</summary>
    public PolynomialRing Ring => ScalarZero.Ring;

    /// <summary>The components.</summary>
    public IReadOnlyList<T> Components { get; }

    /// <summary>The number of components.</summary>
    public int Rank => Values.Count;

    /// <summary>Whether every component is zero.</summary>
    public bool IsZero => Values.IsZero;

    /// <summary>The largest total degree of a component; -1 for the zero vector.</summary>
    public int Degree => Values.Degree;

    internal T ScalarZero { get; }

    internal VectorValue Values { get; }

    /// <summary>A component, counted from 0.</summary>
    public T this[int index] => Components[index];

    /// <summary>Whether both have the same ring and the same components.</summary>
    public bool Equals(TSelf? other) => other is not null && Ring.Equals(other.Ring) && Values.Equals(other.Values);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TSelf);

    /// <inheritdoc/>
    public override int GetHashCode() => Values.GetHashCode();

    /// <summary>The vector as <c>[x + 1, 0]</c>, which <c>ParseList</c> reads.</summary>
    public sealed override string ToString() => Printer.Print(Values, Ring.Symbols);

    internal TSelf With(VectorValue values) => Wrap([.. values.Select(ScalarZero.With)]);

    /// <summary>The value of an argument that must have this vector's ring and rank.</summary>
    internal VectorValue ValuesOf(TSelf other, [CallerArgumentExpression(nameof(other))] string parameter = "")
    {
        if (Argument.NotNull(other, parameter).Rank != Rank || !Ring.Equals(other.Ring))
        {
            throw new ArgumentException(
                $"The vector has rank {other.Rank} over {other.Ring}, not rank {Rank} over {Ring}.", parameter);
        }

        return other.Values;
    }

    internal TSelf Plus(TSelf right) => With(Ring.Arithmetic.Add(Values, ValuesOf(right)));

    internal TSelf Negated() => With(Values.Map(Ring.Arithmetic.Negate));

    internal TSelf Times(T factor) => With(Ring.Arithmetic.Scale(Ring.ValueOf(factor), Values, Budget.Unlimited));

    /// <summary>For generated code: a vector of the same module, as <typeparamref name="TSelf"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract TSelf Wrap(T[] components);
}
