using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Finds where a non-member over Z fails. The result depends on the question alone, not on how it was answered.
/// </summary>
internal static class FailingModulus
{
    /// <summary>
    /// 0 if the target fails over Q; else the first small prime modulo which it fails; else the least failing power of
    /// a factor of its multiplier.
    /// </summary>
    public static BigInteger Find(Workspace span, VectorValue target, Budget budget)
    {
        // The multiplier needs the whole basis over Z, so it comes last unless that is there already.
        bool isAtHand = span.Finished is not null && !span.IsFarBelow(target);
        BigInteger? multiplier = isAtHand ? Planner.Multiplier(span, target, budget) : null;
        bool failsOverQ = multiplier?.IsZero ?? !Planner.Contains(span.OverQ, target, budget);
        if (failsOverQ)
        {
            return 0;
        }

        foreach (BigInteger prime in SmallPrimes.All)
        {
            bool mayFail = multiplier is null || prime.Divides(multiplier.Value);
            if (mayFail && !Planner.Contains(span.Modulo(prime), target, budget))
            {
                return prime;
            }
        }

        multiplier ??= Planner.Multiplier(span, target, budget);
        return LeastPower(span, target, Factors.Cheapest(multiplier.Value, budget), budget);
    }

    /// <summary>The least power of a factor of the multiplier modulo which the target fails.</summary>
    /// <remarks>
    /// The target is torsion at each prime of its multiplier. The torsion of a finitely generated module is bounded, so
    /// the target is not divisible by every power of that prime, and the search ends.
    /// </remarks>
    public static BigInteger LeastPower(Workspace span, VectorValue target, BigInteger factor, Budget budget) =>
        Factors.LeastPower(factor, power => !Planner.Contains(span.Modulo(power), target, budget));
}
