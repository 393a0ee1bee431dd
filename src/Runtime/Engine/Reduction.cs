namespace Kronecker.Engine;

/// <summary>One element reduced by a basis.</summary>
internal readonly record struct Reduction(Matrix Matrix, Row Remainder)
{
    /// <summary>The reduction, if it leaves nothing. Most targets that do not are told by their leading term, with no matrix.</summary>
    public static Reduction? ToZero(Element target, Completion by, long degree, bool tagged, Budget budget) =>
        by.Divisors.Best(target.Lead, degree)?.LeadCoefficient.Divides(target.LeadCoefficient) == true
        && Of(target, by, degree, tagged, budget) is var reduction
        && reduction.Matrix.TermCount(reduction.Remainder) == 0
            ? reduction
            : null;

    /// <summary>What is left of the target; null if nothing is.</summary>
    public static Element? RemainderOf(Element? target, Completion by, long degree, Budget budget) =>
        target is not null && Of(target, by, degree, tagged: false, budget) is var (matrix, remainder)
            ? matrix.ToElement(by.Table, remainder)
            : null;

    /// <summary>Reduces a target homogenised to <paramref name="degree"/>; with tags, the remainder also holds the quotients.</summary>
    private static Reduction Of(Element target, Completion by, long degree, bool tagged, Budget budget)
    {
        Matrix matrix = by.Builder.Build([new Multiple(MonomialTable.One, target)], new PivotRule(by.Divisors, degree), tagged, budget);
        return new Reduction(matrix, by.Kernel.Reduce(matrix, keep: 0, budget)[0]);
    }
}
