using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>
/// Splits an ideal before any basis is computed, on the factors that several generators share: such a factor is zero,
/// and they all go, or it is not, and they are all divided by it.
/// </summary>
/// <param name="factorsOf">The distinct factors of a polynomial; null if it is irreducible.</param>
/// <param name="budget">What pays for the work.</param>
internal sealed class SharedFactors(Func<PolynomialValue, PolynomialValue[]?> factorsOf, Budget budget)
{
    /// <summary>Beyond so many cases, the bases that prune them are worth their cost.</summary>
    private const int MaxCases = 64;

    /// <summary>
    /// Ideals, each with polynomials that are not zero in it. Every prime above the given one is in one case.
    /// </summary>
    public IEnumerable<(VectorList Generators, PolynomialValue[] Outside)> Cases(Solver ideal)
    {
        PolynomialValue[] FactorsOf(VectorValue f) => f.Degree == 0 ? [] : factorsOf(f[0]) ?? [f[0]];
        VectorValue Product(PolynomialValue[] factors) => [ideal.Ring.Arithmetic.Product(factors, budget)];

        Queue<(List<PolynomialValue[]> Products, PolynomialValue[] Outside)> pending = new();
        pending.Enqueue(([.. ideal.Generators.Where(f => !f.IsZero).Select(FactorsOf)], []));
        int cases = 1;
        while (pending.Count > 0)
        {
            (List<PolynomialValue[]> products, PolynomialValue[] outside) = pending.Dequeue();
            budget.Spend(64L * products.Sum(factors => factors.Length));
            if (products.Exists(factors => factors.Length == 0))
            {
                continue;
            }

            if (cases == MaxCases || MostShared(products) is not { } shared)
            {
                yield return ([.. products.Select(Product)], outside);
                continue;
            }

            cases++;
            List<PolynomialValue[]> ifZero = [[shared], .. products.Where(factors => !factors.Contains(shared))];
            List<PolynomialValue[]> ifNot = products.ConvertAll(factors => factors.Except([shared]).ToArray());
            pending.Enqueue((ifZero, outside));
            pending.Enqueue((ifNot, [.. outside, shared]));
        }
    }

    private static PolynomialValue? MostShared(List<PolynomialValue[]> products) => products
        .SelectMany(factors => factors)
        .GroupBy(factor => factor)
        .Where(uses => uses.Count() > 1)
        .OrderByDescending(uses => uses.Count())
        .Select(uses => (PolynomialValue?)uses.Key)
        .FirstOrDefault();
}
