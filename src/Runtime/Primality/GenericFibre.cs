using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>An ideal's quotient over the field of fractions of a maximal set of independent variables.</summary>
/// <param name="Independent">Variables in which no member but zero is a polynomial.</param>
/// <param name="Dependent">The others.</param>
/// <param name="LeadingCoefficients">Those of a basis over that field, which are polynomials in the independent variables.</param>
/// <param name="Dimension">The dimension of the quotient over that field.</param>
internal sealed record GenericFibre(
    int[] Independent, int[] Dependent, PolynomialValue[] LeadingCoefficients, long Dimension)
{
    /// <summary>Starts from variables in which no leading monomial of the basis lies, which are surely independent.</summary>
    public static GenericFibre Find(Solver ideal, int[] variables, VectorList basis, Budget budget)
    {
        List<int> independent = [];
        foreach (int variable in Enumerable.Reverse(variables))
        {
            if (basis.All(
                f => f[0].Numerator.Monomial(0)
                    .ToArray()
                    .Any(power => power.Variable != variable && !independent.Contains(power.Variable))))
            {
                independent.Add(variable);
            }
        }

        return Over(ideal, variables, [.. independent], budget)!;
    }

    /// <summary>Extends the variables until they are maximal; null if they are not independent.</summary>
    public static GenericFibre? Over(Solver ideal, int[] variables, int[] independent, Budget budget)
    {
        int[] dependent = [.. variables.Except(independent)];
        TermOrder blocks = new(MonomialOrder.Grevlex) { EliminatedVariables = dependent, KeepsEliminated = true };
        (Power[] Monomial, PolynomialValue Coefficient)[] leads =
            [.. ideal.Eliminate(blocks, budget).Select(f => Lead(ideal.Ring, f[0], dependent))];
        Power[][] monomials = Array.ConvertAll(leads, lead => lead.Monomial);
        int[] unbounded = Array.FindAll(
            dependent, variable => !Array.Exists(monomials, monomial => monomial is [var only] && only.Variable == variable));
        return Array.Exists(monomials, monomial => monomial.Length == 0) ? null
            : unbounded.Length > 0 ? Over(ideal, variables, [.. independent, unbounded[^1]], budget)
            : new GenericFibre(
                independent, dependent, Array.ConvertAll(leads, lead => lead.Coefficient), CountStandard(monomials, dependent, budget));
    }

    /// <summary>The largest monomial in the dependent variables, and all that multiplies it.</summary>
    private static (Power[] Monomial, PolynomialValue Coefficient) Lead(
        PolynomialRing ring, PolynomialValue f, int[] dependent)
    {
        Power[] top = Enumerable.Range(0, f.Numerator.Count)
            .Select(i => Array.FindAll(f.Numerator.Monomial(i).ToArray(), power => dependent.Contains(power.Variable)))
            .Aggregate((a, b) => MonomialOrder.Grevlex.Compare(a, b) >= 0 ? a : b);
        return (top, dependent.Aggregate(
            f, (coefficient, variable) => ring.Arithmetic.Split(coefficient, variable)[Monomials.ExponentOf(top, variable)]));
    }

    /// <summary>How many monomials in the variables none of the given ones divides.</summary>
    private static long CountStandard(Power[][] monomials, ReadOnlySpan<int> variables, Budget budget)
    {
        budget.Spend(1 + monomials.Length);
        if (Array.Exists(monomials, monomial => monomial.Length == 0))
        {
            return 0;
        }

        long count = variables.IsEmpty ? 1 : 0;
        for (int exponent = 0; !variables.IsEmpty; exponent++)
        {
            int variable = variables[0];
            Power[][] rest = [.. monomials
                .Where(monomial => Monomials.ExponentOf(monomial, variable) <= exponent)
                .Select(monomial => Array.FindAll(monomial, power => power.Variable != variable))];
            if (CountStandard(rest, variables[1..], budget) is not (> 0 and long slice))
            {
                break;
            }

            count += slice;
        }

        return count;
    }
}
