namespace Kronecker.Solving;

/// <summary>Removes generators that the others already span.</summary>
internal static class Pruning
{
    /// <summary>
    /// With more generators than this, one computation of their relations is cheaper than a basis for each.
    /// </summary>
    private const int Few = 6;

    /// <summary>The shifts are the degrees of the basis vectors, which only guide the search.</summary>
    public static Solver Irredundant(Solver span, int[] shifts, Budget budget)
    {
        Solver kept = span.With(span.WithoutObviousRedundancy(shifts, budget));

        // Over a field, what a graded module needs in each degree is linear algebra, which that has done.
        if (span.Ring.Coefficients.IsField && kept.Generators.All(generator => generator.IsHomogeneousWith(shifts)))
        {
            return kept;
        }

        for (int first = Few; first < kept.Generators.Count; first += first / 2)
        {
            // The early generators tend to span many later ones, and one basis of theirs serves for all those.
            Solver early = span.With(kept.Generators[..first]);
            IEnumerable<VectorValue> later = kept.Generators[first..].Where(vector => !early.Contains(vector, budget));
            kept = span.With([.. early.Generators, .. later]);
        }

        bool[] isNeeded = SurelyNeeded(kept, shifts, budget);
        for (int i = kept.Generators.Count - 1; i >= 0; i--)
        {
            if (isNeeded[i])
            {
                continue;
            }

            Solver others = span.With(kept.Generators.Where((_, j) => j != i));
            if (others.Contains(kept.Generators[i], budget))
            {
                kept = others;
            }
        }

        return kept;
    }

    /// <summary>
    /// A generator is a combination of the others exactly when its coefficients in their relations generate the whole
    /// ring. One that is needed stays so when others go, and over Z one is needed if it is modulo a prime.
    /// </summary>
    private static bool[] SurelyNeeded(Solver span, int[] shifts, Budget budget)
    {
        bool[] isNeeded = new bool[span.Generators.Count];
        if (isNeeded.Length > Few && span.Ring.Coefficients.Kind == CoefficientKind.Integers)
        {
            span = span.Over(CoefficientRing.PrimeField(Primes.Word(0)));
        }

        if (isNeeded.Length <= Few || !span.Ring.Coefficients.IsField)
        {
            return isNeeded;
        }

        VectorList relations = span.Relations(shifts, budget).Generators;
        for (int i = 0; i < isNeeded.Length; i++)
        {
            Solver coefficients = Solver.For(span.Ring, 1, relations.Map(relation => [relation[i]]));
            isNeeded[i] = !coefficients.Contains([TermList.One], budget);
        }

        return isNeeded;
    }
}
