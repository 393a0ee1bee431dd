namespace Kronecker.Engine;

/// <summary>What can be read off a complete basis, with h = 1.</summary>
internal static class CompleteBasis
{
    /// <summary>The reduced strong Gröbner basis, smallest leading monomial first.</summary>
    public static TermList[][] Reduced(this Completion completion, MonomialOrder order, Budget budget)
    {
        completion.Complete(budget);
        MonomialTable table = completion.Table;
        DivisorIndex minimal = new(table);
        List<Multiple> rows = [];

        // A divisor comes before its multiples in this order.
        foreach (Element element in completion.Divisors.Elements
            .OrderBy(element => element.Lead, Comparer<int>.Create(table.Compare))
            .ThenBy(element => element.LeadCoefficient))
        {
            budget.Spend(minimal.Count);
            if (!minimal.Covers(element))
            {
                minimal.Add(element);
                rows.Add(new Multiple(MonomialTable.One, element));
            }
        }

        Matrix matrix = completion.Builder.Build([.. rows], new PivotRule(minimal, PivotRule.Affine), tagged: false, budget);
        return Array.ConvertAll(completion.Kernel.Reduce(matrix, keep: 1, budget), row => table.Export(matrix.ToElement(table, row), order, budget));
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

    private static Element? Remainder(this Completion completion, Element? target, Budget budget) =>
        target is not null && Reduction.Of(target, completion, PivotRule.Affine, tagged: false, budget) is var reduction
            ? reduction.Matrix.ToElement(completion.Table, reduction.Remainder)
            : null;
}
