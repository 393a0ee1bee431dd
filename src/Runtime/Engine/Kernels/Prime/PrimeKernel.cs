using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>The kernel for a prime below 2^31. Every pivot is monic.</summary>
internal sealed class PrimeKernel(int prime) : IKernel
{
    /// <summary>A matrix with no more columns than this is not worth a second thread.</summary>
    public const int NarrowMatrix = 1000;

    private const int LongWave = 4;

    private readonly WordField _field = new(prime);

    public BigInteger Modulus => prime;

    public bool IsField => true;

    public Coefficients Import(ReadOnlySpan<BigInteger> values)
    {
        int[] residues = new int[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
        {
            residues[i] = (int)values[i].Mod(prime);
        }

        residues[^1] = 1;
        return new ResidueRow(residues, prime);
    }

    public Echelon Echelonize(Matrix matrix, Budget budget)
    {
        List<int> useful = [];
        List<int> leads = [];
        int[] room = [];
        int wave = RowBatch.Size * budget.Threads;
        for (int start = 0, size = wave; start < matrix.Rows.Length && leads.Count != matrix.MaxRank; start += size)
        {
            // Once rows only vanish, the threads need to meet less often.
            bool areVanishing = budget.Threads > 1 && start - useful.LastOrDefault() > 2 * wave;
            size = areVanishing ? LongWave * wave : wave;
            Row[] rows = matrix.Rows.AsSpan(start, Math.Min(size, matrix.Rows.Length - start)).ToArray();
            ReduceAll(rows, keep: 0, matrix.Pivots, budget);
            for (int i = 0; i < rows.Length; i++)
            {
                if (rows[i].IsZero || rows[i].Columns[0] >= matrix.Monomials.Length)
                {
                    continue;
                }

                Row pivot = Monic(rows[i]);
                matrix.Pivots[pivot.Columns[0]] = pivot;
                useful.Add(start + i);
                leads.Add(pivot.Columns[0]);
                for (int later = i + 1; later < rows.Length; later++)
                {
                    rows[later] = Eliminate(rows[later], pivot, ref room, budget);
                }
            }
        }

        leads.Sort();
        ReduceTails(leads, matrix.Pivots, budget);
        return new Echelon(leads.ConvertAll(lead => matrix.Pivots[lead]!), useful);
    }

    public Row[] Reduce(Matrix matrix, int keep, Budget budget)
    {
        Row[] rows = [.. matrix.Rows];
        ReduceAll(rows, keep, matrix.Pivots, budget);
        return rows;
    }

    /// <summary>Reduces the pivots at these columns from the bottom up, so that each meets reduced ones.</summary>
    private void ReduceTails(List<int> leads, Row?[] pivots, Budget budget)
    {
        for (int end = leads.Count; end > 0; end -= RowBatch.Size)
        {
            int start = Math.Max(0, end - RowBatch.Size);
            Row[] rows = [.. leads.GetRange(start, end - start).ConvertAll(lead => pivots[lead]!)];
            RowBatch.Reduce(rows, keep: 1, pivots, _field, budget);
            foreach (Row row in rows)
            {
                pivots[row.Columns[0]] = row;
            }
        }
    }

    private void ReduceAll(Row[] rows, int keep, Row?[] pivots, Budget budget)
    {
        int batches = (rows.Length + RowBatch.Size - 1) / RowBatch.Size;
        Workers.While(0, batches, worthSharing: pivots.Length > NarrowMatrix, budget, (batch, own) =>
        {
            int start = batch * RowBatch.Size;
            int count = Math.Min(RowBatch.Size, rows.Length - start);
            RowBatch.Reduce(rows.AsSpan(start, count), keep, pivots, _field, own);
            return true;
        });
    }

    [MethodImpl(Jit.Optimize)]
    private Row Monic(Row row)
    {
        int[] values = ResidueRow.ValuesOf(row);
        int inverse = _field.Inverse(values[0]);
        for (int i = 0; i < row.Columns.Length; i++)
        {
            values[i] = _field.Multiply(values[i], inverse);
        }

        return row;
    }

    /// <summary>Clears the row's entry at a pivot that was found in its own batch, by merging the two.</summary>
    [MethodImpl(Jit.Optimize)]
    private Row Eliminate(Row row, Row pivot, ref int[] room, Budget budget)
    {
        int entry = row.Columns.AsSpan().BinarySearch(pivot.Columns[0]);
        if (entry < 0)
        {
            return row;
        }

        int[] rowValues = ResidueRow.ValuesOf(row);
        int[] pivotValues = ResidueRow.ValuesOf(pivot);
        int capacity = row.Columns.Length + pivot.Columns.Length;
        budget.Spend(capacity);
        Arrays.Reserve(ref room, 2 * capacity);
        Span<int> columns = room.AsSpan(0, capacity);
        Span<int> values = room.AsSpan(capacity, capacity);
        long factor = prime - rowValues[entry];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < row.Columns.Length || j < pivot.Columns.Length)
        {
            int rowColumn = i < row.Columns.Length ? row.Columns[i] : int.MaxValue;
            int pivotColumn = j < pivot.Columns.Length ? pivot.Columns[j] : int.MaxValue;
            long sum = 0;
            if (rowColumn <= pivotColumn)
            {
                sum += rowValues[i++];
            }

            if (pivotColumn <= rowColumn)
            {
                sum += factor * pivotValues[j++];
            }

            columns[count] = Math.Min(rowColumn, pivotColumn);
            values[count] = _field.Reduce(sum);
            if (values[count] != 0)
            {
                count++;
            }
        }

        return new Row(Arrays.CopyOf(columns[..count]), ResidueRow.Of(values[..count], prime));
    }
}
