namespace Kronecker.Engine;

/// <summary>One entry of a recipe, and the cofactor of the element that the recipe makes.</summary>
internal readonly record struct Share(DigitRow Factors, int Entry, Sliced Debt);

/// <summary>
/// The shares of one multiple. Its products with the step's support go to the offset plus the places.
/// </summary>
internal readonly record struct Use(int[] Places, List<Share> Shares, int Offset = 0);

/// <summary>
/// What one step adds to the cofactor of one element. Columns are places among all the step's products.
/// </summary>
internal sealed record Credit(int Element, Row? Earlier)
{
    public List<Use> Uses { get; } = [];

    /// <summary>The columns that it can reach. Multiplying keeps the order, so each list's ends are enough.</summary>
    public (int First, int Count) Range()
    {
        int first = Earlier?.Columns[0] ?? int.MaxValue;
        int last = Earlier?.Columns[^1] ?? 0;
        foreach (Use use in Uses)
        {
            first = Math.Min(first, use.Places[0]);
            last = Math.Max(last, use.Places[^1]);
        }

        return (first, last - first + 1);
    }
}

/// <summary>
/// Sums the credits of a few elements side by side in one dense row. The work goes a slice of the support at a time, as
/// the cofactors can be far larger than the cache.
/// </summary>
internal static class CofactorSum
{
    /// <summary>The new cofactor of each element. The columns of those are monomials.</summary>
    public static List<Row> Totals(
        List<Credit> credits, int[] monomials, IntegerKernel kernel, int slices, Budget budget)
    {
        List<(int First, int Count)> ranges = credits.ConvertAll(credit => credit.Range());
        RowReducer sum = kernel.Rent(ranges.Sum(range => range.Count), budget);
        List<Use> uses = [];
        int start = 0;
        for (int i = 0; i < credits.Count; i++)
        {
            int offset = start - ranges[i].First;
            foreach (Use use in credits[i].Uses)
            {
                uses.Add(use with { Offset = offset });
            }

            if (credits[i].Earlier is { } earlier)
            {
                // Nothing else holds the row any more.
                foreach (ref int column in earlier.Columns.AsSpan())
                {
                    column += offset;
                }

                sum.Add([1], Terms.Of(earlier, first: 0));
            }

            start += ranges[i].Count;
        }

        budget.Spend(start / 8);
        AddUses(uses, slices, sum, budget);
        List<Row> totals = [];
        start = 0;
        foreach ((int first, int count) in ranges)
        {
            Row total = sum.DrainBefore(start + count);
            foreach (ref int column in total.Columns.AsSpan())
            {
                column = monomials[column - start + first];
            }

            totals.Add(total);
            start += count;
        }

        sum.Return();
        return totals;
    }

    private static void AddUses(List<Use> unsorted, int slices, RowReducer sum, Budget budget)
    {
        // Uses with as many shares mostly have the same ones.
        bool mayBatch = unsorted.Exists(use => use.Shares.Count >= UseBatch.FewShares);
        Use[] uses = mayBatch ? [.. unsorted.OrderBy(use => use.Shares.Count)] : [.. unsorted];
        int[] slicesDone = new int[uses.Length];
        for (int start = 0; start < uses.Length && mayBatch; start += UseBatch.Size)
        {
            int count = Math.Min(UseBatch.Size, uses.Length - start);
            slicesDone.AsSpan(start, count).Fill(UseBatch.Add(uses.AsSpan(start, count), slices, sum, budget));
        }

        int[] columns = [];
        for (int slice = 0; slice < slices; slice++)
        {
            for (int i = 0; i < uses.Length; i++)
            {
                if (slice >= slicesDone[i])
                {
                    AddSlice(uses[i], slice, slices, ref columns, sum);
                }
            }
        }
    }

    private static void AddSlice(Use use, int slice, int slices, ref int[] room, RowReducer sum)
    {
        ReadOnlySpan<int> places = use.Places.AsSpan(Sliced.FirstColumn(slice, use.Places.Length, slices));
        foreach (Share share in use.Shares)
        {
            Terms terms = share.Debt.TermsIn(slice);
            Arrays.Reserve(ref room, terms.Columns.Length);
            Span<int> columns = room.AsSpan(0, terms.Columns.Length);
            for (int i = 0; i < columns.Length; i++)
            {
                columns[i] = use.Offset + places[terms.Columns[i]];
            }

            sum.Add(share.Factors.DigitsOf(share.Entry), new Terms(columns, terms.Coefficients, terms.First));
        }
    }
}
