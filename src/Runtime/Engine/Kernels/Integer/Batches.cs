namespace Kronecker.Engine;

/// <summary>
/// Reduces rows by one matrix's pivots: together while that pays, and otherwise one by one. The remainders are the
/// same. Thread-safe.
/// </summary>
internal sealed class Batches(IntegerKernel kernel, Row?[] pivots)
{
    /// <summary>In a narrower matrix a row is done before a batch is set up.</summary>
    private const int MinWidth = 32;

    // In a wider one, a batch's memory is worth touching only if each column gets many terms.
    private const int Wide = 1 << 12;
    private const int FewTermsInAColumn = 24;

    private const int MaxLosses = 2;

    private int _losses = kernel.Modulus.IsZero && MayPay(pivots) ? 0 : MaxLosses;

    /// <summary>How many rows are best given at once.</summary>
    public int Size => _losses < MaxLosses ? BatchReducer.Size : 1;

    public static bool MayPay(Row?[] pivots) => pivots.Length <= Wide
        ? pivots.Length >= MinWidth
        : pivots.Sum(pivot => pivot?.Columns.Length ?? 0L) >= (long)FewTermsInAColumn * pivots.Length;

    /// <summary>Whether a matrix is large enough for batches or threads.</summary>
    public static bool Suit(Matrix matrix) => matrix.Width >= MinWidth && matrix.Rows.Length >= LaneUse.FewRows;

    /// <summary>Replaces up to eight rows by their remainders, but for so many first entries of each.</summary>
    public void Reduce(Span<Row> rows, ReadOnlySpan<int> kept, Budget budget)
    {
        if (Size > 1 && rows.Length >= LaneUse.FewRows)
        {
            if (BatchReducer.TryReduce(rows, kept, pivots, out bool hasPaid, budget))
            {
                _losses = hasPaid ? 0 : _losses + 1;
                return;
            }

            _losses = MaxLosses;
        }

        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = kernel.Reduce(rows[i], kept[i], pivots, budget);
        }
    }
}
