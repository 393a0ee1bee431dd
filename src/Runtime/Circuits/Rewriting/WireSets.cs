using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>
/// Numbers the monomials of a polynomial in bits, which are sets of wires, and lists for each wire those that hold it.
/// </summary>
internal sealed class WireSets
{
    public const int Absent = -1;

    private int[] _wires = new int[64];
    private int[] _starts = new int[64];
    private ulong[] _hashes = new ulong[64];

    // Open addressing; a slot holds a number plus one.
    private int[] _slots = new int[64];
    private Holders[] _holders = [];

    public int Count { get; private set; }

    /// <summary>The wires of a monomial, ascending.</summary>
    public ReadOnlySpan<int> this[int set] => _wires.AsSpan(_starts[set], _starts[set + 1] - _starts[set]);

    /// <summary>The monomials so far that hold the wire.</summary>
    public ReadOnlySpan<int> Holding(int wire) =>
        wire < _holders.Length ? _holders[wire].Sets.AsSpan(0, _holders[wire].Count) : [];

    /// <summary>The number of a set of ascending wires, which it is given now if it has none.</summary>
    [MethodImpl(Jit.Optimize)]
    public int Intern(ReadOnlySpan<int> wires)
    {
        ulong hash = 0;
        foreach (int wire in wires)
        {
            hash += KeyOf(wire);
        }

        int slot = SlotOf(hash);
        while (_slots[slot] != 0)
        {
            int set = _slots[slot] - 1;
            if (_hashes[set] == hash && this[set].SequenceEqual(wires))
            {
                return set;
            }

            slot = (slot + 1) & (_slots.Length - 1);
        }

        _slots[slot] = Count + 1;
        return Append(wires, hash);
    }

    /// <summary>
    /// The monomial that is another without one of its wires, or <see cref="Absent"/>. It goes by the hash alone, so
    /// it serves for estimates only.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GuessWithout(int set, int wire)
    {
        ulong hash = _hashes[set] - KeyOf(wire);
        int slot = SlotOf(hash);
        while (_slots[slot] != 0 && _hashes[_slots[slot] - 1] != hash)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        return _slots[slot] - 1;
    }

    // The hash of a set is the sum of its wires' keys, so that of a subset follows at once.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(int wire) => RandomBits.Mix((ulong)wire + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong hash) => (int)(hash >> 32) & (_slots.Length - 1);

    [MethodImpl(Jit.Optimize)]
    private int Append(ReadOnlySpan<int> wires, ulong hash)
    {
        int set = Count;
        int start = _starts[set];
        Arrays.Reserve(ref _wires, LimitExceededException.CheckLength((long)start + wires.Length));
        Arrays.Reserve(ref _starts, set + 2);
        Arrays.Reserve(ref _hashes, set + 1);
        wires.CopyTo(_wires.AsSpan(start));
        _starts[set + 1] = start + wires.Length;
        _hashes[set] = hash;
        foreach (int wire in wires)
        {
            Arrays.Reserve(ref _holders, wire + 1);
            _holders[wire].Add(set);
        }

        Count++;
        if (2 * Count > _slots.Length)
        {
            Rehash();
        }

        return set;
    }

    private void Rehash()
    {
        _slots = new int[LimitExceededException.CheckLength(4L * _slots.Length)];
        for (int set = 0; set < Count; set++)
        {
            int slot = SlotOf(_hashes[set]);
            while (_slots[slot] != 0)
            {
                slot = (slot + 1) & (_slots.Length - 1);
            }

            _slots[slot] = set + 1;
        }
    }

    private struct Holders
    {
        public int[]? Sets;
        public int Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int set)
        {
            Sets ??= [];
            Arrays.Reserve(ref Sets, Count + 1);
            Sets[Count++] = set;
        }
    }
}
