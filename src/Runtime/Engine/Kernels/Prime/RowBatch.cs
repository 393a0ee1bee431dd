using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Eight dense rows modulo a prime, reduced together. A column's eight entries lie side by side, so a sparse pivot is
/// read once for all of them and each of its terms is one vector operation. Entries stay in [0, p²) until their column
/// is reached.
/// </summary>
internal sealed class RowBatch
{
    public const int Size = InnerLoops.BatchSize;

    private readonly int[][] _columns = [[], [], [], [], [], [], [], []];
    private readonly int[][] _values = [[], [], [], [], [], [], [], []];
    private readonly int[] _counts = new int[Size];
    private readonly long[] _factors = new long[Size];
    private long[] _lanes = [];

    /// <summary>
    /// Replaces up to eight rows by their remainders, leaving the first <paramref name="keep"/> terms of each.
    /// </summary>
    public static void Reduce(Span<Row> rows, int keep, Row?[] pivots, WordField field, Budget budget)
    {
        RowBatch batch = Spare<RowBatch>.Take();
        batch._lanes = budget.Enlarged(batch._lanes, (pivots.Length + 1L) * Size);
        Span<long> lanes = batch._lanes.AsSpan(Arrays.FirstAligned(batch._lanes));
        int firstColumn = batch.Load(lanes, rows, keep);
        batch.Sweep(lanes, firstColumn, pivots, field, budget);
        for (int lane = 0; lane < rows.Length; lane++)
        {
            rows[lane] = batch.Finish(lane, field);
        }

        Spare<RowBatch>.Return(batch, sizeof(long) * (long)batch._lanes.Length);
    }

    /// <summary>Spreads the rows over the lanes, and returns the first column that is to be reduced.</summary>
    private int Load(Span<long> lanes, ReadOnlySpan<Row> rows, int keep)
    {
        int first = int.MaxValue;
        for (int lane = 0; lane < rows.Length; lane++)
        {
            int[] columns = rows[lane].Columns;
            int[] values = ResidueRow.ValuesOf(rows[lane]);
            if (keep < columns.Length)
            {
                first = Math.Min(first, columns[keep]);
            }

            for (int i = 0; i < keep; i++)
            {
                Append(lane, columns[i], values[i]);
            }

            for (int i = keep; i < columns.Length; i++)
            {
                lanes[columns[i] * Size + lane] = values[i];
            }
        }

        return first;
    }

    /// <summary>Empties the lanes from left to right: a column goes to its pivot, or else to the remainders.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Sweep(Span<long> lanes, int first, Row?[] pivots, WordField field, Budget budget)
    {
        long[] factors = _factors;
        long square = (long)field.Prime * field.Prime;
        budget.Spend(Math.Max(0, pivots.Length - (long)first) / 4);
        for (int column = first; column < pivots.Length; column++)
        {
            Span<long> entries = lanes.Slice(column * Size, Size);
            if (AreZero(entries))
            {
                continue;
            }

            long any = 0;
            for (int lane = 0; lane < Size; lane++)
            {
                long residue = field.Reduce(entries[lane]);
                factors[lane] = residue;
                entries[lane] = 0;
                any |= residue;
            }

            if (any == 0)
            {
                continue;
            }

            if (pivots[column] is { } pivot)
            {
                budget.Spend(Size + pivot.Columns.Length);
                int[] values = ResidueRow.ValuesOf(pivot);
                InnerLoops.Best.SubtractResidues(ref lanes[0], ref factors[0], pivot.Columns, values, square);
                continue;
            }

            for (int lane = 0; lane < Size; lane++)
            {
                if (factors[lane] != 0)
                {
                    Append(lane, column, (int)factors[lane]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreZero(Span<long> eight) =>
        (eight[0] | eight[1] | eight[2] | eight[3] | eight[4] | eight[5] | eight[6] | eight[7]) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(int lane, int column, int value)
    {
        int at = _counts[lane]++;
        Arrays.Reserve(ref _columns[lane], at + 1);
        Arrays.Reserve(ref _values[lane], at + 1);
        _columns[lane][at] = column;
        _values[lane][at] = value;
    }

    private Row Finish(int lane, WordField field)
    {
        int count = _counts[lane];
        _counts[lane] = 0;
        int[] columns = _columns[lane].AsSpan(0, count).ToArray();
        return new Row(columns, ResidueRow.Of(_values[lane].AsSpan(0, count), field.Prime));
    }
}
