using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>Exact long division in which each monomial and each coefficient is one word.</summary>
internal sealed class WordDivision
{
    private const int FewTerms = 16;
    private const int MaxBits = 61;
    private const long Empty = -1;
    private const long Scatter = -0x61C8864680B583EB;

    private readonly KroneckerMap _map;
    private readonly TermList _divisor;
    private readonly long _modulus;
    private readonly long[] _divisorKeys;
    private readonly long[] _divisorValues;

    // The remainder, by open addressing, and its monomials that the dividend lacks.
    private (long Key, long Value)[] _cells;
    private int _count;
    private readonly List<long> _newKeys = [];
    private readonly Heap<ByKey> _heap;

    private WordDivision(KroneckerMap map, TermList divisor, long modulus, int terms)
    {
        _map = map;
        _divisor = divisor;
        _modulus = modulus;
        _divisorKeys = Array.ConvertAll(Arrays.Indices(divisor.Count), i => map.Encode(divisor.Monomial(i)));
        _divisorValues = Array.ConvertAll(divisor.Coefficients.ToArray(), c => (long)c);
        _cells = NewCells(4 << Integers.BitLength((ulong)terms));
        _heap = new Heap<ByKey>(new ByKey(_newKeys));
    }

    /// <summary>
    /// Divides over Z, or modulo a number by a monic g. Returns false if words do not suffice; otherwise the quotient
    /// is null if there is none.
    /// </summary>
    public static bool TryExact(
        MonomialOrder order, TermList f, TermList g, BigInteger modulus, Budget budget, out TermList? quotient)
    {
        quotient = null;
        return f.Count > FewTerms
            && modulus <= int.MaxValue
            && Math.Max(f.Bits(), g.Bits()) <= MaxBits
            && KroneckerMap.For(order, f, g) is { } map
            && new WordDivision(map, g, (long)modulus, f.Count).TryRun(f, budget, out quotient);
    }

    private static (long Key, long Value)[] NewCells(int length)
    {
        Footprint.Check(2.0 * sizeof(long) * length);
        var cells = new (long Key, long Value)[length];
        cells.AsSpan().Fill((Empty, 0));
        return cells;
    }

    private bool TryRun(TermList f, Budget budget, out TermList? quotient)
    {
        quotient = null;
        long[] keys = Array.ConvertAll(Arrays.Indices(f.Count), i => _map.Encode(f.Monomial(i)));
        for (int i = 0; i < keys.Length; i++)
        {
            _cells[Find(keys[i])] = (keys[i], (long)f.Coefficient(i));
        }

        // Over Z, a cell gets at most one product from each term of the divisor.
        _count = keys.Length;
        double norm = _divisorValues.Sum(value => Math.Abs((double)value));
        TermList.Builder terms = new();
        Power[] buffer = new Power[_map.VariableCount + 1];
        for (int next = 0; next < keys.Length || _heap.Count > 0;)
        {
            bool isNew = _heap.Count > 0 && (next == keys.Length || _newKeys[_heap.Top] > keys[next]);
            long key = isNew ? _newKeys[_heap.Pop()] : keys[next++];
            long value = _cells[Find(key)].Value;
            value = _modulus == 0 ? value : (long)((BigInteger)(value % _modulus)).SymmetricMod(_modulus);
            if (value == 0)
            {
                continue;
            }

            long shift = key - _divisorKeys[0];
            long factor = Math.DivRem(value, _divisorValues[0], out long rest);
            if (rest != 0 || !_divisor.Monomial(0).Divides(_map.Decode(key, buffer)) || !_map.FitsQuotient(shift))
            {
                return true;
            }

            if (_modulus == 0 && Math.Abs(factor) * norm > 1L << MaxBits)
            {
                return false;
            }

            budget.Spend(16 + 2L * _divisorKeys.Length);
            terms.Add(factor, _map.Decode(shift, buffer));
            Subtract(factor, shift);
        }

        quotient = terms.Build();
        return true;
    }

    [MethodImpl(Jit.Optimize)]
    private void Subtract(long factor, long shift)
    {
        if (2L * (_count + _divisorKeys.Length) > _cells.Length)
        {
            Grow();
        }

        for (int i = 1; i < _divisorKeys.Length; i++)
        {
            long key = shift + _divisorKeys[i];
            ref (long Key, long Value) cell = ref _cells[Find(key)];
            if (cell.Key == Empty)
            {
                cell.Key = key;
                _count++;
                _newKeys.Add(key);
                _heap.Push(_newKeys.Count - 1);
            }

            cell.Value -= factor * _divisorValues[i];
            if (_modulus != 0 && Math.Abs(cell.Value) > 1L << (MaxBits + 1))
            {
                cell.Value %= _modulus;
            }
        }
    }

    private void Grow()
    {
        (long Key, long Value)[] old = _cells;
        _cells = NewCells(4 << Integers.BitLength((ulong)(_count + _divisorKeys.Length)));
        foreach ((long Key, long Value) cell in old.Where(cell => cell.Key != Empty))
        {
            _cells[Find(cell.Key)] = cell;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(long key)
    {
        int mask = _cells.Length - 1;
        int slot = (int)(((key ^ (key >> 29)) * Scatter) >> 34) & mask;
        while (_cells[slot].Key != key && _cells[slot].Key != Empty)
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }

    private readonly struct ByKey(List<long> keys) : IComparer<int>
    {
        public int Compare(int x, int y) => keys[x].CompareTo(keys[y]);
    }
}
