namespace Kronecker.Engine;

/// <summary>
/// Brings a matrix to Hermite form (Howell form modulo n) one row at a time. The changed pivots are reduced again after
/// every insertion: that, more than anything, keeps the coefficients near the size of the final ones.
/// </summary>
internal sealed class HermiteInsertion(IntegerKernel kernel, Matrix matrix)
{
    private readonly Row?[] _pivots = matrix.Pivots;
    private readonly List<int> _useful = [];

    // Ascending columns whose pivot has changed: since the start, and in the current insertion.
    private readonly List<int> _changed = [];
    private readonly List<int> _justChanged = [];

    // Over Z, a row with only tags left is a relation among the rows. As a pivot it keeps the tags of the others small.
    private readonly int _pivotColumns = kernel.Modulus.IsZero ? matrix.Width : matrix.Monomials.Length;

    // The pivots whose tails are about to be reduced, and the entries that each keeps.
    private Batches? _tails;
    private Row[] _stale = [];
    private int[] _kept = [];

    /// <summary>The rows that have been inserted, and did not vanish.</summary>
    public int Count => _useful.Count;

    /// <summary>Whether the other rows are sure to vanish.</summary>
    public bool IsFull => Count == matrix.MaxRank;

    public Echelon Result()
    {
        List<Row> pivots = new(_changed.Count);
        foreach (int column in _changed)
        {
            if (column < matrix.Monomials.Length)
            {
                pivots.Add(_pivots[column]!);
            }
        }

        return new Echelon(pivots, _useful);
    }

    /// <summary>Inserts the row of this index, which the pivots have reduced.</summary>
    public void Insert(int index, Row reduced, Budget budget)
    {
        if (reduced.IsZero)
        {
            return;
        }

        RowReducer reducer = kernel.Rent(matrix.Width, budget);
        _justChanged.Clear();
        Row? row = reduced;
        while (row is { IsZero: false } && row.Columns[0] < _pivotColumns)
        {
            int column = row.Columns[0];
            int position = _changed.BinarySearch(column);
            if (position < 0)
            {
                _changed.Insert(~position, column);
            }

            _justChanged.Add(column);
            row = MergeIntoPivot(row, column, reducer, budget);
        }

        reducer.Return();
        ReduceTails(budget);
        _useful.Add(index);
    }

    /// <summary>Gives the pivot the gcd of its lead and the row's, and returns what is left of the two.</summary>
    private Row? MergeIntoPivot(Row row, int column, RowReducer reducer, Budget budget)
    {
        Row? pivot = _pivots[column];
        Row Combine(BigInteger ofRow, BigInteger ofPivot)
        {
            reducer.Add(ofRow, row);
            if (pivot is not null)
            {
                reducer.Add(ofPivot, pivot);
            }

            return reducer.Drain(_pivots, firstReduced: column + 1);
        }

        BigInteger a = row.Coefficients[0];
        BigInteger b = pivot?.Coefficients[0] ?? kernel.Modulus;
        if (b.IsZero)
        {
            _pivots[column] = a.Sign > 0 ? row : Combine(BigInteger.MinusOne, 0);
            return null;
        }

        budget.Spend(64 + b.BitLength() * (1 + b.BitLength() / 2048));
        (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(a, b);
        _pivots[column] = u.IsOne && v.IsZero ? row : Combine(u, v);
        return pivot is null && gcd.IsOne ? null : Combine(b / gcd, -a / gcd);
    }

    /// <summary>From the bottom up, so that most meet reduced pivots.</summary>
    private void ReduceTails(Budget budget)
    {
        int count = 0;
        for (int i = _changed.Count - 1; i >= 0; i--)
        {
            budget.Spend(_justChanged.Count);
            Row pivot = _pivots[_changed[i]]!;
            if (FirstStale(pivot) is { } entry)
            {
                Arrays.Reserve(ref _stale, BatchReducer.Size);
                Arrays.Reserve(ref _kept, BatchReducer.Size);
                _tails ??= new Batches(kernel, _pivots);
                _stale[count] = pivot;
                _kept[count] = entry;
                count++;
            }

            if (count > 0 && (count >= _tails!.Size || i == 0))
            {
                _tails.Reduce(_stale.AsSpan(0, count), _kept, budget);
                for (; count > 0; count--)
                {
                    _pivots[_stale[count - 1].Columns[0]] = _stale[count - 1];
                }
            }
        }
    }

    /// <summary>A pivot's first entry in a column that has just changed.</summary>
    private int? FirstStale(Row pivot)
    {
        foreach (int changed in _justChanged)
        {
            int entry = changed > pivot.Columns[0] ? pivot.Columns.AsSpan().BinarySearch(changed) : -1;
            if (entry >= 0)
            {
                return entry;
            }
        }

        return null;
    }
}
