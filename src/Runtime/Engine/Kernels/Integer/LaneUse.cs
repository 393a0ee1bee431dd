using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>Measures how far the rows of a batch meet the same pivots.</summary>
internal struct LaneUse
{
    /// <summary>With fewer rows, taking them one by one is quicker.</summary>
    public const int FewRows = 3;

    // Over all the pivots that were applied: their terms, and those times the rows that needed them.
    private long _terms;
    private long _usedTerms;

    public readonly bool Pays => 2 * _usedTerms >= FewRows * _terms;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(BatchNumber quotients, Row pivot)
    {
        if (quotients.Length == 0)
        {
            return;
        }

        // Quotients often share a power of two, so the lowest digit alone would not do.
        const int Size = InnerLoops.BatchSize;
        ReadOnlySpan<long> lowest = quotients.Lanes[..Size];
        ReadOnlySpan<long> middle = quotients.Lanes.Slice(quotients.Length / 2 * Size, Size);
        ReadOnlySpan<long> highest = quotients.Lanes[^Size..];
        int users = 0;
        for (int lane = 0; lane < Size; lane++)
        {
            users += (lowest[lane] | middle[lane] | highest[lane]) == 0 ? 0 : 1;
        }

        _terms += pivot.Columns.Length;
        _usedTerms += (long)users * pivot.Columns.Length;
    }
}
