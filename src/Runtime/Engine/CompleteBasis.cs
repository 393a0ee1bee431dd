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
        return Array.ConvertAll(completion.Kernel.Reduce(matrix, keep: 1, budget), row => table.Export(matrix.ToElement(table, row), order, budget));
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

    public static TermList[] NormalForm(this Completion completion, TermList[] vector, MonomialOrder order, Budget budget)
    {
        completion.Complete(budget);
        return completion.Table.Export(completion.Remainder(completion.Import(vector, budget), budget), order, budget);
    }

    /// <summary>Over Z, the least k &gt; 0 for which k·vector lies in the span; 0 if there is none.</summary>
    public static BigInteger Multiplier(this Completion completion, TermList[] vector, Budget budget)
    {
        completion.Complete(budget);
        BigInteger multiplier = 1;
        for (Element? rest = completion.Remainder(completion.Import(vector, budget), budget); rest is not null;)
        {
            if (completion.Divisors.Best(rest.Lead, PivotRule.Affine) is not { } divisor)
            {
                return 0;
            }

            // Any multiple that lies in the span has a lead that the divisor's divides, so this factor is forced.
            BigInteger factor = divisor.LeadCoefficient / Integers.Gcd(divisor.LeadCoefficient, rest.LeadCoefficient);
            var scaled = new BigInteger[rest.Monomials.Length];
            for (int i = 0; i < scaled.Length; i++)
            {
                scaled[i] = factor * rest.Coefficients[i];
            }

            multiplier *= factor;
            rest = completion.Remainder(new Element(completion.Table, rest.Monomials, completion.Kernel.Import(scaled)), budget);
        }

        return multiplier;
    }

    // A divisor comes before its multiples, as the sort is stable and the index lists smaller coefficients first.
    private static IEnumerable<Element> Ascending(DivisorIndex index, MonomialTable table) =>
        index.Elements.OrderBy(element => element.Lead, Comparer<int>.Create(table.Compare));

    private static Element? Remainder(this Completion completion, Element? target, Budget budget) =>
        target is not null && Reduction.Of(target, completion, PivotRule.Affine, tagged: false, budget) is var reduction
            ? reduction.Matrix.ToElement(completion.Table, reduction.Remainder)
            : null;
}
