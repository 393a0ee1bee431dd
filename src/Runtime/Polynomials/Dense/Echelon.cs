namespace Kronecker.Polynomials;

/// <summary>The span of some rows over a field, in echelon form.</summary>
internal sealed class Echelon<T>(Scalars<T> scalars, Budget budget)
{
    // Each has -1 at its pivot, and 0 at the pivots of the earlier ones.
    private readonly List<(int Pivot, T[] Row)> _rows = [];

    public int Rank => _rows.Count;

    /// <summary>Reduces a row in place, to the one form that all rows congruent to it have, and returns it.</summary>
    public T[] Reduce(T[] row)
    {
        foreach ((int pivot, T[] known) in _rows)
        {
            T factor = scalars.Settle(row[pivot]);
            if (!scalars.IsZero(factor))
            {
                budget.Spend(scalars.CostOfDot(2 * known.Length));
                scalars.AddMultiple(row.AsSpan(pivot), factor, known.AsSpan(pivot));
            }
        }

        scalars.SettleAll(row);
        return row;
    }

    /// <summary>Takes a row over, and returns whether the span grew.</summary>
    public bool Add(T[] row)
    {
        int pivot = Array.FindIndex(Reduce(row), entry => !scalars.IsZero(entry));
        if (pivot < 0)
        {
            return false;
        }

        T factor = scalars.Negate(scalars.Inverse(row[pivot]));
        _rows.Add((pivot, Array.ConvertAll(row, entry => scalars.Multiply(entry, factor))));
        return true;
    }
}
