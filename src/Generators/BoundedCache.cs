using System.Collections.Concurrent;

namespace Kronecker.Generators;

/// <summary>
/// Keeps the solver's results from one keystroke to the next. When it is full it starts again. A computation that
/// throws, as a cancelled one does, leaves nothing behind.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> _values = new();
    private int _added;

    public TValue GetOrAdd(TKey key, Func<TValue> compute) => _values.GetOrAdd(key, _ =>
    {
        MakeRoom();
        return compute();
    });

    private void MakeRoom()
    {
        int added = Interlocked.Increment(ref _added);
        if (added % capacity == 0)
        {
            _values.Clear();
        }
    }
}
