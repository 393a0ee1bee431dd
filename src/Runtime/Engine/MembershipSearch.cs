namespace Kronecker.Engine;

/// <summary>Reduces a target by a growing homogeneous basis, and stops at the first degree where it vanishes.</summary>
internal static class MembershipSearch
{
    public static bool Contains(this Completion completion, TermList[] vector, Budget budget)
    {
        if (completion.Import(vector, budget) is not { } target)
        {
            return true;
        }

        // The verdict is the same at any degree, so the search may start where the basis has got to.
        long reached = completion.IsComplete ? PivotRule.Affine : completion.Steps.Count > 0 ? completion.Steps[^1].Degree : 0;
        return completion.Search(target, Math.Max(target.TopDegree, reached), tagged: false, budget) is not null;
    }

    /// <summary>Cofactors, or null for a non-member. They do not depend on how far the basis had got.</summary>
    public static PolynomialValue[]? Cofactors(this Completion completion, TermList[] vector, MonomialOrder order, Budget budget) =>
        completion.Import(vector, budget) is { } target
            ? completion.Expand(completion.Search(target, target.TopDegree, tagged: true, budget), order, budget)
            : Zeros(completion);

    /// <summary>
    /// With <see cref="Grading.Common"/>: the least degree of cofactors, -1 for the zero vector, or null if there are none
    /// of degree at most <paramref name="limit"/>. With a <paramref name="localPrime"/>, any multiple of the vector that is
    /// prime to it will do, and that factor is returned too.
    /// </summary>
    public static (int Degree, BigInteger Factor)? LeastDegree(
        this Completion completion, TermList[] vector, int limit, BigInteger localPrime, Budget budget)
    {
        if (completion.Import(vector, budget) is not { } target)
        {
            return (-1, 1);
        }

        BigInteger? FactorAt(long degree) => localPrime.IsZero
            ? Reduction.ToZero(target, completion, degree, tagged: false, budget) is not null ? BigInteger.One : null
            : completion.Multiplier(target, degree, budget) is var factor && !localPrime.Divides(factor) ? factor : null;

        bool knownMember = false;
        for (long degree = Math.Max(0, target.TopDegree - completion.TopGeneratorDegree); degree <= limit; degree++)
        {
            budget.Spend(4 + completion.Divisors.Count);
            completion.CompleteThrough(completion.TopGeneratorDegree + degree, budget);
            if (FactorAt(completion.TopGeneratorDegree + degree) is { } found)
            {
                return ((int)degree, found);
            }

            if (completion.IsComplete && !knownMember && !(knownMember = FactorAt(PivotRule.Affine) is not null))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>With <see cref="Grading.Common"/>: cofactors of a degree that is known to suffice.</summary>
    public static PolynomialValue[] CofactorsOfDegree(
        this Completion completion, TermList[] vector, int degree, MonomialOrder order, Budget budget) =>
            completion.Import(vector, budget) is { } target
                ? completion.Expand(
                    Reduction.ToZero(target, completion, (long)completion.TopGeneratorDegree + degree, tagged: true, budget),
                    order,
                    budget)!
                : Zeros(completion);

    /// <summary>
    /// Over Z, with the basis complete through the degree: the least k &gt; 0 for which k·target vanishes there; 0 if none does.
    /// </summary>
    public static BigInteger Multiplier(this Completion completion, Element? target, long degree, Budget budget)
    {
        BigInteger multiplier = 1;
        while (Reduction.RemainderOf(target, completion, degree, budget) is { } rest)
        {
            if (completion.Divisors.Best(rest.Lead, degree) is not { } divisor)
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
            target = new Element(completion.Table, rest.Monomials, completion.Kernel.Import(scaled));
        }

        return multiplier;
    }

    private static PolynomialValue[] Zeros(Completion completion) => [.. VectorValue.Zero(completion.GeneratorCount)];

    private static PolynomialValue[]? Expand(this Completion completion, Reduction? reduction, MonomialOrder order, Budget budget) =>
        reduction is var (matrix, remainder) ? new CofactorExpansion(completion, budget).Run(matrix, remainder, order) : null;

    private static Reduction? Search(this Completion completion, Element target, long degree, bool tagged, Budget budget)
    {
        while (degree != PivotRule.Affine)
        {
            completion.CompleteThrough(degree, budget);
            if (Reduction.ToZero(target, completion, degree, tagged, budget) is { } reduction)
            {
                return reduction;
            }

            degree = completion.DegreeAfter(degree) ?? PivotRule.Affine;
        }

        return Reduction.ToZero(target, completion, degree, tagged, budget);
    }
}
