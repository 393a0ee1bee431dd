namespace Kronecker.Engine;

/// <summary>
/// Sorts distinct monomials, largest first, by one word at a time: sorting plain keys is several times faster than
/// calling a comparer.
/// </summary>
internal readonly struct MonomialSort(MonomialTable table, int[] monomials)
{
    /// <summary>Ties beyond this word go to a comparer, or thousands of variables would recurse too deep.</summary>
    private const int MaxDepth = 32;

    private readonly ulong[] _keys = new ulong[monomials.Length];

    public void Run() => Sort(0, monomials.Length, word: 0);

    private static void SortByComparing(MonomialTable table, int[] monomials, int start, int end) =>
        Array.Sort(monomials, start, end - start, Comparer<int>.Create((a, b) => table.Compare(b, a)));

    /// <summary>Sorts a range whose monomials agree before the word.</summary>
    private void Sort(int start, int end, int word)
    {
        int words = table.Layout.Words;
        while (word < words && !SortByWord(start, end, word))
        {
            word++;
        }

        int tieStart = start;
        while (word + 1 < words && tieStart < end)
        {
            int tieEnd = tieStart + 1;
            while (tieEnd < end && _keys[tieEnd] == _keys[tieStart])
            {
                tieEnd++;
            }

            if (tieEnd - tieStart > 1)
            {
                SortTie(tieStart, tieEnd, word);
            }

            tieStart = tieEnd;
        }
    }

    private void SortTie(int start, int end, int word)
    {
        if (word < MaxDepth)
        {
            Sort(start, end, word + 1);
        }
        else
        {
            SortByComparing(table, monomials, start, end);
        }
    }

    /// <summary>Returns false if the word is the same throughout, and so has told nothing.</summary>
    private bool SortByWord(int start, int end, int word)
    {
        for (int i = start; i < end; i++)
        {
            _keys[i] = ~table.SortKey(monomials[i], word);
        }

        RadixSort.Sort(_keys.AsSpan(start, end - start), monomials.AsSpan(start, end - start));
        return end - start < 2 || _keys[start] != _keys[end - 1];
    }
}
