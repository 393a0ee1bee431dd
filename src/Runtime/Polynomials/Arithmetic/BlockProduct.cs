using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>
/// Multiplies packed polynomials a block at a time. Terms that share their high bits form a block; a heap orders the
/// pairs of blocks, and their low bits index an array that fits in the cache. Dense input gets the speed of the array,
/// and sparse input that of the heap.
/// </summary>
internal sealed class BlockProduct<TFactor, TCell>
    where TCell : struct, IProductCell<TFactor>
{
    private const int MaxLowBits = 15;

    private readonly KroneckerMap _map;
    private readonly int _lowBits;
    private readonly Block[] _left;
    private readonly Block[] _right;
    private readonly TCell[] _cells;
    private readonly ulong[] _touched;
    private readonly Power[] _buffer;
    private readonly TermList.Builder _product;

    public BlockProduct(KroneckerMap map, TermList f, TermList g)
    {
        _map = map;
        _lowBits = map.LowBits(Math.Min(MaxLowBits, Integers.BitLength((ulong)f.Count * (ulong)g.Count)));
        (_left, _right) = (Split(f), Split(g));
        _cells = new TCell[1 << _lowBits];
        _touched = new ulong[_cells.Length / 64 + 1];
        _buffer = new Power[map.VariableCount + 1];
        _product = new TermList.Builder(f.Count + g.Count);
    }

    public TermList Run(Budget budget, long cost)
    {
        // Left block i is next to meet right block partners[i], in the product's block keys[i].
        int[] partners = new int[_left.Length];
        long[] keys = Array.ConvertAll(_left, block => block.High + _right[0].High);
        Heap<ByKey> heap = new(new ByKey(keys));
        heap.Push(0);
        while (heap.Count > 0)
        {
            long high = keys[heap.Top];
            int first = int.MaxValue, last = 0;
            while (heap.Count > 0 && keys[heap.Top] == high)
            {
                int i = heap.Pop();
                (Block left, Block right) = (_left[i], _right[partners[i]++]);
                Accumulate(left, right, budget, cost);
                first = Math.Min(first, left.Lows[^1] + right.Lows[^1]);
                last = Math.Max(last, left.Lows[0] + right.Lows[0]);
                if (partners[i] == 1 && i + 1 < _left.Length)
                {
                    heap.Push(i + 1);
                }

                if (partners[i] < _right.Length)
                {
                    keys[i] = left.High + _right[partners[i]].High;
                    heap.Push(i);
                }
            }

            Drain(high, first, last, budget);
        }

        return _product.Build();
    }

    [MethodImpl(Jit.Optimize)]
    private void Accumulate(Block left, Block right, Budget budget, long cost)
    {
        (int[] lows, TFactor[] factors) = (right.Lows, right.Factors);
        for (int i = 0; i < left.Lows.Length; i++)
        {
            budget.Spend(cost * lows.Length);
            (int low, TFactor factor) = (left.Lows[i], left.Factors[i]);
            ref TCell cells = ref _cells[low];
            for (int j = 0; j < lows.Length; j++)
            {
                ref TCell cell = ref Unsafe.Add(ref cells, lows[j]);
                if (cell.IsZero)
                {
                    _touched[(low + lows[j]) >> 6] |= 1UL << (low + lows[j]);
                }

                cell.AddProduct(factor, factors[j]);
            }
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Drain(long high, int first, int last, Budget budget)
    {
        for (int word = last >> 6; word >= first >> 6; word--)
        {
            while (_touched[word] != 0)
            {
                int low = (word << 6) + Integers.BitLength(_touched[word]) - 1;
                _touched[word] ^= 1UL << low;
                budget.Spend(16);
                _product.Add(_cells[low].Value, _map.Decode(high << _lowBits | (uint)low, _buffer));
                _cells[low] = default;
            }
        }
    }

    private Block[] Split(TermList terms)
    {
        long[] keys = new long[terms.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = _map.Encode(terms.Monomial(i));
        }

        List<Block> blocks = [];
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            while (end < keys.Length && keys[end] >> _lowBits == keys[start] >> _lowBits)
            {
                end++;
            }

            Block block = new(keys[start] >> _lowBits, new int[end - start], new TFactor[end - start]);
            for (int i = start; i < end; i++)
            {
                block.Lows[i - start] = (int)(keys[i] & ((1 << _lowBits) - 1));
                block.Factors[i - start] = default(TCell).ToFactor(terms.Coefficient(i));
            }

            blocks.Add(block);
        }

        return [.. blocks];
    }

    private readonly record struct Block(long High, int[] Lows, TFactor[] Factors);

    private readonly struct ByKey(long[] keys) : IComparer<int>
    {
        public int Compare(int x, int y) => keys[x].CompareTo(keys[y]);
    }
}
