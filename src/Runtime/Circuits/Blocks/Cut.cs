using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>Up to three wires, ascending, that a later wire is a function of, and the table of that function.</summary>
internal readonly struct Cut(int first, int second, int third, byte table)
{
    /// <summary>Stands for a leaf that the cut does not have. It sorts after every wire.</summary>
    private const int None = (1 << KeyBits) - 1;
    private const int KeyBits = 21;

    private const byte FirstInput = 0xAA;
    private const byte SecondInput = 0xCC;
    private const byte ThirdInput = 0xF0;

    private readonly int _first = first;
    private readonly int _second = second;
    private readonly int _third = third;

    public static Cut Empty => new(None, None, None, 0);

    public byte Table => table;

    /// <summary>A number that is equal for cuts with the same leaves.</summary>
    public long Key => ((long)_first << (2 * KeyBits)) | ((long)_second << KeyBits) | (long)_third;

    public bool HasThreeLeaves => _third != None;

    public bool HasTwoLeaves => _second != None && _third == None;

    /// <summary>Whether the function is the sum bit of an adder: the parity of the leaves, or its negation.</summary>
    public bool IsSum => HasThreeLeaves ? table is 0x96 or 0x69 : table is 0x66 or 0x99;

    /// <summary>
    /// Whether the function is the carry of an adder: the conjunction of two leaves or the majority of three, with any
    /// of them and the result negated.
    /// </summary>
    public bool IsCarry => HasThreeLeaves
        ? table is 0xE8 or 0xD4 or 0xB2 or 0x8E or 0x17 or 0x2B or 0x4D or 0x71
        : table is 0x11 or 0x22 or 0x44 or 0x88 or 0xEE or 0xDD or 0xBB or 0x77;

    /// <summary>The cut of a wire that is the wire itself.</summary>
    public static Cut Of(int wire) => new(wire, None, None, FirstInput);

    public int[] Leaves() => HasThreeLeaves ? [_first, _second, _third] : TwoOrOne();

    public bool HasLeaf(int wire) => wire == _first || wire == _second || wire == _third;

    public Cut WithTable(ulong other) => new(_first, _second, _third, (byte)other);

    /// <summary>Joins the leaves of both, with no table. Returns false if they are more than three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryJoin(in Cut other, out Cut joined)
    {
        joined = this;
        return TryAdd(ref joined, other._first)
            && TryAdd(ref joined, other._second)
            && TryAdd(ref joined, other._third);
    }

    /// <summary>The table of this function over the leaves of a cut that has all of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong TableOver(in Cut larger) =>
        TruthTable.Apply(table, larger.InputFor(_first), larger.InputFor(_second), larger.InputFor(_third));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAdd(ref Cut cut, int wire)
    {
        if (wire == None || cut.HasLeaf(wire))
        {
            return true;
        }

        if (cut.HasThreeLeaves)
        {
            return false;
        }

        int least = Math.Min(wire, cut._first);
        int middle = Math.Min(Math.Max(wire, cut._first), cut._second);
        cut = new Cut(least, middle, Math.Max(wire, cut._second), 0);
        return true;
    }

    private int[] TwoOrOne() => HasTwoLeaves ? [_first, _second] : [_first];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte InputFor(int wire)
    {
        if (wire == _first)
        {
            return FirstInput;
        }

        return wire == _second ? SecondInput : ThirdInput;
    }
}
