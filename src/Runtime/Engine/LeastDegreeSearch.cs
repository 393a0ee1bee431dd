namespace Kronecker.Engine;

/// <summary>Finds cofactors of the least degree, in a computation with <see cref="Grading.Common"/>.</summary>
internal static class LeastDegreeSearch
{
    /// <summary>
    /// The least degree of cofactors, -1 for the zero vector, or null if there are none of degree at most
    /// <paramref name="limit"/>. With a <paramref name="localPrime"/>, any multiple of the vector that is prime to it
    /// will do, and that factor is returned too.
    /// </summary>
    public static (int Degree, BigInteger Factor)? LeastDegree(
        this Completion run, VectorValue vector, int limit, BigInteger localPrime, Budget budget)
    {
        if (run.Import(vector, budget) is not { } target)
        {
            return (-1, 1);
        }

        bool isKnownMember = false;
        for (long degree = Math.Max(0, target.TopDegree - run.TopGeneratorDegree); degree <= limit; degree++)
        {
            budget.Spend(4 + run.Divisors.Count);
            DegreeCap cap = new(run.TopGeneratorDegree + degree);
            run.CompleteThrough(cap.Degree, budget);
            if (UnitFactor(run, target, cap, localPrime, budget) is { } factor)
            {
                return ((int)degree, factor);
            }

            if (run.IsComplete && !isKnownMember)
            {
                if (UnitFactor(run, target, DegreeCap.None, localPrime, budget) is null)
                {
                    return null;
                }

                isKnownMember = true;
            }
        }

        return null;
    }

    /// <summary>Cofactors of a degree that is known to suffice.</summary>
    public static VectorValue CofactorsOfDegree(
        this Completion run, VectorValue vector, int degree, MonomialOrder order, Budget budget)
    {
        if (run.Import(vector, budget) is not { } target)
        {
            return VectorValue.Zero(run.GeneratorCount);
        }

        PivotRule rule = run.Rule(new DegreeCap((long)run.TopGeneratorDegree + degree));
        Reduction proof = Reduction.ToZero(target, run, rule, tagged: true, budget)!.Value;
        return new CofactorExpansion(run, budget).Run(proof, order);
    }

    /// <summary>
    /// A unit of the ring whose product with the target vanishes within the cap; null if there is none.
    /// </summary>
    private static BigInteger? UnitFactor(
        Completion run, Element target, DegreeCap cap, BigInteger localPrime, Budget budget)
    {
        if (localPrime.IsZero)
        {
            return Reduction.ToZero(target, run, run.Rule(cap), tagged: false, budget) is null ? null : BigInteger.One;
        }

        BigInteger multiplier = run.Multiplier(target, cap, budget);
        return localPrime.Divides(multiplier) ? null : multiplier;
    }
}
