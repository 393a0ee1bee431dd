using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Numbers some of a table's monomials 0, 1, 2, ..., as the columns of a matrix or of a sum. Reusable.
/// </summary>
internal sealed class MonomialNumbering
{
    // By monomial, its number plus one.
    private int[] _numbers = [];
    private int[] _monomials = [];

    public int Count { get; private set; }

    public int this[int number] => _monomials[number];

    /// <summary>Replaces each item by its image.</summary>
    [MethodImpl(Jit.Optimize)]
    public static void Renumber(Span<int> items, int[] images)
    {
        foreach (ref int item in items)
        {
            item = images[item];
        }
    }

    /// <summary>Gives the monomials largest first, and returns the place there of each number.</summary>
    public int[] Sort(MonomialTable table, out int[] sorted)
    {
        sorted = ToArray();
        table.Sort(sorted);
        int[] places = new int[Count];
        for (int place = 0; place < places.Length; place++)
        {
            places[_numbers[sorted[place]] - 1] = place;
        }

        return places;
    }

    public void Clear()
    {
        foreach (int monomial in _monomials.AsSpan(0, Count))
        {
            _numbers[monomial] = 0;
        }

        Count = 0;
    }

    /// <summary>The monomial's number, which it is given now if it has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Number(int monomial) =>
        monomial < _numbers.Length && _numbers[monomial] != 0 ? _numbers[monomial] - 1 : Add(monomial);

    /// <summary>Replaces each monomial by its number.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Number(Span<int> monomials)
    {
        foreach (ref int monomial in monomials)
        {
            monomial = Number(monomial);
        }
    }

    public int[] ToArray() => _monomials.AsSpan(0, Count).ToArray();

    private int Add(int monomial)
    {
        Arrays.Reserve(ref _numbers, monomial + 32);
        Arrays.Reserve(ref _monomials, Count + 16);
        _monomials[Count] = monomial;
        Count++;
        _numbers[monomial] = Count;
        return Count - 1;
    }
}
