using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// Chooses the grading that cofactors come from by trying both, modulo a prime where coefficients would grow. It goes
/// by effort and not by steps, so that its choice, and with that the cofactors, depend on the question alone.
/// </summary>
internal static class Pilot
{
    /// <summary>Homogenising keeps cofactors small, which is worth this many times the effort.</summary>
    private const int WorthOfHomogenising = 12;

    /// <summary>
    /// Up to this many times the effort of the affine pilot, the real run goes ahead and needs no stand-in.
    /// </summary>
    private const int RiskOfRealRun = 3;

    public static Grading Choose(Workspace span, VectorValue target, Budget budget)
    {
        if (span.IsHomogeneous)
        {
            return Grading.Homogeneous;
        }

        Budget part = budget.Quiet("pilot run");
        try
        {
            return PrefersHomogeneous(span, target, part) ? Grading.Homogeneous : Grading.Affine;
        }
        finally
        {
            part.Flush();
        }
    }

    private static bool PrefersHomogeneous(Workspace span, VectorValue target, Budget budget)
    {
        MembershipSearch Start(Workspace over, Grading grading) =>
            MembershipSearch.FromStart(over.Run(over.Grevlex, grading, budget), target, tagged: false, budget);

        // Until a degree falls the two gradings do the same. The verdict has already taken the affine run that far.
        Workspace cheap = span.HasGrowth ? span.Image : span;
        MembershipSearch affine = Start(cheap, Grading.Affine);
        while (!affine.IsSettled && !affine.HasFallen)
        {
            affine.Advance(budget);
        }

        if (!affine.HasFallen)
        {
            // Without growth the pilot is the real run, and need not be repeated.
            return span.HasGrowth;
        }

        if (span.HasGrowth && KeepsUp(Start(span, Grading.Homogeneous), affine, RiskOfRealRun, budget))
        {
            return true;
        }

        return KeepsUp(Start(cheap, Grading.Homogeneous), affine, WorthOfHomogenising, budget);
    }

    /// <summary>
    /// Whether the homogeneous search ends before it has cost so many times what the affine one does.
    /// </summary>
    private static bool KeepsUp(MembershipSearch homogeneous, MembershipSearch affine, int factor, Budget budget)
    {
        while (!homogeneous.Run(factor * affine.Effort, budget))
        {
            if (affine.IsSettled)
            {
                return false;
            }

            affine.Advance(budget);
        }

        return true;
    }
}
