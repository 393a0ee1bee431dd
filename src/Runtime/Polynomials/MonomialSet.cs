namespace Kronecker.Polynomials;

/// <summary>Numbers distinct monomials 0, 1, 2, ... as they arrive.</summary>
internal sealed class MonomialSet
{
    /// <summary>2^64 divided by the golden ratio, as in Fibonacci hashing.</summary>
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private const int EmptySlot = 0;

    private Power[] _powers = new Power[16];
    private int[] _starts = new int[9];

    // Open addressing; a slot holds an index plus one.
    private int[] _slots = new int[16];

    public int Count { get; private set; }

    public Monomial this[int index] => _powers.AsSpan(_starts[index], _starts[index + 1] - _starts[index]);

    public static int Hash(Monomial monomial)
    {
        ulong hash = 0;
        foreach (Power power in monomial)
        {
            ulong packed = (ulong)power.Variable << 32 | (uint)power.Exponent;
            hash = ((hash >> 29) ^ hash ^ packed) * Multiplier;
        }

        ulong mixed = ((hash >> 32) ^ hash) * Multiplier;
        return (int)(mixed >> 33);
    }

    public int Intern(Monomial monomial)
    {
        int slot = Find(monomial);
        if (_slots[slot] != EmptySlot)
        {
            return _slots[slot] - 1;
        }

        int start = _starts[Count];
        Arrays.Reserve(ref _powers, start + monomial.Length);
        Arrays.Reserve(ref _starts, Count + 2);
        monomial.CopyTo(_powers.AsSpan(start));
        Count++;
        _starts[Count] = start + monomial.Length;
        _slots[slot] = Count;
        if (2 * Count > _slots.Length)
        {
            Grow();
        }

        return Count - 1;
    }

    private void Grow()
    {
        _slots = new int[4 * _slots.Length];
        for (int index = 0; index < Count; index++)
        {
            _slots[Find(this[index])] = index + 1;
        }
    }

    private int Find(Monomial monomial)
    {
        int slot = Hash(monomial) & (_slots.Length - 1);
        while (_slots[slot] != EmptySlot && !this[_slots[slot] - 1].SequenceEqual(monomial))
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        return slot;
    }
}
