using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>The kernel for a prime below 2^31. Every pivot is monic.</summary>
internal sealed class PrimeKernel(int prime) : IKernel
{
    private readonly WordField _field = new(prime);

    public BigInteger Modulus => prime;

    public bool IsField => true;

    public Coefficients Import(ReadOnlySpan<BigInteger> values)
    {
        int[] residues = new int[values.Length + 1];
        for (int i = 0; i <= values.Length; i++)
        {
            residues[i] = i < values.Length ? (int)values[i].Mod(prime) : 1;
        }

        return new ResidueRow(residues, prime);
    }

    public Echelon Echelonize(Matrix matrix, Budget budget)
    {
        List<int> useful = [], leads = [];
        int wave = RowBatch.Size * budget.Threads;
        for (int start = 0; start < matrix.Rows.Length && leads.Count != matrix.MaxRank; start += wave)
        {
            Row[] rows = matrix.Rows.AsSpan(start, Math.Min(wave, matrix.Rows.Length - start)).ToArray();
            ReduceAll(rows, keep: 0, matrix.Pivots, budget);
            for (int i = 0; i < rows.Length; i++)
            {
                if (!rows[i].IsZero && rows[i].Columns[0] < matrix.Monomials.Length)
                {
                    Row pivot = matrix.Pivots[rows[i].Columns[0]] = Monic(rows[i]);
                    useful.Add(start + i);
                    leads.Add(pivot.Columns[0]);
                    for (int later = i + 1; later < rows.Length; later++)
                    {
                        rows[later] = Eliminate(rows[later], pivot, budget);
                    }
                }
            }
        }

        // From the bottom up, so that each batch meets pivots that are already reduced.
        leads.Sort();
        for (int end = leads.Count; end > 0; end -= RowBatch.Size)
        {
            Row[] rows = [.. leads.GetRange(Math.Max(0, end - RowBatch.Size), Math.Min(end, RowBatch.Size))
                .ConvertAll(lead => matrix.Pivots[lead]!)];
            RowBatch.Reduce(rows, keep: 1, matrix.Pivots, _field, budget);
            Array.ForEach(rows, row => matrix.Pivots[row.Columns[0]] = row);
        }

        return new Echelon(leads.ConvertAll(lead => matrix.Pivots[lead]!), useful);
    }

    public Row[] Reduce(Matrix matrix, int keep, Budget budget)
    {
        Row[] rows = [.. matrix.Rows];
        ReduceAll(rows, keep, matrix.Pivots, budget);
        return rows;
    }

    private void ReduceAll(Row[] rows, int keep, Row?[] pivots, Budget budget) =>
        Workers.While(0, (rows.Length + RowBatch.Size - 1) / RowBatch.Size, worthSharing: pivots.Length > 1000, budget, (batch, own) =>
        {
            RowBatch.Reduce(
                rows.AsSpan(batch * RowBatch.Size, Math.Min(RowBatch.Size, rows.Length - batch * RowBatch.Size)),
                keep,
                pivots,
                _field,
                own);
            return true;
        });

    [MethodImpl(Jit.Optimize)]
    private Row Monic(Row row)
    {
        int[] values = ResidueRow.ValuesOf(row);
        for (int i = 0, inverse = _field.Inverse(values[0]); i < row.Columns.Length; i++)
        {
            values[i] = _field.Multiply(values[i], inverse);
        }

        return row;
    }

    /// <summary>Clears the row's entry at a pivot that was found in its own batch, by merging the two.</summary>
    [MethodImpl(Jit.Optimize)]
    private Row Eliminate(Row row, Row pivot, Budget budget)
    {
        if (row.Columns.AsSpan().BinarySearch(pivot.Columns[0]) is not (>= 0 and int entry))
        {
            return row;
        }

        (int[] a, int[] b, int[] aValues, int[] bValues) =
            (row.Columns, pivot.Columns, ResidueRow.ValuesOf(row), ResidueRow.ValuesOf(pivot));
        budget.Spend(a.Length + b.Length);
        int[] columns = new int[a.Length + b.Length], values = new int[a.Length + b.Length];
        long factor = prime - aValues[entry];
        int count = 0;
        for (int i = 0, j = 0; i < a.Length || j < b.Length; count += values[count] != 0 ? 1 : 0)
        {
            int column = columns[count] = Math.Min(i < a.Length ? a[i] : int.MaxValue, j < b.Length ? b[j] : int.MaxValue);
            values[count] = _field.Reduce(
                (i < a.Length && a[i] == column ? aValues[i++] : 0) + (j < b.Length && b[j] == column ? factor * bValues[j++] : 0));
        }

        values[count] = 1;
        return new Row(columns.AsSpan(0, count).ToArray(), new ResidueRow(values.AsSpan(0, count + 1).ToArray(), prime));
    }
}
