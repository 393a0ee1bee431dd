namespace Kronecker.Polynomials;

/// <summary>Lets foreach walk a wrapped array without allocating. Unlike a span's, it can cross a yield.</summary>
internal struct ArrayEnumerator<T>(T[] items)
{
    private int _index = -1;

    public readonly T Current => items[_index];

    public bool MoveNext()
    {
        _index++;
        return _index < items.Length;
    }
}
