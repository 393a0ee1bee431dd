using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>An ideal's quotient over the field of fractions of a maximal set of independent variables.</summary>
/// <param name="Independent">Variables in which no member but zero is a polynomial.</param>
/// <param name="Dependent">The others.</param>
/// <param name="LeadingCoefficients">
/// Those of a basis over that field, which are polynomials in the independent variables.
/// </param>
/// <param name="Dimension">The dimension of the quotient over that field.</param>
internal sealed record GenericFibre(
    int[] Independent, int[] Dependent, PolynomialValue[] LeadingCoefficients, BigInteger Dimension)
{
    /// <summary>
    /// Starts from variables in which no leading monomial of the basis lies, which are surely independent.
    /// </summary>
    public static GenericFibre Find(Solver ideal, int[] variables, VectorList basis, Budget budget)
    {
        Power[][] leads = [.. basis.Select(f => f[0].Numerator.Monomial(0).ToArray())];
        List<int> independent = [];
        foreach (int variable in Enumerable.Reverse(variables))
        {
            bool IsOutside(Power power) => power.Variable != variable && !independent.Contains(power.Variable);
            if (leads.All(lead => lead.Any(IsOutside)))
            {
                independent.Add(variable);
            }
        }

        return Over(ideal, variables, [.. independent], budget)!;
    }

    /// <summary>Extends the variables until they are maximal; null if they are not independent.</summary>
    public static GenericFibre? Over(Solver ideal, int[] variables, int[] independent, Budget budget)
    {
        while (true)
        {
            int[] dependent = [.. variables.Except(independent)];
            HashSet<int> isDependent = [.. dependent];
            TermOrder blocks = new(MonomialOrder.Grevlex) { EliminatedVariables = dependent, KeepsEliminated = true };
            (Power[] Monomial, PolynomialValue Coefficient)[] leads =
                [.. ideal.Eliminate(blocks, budget).Select(f => Lead(ideal.Ring, f[0], isDependent, budget))];
            Power[][] monomials = Array.ConvertAll(leads, lead => lead.Monomial);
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
                PolynomialValue[] coefficients = Array.ConvertAll(leads, lead => lead.Coefficient);
                BigInteger dimension = CountStandard(monomials, dependent, budget);
                return new GenericFibre(independent, dependent, coefficients, dimension);
            }

            independent = [.. independent, unbounded[^1]];
        }
    }

    /// <summary>The largest monomial in the dependent variables, and all that multiplies it.</summary>
    private static (Power[] Monomial, PolynomialValue Coefficient) Lead(
        PolynomialRing ring, PolynomialValue f, HashSet<int> dependent, Budget budget)
    {
        (Power[] top, TermList coefficient) = f.Numerator.Collect(dependent.Contains, budget)
            .Aggregate((a, b) => MonomialOrder.Grevlex.Compare(a.Monomial, b.Monomial) >= 0 ? a : b);
        return (top, ring.Arithmetic.Normalize(coefficient, f.Denominator));
    }

    /// <summary>
    /// How many monomials in the variables, which ascend, none of the given ones divides. Those include a power of
    /// each variable.
    /// </summary>
    private static BigInteger CountStandard(Power[][] monomials, int[] variables, Budget budget)
    {
        // An entry stands for so many choices of the first exponents, and holds the monomials that may still divide.
        Stack<(int Chosen, BigInteger Choices, Power[][] Divisors)> pending = new();
        pending.Push((0, 1, monomials));
        BigInteger count = 0;
        while (pending.Count > 0)
        {
            (int chosen, BigInteger choices, Power[][] divisors) = pending.Pop();
            if (chosen == variables.Length)
            {
                count += choices;
                continue;
            }

            int variable = variables[chosen];
            int ExponentIn(Power[] monomial) => Monomials.ExponentOf(monomial, variable);
            int end = divisors.Where(monomial => monomial[^1].Variable == variable).Min(ExponentIn);

            // Between two exponents that occur, the same monomials remain.
            foreach (int start in divisors.Select(ExponentIn).Append(0).Distinct().OrderByDescending(e => e))
            {
                budget.Spend(1 + divisors.Length);
                if (start < end)
                {
                    Power[][] remaining = Array.FindAll(divisors, monomial => ExponentIn(monomial) <= start);
                    pending.Push((chosen + 1, choices * (end - start), remaining));
                    end = start;
                }
            }
        }

        return count;
    }
}
