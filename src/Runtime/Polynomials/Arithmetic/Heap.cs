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
        int at = Count;
        Count++;
        while (at > 0)
        {
            int parent = (at - 1) / 2;
            if (comparer.Compare(_items[parent], item) >= 0)
            {
                break;
            }

            _items[at] = _items[parent];
            at = parent;
        }

        _items[at] = item;
    }

    public int Pop()
    {
        int top = _items[0];
        Count--;
        int last = _items[Count];
        int at = 0;
        while (2 * at + 1 < Count)
        {
            int child = 2 * at + 1;
            bool isRightLarger = child + 1 < Count && comparer.Compare(_items[child + 1], _items[child]) > 0;
            child += isRightLarger ? 1 : 0;
            if (comparer.Compare(_items[child], last) <= 0)
            {
                break;
            }

            _items[at] = _items[child];
            at = child;
        }

        _items[at] = last;
        return top;
    }
}
