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

    // A word of _touched has one bit for each of so many cells.
    private const int WordShift = 6;
    private const int CellsPerWord = 1 << WordShift;

    /// <summary>About what it costs, in cells looked at, to start on a range.</summary>
    private const int RangeOverhead = 128;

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
        int pairBits = Integers.BitLength((ulong)f.Count * (ulong)g.Count);
        _lowBits = map.LowBits(Math.Min(MaxLowBits, pairBits));
        _left = Split(f);
        _right = Split(g);
        _cells = new TCell[Math.Max(CellsPerWord, 1 << _lowBits)];
        _touched = new ulong[_cells.Length / CellsPerWord];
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
            int first = int.MaxValue;
            int last = 0;
            while (heap.Count > 0 && keys[heap.Top] == high)
            {
                int i = heap.Pop();
                Block left = _left[i];
                Block right = _right[partners[i]];
                partners[i]++;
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

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    private static void AddMultiple(ref TCell cells, TFactor factor, int[] lows, ref TFactor factors)
    {
        for (int j = 0; j < lows.Length; j++)
        {
            Unsafe.Add(ref cells, lows[j]).AddProduct(factor, Unsafe.Add(ref factors, j));
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Accumulate(Block left, Block right, Budget budget, long cost)
    {
        if (left.Lows.Length > right.Lows.Length)
        {
            (left, right) = (right, left);
        }

        // With many products it is cheaper to look at every cell in their range afterwards than to note each one.
        int first = left.Lows[^1] + right.Lows[^1];
        int last = left.Lows[0] + right.Lows[0];
        bool dense = 2L * left.Lows.Length * right.Lows.Length > last - first + RangeOverhead;
        if (dense)
        {
            int firstWord = first >> WordShift;
            int lastWord = last >> WordShift;
            _touched.AsSpan(firstWord, lastWord - firstWord + 1).Fill(ulong.MaxValue);
        }

        for (int i = 0; i < left.Lows.Length; i++)
        {
            budget.Spend(cost * right.Lows.Length);
            AddMultiple(ref _cells[left.Lows[i]], left.Factors[i], right.Lows, ref right.Factors[0]);
            if (dense)
            {
                continue;
            }

            foreach (int low in right.Lows)
            {
                int cell = left.Lows[i] + low;
                _touched[cell >> WordShift] |= 1UL << cell;
            }
        }
    }

    /// <summary>Moves the touched cells to the product, largest first, and clears them.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Drain(long high, int first, int last, Budget budget)
    {
        for (int word = last >> WordShift; word >= first >> WordShift; word--)
        {
            while (_touched[word] != 0)
            {
                int low = (word << WordShift) + Integers.BitLength(_touched[word]) - 1;
                _touched[word] ^= 1UL << low;
                if (!_cells[low].IsZero)
                {
                    budget.Spend(16);
                    long key = high << _lowBits | (uint)low;
                    _product.Add(_cells[low].Value, _map.Decode(key, _buffer));
                    _cells[low] = default;
                }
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
        int start = 0;
        while (start < keys.Length)
        {
            long high = keys[start] >> _lowBits;
            int end = start + 1;
            while (end < keys.Length && keys[end] >> _lowBits == high)
            {
                end++;
            }

            Block block = new(high, new int[end - start], new TFactor[end - start]);
            for (int i = start; i < end; i++)
            {
                block.Lows[i - start] = (int)(keys[i] & ((1 << _lowBits) - 1));
                block.Factors[i - start] = default(TCell).ToFactor(terms.Coefficient(i));
            }

            blocks.Add(block);
            start = end;
        }

        return [.. blocks];
    }

    private readonly record struct Block(long High, int[] Lows, TFactor[] Factors);

    private readonly struct ByKey(long[] keys) : IComparer<int>
    {
        public int Compare(int x, int y) => keys[x].CompareTo(keys[y]);
    }
}
