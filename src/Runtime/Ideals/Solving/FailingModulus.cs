namespace Kronecker.Solving;

/// <summary>Finds where a non-member over Z fails: over Q, or modulo some n.</summary>
internal static class FailingModulus
{
    /// <summary>0 if the multiplier is; otherwise the least power of one of its factors modulo which the target fails.</summary>
    public static BigInteger Find(EngineSpan span, TermList[] target, BigInteger multiplier, Budget budget)
    {
        if (multiplier.IsZero)
        {
            return 0;
        }

        // The target is torsion at each prime of its multiplier. The torsion of a finitely generated module is bounded,
        // so the target is not divisible by every power of that prime, and the doubling ends.
        BigInteger factor = Factors.Cheapest(multiplier);
        bool Holds(int exponent) => span.Modulo(BigInteger.Pow(factor, exponent)).Contains(target, budget);
        int holds = 0, fails = 1;
        while (Holds(fails))
        {
            (holds, fails) = (fails, 2 * fails);
        }

        while (fails - holds > 1)
        {
            int middle = (holds + fails) / 2;
            (holds, fails) = Holds(middle) ? (middle, fails) : (holds, middle);
        }

        return BigInteger.Pow(factor, fails);
    }
}
