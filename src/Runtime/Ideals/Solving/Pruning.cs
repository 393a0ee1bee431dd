namespace Kronecker.Solving;

/// <summary>Removes generators that the others already span.</summary>
internal static class Pruning
{
    /// <summary>The shifts are the degrees of the basis vectors, which only guide the search.</summary>
    public static Solver Irredundant(Solver span, int[] shifts, Budget budget)
    {
        Solver kept = span.With(span.WithoutObviousRedundancy(shifts, budget));
        for (int i = kept.Generators.Count - 1; i >= 0; i--)
        {
            Solver others = span.With(kept.Generators.Where((_, j) => j != i));
            kept = others.MayContain(kept.Generators[i], budget) && others.Contains(kept.Generators[i], budget) ? others : kept;
        }

        return kept;
    }
}
