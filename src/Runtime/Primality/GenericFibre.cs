using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>An ideal's quotient over the field of fractions of a maximal set of independent variables.</summary>
/// <param name="Independent">Variables in which no member but zero is a polynomial.</param>
/// <param name="Dependent">The others.</param>
/// <param name="Basis">Members that are a minimal basis over that field.</param>
/// <param name="LeadingCoefficients">Theirs, which are polynomials in the independent variables.</param>
/// <param name="Dimension">The dimension of the quotient over that field.</param>
internal sealed record GenericFibre(
    int[] Independent, int[] Dependent, VectorList Basis, PolynomialValue[] LeadingCoefficients, BigInteger Dimension)
{
    /// <summary>Takes the most variables in which no leading monomial of the basis lies.</summary>
    public static GenericFibre Find(Solver ideal, int[] variables, Budget budget)
    {
        int[] cover = Staircase.SmallestCover(Staircase.LeadsOf(ideal.Basis(budget)), budget);
        return Over(ideal, variables, [.. variables.Except(cover)], budget)!;
    }

    /// <summary>Extends the variables until they are maximal; null if they are not independent.</summary>
    public static GenericFibre? Over(Solver ideal, int[] variables, int[] independent, Budget budget)
    {
        while (true)
        {
            int[] dependent = [.. variables.Except(independent)];
            HashSet<int> isDependent = [.. dependent];
            TermOrder blocks = new(MonomialOrder.Grevlex) { EliminatedVariables = dependent, KeepsEliminated = true };
            VectorList basis = independent.Length == 0 ? ideal.Basis(budget) : ideal.Eliminate(blocks, budget);
            List<Head> heads = Minimal(basis.Select(f => HeadOf(ideal.Ring, f[0], isDependent, budget)), budget);
            Power[][] monomials = [.. heads.Select(head => head.Monomial)];
            if (Array.Exists(monomials, monomial => monomial.Length == 0))
            {
                return null;
            }

            IEnumerable<int> bounded = monomials
                .Where(monomial => monomial.Length == 1)
                .Select(monomial => monomial[0].Variable);
            int[] unbounded = [.. dependent.Except(bounded)];
            if (unbounded.Length == 0)
            {
                return new GenericFibre(
                    independent,
                    dependent,
                    [.. heads.Select(VectorValue (head) => [head.Member])],
                    [.. heads.Select(head => head.Coefficient)],
                    Staircase.CountStandard(monomials, dependent, budget));
            }

            independent = [.. independent, unbounded[^1]];
        }
    }

    private static Head HeadOf(PolynomialRing ring, PolynomialValue f, HashSet<int> dependent, Budget budget)
    {
        (Power[] top, TermList coefficient) = f.Numerator.Collect(dependent.Contains, budget)
            .Aggregate((a, b) => MonomialOrder.Grevlex.Compare(a.Monomial, b.Monomial) >= 0 ? a : b);
        return new Head(f, top, ring.Arithmetic.Monic(coefficient, budget));
    }

    /// <summary>For each monomial that no other divides, the member with the simplest coefficient.</summary>
    private static List<Head> Minimal(IEnumerable<Head> heads, Budget budget)
    {
        List<Head> kept = [];
        foreach (Head head in heads.OrderBy(head => (Monomials.Degree(head.Monomial), head.Coefficient.Degree)))
        {
            budget.Spend(1 + kept.Count);
            if (!kept.Exists(earlier => Monomials.Divides(earlier.Monomial, head.Monomial)))
            {
                kept.Add(head);
            }
        }

        return kept;
    }

    /// <summary>A member, its largest monomial in the dependent variables, and all that multiplies that.</summary>
    private sealed record Head(PolynomialValue Member, Power[] Monomial, PolynomialValue Coefficient);
}
