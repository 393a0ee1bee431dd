namespace Kronecker.Engine;

/// <summary>
/// A cofactor whose columns index a step's support, and where each slice of the support starts in it.
/// </summary>
internal sealed record Sliced(Row Cofactor, int[] Starts)
{
    public static Sliced Of(Row cofactor, int support, int slices)
    {
        int[] starts = new int[slices + 1];
        for (int slice = 0; slice <= slices; slice++)
        {
            int firstColumn = (int)((long)slice * support / slices);
            starts[slice] = Arrays.CountBelow(cofactor.Columns, firstColumn);
        }

        return new Sliced(cofactor, starts);
    }
}

/// <summary>One entry of a recipe, and the cofactor of the element that the recipe makes.</summary>
internal readonly record struct Share(DigitRow Factors, int Entry, Sliced Debt);

/// <summary>
/// What one step adds to the cofactor of one element: for each of its multiples, the shares of that multiple.
/// </summary>
internal sealed record Credit(int Element, Row? Earlier)
{
    public List<(int Multiplier, List<Share> Shares)> Uses { get; } = [];
}

/// <summary>
/// Sums the credits of a few elements side by side in one dense row. The work goes a slice of the support at a time, so
/// that the cofactors, which can be far larger than the cache, are fetched once for all of them.
/// </summary>
internal sealed class CofactorSum(List<Credit> credits, int[] support)
{
    private readonly List<(int[] Places, List<Share> Shares)> _uses = [];
    private readonly List<int> _monomials = [];
    private readonly List<int> _ends = [];

    /// <summary>Finds the column of every product. This is the only part that touches the table.</summary>
    public void Place(MonomialTable table, MonomialNumbering numbering, Budget budget)
    {
        int topDegree = table.Degree(support[0]);
        foreach (Credit credit in credits)
        {
            numbering.Clear();
            numbering.Number(credit.Earlier?.Columns);
            int firstUse = _uses.Count;
            foreach ((int multiplier, List<Share> shares) in credit.Uses)
            {
                budget.Spend(4L * support.Length);
                int[] places = new int[support.Length];
                table.Multiply(multiplier, support, topDegree, places);
                numbering.Number(places);
                _uses.Add((places, shares));
            }

            int[] columnOf = numbering.Sort(table, out int[] sorted);
            foreach (ref int column in columnOf.AsSpan())
            {
                column += _monomials.Count;
            }

            MonomialNumbering.Renumber(credit.Earlier?.Columns, columnOf);
            for (int use = firstUse; use < _uses.Count; use++)
            {
                MonomialNumbering.Renumber(_uses[use].Places, columnOf);
            }

            _monomials.AddRange(sorted);
            _ends.Add(_monomials.Count);
        }
    }

    /// <summary>The new cofactor of each element.</summary>
    public List<Row> Totals(IntegerKernel kernel, int slices, Budget budget)
    {
        RowReducer sum = kernel.Rent(_monomials.Count, budget);
        foreach (Credit credit in credits)
        {
            if (credit.Earlier is { } earlier)
            {
                sum.Add(BigInteger.One, earlier);
            }
        }

        int[] columns = new int[support.Length];
        for (int slice = 0; slice < slices; slice++)
        {
            foreach ((int[] places, List<Share> shares) in _uses)
            {
                foreach (Share share in shares)
                {
                    Row cofactor = share.Debt.Cofactor;
                    int start = share.Debt.Starts[slice];
                    int end = share.Debt.Starts[slice + 1];
                    for (int term = start; term < end; term++)
                    {
                        columns[term] = places[cofactor.Columns[term]];
                    }

                    ReadOnlySpan<int> factor = share.Factors.DigitsOf(share.Entry);
                    sum.Add(factor, columns.AsSpan(0, end), cofactor.Coefficients.ToDigits(), start);
                }
            }
        }

        int[] monomials = [.. _monomials];
        List<Row> totals = _ends.ConvertAll(sum.DrainBefore);
        totals.ForEach(total => MonomialNumbering.Renumber(total.Columns, monomials));
        sum.Return();
        return totals;
    }
}
