namespace Kronecker.Polynomials;

/// <summary>A binary max-heap of indices. .NET Standard has no priority queue.</summary>
internal sealed class Heap<TComparer>(TComparer comparer)
    where TComparer : struct, IComparer<int>
{
    private int[] _items = [];

    public int Count { get; private set; }

    public int Top => _items[0];

    public void Push(int item)
    {
        Arrays.Reserve(ref _items, Count + 1);
        int at = Count++;
        for (; at > 0 && comparer.Compare(_items[(at - 1) / 2], item) < 0; at = (at - 1) / 2)
        {
            _items[at] = _items[(at - 1) / 2];
        }

        _items[at] = item;
    }

    public int Pop()
    {
        int top = _items[0], last = _items[--Count], at = 0;
        for (int child = 1; child < Count; at = child, child = 2 * at + 1)
        {
            child += child + 1 < Count && comparer.Compare(_items[child + 1], _items[child]) > 0 ? 1 : 0;
            if (comparer.Compare(_items[child], last) <= 0)
            {
                break;
            }

            _items[at] = _items[child];
        }

        _items[at] = last;
        return top;
    }
}
