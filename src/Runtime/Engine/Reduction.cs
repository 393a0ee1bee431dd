namespace Kronecker.Engine;

/// <summary>One element reduced by a basis. With tags, the remainder also holds the quotients.</summary>
internal readonly record struct Reduction(Matrix Matrix, Row Remainder)
{
    public bool LeavesNothing => Matrix.TermCount(Remainder) == 0;

    /// <summary>
    /// The reduction; null if the leading term stays, which is how most non-members are told, with no matrix.
    /// </summary>
    public static Reduction? IfLeadFalls(Element target, Completion by, PivotRule rule, bool tagged, Budget budget)
    {
        Element? divisor = rule.BestDivisor(target.Lead);
        bool falls = divisor is not null && divisor.LeadCoefficient.Divides(target.LeadCoefficient);
        return falls ? Of(target, by, rule, tagged, budget) : null;
    }

    /// <summary>The reduction, if it leaves nothing.</summary>
    public static Reduction? ToZero(Element target, Completion by, PivotRule rule, bool tagged, Budget budget)
    {
        Reduction? reduction = IfLeadFalls(target, by, rule, tagged, budget);
        return reduction is { LeavesNothing: true } ? reduction : null;
    }

    /// <summary>What is left of the target; null if nothing is.</summary>
    public static Element? RemainderOf(Element? target, Completion by, DegreeCap cap, Budget budget)
    {
        if (target is null)
        {
            return null;
        }

        (Matrix matrix, Row remainder) = Of(target, by, by.Rule(cap), tagged: false, budget);
        return matrix.ToElement(by.Table, remainder);
    }

    private static Reduction Of(Element target, Completion by, PivotRule rule, bool tagged, Budget budget)
    {
        Matrix matrix = by.Builder.Build([Multiple.Of(target)], rule, tagged, budget);
        return new Reduction(matrix, by.Kernel.Reduce(matrix, keep: 0, budget)[0]);
    }
}
