namespace Kronecker.Engine;

/// <summary>
/// Reduces rows by one matrix's pivots: together while that pays, and otherwise one by one. The remainders are the same.
/// Thread-safe.
/// </summary>
internal sealed class Batches(IntegerKernel kernel, Row?[] pivots)
{
    /// <summary>In a narrower matrix a row is done before a batch is set up.</summary>
    public const int MinWidth = 32;

    private const int MaxLosses = 2;

    private int _losses = kernel.Modulus.IsZero && pivots.Length >= MinWidth ? 0 : MaxLosses;

    /// <summary>How many rows are best given at once.</summary>
    public int Size => _losses < MaxLosses ? BatchReducer.Size : 1;

    /// <summary>Replaces up to eight rows by their remainders, but for so many first entries of each.</summary>
    public Row[] Reduce(Row[] rows, ReadOnlySpan<int> kept, Budget budget)
    {
        if (Size > 1 && rows.Length >= LaneUse.FewRows)
        {
            bool? pays = BatchReducer.Reduce(rows, kept, pivots, budget);
            _losses = pays is null ? MaxLosses : pays.Value ? 0 : _losses + 1;
            if (pays is not null)
            {
                return rows;
            }
        }

        RowReducer reducer = kernel.Rent(pivots.Length, budget);
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = reducer.Reduce(rows[i], kept[i], pivots);
        }

        reducer.Return();
        return rows;
    }
}
