namespace Kronecker.Engine;

/// <summary>What can be read off a complete basis, with h = 1.</summary>
internal static class CompleteBasis
{
    /// <summary>
    /// The reduced strong Gröbner basis, smallest leading monomial first; under an order that eliminates, the part of
    /// it that is left. Each element is made monic if the ring has the denominator for that.
    /// </summary>
    public static VectorList Reduced(this Completion completion, MonomialOrder order, Budget budget)
    {
        Matrix matrix = completion.ReducingMatrix(budget);
        Row[] rows = completion.Kernel.Reduce(matrix, keep: 1, budget);
        return completion.Table.ExportBasis(matrix, rows, order, budget);
    }

    /// <summary>The matrix whose rows, with their tails reduced, are the reduced basis.</summary>
    public static Matrix ReducingMatrix(this Completion completion, Budget budget)
    {
        completion.Complete(budget);
        DivisorIndex minimal = completion.MinimalElements(budget);
        Multiple[] rows = [.. Ascending(minimal, completion.Table).Select(Multiple.Of)];
        return completion.Builder.Build(rows, new PivotRule(minimal, DegreeCap.None), tagged: false, budget);
    }

    /// <summary>The elements that are not eliminated, and whose leading term no other divides.</summary>
    public static DivisorIndex MinimalElements(this Completion completion, Budget budget)
    {
        MonomialTable table = completion.Table;
        DivisorIndex minimal = new(table);
        foreach (Element element in Ascending(completion.Divisors, table))
        {
            budget.Spend(4 + minimal.Count / 16);
            bool isEliminated = table.Order.Eliminates(table.Powers(element.Lead), table.Component(element.Lead));
            if (!isEliminated && !minimal.Covers(element))
            {
                minimal.Add(element);
            }
        }

        return minimal;
    }

    public static List<Power[]> LeadingMonomials(this Completion basis) =>
        [.. basis.Divisors.Elements.Select(element => basis.Table.Powers(element.Lead).ToArray())];

    public static bool Contains(this Completion basis, VectorValue vector, Budget budget)
    {
        if (basis.Import(vector, budget) is not { } target)
        {
            return true;
        }

        return Reduction.ToZero(target, basis, basis.Rule(DegreeCap.None), tagged: false, budget) is not null;
    }

    /// <summary>Whether all the vectors are members. They share one matrix.</summary>
    public static bool ContainsAll(this Completion basis, VectorList vectors, Budget budget)
    {
        IEnumerable<Element> targets = vectors.Select(vector => basis.Import(vector, budget)).OfType<Element>();
        Multiple[] rows = [.. targets.Select(Multiple.Of)];
        Matrix matrix = basis.Builder.Build(rows, basis.Rule(DegreeCap.None), tagged: false, budget);
        return Array.TrueForAll(basis.Kernel.Reduce(matrix, keep: 0, budget), row => row.IsZero);
    }

    /// <summary>
    /// The remainder of a vector without denominators. Over Q it has one, and is not in lowest terms.
    /// </summary>
    public static VectorValue NormalForm(this Completion basis, VectorValue vector, MonomialOrder order, Budget budget)
    {
        Element? remainder = Reduction.RemainderOf(basis.Import(vector, budget), basis, DegreeCap.None, budget);
        return basis.Table.Export(remainder, remainder?.Coefficients.Denominator ?? 1, order, budget);
    }

    /// <summary>
    /// Over Z, with the basis complete up to the cap: the least k &gt; 0 for which k·target vanishes there; 0 if none
    /// does.
    /// </summary>
    public static BigInteger Multiplier(this Completion basis, Element? target, DegreeCap cap, Budget budget)
    {
        BigInteger multiplier = 1;
        while (Reduction.RemainderOf(target, basis, cap, budget) is { } rest)
        {
            if (basis.Divisors.Best(rest.Lead, cap) is not { } divisor)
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
            target = new Element(basis.Table, rest.Monomials, basis.Kernel.Import(scaled));
        }

        return multiplier;
    }

    /// <summary>Reduction by the basis as it stands.</summary>
    public static PivotRule Rule(this Completion basis, DegreeCap cap) => basis.RuleBefore(basis.Steps.Count, cap);

    // A divisor comes before its multiples, as the sort is stable and the index lists smaller coefficients first.
    private static IEnumerable<Element> Ascending(DivisorIndex index, MonomialTable table) =>
        index.Elements.OrderBy(element => element.Lead, Comparer<int>.Create(table.Compare));
}
