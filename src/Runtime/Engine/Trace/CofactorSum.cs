namespace Kronecker.Engine;

/// <summary>One entry of a recipe, and the cofactor of the element that the recipe makes.</summary>
internal readonly record struct Share(DigitRow Factors, int Entry, Sliced Debt);

/// <summary>The shares of one multiple, and where its products with the step's support go.</summary>
internal readonly record struct Use(int[] Places, List<Share> Shares);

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
    private readonly List<Use> _uses = [];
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
                _uses.Add(new Use(places, shares));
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

        // Uses with as many shares mostly have the same ones.
        Use[] uses = [.. _uses.OrderBy(use => use.Shares.Count)];
        int[] slicesDone = new int[uses.Length];
        for (int start = 0; start < uses.Length; start += UseBatch.Size)
        {
            int count = Math.Min(UseBatch.Size, uses.Length - start);
            slicesDone.AsSpan(start, count).Fill(UseBatch.Add(uses.AsSpan(start, count), slices, sum, budget));
        }

        int[] columns = new int[support.Length];
        for (int slice = 0; slice < slices; slice++)
        {
            int first = Sliced.FirstColumn(slice, support.Length, slices);
            for (int i = 0; i < uses.Length; i++)
            {
                if (slice >= slicesDone[i])
                {
                    AddSlice(uses[i].Shares, slice, uses[i].Places.AsSpan(first), columns, sum);
                }
            }
        }

        int[] monomials = [.. _monomials];
        List<Row> totals = _ends.ConvertAll(sum.DrainBefore);
        totals.ForEach(total => MonomialNumbering.Renumber(total.Columns, monomials));
        sum.Return();
        return totals;
    }

    private static void AddSlice(List<Share> shares, int slice, ReadOnlySpan<int> places, int[] room, RowReducer sum)
    {
        foreach (Share share in shares)
        {
            Terms terms = share.Debt.TermsIn(slice);
            Span<int> columns = room.AsSpan(0, terms.Columns.Length);
            for (int i = 0; i < columns.Length; i++)
            {
                columns[i] = places[terms.Columns[i]];
            }

            sum.Add(share.Factors.DigitsOf(share.Entry), new Terms(columns, terms.Coefficients, terms.First));
        }
    }
}
