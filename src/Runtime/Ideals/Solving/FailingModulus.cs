namespace Kronecker.Solving;

/// <summary>Finds where a non-member over Z fails: over Q, or modulo some n.</summary>
internal static class FailingModulus
{
    /// <summary>0 if the multiplier is; otherwise the least power of one of its factors modulo which the target fails.</summary>
    /// <remarks>
    /// The target is torsion at each prime of its multiplier. The torsion of a finitely generated module is bounded, so the
    /// target is not divisible by every power of that prime, and the search ends.
    /// </remarks>
    public static BigInteger Find(EngineSpan span, TermList[] target, BigInteger multiplier, Budget budget) =>
        multiplier.IsZero ? 0 : Factors.LeastPower(Factors.Cheapest(multiplier), power => !span.ContainsModulo(power, target, budget));
}
