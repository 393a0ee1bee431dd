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
        return completion.Search(target, Math.Max(target.TopDegree, reached), tagged: false, budget).IsZero;
    }

    /// <summary>Cofactors, or null for a non-member. They do not depend on how far the basis had got.</summary>
    public static TermList[]? Cofactors(this Completion completion, TermList[] vector, MonomialOrder order, Budget budget) =>
        completion.Import(vector, budget) is { } target
            ? completion.Expand(completion.Search(target, target.TopDegree, tagged: true, budget), order, budget)
            : Zeros(completion);

    /// <summary>
    /// With <see cref="Grading.Common"/>: the least degree of cofactors, -1 for the zero vector, or null if there are none
    /// of degree at most <paramref name="limit"/>.
    /// </summary>
    public static int? LeastDegree(this Completion completion, TermList[] vector, int limit, Budget budget)
    {
        if (completion.Import(vector, budget) is not { } target)
        {
            return -1;
        }

        bool knownMember = false;
        for (long degree = Math.Max(0, target.TopDegree - completion.TopGeneratorDegree); degree <= limit; degree++)
        {
            completion.CompleteThrough(completion.TopGeneratorDegree + degree, budget);
            if (Reduction.Of(target, completion, completion.TopGeneratorDegree + degree, tagged: false, budget).IsZero)
            {
                return (int)degree;
            }

            if (completion.IsComplete && !knownMember && !(knownMember = completion.Contains(vector, budget)))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>With <see cref="Grading.Common"/>: cofactors of the least degree, or null if that is above <paramref name="limit"/>.</summary>
    public static TermList[]? LeastCofactors(this Completion completion, TermList[] vector, int limit, MonomialOrder order, Budget budget) =>
        completion.LeastDegree(vector, limit, budget) switch
        {
            null => null,
            < 0 => Zeros(completion),
            int degree => completion.Expand(
                Reduction.Of(completion.Import(vector, budget)!, completion, (long)completion.TopGeneratorDegree + degree, tagged: true, budget),
                order,
                budget),
        };

    private static TermList[] Zeros(Completion completion) => [.. Enumerable.Repeat(TermList.Zero, completion.GeneratorCount)];

    private static TermList[]? Expand(this Completion completion, Reduction reduction, MonomialOrder order, Budget budget) =>
        reduction.IsZero ? new CofactorExpansion(completion, budget).Run(reduction.Matrix, reduction.Remainder, order) : null;

    private static Reduction Search(this Completion completion, Element target, long degree, bool tagged, Budget budget)
    {
        while (degree != PivotRule.Affine)
        {
            completion.CompleteThrough(degree, budget);
            if (Reduction.Of(target, completion, degree, tagged, budget) is { IsZero: true } reduction)
            {
                return reduction;
            }

            degree = completion.DegreeAfter(degree) ?? PivotRule.Affine;
        }

        return Reduction.Of(target, completion, degree, tagged, budget);
    }
}
