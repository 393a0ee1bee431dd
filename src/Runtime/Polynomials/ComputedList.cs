using System.Collections;

namespace Kronecker.Polynomials;

/// <summary>A read-only view whose items are made when they are asked for.</summary>
internal sealed class ComputedList<T>(int count, Func<int, T> item) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => (uint)index < (uint)count
        ? item(index)
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {count} items.");

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
