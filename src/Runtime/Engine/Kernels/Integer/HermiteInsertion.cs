namespace Kronecker.Engine;

/// <summary>
/// Brings a matrix to Hermite form (Howell form modulo n) one row at a time. The changed pivots are reduced again after
/// every insertion: that, more than anything, keeps the coefficients near the size of the final ones.
/// </summary>
internal sealed class HermiteInsertion(IntegerKernel kernel, Matrix matrix, Budget budget)
{
    private readonly RowReducer _reducer = kernel.Rent(matrix.Width, budget);
    private readonly Row?[] _pivots = matrix.Pivots;

    // Ascending columns whose pivot has changed: since the start, and in the current insertion.
    private readonly List<int> _changed = [];
    private readonly List<int> _justChanged = [];

    // Over Z, a row with only tags left is a relation among the rows. As a pivot it keeps the tags of the others small.
    private readonly int _pivotColumns = kernel.Modulus.IsZero ? matrix.Width : matrix.Monomials.Length;

    public Echelon Run()
    {
        List<int> useful = [];
        for (int i = 0; i < matrix.Rows.Length && useful.Count != matrix.MaxRank; i++)
        {
            long before = budget.Spent;
            Row row = _reducer.Reduce(matrix.Rows[i], keep: 0, _pivots);
            bool wasCostly = budget.Spent - before > Workers.WorthSharing;
            if (row.IsZero && wasCostly && budget.Threads > 1)
            {
                if (NextSurvivor(i + 1) is not { } survivor)
                {
                    break;
                }

                i = survivor.Index;
                row = survivor.Row;
            }

            if (!row.IsZero)
            {
                useful.Add(i);
                Insert(row);
            }
        }

        _reducer.Return();
        List<Row> pivots = [];
        foreach (int column in _changed)
        {
            if (column < matrix.Monomials.Length)
            {
                pivots.Add(_pivots[column]!);
            }
        }

        return new Echelon(pivots, useful);
    }

    /// <summary>Most rows vanish and change nothing, so several threads can look for the first that does not.</summary>
    private (int Index, Row Row)? NextSurvivor(int start)
    {
        var reduced = new Row?[matrix.Rows.Length];
        Workers.While(start, reduced.Length, worthSharing: true, budget, (i, own) =>
        {
            RowReducer reducer = kernel.Rent(matrix.Width, own);
            Row row = reducer.Reduce(matrix.Rows[i], keep: 0, _pivots);
            reduced[i] = row;
            reducer.Return();
            return row.IsZero;
        });
        int first = Array.FindIndex(reduced, row => row is { IsZero: false });
        return first < 0 ? null : (first, reduced[first]!);
    }

    private void Insert(Row? row)
    {
        _justChanged.Clear();
        while (row is { IsZero: false } && row.Columns[0] < _pivotColumns)
        {
            int column = row.Columns[0];
            int position = _changed.BinarySearch(column);
            if (position < 0)
            {
                _changed.Insert(~position, column);
            }

            _justChanged.Add(column);
            row = MergeIntoPivot(row, column);
        }

        for (int i = _changed.Count - 1; i >= 0; i--)
        {
            ReduceTail(_changed[i]);
        }
    }

    /// <summary>Gives the pivot the gcd of its lead and the row's, and returns what is left of the two.</summary>
    private Row? MergeIntoPivot(Row row, int column)
    {
        Row? pivot = _pivots[column];
        BigInteger a = row.Coefficients[0];
        BigInteger b = pivot?.Coefficients[0] ?? kernel.Modulus;
        if (b.IsZero)
        {
            _pivots[column] = a.Sign > 0 ? row : Combine(BigInteger.MinusOne, row, 0, null);
            return null;
        }

        budget.Spend(64 + b.BitLength() * (1 + b.BitLength() / 2048));
        (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(a, b);

        // The old pivot must not reduce the new one.
        _pivots[column] = null;
        _pivots[column] = Combine(u, row, v, pivot);
        return pivot is null && gcd.IsOne ? null : Combine(b / gcd, row, -a / gcd, pivot);
    }

    private Row Combine(BigInteger u, Row row, BigInteger v, Row? pivot)
    {
        _reducer.Add(u, row);
        if (pivot is not null)
        {
            _reducer.Add(v, pivot);
        }

        return _reducer.Drain(_pivots);
    }

    /// <summary>Reduces a pivot from its first entry in a column that has just changed.</summary>
    private void ReduceTail(int column)
    {
        Row pivot = _pivots[column]!;
        budget.Spend(_justChanged.Count);
        foreach (int changed in _justChanged)
        {
            if (changed <= column)
            {
                continue;
            }

            int entry = pivot.Columns.AsSpan().BinarySearch(changed);
            if (entry >= 0)
            {
                _pivots[column] = _reducer.Reduce(pivot, entry, _pivots);
                return;
            }
        }
    }
}
