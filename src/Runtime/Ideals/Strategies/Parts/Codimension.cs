using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// The codimension of an ideal over a field, which is the least number of variables that meet every leading monomial of
/// a basis.
/// </summary>
internal static class Codimension
{
    /// <summary>The problem is NP-hard, so the search gives up after so many branches.</summary>
    private const int MaxBranches = 1 << 16;

    /// <summary>A set of variables is the bits of one word.</summary>
    private const int MaxVariables = 64;

    /// <summary>Whether the ideal is proper, and its codimension could be shown to be at least the bound.</summary>
    public static bool IsShownToReach(int bound, Workspace ideal, Budget budget)
    {
        Completion basis = ideal.Finished ?? Planner.Reducer(ideal, ideal.Grevlex, budget);
        List<int[]> monomials = basis.LeadingMonomials().ConvertAll(VariablesOf);
        if (monomials.Exists(monomial => monomial.Length == 0))
        {
            return false;
        }

        // The variable of a pure power is in every cover.
        HashSet<int> forced = [.. monomials.Where(monomial => monomial.Length == 1).Select(monomial => monomial[0])];
        List<int[]> rest = monomials.FindAll(monomial => !Array.Exists(monomial, forced.Contains));
        int[] variables = [.. rest.SelectMany(monomial => monomial).Distinct()];
        if (variables.Length > MaxVariables)
        {
            return forced.Count >= bound;
        }

        ulong BitOf(int variable) => 1UL << Array.IndexOf(variables, variable);
        ulong Bits(int[] monomial) => monomial.Aggregate(0UL, (bits, variable) => bits | BitOf(variable));
        ulong[] sets = [.. rest.OrderBy(monomial => monomial.Length).Select(Bits).Distinct()];
        int branches = MaxBranches;
        return !MayBeCovered(sets, chosen: 0, barred: 0, bound - 1 - forced.Count, ref branches, budget);
    }

    private static int[] VariablesOf(Power[] monomial) => Array.ConvertAll(monomial, power => power.Variable);

    /// <summary>
    /// False only if no <paramref name="spare"/> more variables, none of them barred, complete a cover.
    /// </summary>
    private static bool MayBeCovered(
        ulong[] sets, ulong chosen, ulong barred, int spare, ref int branches, Budget budget)
    {
        budget.Spend(4 + sets.Length);
        ulong first = 0;
        ulong taken = 0;
        int disjoint = 0;
        foreach (ulong set in sets)
        {
            ulong open = set & ~barred;
            if ((set & chosen) != 0 || (open & taken) != 0)
            {
                continue;
            }

            if (open == 0)
            {
                return false;
            }

            // Sets that share no variable need one each.
            first = disjoint == 0 ? open : first;
            taken |= open;
            disjoint++;
        }

        if (disjoint > spare)
        {
            return false;
        }

        branches--;
        if (disjoint == 0 || branches < 0)
        {
            return true;
        }

        while (first != 0)
        {
            // The lowest bit.
            ulong variable = first & (~first + 1);
            if (MayBeCovered(sets, chosen | variable, barred, spare - 1, ref branches, budget))
            {
                return true;
            }

            barred |= variable;
            first &= ~variable;
        }

        return false;
    }
}
