namespace Kronecker.Engine;

/// <summary>Chooses each column's pivot. The choice is repeatable, so a matrix can be built again to explain its results.</summary>
/// <param name="Divisors">The basis elements.</param>
/// <param name="Degree">The degree of the homogeneous rows, or <see cref="Affine"/>.</param>
internal sealed record PivotRule(DivisorIndex Divisors, long Degree)
{
    /// <summary>A degree so high that h never stands in the way: reduction with h = 1.</summary>
    public const long Affine = long.MaxValue;

    /// <summary>Elements from this index on were found later, and are not used.</summary>
    public int Before { get; init; } = int.MaxValue;

    /// <summary>By leading monomial, halves of pairs that are as good as any divisor; using them saves a row.</summary>
    public Dictionary<int, Multiple>? Preferred { get; init; }

    public Multiple? PivotFor(int monomial, Budget budget)
    {
        if (Preferred is not null && Preferred.TryGetValue(monomial, out Multiple half))
        {
            return half;
        }

        budget.Spend(4 + Divisors.Count / 4);
        int position = 0;
        return Divisors.Next(monomial, Degree, Before, ref position) is { } divisor ? Divisors.Raise(divisor, monomial) : null;
    }
}
