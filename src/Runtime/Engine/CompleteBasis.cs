namespace Kronecker.Engine;

/// <summary>What can be read off a complete basis, with h = 1.</summary>
internal static class CompleteBasis
{
    /// <summary>
    /// The reduced strong Gröbner basis, smallest leading monomial first; under an order that eliminates, the part of it
    /// that is left.
    /// </summary>
    public static TermList[][] Reduced(this Completion completion, MonomialOrder order, Budget budget)
    {
        completion.Complete(budget);
        MonomialTable table = completion.Table;
        DivisorIndex minimal = completion.MinimalElements(budget);
        Multiple[] rows = [.. Ascending(minimal, table).Select(element => new Multiple(MonomialTable.One, element))];
        Matrix matrix = completion.Builder.Build(rows, new PivotRule(minimal, PivotRule.Affine), tagged: false, budget);
        return Array.ConvertAll(
            completion.Kernel.Reduce(matrix, keep: 1, budget), row => table.Export(matrix.ToElement(table, row), order, budget));
    }

    /// <summary>The elements that are not eliminated, and whose leading term no other divides.</summary>
    public static DivisorIndex MinimalElements(this Completion completion, Budget budget)
    {
        MonomialTable table = completion.Table;
        DivisorIndex minimal = new(table);
        foreach (Element element in Ascending(completion.Divisors, table))
        {
            budget.Spend(minimal.Count);
            if (!table.Order.Eliminates(table.Powers(element.Lead), table.Component(element.Lead)) && !minimal.Covers(element))
            {
                minimal.Add(element);
            }
        }

        return minimal;
    }

    public static PolynomialValue[] NormalForm(this Completion completion, TermList[] vector, MonomialOrder order, Budget budget)
    {
        completion.Complete(budget);
        Element? remainder = Reduction.RemainderOf(completion.Import(vector, budget), completion, PivotRule.Affine, budget);
        return Array.ConvertAll(
            completion.Table.Export(remainder, order, budget), terms => new PolynomialValue(terms, remainder?.Coefficients.Denominator ?? 1));
    }

    // A divisor comes before its multiples, as the sort is stable and the index lists smaller coefficients first.
    private static IEnumerable<Element> Ascending(DivisorIndex index, MonomialTable table) =>
        index.Elements.OrderBy(element => element.Lead, Comparer<int>.Create(table.Compare));
}
