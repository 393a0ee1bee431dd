namespace Kronecker.Solving;

/// <summary>Whether a target is in a span.</summary>
/// <param name="Cofactors">Its cofactors; null if it is not.</param>
/// <param name="Point">A common zero of the generators at which it is not zero, if that is how it was refuted.</param>
internal sealed record Verdict(PolynomialValue[]? Cofactors, BigInteger[]? Point = null);

/// <summary>What is tried on an ideal before any basis is computed.</summary>
internal sealed class Shortcuts(MonomialOrder order, BigInteger modulus, TermList[] generators)
{
    private readonly PlainDivision _division = new(order, modulus, generators);

    public Verdict? Decide(TermList target, Budget budget)
    {
        // Guessing comes first, as dividing by a faulty circuit can take exponential time.
        PointSearch? points = _division.IsTriangular ? new PointSearch(generators, target, modulus) : null;
        if (points?.Guess(budget) is { } guessed)
        {
            return new Verdict(null, guessed);
        }

        (TermList[]? quotients, Power[]? leftover) = _division.Divide(target, budget);
        return quotients is not null ? new Verdict(Array.ConvertAll(quotients, quotient => (PolynomialValue)quotient))
            : leftover is not null && points?.At(leftover, budget) is { } found ? new Verdict(null, found)
            : null;
    }
}
