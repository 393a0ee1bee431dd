namespace Kronecker.Engine;

/// <summary>
/// Chooses each column's pivot. The choice is repeatable, so a matrix can be built again to explain its results.
/// </summary>
/// <param name="Divisors">The basis elements.</param>
/// <param name="Cap">The degree of the homogeneous rows.</param>
internal sealed record PivotRule(DivisorIndex Divisors, DegreeCap Cap)
{
    /// <summary>Elements from this index on were found later, and are not used.</summary>
    public int Before { get; init; } = DivisorIndex.AnyIndex;

    /// <summary>By leading monomial, halves of pairs that are as good as any divisor; using them saves a row.</summary>
    public Dictionary<int, Element>? Preferred { get; init; }

    /// <summary>Whether pivots may have <see cref="Dampers"/>.</summary>
    public bool Damps { get; init; }

    public Element? BestDivisor(int monomial)
    {
        int position = 0;
        return Divisors.Next(monomial, Cap, Before, ref position);
    }

    /// <summary>The element whose multiple is the pivot at this monomial.</summary>
    public Element? PivotFor(int monomial, Budget budget)
    {
        if (Preferred is not null && Preferred.TryGetValue(monomial, out Element? half))
        {
            return half;
        }

        budget.Spend(16 + Divisors.Count / 16);
        return BestDivisor(monomial);
    }
}
