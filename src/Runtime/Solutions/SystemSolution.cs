using System.Collections;

namespace Kronecker;

/// <summary>
/// One solution of a system: a value for each variable of the ring, in their order. Immutable and thread-safe.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
public abstract partial class SystemSolution<T, TValue> : IReadOnlyList<TValue>
    where T : Polynomial<T>
{
    private protected SystemSolution(PolynomialRing ring) => Ring = ring;

    /// <summary>The ring.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The number of variables.</summary>
    public int Count => Ring.Variables.Count;

    /// <summary>The value of the variable at a place in the ring's list, counted from 0.</summary>
    public TValue this[int index] => (uint)index < (uint)Count
        ? ValueAt(index)
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The ring has {Count} variables.");

    /// <summary>The value of a variable.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public TValue this[T variable] => ValueAt(Ring.IndexOf(variable));

    /// <summary>The value of the variable with this name.</summary>
    /// <exception cref="ArgumentException">The ring has no such variable.</exception>
    public TValue this[string name] => ValueAt(Ring.IndexOf(Ring.Variable(name)));

    /// <inheritdoc/>
    public IEnumerator<TValue> GetEnumerator() => Enumerable.Range(0, Count).Select(ValueAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The solution as <c>x = 3, y = 4</c>, the same in every culture.</summary>
    public sealed override string ToString() =>
        Count == 0 ? "()" : string.Join(", ", Ring.Variables.Select((name, i) => $"{name} = {TextAt(i)}"));

    private protected abstract TValue ValueAt(int index);

    private protected abstract string TextAt(int index);
}
